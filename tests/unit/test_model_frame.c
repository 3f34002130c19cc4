// SPDX-License-Identifier: GPL-2.0-only
/* The models' specs, controls, report and ROMs. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "random.h"
#include "support/host.h"
#include "tests/models/rom.h"

static void a_bad_spec_is_refused(void **state)
{
	static const char *const specs[] = {
		"", "hd44780", "hd44780u cols", "hd44780u cols=x", "hd44780u cols=0",
		"hd44780u cols=4294967312", "hd44780u cols=41", "hd44780u rows=3",
		"hd44780u bus=8080", "hd44780u bus=i2c", "hd44780u rom=a01", "hd44780u colour=1",
		"hd44780u width=80 height=16", "16t202 cols=20", "16t202 bus=spi", "ws0010 rom=a02",
		"ws0010 width=80", "ws0010 width=101 height=16", "ws0010 bus=uart",
		"ws0010 a-word-that-is-longer-than-any-key=1",
	};

	host_power_on("hd44780u", 0);
	for (size_t i = 0; i < ARRAY_SIZE(specs); i++)
		if (model_power_on(host.model, 0, specs[i], 0) != -EINVAL)
			fail_msg("\"%s\" was taken", specs[i]);
}

static void a_bad_control_is_refused(void **state)
{
	static const char *const controls[] = {
		"", "leave", "leave graphic", "leave dim", "busy", "busy very", "stall 1 2",
		"stall 1 2 x", "forget it",
	};

	host_attach("hd44780u", HOST_8_BIT);
	for (size_t i = 0; i < ARRAY_SIZE(controls); i++)
		assert_int_equal(host_control(controls[i]), -EINVAL);
	host_attach("ws0010 bus=spi", HOST_SPI);
	assert_int_equal(host_control("leave half-byte"), -EINVAL);
}

static const char *junk_of(const char *spec)
{
	host_attach(spec, HOST_8_BIT);
	return host_report("codes", 0);
}

static void junk_follows_the_seed(void **state)
{
	char first[64];

	snprintf(first, sizeof(first), "%s", junk_of("hd44780u seed=7"));
	assert_string_equal(junk_of("hd44780u seed=7"), first);
	assert_string_not_equal(junk_of("hd44780u seed=8"), first);
}

static void a_power_cycle_starts_again(void **state)
{
	host_attach("hd44780u", HOST_8_BIT);
	host_instructions("\x0c");
	assert_report("writes", "1");
	assert_report("last-write", "1005000700");
	assert_int_equal(host_control("power-cycle"), 0);
	assert_report("writes", "0");
	assert_report("on", "0");
	host.now += 40 * MS - 1;
	assert_report("busy", "1");
	host.now++;
	assert_report("busy", "0");
}

static void assert_says_busy(bool busy)
{
	assert_int_equal(host_get(BIT(PIN_BUSY)), busy << PIN_BUSY);
	assert_int_equal(host_read(false) >> 7, busy);
}

static void the_flag_and_the_pin_can_stick(void **state)
{
	host_attach("ws0010", HOST_8_BIT | BIT(PIN_BUSY));
	assert_says_busy(false);
	assert_int_equal(host_control("busy stuck-high"), 0);
	assert_says_busy(true);
	host_send(false, 0x01);
	assert_no_breach();

	assert_int_equal(host_control("busy stuck-low"), 0);
	assert_says_busy(false);
	assert_int_equal(host_control("busy normal"), 0);
	assert_says_busy(true);
}

static int stalls_in_400_bytes(const char *control)
{
	int stalls = 0;

	assert_int_equal(host_control(control), 0);
	for (int i = 0; i < 400; i++) {
		host_send(false, 0x80);
		host.now += 1990 * US;
		stalls += !!host_get(BIT(PIN_BUSY));
		host.now += 10 * US;
	}
	assert_no_breach();
	return stalls;
}

static void stalls_come_at_the_given_rate(void **state)
{
	host_attach("hd44780u", HOST_8_BIT | BIT(PIN_BUSY));
	assert_in_range(stalls_in_400_bytes("stall 2000 4 1"), 70, 130);
	assert_int_equal(stalls_in_400_bytes("stall 2000 0 1"), 0);
}

static void the_backlight_follows_its_pin(void **state)
{
	host_attach("hd44780u", HOST_4_BIT);
	assert_report("backlight", "1");
	host_attach("hd44780u", HOST_4_BIT | BIT(PIN_BACKLIGHT));
	assert_report("backlight", "0");
	host_set(BIT(PIN_BACKLIGHT), ~0U);
	assert_report("backlight", "1");
}

static void a_report_is_cut_to_fit(void **state)
{
	static char whole[MODEL_REPORT_MAX];
	size_t length;

	host_attach("hd44780u cols=4 rows=1", HOST_4_BIT);
	length = model_report(host.model, host.now, whole, sizeof(whole));
	for (size_t size = 1; size <= length + 1; size++) {
		char part[size];

		assert_int_equal(model_report(host.model, host.now, part, size), size - 1);
		assert_memory_equal(part, whole, size - 1);
		assert_int_equal(part[size - 1], '\0');
	}
}

static void charts_differ_where_the_roms_do(void **state)
{
	assert_int_equal(chart_lookup(CHART_A00, 0x5c), u'¥');
	assert_int_equal(chart_lookup(CHART_A00, 0xdf), u'°');
	assert_int_equal(chart_lookup(CHART_A00, 0x80), CHART_UNKNOWN);
	assert_int_equal(chart_lookup(CHART_A02, 0x5c), '\\');
	assert_int_equal(chart_lookup(CHART_NEC_002, 0x8e), '~');
	assert_int_equal(chart_lookup(CHART_WS0010_WESTERN_1, 0x96), u'é');
	assert_int_equal(chart_lookup(CHART_WS0010_RUSSIAN, 0xb1), u'Я');
	assert_int_equal(chart_lookup(CHART_WS0010_WESTERN_2, 0x7e), '~');
	assert_int_equal(chart_lookup(CHART_7806A_KATAKANA, 0x8e), '~');
	assert_int_equal(chart_lookup(CHART_7806A_INTERNATIONAL, 0x7e), u'→');
	assert_int_equal(chart_lookup(CHART_LC7981, 0x01), CHART_UNKNOWN);

	/* A line of fewer than sixteen would give a NUL. */
	for (int chart = CHART_A00; chart <= CHART_LC7981; chart++)
		for (int code = 0; code < 256; code++)
			assert_true(chart_lookup(chart, code) >= ' ');
}

static void noise_never_harms_a_model(void **state)
{
	static const char *const specs[] = {
		"hd44780u cols=40 rows=4", "hd44780u cols=80 rows=1", "16t202 bus=8080",
		"ws0010 bus=spi", "ws0010 cols=20 rows=4 width=100 height=16",
	};
	struct random random = random_start(0);

	for (size_t i = 0; i < ARRAY_SIZE(specs); i++) {
		host_attach(specs[i], BIT(PIN_COUNT) - 1);
		for (int step = 0; step < 50000; step++) {
			host.now += random_below(&random, MS);
			host_set(BIT(random_below(&random, PIN_COUNT)), ~host.levels);
			if (step % 500 == 0)
				assert_non_null(host_report("row", 7));
		}
		assert_string_not_equal(host_report("breaches", 0), "0");
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_bad_spec_is_refused),
		cmocka_unit_test(a_bad_control_is_refused),
		cmocka_unit_test(junk_follows_the_seed),
		cmocka_unit_test(a_power_cycle_starts_again),
		cmocka_unit_test(the_flag_and_the_pin_can_stick),
		cmocka_unit_test(stalls_come_at_the_given_rate),
		cmocka_unit_test(the_backlight_follows_its_pin),
		cmocka_unit_test(a_report_is_cut_to_fit),
		cmocka_unit_test(charts_differ_where_the_roms_do),
		cmocka_unit_test(noise_never_harms_a_model),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
