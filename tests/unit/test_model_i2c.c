// SPDX-License-Identifier: GPL-2.0-only
/* The models of the controllers that have I2C of their own, and of the expanders. */
#include <string.h>

#include "support/host.h"
#include "tests/models/expander.h"

#define BYTE_AT_100_KHZ	(90 * US)
#define BYTE_AT_400_KHZ	(BYTE_AT_100_KHZ / 4)

#define send_at(byte_ns, bytes)	send_bytes(byte_ns, bytes, sizeof(bytes) - 1)
#define send(bytes)		send_at(BYTE_AT_100_KHZ, bytes)
#define put(bytes)		put_bytes(bytes, sizeof(bytes) - 1)

static struct expander expander;

static void send_bytes(u64 byte_ns, const char *bytes, size_t count)
{
	host.now += byte_ns;
	assert_true(model_i2c_start(host.model, host.now, false));
	while (count--) {
		host.now += byte_ns;
		model_i2c_byte(host.model, host.now, *bytes++);
	}
}

static void start_aip31068(void)
{
	host_attach("aip31068 cols=8 rows=2", 0);
	for (int i = 0; i < 3; i++) {
		send("\x80\x28");
		host.now += 5 * MS;
	}
	send("\x00\x0c\x01");
	host.now += 2 * MS;
}

/* @power is the instruction that has the booster's bit. */
static void start_st7032(const char *spec, u8 power)
{
	host_attach(spec, 0);
	send("\x00\x38\x39\x14\x73");
	send_bytes(BYTE_AT_100_KHZ, (char[]){ 0, (char)power, 0x6c }, 3);
	host.now += 200 * MS;
	send("\x00\x38\x0c\x01");
	host.now += 2 * MS;
}

static void a_control_byte_announces_one_byte_or_all_the_rest(void **state)
{
	start_aip31068();
	send("\xc0H\xc0i\x80\xc0\x40@home");
	send("\x80\x87");
	send("\x40!");
	assert_line("text", 0, "|Hi     !|");
	assert_line("text", 1, "|@home   |");
	assert_no_breach();

	send("\x41!");
	assert_breach("control byte");
}

static void a_run_at_400_khz_is_too_fast_but_pairs_are_not(void **state)
{
	start_aip31068();
	send_at(BYTE_AT_400_KHZ, "\xc0g\xc0o");
	assert_no_breach();
	send_at(BYTE_AT_400_KHZ, "\x40xyz");
	assert_line("text", 0, "|goxz    |");
	assert_breach("busy");

	start_st7032("st7032", 0x56);
	send_at(BYTE_AT_400_KHZ, "\x40xy");
	assert_breach("busy");
}

static void power_and_clear_take_their_time(void **state)
{
	host_power_on("aip31068", 0);
	host.now += 49 * MS;
	send("\x80\x28");
	assert_breach("busy");

	start_aip31068();
	send("\x80\x01");
	host.now += 1200 * US;
	send("\x40x");
	assert_breach("busy");

	start_st7032("st7032", 0x56);
	send("\x80\x01");
	host.now += 800 * US;
	send("\x40x");
	assert_breach("busy");
}

static void a_read_hangs_an_aip31068_until_its_power_goes(void **state)
{
	start_aip31068();
	assert_false(model_i2c_start(host.model, host.now, true));
	assert_breach("read");
	assert_false(model_i2c_start(host.model, host.now, false));
	assert_int_equal(host_control("power-cycle"), 0);
	assert_true(model_i2c_start(host.model, host.now, false));
}

static void an_st7032_shows_nothing_without_its_supply(void **state)
{
	host_attach("st7032", 0);
	send("\x00\x38\x0c");
	assert_report("on", "0");

	start_st7032("st7032", 0x52);
	assert_report("on", "0");
	start_st7032("st7032 five-volts=1", 0x52);
	assert_report("on", "1");
	start_st7032("st7032", 0x56);
	assert_report("on", "1");
	assert_no_breach();
}

static void an_st7032s_supply_must_settle_once(void **state)
{
	host_attach("st7032", 0);
	send("\x00\x39\x56\x6c\x38\x0c");
	assert_breach("supply");
	host.now += 200 * MS;
	send("\x00\x39\x6c\x38\x0c");
	assert_no_breach();
	send("\x00\x28");
	assert_breach("function set");
}

static void the_second_table_sets_contrast_and_hides_cg_ram(void **state)
{
	start_st7032("st7032 cols=8 rows=2", 0x56);
	assert_report("contrast", "35");
	assert_int_equal(host_control("forget"), 0);

	send("\x00\x40");
	send("\x40\x01\x02\x03\x04\x05\x06\x07\x08");
	send("\x00\x39\x7f\x55\x18\x40");
	send("\x40\x1f");
	send("\x00\x38\x80");
	send("\x40\x00\x08\x82\xe1\xfb");
	assert_report("contrast", "31");
	assert_report("function-changes", "0");
	assert_line("glyph", 0, "0 01 02 03 04 05 06 07 08");
	assert_line("text", 0, "|\ue000\ufffdéí«   |");
	assert_no_breach();
}

static void put_bytes(const char *bytes, size_t count)
{
	expander_start(&expander);
	while (count--)
		expander_write(&expander, *bytes++);
}

static void assert_pins(u16 low, u16 high, u16 pulled_up)
{
	struct expander_pins pins = expander_pins(&expander);

	assert_int_equal(pins.low, low);
	assert_int_equal(pins.high, high);
	assert_int_equal(pins.pulled_up, pulled_up);
}

static void a_pcf8574_pulls_down_or_weakly_up(void **state)
{
	expander_power_on(&expander, EXPANDER_PCF8574);
	assert_pins(0, 0, 0xff);
	put("\x01\xf0");
	assert_pins(0x0f, 0, 0xf0);
	assert_int_equal(expander_read(&expander, 0x33, 0x11), 0xd0);

	expander_power_on(&expander, EXPANDER_PCF8574_TI);
	put("\x01\xf0");
	assert_pins(0xfe, 0, 0x01);
}

static void an_mcp23008_moves_on_from_its_port_unless_told_to_stay(void **state)
{
	expander_power_on(&expander, EXPANDER_MCP23008);
	put("\x09\x55");
	assert_pins(0, 0, 0);

	/* The port, the latch, and then round to the directions. */
	put("\x09\x01\x03\xf0");
	assert_pins(0x0c, 0x03, 0);

	put("\x05\x20");
	put("\x09\x01\x03\xf4");
	assert_pins(0x0b, 0x04, 0);
	assert_int_equal(expander_read(&expander, 0xff, 0x81), 0x84);
}

static void an_mcp23017_has_its_registers_in_pairs(void **state)
{
	expander_power_on(&expander, EXPANDER_MCP23017);
	put("\x00\x3f\x00");
	put("\x0c\x1f\x00");
	put("\x14\x40\x81");
	assert_pins(0x7e80, 0x8140, 0x001f);

	put("\x12");
	assert_int_equal(expander_read(&expander, 0x0004, 0), 0x5b);
	assert_int_equal(expander_read(&expander, 0x0004, 0), 0x81);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_control_byte_announces_one_byte_or_all_the_rest),
		cmocka_unit_test(a_run_at_400_khz_is_too_fast_but_pairs_are_not),
		cmocka_unit_test(power_and_clear_take_their_time),
		cmocka_unit_test(a_read_hangs_an_aip31068_until_its_power_goes),
		cmocka_unit_test(an_st7032_shows_nothing_without_its_supply),
		cmocka_unit_test(an_st7032s_supply_must_settle_once),
		cmocka_unit_test(the_second_table_sets_contrast_and_hides_cg_ram),
		cmocka_unit_test(a_pcf8574_pulls_down_or_weakly_up),
		cmocka_unit_test(an_mcp23008_moves_on_from_its_port_unless_told_to_stay),
		cmocka_unit_test(an_mcp23017_has_its_registers_in_pairs),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
