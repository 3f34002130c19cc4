// SPDX-License-Identifier: GPL-2.0-only
/* The models' parallel and SPI ports: what they take, and what they call a breach. */
#include "support/host.h"

static const struct sheet {
	const char *spec;
	u64 width, cycle, address_setup;
} sheets[] = {
	{ "hd44780u", 450, 1000, 60 },
	{ "16t202", 230, 500, 20 },
	{ "16t202 bus=8080", 230, 500, 20 },
	{ "ws0010", 250, 500, 20 },
	{ "ws0010 bus=8080", 250, 500, 20 },
};

#define for_each_sheet(sheet) \
	for (const struct sheet *sheet = sheets; sheet < sheets + ARRAY_SIZE(sheets); sheet++)

static void attach_4_bit(const char *spec)
{
	host_attach(spec, HOST_4_BIT);
	assert_int_equal(host_control("leave 4-bit"), 0);
}

static void strobes_are_timed_to_the_nanosecond(void **state)
{
	for_each_sheet(sheet) {
		struct host legal;

		attach_4_bit(sheet->spec);
		host.setup = sheet->address_setup;
		host.width = sheet->width;
		host.rest = sheet->cycle - host.width - host.setup;
		legal = host;
		host_write(true, 'Z');
		assert_no_breach();

		host.width--;
		host_write(true, 'Z');
		assert_breach("strobe width");

		host.width = legal.width;
		host.rest--;
		host_write(true, 'Z');
		assert_breach("cycle");

		host.setup--;
		host_write(false, 0x80);
		assert_breach("address set-up");
	}
}

static void change_data_during_strobe(const char *spec, u64 before_end)
{
	host_attach(spec, HOST_8_BIT);
	host_set(BIT(PIN_E), ~0U);
	host.now += 1000;
	host_set(HOST_DATA, 0x0c);
	host.now += before_end;
	host_set(BIT(PIN_E), 0);
}

static void only_the_hd44780u_takes_late_data(void **state)
{
	change_data_during_strobe("hd44780u", 195);
	assert_no_breach();
	assert_report("on", "1");
	change_data_during_strobe("hd44780u", 194);
	assert_breach("data set-up");
	change_data_during_strobe("16t202", 1000);
	assert_breach("late data");
	change_data_during_strobe("ws0010", 1000);
	assert_breach("late data");
}

/* Their sheets take data as E falls, and a backpack moves all its pins at once. */
static void data_may_come_with_the_strobe(void **state)
{
	static const char *const modules[] = { "16t202", "ws0010", "gu128x32" };

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		host_attach(modules[i], HOST_8_BIT);
		host_set(HOST_DATA | BIT(PIN_E), 0x38 | BIT(PIN_E));
		host.now += host.width;
		host_set(BIT(PIN_E), 0);
		assert_report("writes", "1");
		assert_no_breach();
	}
}

static void lines_must_outlast_the_strobe(void **state)
{
	host_attach("hd44780u", HOST_8_BIT);
	host.rest = 9;
	host_strobe(false, 0x0c);
	host_set(HOST_DATA, 0);
	assert_breach("hold");

	host.now += MS;
	host_set(BIT(PIN_E), ~0U);
	host.now += US;
	host_set(BIT(PIN_RS), ~0U);
	assert_breach("address:");
}

static void a_read_against_driven_lines_is_contention(void **state)
{
	for_each_sheet(sheet) {
		host_attach(sheet->spec, HOST_8_BIT);
		host_read(false);
		assert_no_breach();

		host_set(BIT(PIN_DB7), 0);
		host_set(BIT(PIN_E), ~host.levels);
		assert_breach("contention");
	}

	host_attach("hd44780u", HOST_8_BIT | BIT(PIN_BUSY));
	host_set(BIT(PIN_BUSY), 0);
	assert_breach("contention");
}

static void a_read_is_wrong_until_the_access_time(void **state)
{
	attach_4_bit("hd44780u");
	host_instructions("\x92");
	assert_int_equal(host_read(false), 0x12);
	host.width = 359;
	assert_int_equal(host_read(false), 0xed);
}

static void malformed_writes_are_breaches(void **state)
{
	attach_4_bit("16t202");
	host_strobe(false, 0x40);
	host_strobe(true, 0x10);
	assert_breach("nibbles");

	host_attach("16t202", HOST_8_BIT);
	host_release(BIT(PIN_DB3));
	host_set(BIT(PIN_E), ~0U);
	host.now += US;
	host_set(BIT(PIN_E), 0);
	assert_breach("floating");

	host_attach("16t202 bus=8080", HOST_8_BIT);
	host_set(BIT(PIN_RW) | BIT(PIN_E), 0);
	assert_breach("strobes");
}

static void a_deselected_module_hears_nothing(void **state)
{
	host_attach("ws0010", HOST_8_BIT | BIT(PIN_CS));
	host_set(BIT(PIN_CS), ~0U);
	host_instructions("\x0c");
	assert_report("on", "0");
	host_set(BIT(PIN_CS), 0);
	host_instructions("\x0c");
	assert_report("on", "1");
	assert_no_breach();
}

/* An expander's pins are high as power comes, and a driver lowers them in any order. */
static void a_strobe_active_since_power_is_no_breach(void **state)
{
	host_power_on("hd44780u", HOST_4_BIT);
	host_set(HOST_4_BIT, ~0U);
	for (int pin = PIN_DB4; pin <= PIN_E; pin++) {
		host.now += 2 * MS;
		host_set(BIT(pin), 0);
	}
	assert_no_breach();
	assert_report("writes", "0");
}

static void spi_takes_a_frame_alone_or_left_aligned(void **state)
{
	host_attach("ws0010 bus=spi", HOST_SPI);
	host.half_bit = 150;
	host_instructions("\x38\x01\x0c");
	host_print("a");
	host_shift((0x200 | 'b') << 6, 16);
	assert_report("text", "|ab              |");
	assert_no_breach();
}

static void spi_refuses_bad_frames(void **state)
{
	static const struct {
		u32 bits;
		unsigned int count;
		u64 half_bit;
		bool clock_rests_high;
		const char *rule;
	} frames[] = {
		{ 0x0c, 8, 200, true, "frame" },
		{ 0x0c << 10 | 0x0c, 20, 200, true, "frame" },
		{ 0x100, 10, 200, true, "frame" },
		{ 0x0c, 10, 149, true, "select set-up" },
		{ 0x0c, 10, 99, true, "clock pulse" },
		{ 0x0c, 10, 200, false, "SPI mode" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(frames); i++) {
		host_attach("ws0010 bus=spi", HOST_SPI);
		host.half_bit = frames[i].half_bit;
		host.clock_rests_high = frames[i].clock_rests_high;
		host_shift(frames[i].bits, frames[i].count);
		assert_breach(frames[i].rule);
	}
}

static void a_module_without_a_uart_refuses_its_bytes(void **state)
{
	host_attach("ws0010", HOST_8_BIT);
	model_uart_byte(host.model, host.now, 'A', 9600, "8N1");
	assert_breach("UART");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(strobes_are_timed_to_the_nanosecond),
		cmocka_unit_test(only_the_hd44780u_takes_late_data),
		cmocka_unit_test(data_may_come_with_the_strobe),
		cmocka_unit_test(lines_must_outlast_the_strobe),
		cmocka_unit_test(a_read_against_driven_lines_is_contention),
		cmocka_unit_test(a_read_is_wrong_until_the_access_time),
		cmocka_unit_test(malformed_writes_are_breaches),
		cmocka_unit_test(a_deselected_module_hears_nothing),
		cmocka_unit_test(a_strobe_active_since_power_is_no_breach),
		cmocka_unit_test(spi_takes_a_frame_alone_or_left_aligned),
		cmocka_unit_test(spi_refuses_bad_frames),
		cmocka_unit_test(a_module_without_a_uart_refuses_its_bytes),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
