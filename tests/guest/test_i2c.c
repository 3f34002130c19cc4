// SPDX-License-Identifier: GPL-2.0-only
/* Panels that the driver reaches over I2C itself: backpacks, the AiP31068 and the ST7032. */
#include <errno.h>
#include <unistd.h>

#include "guest.h"

#define LONGEST_TRANSFER_NS	5000000
#define RECOVERY_MS		5000
/* More than two characters take on a backpack. */
#define POSITIONS		11

static bool has_light_bit(struct panel *panel)
{
	return panel_is_on_i2c(panel) && panel_is_wired(panel, "backlight=*0x*");
}

static void names_its_bus(struct panel *panel)
{
	assert_string_equal(panel_attribute(panel, "bus"),
			    panel_is(panel, "bus=i2c") ? "i2c" : "parallel");
}

/* RS falls and rises for each row's address, and a transfer of 5 ms has 54 bytes. */
static void a_character_costs_four_bytes_in_few_transfers(struct panel *panel)
{
	long long sent, bytes, transfers;

	panel_show_page(panel, page_noise(panel, 1));
	sent = -glass_number(panel, "writes");
	bytes = -glass_number(panel, "i2c-writes");
	transfers = -glass_number(panel, "i2c-transfers");
	panel_show_page(panel, page_noise(panel, 2));
	sent += glass_number(panel, "writes");
	bytes += glass_number(panel, "i2c-writes");
	transfers += glass_number(panel, "i2c-transfers");

	assert_in_range(bytes, 4 * sent, 4 * sent + 2LL * panel_number(panel, "rows"));
	assert_in_range(transfers, 1, 4);
}

static void a_chip_that_takes_no_stream_gets_a_transfer_for_each_byte(struct panel *panel)
{
	long long bytes, transfers;

	panel_restart(panel);
	bytes = glass_number(panel, "i2c-writes");
	transfers = glass_number(panel, "i2c-transfers");
	assert_text_shows(panel);
	assert_int_equal(glass_number(panel, "i2c-writes") - bytes,
			 glass_number(panel, "i2c-transfers") - transfers);
}

static void a_glyph_arrives_whole(struct panel *panel)
{
	panel_print(panel, "\f\033[LG70102040810151f0e;\007\017");
	assert_string_equal(glass_line(panel, "glyph", 7), "7 01 02 04 08 10 15 1f 0e");
	assert_rows(panel, "\ue007\ue007");
	panel_restart(panel);
}

/* The adapter does not say how far it got. Half a strobe may break the module's rules. */
static void a_nak_in_the_middle_of_a_transfer_is_healed(struct panel *panel)
{
	int lcd = panel_open_lcd(panel);

	for (int offset = 1; offset <= POSITIONS; offset++) {
		const char *page = page_noise(panel, offset);

		set_context("after %d bytes", offset);
		file_write(panel_board_file(panel, "fail_offset"), format_text("%d", offset));
		panel_fail_transfers(panel, 0, 1);
		file_put(lcd, format_text("\f%s", page));
		assert_int_equal(fsync(lcd), -1);
		sleep_ms(RECOVERY_MS);
		assert_rows(panel, page);
		assert_return_code(fsync(lcd), errno);
	}
	file_write(panel_board_file(panel, "fail_offset"), "0");
	panel_control(panel, "forget");
}

static void the_light_and_the_text_outlast_the_driver(struct panel *panel)
{
	for (int level = 0; level <= 1; level++) {
		panel_print(panel, level ? "\fkept\033[L+" : "\fkept\033[L-");
		assert_int_equal(glass_number(panel, "backlight"), level);
		panel_unbind(panel);
		assert_int_equal(glass_number(panel, "backlight"), level);
		assert_rows(panel, "kept");
		panel_restart(panel);
	}
}

static void a_fourth_bit_that_is_no_light_stays_high(struct panel *panel)
{
	panel_print(panel, "\fA\033[L-");
	assert_true(glass_number(panel, "expander-high") & 1 << 3);
	panel_print(panel, "\033[L+");
}

static void the_device_tree_sets_the_supply(struct panel *panel)
{
	bool five_volts = panel_is(panel, "five-volts=1");

	panel_restart(panel);
	assert_int_equal(glass_number(panel, "booster"), !five_volts);
	assert_int_equal(glass_number(panel, "contrast"), five_volts ? 9 : 32);
	assert_int_equal(panel_number(panel, "contrast"), five_volts ? 9 : 32);
}

static void contrast_is_a_setting_that_keeps_the_text(struct panel *panel)
{
	static const int levels[] = { 0, 63, 21, 42 };
	long long blankings;

	panel_print(panel, "\fkept");
	blankings = glass_number(panel, "blankings");
	for (size_t i = 0; i < sizeof(levels) / sizeof(*levels); i++) {
		file_write(panel_file(panel, "contrast"), format_text("%d", levels[i]));
		panel_sync(panel);
		assert_int_equal(glass_number(panel, "contrast"), levels[i]);
		assert_rows(panel, "kept");
	}
	assert_int_equal(glass_number(panel, "blankings"), blankings);

	assert_int_not_equal(file_try_write(panel_file(panel, "contrast"), "64"), 0);
	assert_int_not_equal(file_try_write(panel_file(panel, "contrast"), "-1"), 0);
	assert_int_equal(panel_number(panel, "contrast"), 42);

	panel_control(panel, "power-cycle");
	sleep_ms(100);
	panel_print(panel, "\033[LI\fagain");
	assert_int_equal(glass_number(panel, "contrast"), 42);
	assert_rows(panel, "again");
}

static void only_an_st7032_has_a_contrast(struct panel *panel)
{
	assert_int_equal(file_exists(panel_file(panel, "contrast")), panel_is(panel, "st7032"));
}

/* The last test of the board, so that it covers the others' transfers. */
static void no_transfer_has_held_the_bus_for_over_5_ms(struct panel *panel)
{
	assert_in_range(glass_number(panel, "i2c-longest"), 1, LONGEST_TRANSFER_NS);
}

RUN_BEHAVIOURS(EACH_PANEL_IF(panel_is_on_i2c, names_its_bus),
	       ON_PANEL("common", a_character_costs_four_bytes_in_few_transfers),
	       ON_PANEL("ti*", a_chip_that_takes_no_stream_gets_a_transfer_for_each_byte),
	       EACH_PANEL_IF(panel_is_on_i2c, a_glyph_arrives_whole),
	       ON_PANEL("common", a_nak_in_the_middle_of_a_transfer_is_healed),
	       ON_PANEL("*-400k", a_nak_in_the_middle_of_a_transfer_is_healed),
	       EACH_PANEL_IF(has_light_bit, the_light_and_the_text_outlast_the_driver),
	       ON_PANEL("16t202-1m", a_fourth_bit_that_is_no_light_stays_high),
	       ON_PANEL("st7032*", the_device_tree_sets_the_supply),
	       ON_PANEL("st7032*", contrast_is_a_setting_that_keeps_the_text),
	       EACH_PANEL(only_an_st7032_has_a_contrast),
	       EACH_PANEL_IF(panel_is_on_i2c, no_transfer_has_held_the_bus_for_over_5_ms))
