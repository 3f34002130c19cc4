// SPDX-License-Identifier: GPL-2.0-only
/* Repair: when it runs, and that it harms nothing. test_faults.c has what it heals. */
#include <errno.h>
#include <unistd.h>

#include "guest.h"
#include "scene.h"

/* Timers this long are rounded up by the kernel, and a round takes a while. */
#define INTERVAL_MS	10500

static struct scene scene;

static bool is_four_bit(struct panel *panel)
{
	return panel_is_wired(panel, "db4=*") && !panel_is_wired(panel, "db0=*");
}

static bool can_be_read(struct panel *panel)
{
	return panel_has_property(panel, "read-back");
}

static bool has_a_readable_picture(struct panel *panel)
{
	return can_be_read(panel) && panel_has_dots(panel) && !panel_is(panel, "gu*");
}

static void is_on_by_default_with_four_bits_only(struct panel *panel)
{
	assert_int_equal(panel_number(panel, "repair_interval"), is_four_bit(panel) ? 10 : 0);
	assert_int_equal(file_exists(panel_file(panel, "repaired")), can_be_read(panel));
	file_write(panel_file(panel, "repair_interval"), "0");
}

static void a_stray_strobe_and_a_stray_cursor_are_gone_after_the_interval(struct panel *panel)
{
	panel_restart(panel);
	panel_print(panel, "Hello");
	sleep_ms(1);
	panel_control(panel, "leave cursor");
	panel_control(panel, "noise stray 320");
	sleep_ms(INTERVAL_MS - 1000);
	assert_int_equal(panel_repair_rounds(panel), 0);

	sleep_ms(1000);
	panel_control(panel, "forget");
	assert_rows(panel, "Hello");
	assert_no_cursor(panel);

	sleep_ms(3 * INTERVAL_MS);
	assert_int_equal(panel_repair_rounds(panel), 4);
	file_write(panel_file(panel, "repair_interval"), "0");
}

static void assert_harmless(struct panel *panel, bool is_picture)
{
	scene_start(&scene, panel, is_picture);
	panel_control(panel, "forget");
	panel_repair_once(panel);
	assert_scene(&scene);
	assert_int_equal(glass_number(panel, "blankings"), 0);
}

static void neither_clears_nor_blanks_text(struct panel *panel)
{
	assert_harmless(panel, false);

	panel_print(panel, "\f");
	panel_control(panel, "forget");
	panel_repair_once(panel);
	assert_int_equal(glass_number(panel, "blankings"), 0);
}

static void neither_clears_nor_blanks_a_picture(struct panel *panel)
{
	assert_harmless(panel, true);
}

static void leaves_a_dark_display_dark(struct panel *panel)
{
	scene_start(&scene, panel, false);
	panel_print(panel, "\033[Ld");
	panel_control(panel, "power-cycle");
	panel_repair_once(panel);
	assert_dark(panel);
	panel_print(panel, "\033[LD");
	assert_scene(&scene);
}

/* Returns once the round has sent this many bytes. */
static void begin_a_round(struct panel *panel, int bytes)
{
	long long writes = glass_number(panel, "writes");

	file_write(panel_file(panel, "repair_interval"), "1");
	sleep_ms(990);
	while (glass_number(panel, "writes") < writes + bytes)
		sleep_ms(1);
}

/* The glass is right when fsync() returns, wherever in a round the update fell. */
static void assert_updates_pass(struct panel *panel, bool is_picture)
{
	struct random dice = random_start(1);
	long rounds = panel_repair_rounds(panel);

	/* A round that began between fsync() and the look would be caught redrawing a 7806A. */
	scene_start(&scene, panel, is_picture);
	begin_a_round(panel, 1);
	assert_int_equal(panel_repair_rounds(panel), rounds);
	while (panel_repair_rounds(panel) == rounds) {
		scene_change(&scene, &dice);
		assert_return_code(fsync(scene.fd), errno);
		if (is_picture)
			assert_picture(panel, &scene.picture);
		sleep_ms(random_below(&dice, is_picture ? 40 : 8));
	}
	file_write(panel_file(panel, "repair_interval"), "0");
	panel_sync(panel);
	assert_scene(&scene);
}

static void lets_updates_through(struct panel *panel)
{
	assert_updates_pass(panel, false);
	if (panel_has_dots(panel))
		assert_updates_pass(panel, true);
}

static void assert_compares_first(struct panel *panel, bool is_picture, int size)
{
	/* On a backpack a slice is a cell or two, so the number of addresses sent varies. */
	const char *writes = panel_is_on_i2c(panel) ? "rs-writes" : "writes";
	long long sound_writes;
	int repaired;

	scene_start(&scene, panel, is_picture);
	repaired = panel_number(panel, "repaired");
	panel_control(panel, "forget");
	panel_repair_once(panel);
	sound_writes = glass_number(panel, writes);
	assert_int_equal(panel_number(panel, "repaired"), repaired);

	panel_control(panel, "forget");
	panel_control(panel, "leave scrambled");
	panel_repair_once(panel);
	assert_scene(&scene);
	repaired = panel_number(panel, "repaired") - repaired;
	assert_in_range(repaired, size * 9 / 10, size + 16);
	assert_true(glass_number(panel, writes) >= sound_writes + size * 9 / 10);
}

static void rewrites_and_counts_only_the_cells_that_read_back_wrong(struct panel *panel)
{
	assert_compares_first(panel, false,
			      panel_number(panel, "columns") * panel_number(panel, "rows"));
}

static void does_so_with_a_picture_too(struct panel *panel)
{
	assert_compares_first(panel, true,
			      panel_number(panel, "width") * panel_number(panel, "height") / 8);
}

static void redraws_a_graphic_font_and_its_margins(struct panel *panel)
{
	static const char *const fonts[] = { "5x7", "7x7", "10x14", "mini" };
	static struct picture sound;

	for (size_t i = 0; i < sizeof(fonts) / sizeof(*fonts); i++) {
		set_context("%s", fonts[i]);
		file_write(panel_file(panel, "font"), fonts[i]);
		panel_print(panel, "\fHEALED\nBY REPAIR");
		glass_picture(panel, &sound);
		panel_control(panel, "leave big-font");
		panel_control(panel, "leave scrambled");
		panel_repair_once(panel);
		assert_picture(panel, &sound);
	}
}

/* An update moves the module's cursor, in the middle of a row that repair is drawing. */
static void finishes_a_graphic_font_under_a_flood_of_updates(struct panel *panel)
{
	static const char *const fonts[] = { "5x7", "mini" };
	static struct picture sound;
	int lcd = panel_open_lcd(panel);

	for (size_t i = 0; i < sizeof(fonts) / sizeof(*fonts); i++) {
		long rounds = panel_repair_rounds(panel);
		uint64_t start;

		set_context("%s", fonts[i]);
		file_write(panel_file(panel, "font"), fonts[i]);
		panel_print(panel, "\fWHILE IT IS MENDED\n0");
		glass_picture(panel, &sound);
		file_write(panel_file(panel, "repair_interval"), "1");
		sleep_ms(990);
		start = now_us();
		for (int n = 0; panel_repair_rounds(panel) == rounds; n++) {
			assert_in_range(now_us() - start, 0, INTERVAL_MS * 1000);
			file_put(lcd, format_text("\r%d", n % 10));
			sleep_ms(1);
		}
		file_write(panel_file(panel, "repair_interval"), "0");
		panel_print(panel, "\r0");
		assert_picture(panel, &sound);
	}
}

static void finishes_a_picture_that_updates_keep_cutting_into(struct panel *panel)
{
	long rounds = panel_repair_rounds(panel);

	scene_start(&scene, panel, true);
	file_write(panel_file(panel, "repair_interval"), "1");
	sleep_ms(990);
	for (int n = 0; panel_repair_rounds(panel) == rounds; n++) {
		assert_in_range(n, 0, 1000);
		scene.picture.lit[n % 7][n % 61] ^= true;
		picture_write(&scene.picture, scene.fd);
		sleep_ms(40);
	}
	file_write(panel_file(panel, "repair_interval"), "0");
	panel_sync(panel);
	assert_scene(&scene);
}

static void finishes_a_picture_before_the_driver_lets_go(struct panel *panel)
{
	long rounds = panel_repair_rounds(panel);

	scene_start(&scene, panel, true);
	begin_a_round(panel, 30);
	assert_int_equal(panel_repair_rounds(panel), rounds);
	panel_unbind(panel);
	assert_scene(&scene);

	panel_bind(panel);
	file_write(panel_file(panel, "repair_interval"), "0");
}

static void assert_font_table_returns(struct panel *panel, const char *meanwhile, const char *rows)
{
	file_write(panel_file(panel, "rom"), "russian");
	file_write(panel_file(panel, "repair_interval"), "10");
	panel_print(panel, "\fЖук");
	panel_control(panel, "power-cycle");
	sleep_ms(1000);
	panel_print(panel, meanwhile);
	panel_repair_once(panel);
	assert_int_equal(glass_code(panel, 0, 0), 0xa3);
	assert_string_equal(glass_rows(panel), rows);
}

static void brings_back_a_font_table_after_a_power_loss(struct panel *panel)
{
	assert_font_table_returns(panel, "", "Жyк");
}

static void does_so_when_an_update_came_first(struct panel *panel)
{
	assert_font_table_returns(panel, "и", "Жyки");
	assert_font_table_returns(panel, "\033[LC", "Жyк");
}

static void guarding_a_font_table_harms_no_update_and_adds_none(struct panel *panel)
{
	file_write(panel_file(panel, "repair_interval"), "10");
	panel_control(panel, "forget");
	panel_print(panel, "\fЖук 1");
	panel_print(panel, "\b2");
	assert_string_equal(glass_rows(panel), "Жyк 2");
	assert_int_equal(glass_number(panel, "blankings"), 0);

	panel_control(panel, "forget");
	panel_print(panel, "\fЖук 2");
	assert_int_equal(glass_number(panel, "writes"), 0);
	file_write(panel_file(panel, "repair_interval"), "0");
}

static void refuses_an_interval_that_is_no_number_of_seconds(struct panel *panel)
{
	const char *file = panel_file(panel, "repair_interval");

	file_write(file, "86400");
	assert_int_equal(file_try_write(file, "86401"), EINVAL);
	assert_int_equal(file_try_write(file, "-1"), EINVAL);
	assert_int_equal(file_try_write(file, "soon"), EINVAL);
	assert_string_equal(file_read(file), "86400");
}

RUN_BEHAVIOURS(EACH_PANEL(is_on_by_default_with_four_bits_only),
	       ON_PANEL("hd44780u", a_stray_strobe_and_a_stray_cursor_are_gone_after_the_interval),
	       EACH_PANEL(neither_clears_nor_blanks_text),
	       EACH_PANEL_IF(panel_has_dots, neither_clears_nor_blanks_a_picture),
	       EACH_PANEL(leaves_a_dark_display_dark),
	       EACH_PANEL(lets_updates_through),
	       EACH_PANEL_IF(can_be_read, rewrites_and_counts_only_the_cells_that_read_back_wrong),
	       EACH_PANEL_IF(has_a_readable_picture, does_so_with_a_picture_too),
	       EACH_PANEL_IF(panel_is_7806a, redraws_a_graphic_font_and_its_margins),
	       EACH_PANEL_IF(panel_is_7806a, finishes_a_graphic_font_under_a_flood_of_updates),
	       EACH_PANEL_IF(panel_is_7806a, finishes_a_picture_that_updates_keep_cutting_into),
	       EACH_PANEL_IF(panel_is_7806a, finishes_a_picture_before_the_driver_lets_go),
	       ON_PANEL("ws0010*", brings_back_a_font_table_after_a_power_loss),
	       ON_PANEL("ws0010*", does_so_when_an_update_came_first),
	       ON_PANEL("ws0010*", guarding_a_font_table_harms_no_update_and_adds_none),
	       ON_PANEL("hd44780u", refuses_an_interval_that_is_no_number_of_seconds))
