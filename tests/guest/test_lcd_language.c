// SPDX-License-Identifier: GPL-2.0-only
/* The language of /dev/lcd, as it reaches the glass of each kind of module. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"

#define BOX		"A\e[LG11f11111111111f00;\001B"

static bool has_backlight(struct panel *panel)
{
	return panel_is_wired(panel, "backlight=*");
}

static bool emits_light(struct panel *panel)
{
	return !has_backlight(panel);
}

/* The LC7981 has no glyph slots; its user glyphs need the drawn font. */
static bool has_slots(struct panel *panel)
{
	return !panel_is(panel, "lc7981");
}

static void assert_typing(struct panel *panel, const char *input, const char *rows)
{
	panel_print(panel, input);
	assert_rows(panel, rows);
}

static void control_characters_edit_the_text(struct panel *panel)
{
	const char *newlines = "\n\n\n\n\n\n\n\n\n\n";

	assert_typing(panel, "\fabcdef\rX\tY", "X Ydef");
	assert_typing(panel, "\nghi\b", "X Y\ngh");
	assert_typing(panel, format_text("\fold row%.*sZ\n", panel_number(panel, "rows"), newlines),
		      "Z");
	assert_typing(panel, format_text("\f%-*slost", panel_number(panel, "columns"), "a"), "a");
}

static void positions_and_erasing_work_in_both_spellings(struct panel *panel)
{
	assert_typing(panel, "\e[2J\e[Lx003y001;X", "\n   X");
	assert_typing(panel, "\e[Habcdef\e[Ll\e[Ll\e[Ll\e[Lr\e[Lk", "abcd\n   X");
	assert_typing(panel, "\e[1;2H\e[1K\e[2;2HY\e[K", "  cd\n Y");

	panel_print(panel, "\f\e[Lx999y999;Z");
	assert_int_equal(glass_code(panel, panel_number(panel, "columns") - 1,
				    panel_number(panel, "rows") - 1), 'Z');
}

static void text_shows_after_a_bad_escape(struct panel *panel)
{
	assert_typing(panel, "\fa\e[LZb\e[Lx-1;c\e[1;31md\e[Lx0000000000000000000000000;e\e[Lx3fg",
		      "abcdefg");
}

static void assert_box_between_letters(struct panel *panel)
{
	assert_rows(panel, "A\ue001B");
	assert_memory_equal(glass_line(panel, "glyph", 1), "1 1f 11 11 11 11 11 1f", 22);
}

static void a_glyph_is_defined_in_the_middle_of_text(struct panel *panel)
{
	int lcd;

	panel_print(panel, "\f" BOX);
	assert_box_between_letters(panel);

	panel_print(panel, "\e[LG10a0a0a0a0a0a0a00;");
	assert_memory_equal(glass_line(panel, "glyph", 1), "1 0a 0a 0a 0a 0a 0a 0a", 22);

	lcd = panel_open_lcd(panel);
	for (const char *byte = "\f" BOX; *byte; byte++) {
		assert_int_equal(write(lcd, byte, 1), 1);
		assert_return_code(fsync(lcd), errno);
	}
	assert_box_between_letters(panel);
}

static void the_display_and_the_cursor_switch(struct panel *panel)
{
	/* A 7806A has only the blinking block. */
	const char *underlined = panel_is(panel, "gu*") ? "2 1 0 1" : "2 1 1 0";

	panel_print(panel, "\f\nab\e[Lb\e[LC");
	assert_string_equal(glass_line(panel, "cursor", 0), underlined);
	panel_print(panel, "\e[Lc\e[LB\e[Ll");
	assert_string_equal(glass_line(panel, "cursor", 0), "1 1 0 1");
	panel_print(panel, "\e[LC");
	assert_string_equal(glass_line(panel, "cursor", 0),
			    panel_is(panel, "gu*") ? "1 1 0 1" : "1 1 1 1");
	panel_print(panel, "\e[Lc\e[Lb");
	assert_no_cursor(panel);
	panel_print(panel, "\e[Ld");
	assert_dark(panel);
	assert_typing(panel, "c\e[LD", "\nac");
}

static void the_display_shifts(struct panel *panel)
{
	assert_typing(panel, "\f abc\n def\e[LR", "  abc\n  def");
	assert_typing(panel, "\e[LL\e[LLg", "abc\ndefg");
	assert_typing(panel, "\fabc", "abc");
}

static void one_line_mode_darkens_the_second_row(struct panel *panel)
{
	assert_typing(panel, "\fabc\ndef\e[Ln", "abc");
	assert_typing(panel, "\e[LF", "abc");
	assert_typing(panel, "\e[Lf\e[LN", "abc\ndef");
}

static void reinitialising_revives_a_module_that_lost_power(struct panel *panel)
{
	panel_print(panel, "\fold\e[LL\e[Ln\e[Ld" BOX);
	panel_control(panel, "power-cycle");
	sleep_ms(1000);
	assert_typing(panel, "\e[LInew\ntext", "new\ntext");
	assert_memory_equal(glass_line(panel, "cursor", 0), "4 1 ", 4);
	if (has_slots(panel)) {
		panel_print(panel, "\fA\001B");
		assert_box_between_letters(panel);
	}
	panel_print(panel, "\e[Lc\e[Lb\e[L+");
}

static void assert_backlight(struct panel *panel, int lit)
{
	assert_int_equal(glass_number(panel, "backlight"), lit);
	assert_rows(panel, "text");
}

static void the_backlight_switches_and_flashes(struct panel *panel)
{
	panel_print(panel, "\ftext\e[L-");
	assert_backlight(panel, 0);
	assert_string_equal(file_read(panel_backlight_file(panel, "brightness")), "0");

	panel_print(panel, "\e[L*");
	assert_backlight(panel, 1);
	sleep_ms(3500);
	assert_backlight(panel, 1);
	sleep_ms(1000);
	assert_backlight(panel, 0);

	panel_print(panel, "\e[L+");
	assert_backlight(panel, 1);
	assert_string_equal(file_read(panel_backlight_file(panel, "brightness")), "1");
}

static void unbinding_during_a_flash_is_safe(struct panel *panel)
{
	panel_print(panel, "\e[L-\e[L*");
	panel_restart(panel);
	sleep_ms(5000);
	assert_int_equal(glass_number(panel, "backlight"), 1);
}

static void backlight_codes_leave_a_vfd_or_oled_lit(struct panel *panel)
{
	long long brightness = glass_number(panel, "brightness");

	assert_typing(panel, "\ftext\e[L-\e[L*", "text");
	sleep_ms(5000);
	assert_rows(panel, "text");
	assert_int_equal(glass_number(panel, "brightness"), brightness);
}

/* ROM A00 has ä at E1. C3 A4 is ä in UTF-8, and E4 is ä in Latin-1. */
static void assert_encoding(struct panel *panel, const char *encoding)
{
	assert_string_equal(panel_attribute(panel, "encoding"), encoding);
	panel_print(panel, "\f\xc3\xa4\n\xe4\\");
	assert_int_equal(glass_code(panel, 0, 0) == 0xe1, !strcmp(encoding, "utf-8"));
	assert_int_equal(glass_code(panel, 0, 1), strcmp(encoding, "latin1") ? 0xe4 : 0xe1);
	assert_int_equal(glass_code(panel, 1, 1) == '\\', !strcmp(encoding, "raw"));
}

static void the_device_tree_chooses_the_encoding(void)
{
	assert_encoding(panel_named("lcd"), "utf-8");
	assert_encoding(panel_named("lcd-latin1"), "latin1");
	assert_encoding(panel_named("lcd-raw"), "raw");
}

static void sysfs_chooses_the_encoding(struct panel *panel)
{
	static const char *const encodings[] = { "latin1", "raw", "utf-8" };

	for (int i = 0; i < 3; i++) {
		panel_print(panel, "\f");
		file_write(panel_file(panel, "encoding"), format_text("%s\n", encodings[i]));
		assert_int_equal(file_try_write(panel_file(panel, "encoding"), "utf-16"), EINVAL);
		assert_encoding(panel, encodings[i]);
	}

	panel_print(panel, "\fä");
	file_write(panel_file(panel, "encoding"), "latin1");
	assert_typing(panel, "\xe4", "ää");
	file_write(panel_file(panel, "encoding"), "utf-8");
}

static bool speaks_utf8(struct panel *panel)
{
	return !panel_has_property(panel, "dotpanel,encoding");
}

static void untidy_text_shows_as_clean_text_does(struct panel *panel)
{
	static struct picture clean;

	panel_restart(panel);
	panel_print(panel, "Zażółć\n21°C");
	glass_picture(panel, &clean);
	assert_memory_equal(panel_attribute(panel, "text"), "Zażółć", strlen("Zażółć"));

	panel_restart(panel);
	panel_print(panel, "\ufeffZaz\u0307o\u0301łc\u0301\r\n\e[1m21°C\e[0m");
	assert_picture(panel, &clean);
}

RUN_BEHAVIOURS(EACH_PANEL(control_characters_edit_the_text),
	       EACH_PANEL(positions_and_erasing_work_in_both_spellings),
	       EACH_PANEL(text_shows_after_a_bad_escape),
	       EACH_PANEL_IF(has_slots, a_glyph_is_defined_in_the_middle_of_text),
	       EACH_PANEL(the_display_and_the_cursor_switch),
	       EACH_PANEL(the_display_shifts),
	       EACH_PANEL(one_line_mode_darkens_the_second_row),
	       EACH_PANEL(reinitialising_revives_a_module_that_lost_power),
	       EACH_PANEL_IF(has_backlight, the_backlight_switches_and_flashes),
	       ON_PANEL("lcd", unbinding_during_a_flash_is_safe),
	       EACH_PANEL_IF(emits_light, backlight_codes_leave_a_vfd_or_oled_lit),
	       ONCE(the_device_tree_chooses_the_encoding),
	       ON_PANEL("lcd", sysfs_chooses_the_encoding),
	       EACH_PANEL_IF(speaks_utf8, untidy_text_shows_as_clean_text_does))
