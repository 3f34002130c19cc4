// SPDX-License-Identifier: GPL-2.0-only
/* What the HD44780U, 16T202 and WS0010 models show, and how long they take. */
#include <stdio.h>
#include <string.h>

#include "support/host.h"
#include "tests/models/rom.h"

static bool is_ws0010(void)
{
	return !strcmp(host_report("module", 0), "ws0010");
}

/* The sequences that must work from any state. Each digit is one strobe. */
static void initialise(void)
{
	bool wide = host.wired & BIT(PIN_DB0);
	const char *nibbles = wide ? "333" : "3332";

	if (is_ws0010())
		nibbles = wide ? "00000333" : "000002";
	for (; *nibbles; nibbles++) {
		host_strobe(false, (*nibbles - '0') << 4);
		host.now += is_ws0010() ? 50 * US : 4100 * US;
	}
	host_write(false, wide ? 0x38 : 0x28);
	host_instructions(is_ws0010() ? "\x08\x17\x01\x02\x06\x0c" : "\x08\x01\x06\x0c");
}

static void start(const char *spec)
{
	host_attach(spec, HOST_8_BIT);
	initialise();
}

static void start_after(const char *spec, u32 wired, const char *left)
{
	char control[32];

	host_attach(spec, wired);
	snprintf(control, sizeof(control), "leave %s", left);
	assert_int_equal(host_control(control), 0);
	initialise();
	host_print("Hello");
	host_instructions("\xcb");
	host_print("world");
	assert_line("text", 0, "|Hello           |");
	assert_line("text", 1, "|           world|");
	assert_report("on", "1");
	assert_no_breach();
}

static void each_starts_from_any_state_on_any_bus(void **state)
{
	static const char *const specs[] = {
		"hd44780u", "16t202", "16t202 bus=8080", "ws0010", "ws0010 bus=8080",
	};
	static const char *const states[] = {
		"4-bit", "8-bit", "half-byte", "shifted", "decrement", "cgram", "cursor",
		"one-line", "off",
	};

	for (size_t i = 0; i < ARRAY_SIZE(specs); i++) {
		for (size_t n = 0; n < ARRAY_SIZE(states); n++) {
			start_after(specs[i], HOST_4_BIT, states[n]);
			start_after(specs[i], HOST_8_BIT, states[n]);
		}
	}
	start_after("ws0010", HOST_4_BIT, "graphic");
}

static void a_state_that_is_left_shows(void **state)
{
	static const struct {
		const char *spec, *control, *key, *value;
	} cases[] = {
		{ "hd44780u", "leave shifted", "text", "|defgh           |" },
		{ "hd44780u", "leave decrement", "cursor", "6 0 0 0" },
		{ "hd44780u", "leave cgram", "text", "|abcdefg         |" },
		{ "hd44780u", "leave 4-bit", "text", "|abcdefg         |" },
		{ "hd44780u", "leave cursor", "cursor", "8 0 1 1" },
		{ "hd44780u cols=16 rows=1", "leave one-line", "cursor", "-1 -1 0 0" },
		{ "hd44780u", "leave off", "on", "0" },
		{ "16t202", "leave dim", "brightness", "25" },
		{ "ws0010", "leave dim", "brightness", "50" },
		{ "ws0010", "leave graphic", "mode", "graphic" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i].spec);
		host_print("abcdefg");
		assert_int_equal(host_control(cases[i].control), 0);
		host_print("h");
		assert_report(cases[i].key, cases[i].value);
	}
}

/* Sends a byte, and another whose latching edge is @gap later. */
static void follow(const char *spec, bool rs, u8 byte, u64 gap)
{
	start(spec);
	host_send(rs, byte);
	host.now += gap - host.rest - host.setup - host.width;
	host_write(false, 0x08);
}

static void a_byte_one_nanosecond_early_is_lost(void **state)
{
	static const struct {
		const char *spec;
		bool rs;
		u8 byte;
		u64 us;
	} waits[] = {
		{ "hd44780u", true, 'A', 58 }, { "hd44780u", false, 0x01, 2200 },
		{ "hd44780u", false, 0x02, 2200 }, { "hd44780u fast=1", true, 'A', 37 },
		{ "hd44780u fast=1", false, 0x01, 1520 }, { "16t202", true, 'A', 40 },
		{ "16t202", false, 0x01, 2000 }, { "16t202", false, 0x03, 2000 },
		{ "ws0010", true, 'A', 50 }, { "ws0010", false, 0x01, 6200 },
		{ "ws0010", false, 0x02, 50 }, { "ws0010", false, 0x17, 50 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(waits); i++) {
		follow(waits[i].spec, waits[i].rs, waits[i].byte, waits[i].us * US);
		assert_no_breach();
		assert_report("on", "0");
		follow(waits[i].spec, waits[i].rs, waits[i].byte, waits[i].us * US - 1);
		assert_breach("busy");
		assert_report("on", "1");
	}
}

static void starting_too_soon_is_a_breach(void **state)
{
	host_power_on("ws0010", HOST_8_BIT);
	host.now += 499 * MS;
	host_send(false, 0x38);
	assert_breach("busy");

	host_attach("hd44780u", HOST_4_BIT);
	host_strobe(false, 0x30);
	host.now += 4 * MS;
	host_strobe(false, 0x30);
	assert_breach("busy");
}

static void rows_have_their_addresses(void **state)
{
	static const struct {
		const char *spec, *address, *cursor;
	} cases[] = {
		{ "hd44780u cols=16 rows=1", "\xc0", "8 0 0 0" },
		{ "hd44780u cols=16 rows=1", "\x88", "-1 -1 0 0" },
		{ "hd44780u cols=16 rows=1 linear=1", "\x88", "8 0 0 0" },
		{ "hd44780u cols=16 rows=4", "\x90", "0 2 0 0" },
		{ "hd44780u cols=16 rows=4", "\xd0", "0 3 0 0" },
		{ "hd44780u cols=20 rows=4", "\x94", "0 2 0 0" },
		{ "hd44780u cols=20 rows=4", "\xa7\x14", "0 1 0 0" },
		{ "hd44780u cols=20 rows=4", "\x80\x10", "19 3 0 0" },
		{ "hd44780u cols=80 rows=1", "\x30\xcf", "79 0 0 0" },
		{ "ws0010 cols=20 rows=4", "\xd4", "0 3 0 0" },
		{ "ws0010 cols=20 rows=4", "\xa7\x14", "-1 -1 0 0" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i].spec);
		host_instructions(cases[i].address);
		assert_report("cursor", cases[i].cursor);
	}

	start("hd44780u");
	host_instructions("\xa8");
	host_print("x");
	assert_breach("address");
}

static void a_40x4_has_two_controllers(void **state)
{
	host_attach("hd44780u cols=40 rows=4", HOST_4_BIT | BIT(PIN_E2));
	initialise();
	host_print("upper");
	host.enable = PIN_E2;
	initialise();
	host_instructions("\xe3");
	host_print("lower");
	assert_line("text", 0, "|upper                                   |");
	assert_line("text", 3, "|                                   lower|");
	host_instructions("\x80\x0e");
	assert_report("cursor", "0 2 1 0");
	assert_no_breach();

	host_read(false);
	host_set(BIT(PIN_E) | BIT(PIN_E2), ~0U);
	assert_breach("contention");
}

static void glyphs_and_the_cursor_reach_the_dots(void **state)
{
	start("hd44780u cols=3 rows=1");
	host_instructions("\x48");
	host_print("\x11\x0a\x04\x01\x02\x03\xe4\x08");
	host_instructions("\x80\x0e");
	host_print("\x09T");
	assert_report("text", "|\ue001T |");
	assert_report("codes", "09 54 20");
	assert_line("glyph", 1, "1 11 0a 04 01 02 03 e4 08");
	assert_report("dots", "15 8 5 8");
	assert_line("row", 0, "#...######.....");
	assert_line("row", 6, "..#....#.......");
	assert_line("row", 7, ".#........#####");
	host_instructions("\x08");
	assert_line("row", 0, "...............");
}

static void ram_reads_back_after_an_address(void **state)
{
	host_attach("hd44780u", HOST_4_BIT);
	initialise();
	host_print("ab");
	host_instructions("\x81");
	assert_int_equal(host_read(true), 'b');
	assert_int_equal(host_read(false), 0x82);
	assert_no_breach();

	host.now += MS;
	host_print("c");
	host_read(true);
	assert_breach("read");
}

static void the_16t202_dims_resets_and_hides_its_busy_time(void **state)
{
	host_attach("16t202", HOST_8_BIT | BIT(PIN_RES));
	host_instructions("\x39\x01\x0c\x47");
	assert_report("brightness", "75");
	host_print("\x10");
	host_instructions("\x80");
	host_send(true, 0x08);
	assert_int_equal(host_read(false), 0x01);
	assert_report("busy", "1");
	assert_memory_equal(host_report("row", 7), "#####.", 6);

	host_set(BIT(PIN_RES), 0);
	host_write(true, 'x');
	assert_breach("in reset");
	host_set(BIT(PIN_RES), ~0U);
	assert_report("text", "|                |");
	assert_report("brightness", "100");
	assert_no_breach();

	host_set(BIT(PIN_RES), 0);
	host.now += 499;
	host_set(BIT(PIN_RES), ~0U);
	assert_breach("reset pulse");
}

static void the_16t202_must_hear_a_function_set_first(void **state)
{
	host_attach("16t202", HOST_4_BIT | BIT(PIN_RES));
	host_strobe(false, 0x80);
	assert_breach("start");

	assert_int_equal(host_control("power-cycle"), 0);
	host.now += MS;
	host_strobe(false, 0x20);
	host.now += MS;
	host_instructions("\x0c");
	assert_no_breach();

	host_set(BIT(PIN_RES), 0);
	host.now += MS;
	host_set(BIT(PIN_RES), ~0U);
	host.now += MS;
	host_strobe(true, 'A');
	assert_breach("start");
}

static void spare_data_lines_reach_a_function_set(void **state)
{
	host_attach("16t202", HOST_4_BIT);
	host_strobe(false, 0x30);
	assert_report("brightness", "25");
	assert_report("duty", "16");

	host.now += MS;
	assert_int_equal(host_control("spare-data low"), 0);
	host_strobe(false, 0x30);
	assert_report("brightness", "100");
	assert_report("duty", "8");
	assert_report("function-changes", "2");
}

static void the_ws0010_changes_table_only_with_the_whole_sequence(void **state)
{
	start("ws0010");
	host_instructions("\x39\x01");
	host_print("\xda");
	assert_report("text", "|ﾚ               |");
	host_instructions("\x39\x08\x17\x01");
	host_print("\xda");
	assert_report("text", "|\\               |");
	assert_int_equal(host_control("leave font-table"), 0);
	assert_report("text", "|↓               |");
}

static void the_ws0010_draws_columns_with_bit_0_on_top(void **state)
{
	start("ws0010 width=100 height=16");
	host_instructions("\x1f\x01");
	host_print("\x01\x02");
	host_instructions("\xe3\x41");
	host_print("\x80");
	assert_report("dots", "100 16 0 0");
	assert_null(host_report("text", 0));
	assert_int_equal(strcspn(host_report("row", 0), "#"), 0);
	assert_int_equal(strcspn(host_report("row", 1), "#"), 1);
	assert_int_equal(strcspn(host_report("row", 14), "#"), 100);
	assert_int_equal(strcspn(host_report("row", 15), "#"), 99);
	assert_no_breach();
	host_print("\x80");
	assert_breach("address");
}

static void every_kana_has_a_shape_of_its_own(void **state)
{
	u8 shape[SHAPE_HEIGHT], other[SHAPE_HEIGHT];

	for (u32 kana = U'｡'; kana <= U'ﾞ'; kana++) {
		shape_lookup(kana, shape);
		/* The stand-in for a missing shape has a bar there. */
		assert_int_equal(shape[SHAPE_HEIGHT - 1], 0);
		for (u32 earlier = U'｡'; earlier < kana; earlier++) {
			shape_lookup(earlier, other);
			assert_memory_not_equal(shape, other, SHAPE_HEIGHT);
		}
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(each_starts_from_any_state_on_any_bus),
		cmocka_unit_test(a_state_that_is_left_shows),
		cmocka_unit_test(a_byte_one_nanosecond_early_is_lost),
		cmocka_unit_test(starting_too_soon_is_a_breach),
		cmocka_unit_test(rows_have_their_addresses),
		cmocka_unit_test(a_40x4_has_two_controllers),
		cmocka_unit_test(glyphs_and_the_cursor_reach_the_dots),
		cmocka_unit_test(ram_reads_back_after_an_address),
		cmocka_unit_test(the_16t202_must_hear_a_function_set_first),
		cmocka_unit_test(the_16t202_dims_resets_and_hides_its_busy_time),
		cmocka_unit_test(spare_data_lines_reach_a_function_set),
		cmocka_unit_test(the_ws0010_changes_table_only_with_the_whole_sequence),
		cmocka_unit_test(the_ws0010_draws_columns_with_bit_0_on_top),
		cmocka_unit_test(every_kana_has_a_shape_of_its_own),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
