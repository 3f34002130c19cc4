// SPDX-License-Identifier: GPL-2.0-only
/* The driver's table of each ROM, against the model's own chart of it. */

#include <errno.h>
#include <string.h>

#include "guest.h"
#include "reading.h"

#define CHART_COLUMNS	16
#define ESCAPE		0x1b
#define UNKNOWN		L'\ufffd'
#define FIRST_ESCAPED	0xfe

/* Even the poorest table, the 7806A's international one, has this many. */
#define FEWEST_MAPPED	150

/* An HD44780U has one ROM, which the device tree names. */
static bool has_several_roms(struct panel *panel)
{
	return !panel_is(panel, "hd44780u") && strchr(panel_attribute(panel, "roms"), ' ');
}

static char *roms_of(struct panel *panel, char *names)
{
	return strcpy(names, panel_attribute(panel, has_several_roms(panel) ? "roms" : "rom"));
}

static bool can_be_sent(struct panel *panel, int code)
{
	if (code >= FIRST_ESCAPED)
		return !panel_is(panel, "gu*") || !panel_is_serial(panel);
	return code != ESCAPE;
}

/* The models spell mu as the micro sign. */
static void read_first_row(struct panel *panel, wchar_t *row)
{
	wmemcpy(row, to_wide(glass_line(panel, "text", 0)) + 1, CHART_COLUMNS);
	for (int i = 0; i < CHART_COLUMNS; i++)
		if (row[i] == L'µ')
			row[i] = L'μ';
}

/* Sends sixteen codes as they are, and takes from sysfs what the driver holds them to be. */
static int learn_row(struct panel *panel, int first, wchar_t *claimed)
{
	char codes[1 + CHART_COLUMNS] = "\f";
	wchar_t seen[CHART_COLUMNS];
	int mapped = 0;

	for (int code = first; code < first + CHART_COLUMNS; code++)
		codes[1 + code - first] = (char)(can_be_sent(panel, code) ? code : ' ');
	panel_choose(panel, "encoding", "raw");
	panel_write(panel, codes, sizeof(codes));
	wmemcpy(claimed, to_wide(panel_attribute(panel, "text")), CHART_COLUMNS);
	read_first_row(panel, seen);

	for (int i = 0; i < CHART_COLUMNS; i++) {
		if (claimed[i] == UNKNOWN)
			claimed[i] = ' ';
		else if (claimed[i] != seen[i])
			give_up("code %02x is U+%04X to the driver, but U+%04X on the glass",
				first + i, claimed[i], seen[i]);
		mapped += claimed[i] != ' ';
	}
	return mapped;
}

static void assert_row_comes_from_the_rom(struct panel *panel, const wchar_t *row)
{
	wchar_t seen[CHART_COLUMNS + 1] = { 0 };

	panel_choose(panel, "encoding", "utf-8");
	panel_show_page(panel, to_utf8(row));
	read_first_row(panel, seen);
	assert_string_equal(to_utf8(seen), to_utf8(row));
}

static void every_mapped_character_shows_as_itself(struct panel *panel)
{
	char names[128], *rest = roms_of(panel, names);

	for (const char *rom; (rom = strsep(&rest, " "));) {
		int mapped = 0;

		panel_choose(panel, "rom", rom);
		for (int first = FIRST_ROM_CODE; first < 0x100; first += CHART_COLUMNS) {
			wchar_t row[CHART_COLUMNS + 1] = { 0 };

			set_context("ROM %s, from code %02x", rom, first);
			mapped += learn_row(panel, first, row);
			assert_row_comes_from_the_rom(panel, row);
		}
		assert_in_range(mapped, FEWEST_MAPPED, 0x100);
	}
	panel_restart(panel);
}

static void code_1b_is_reached_through_its_character(void)
{
	static const char *const cases[][3] = {
		{ "lcd-a02", "a02", "←" }, { "vfd", "nec-002", "℉" }, { "oled", "russian", "Ë" },
	};

	for (size_t i = 0; i < sizeof(cases) / sizeof(*cases); i++) {
		struct panel *panel = panel_named(cases[i][0]);

		panel_choose(panel, "rom", cases[i][1]);
		panel_show_page(panel, cases[i][2]);
		assert_rows(panel, cases[i][2]);
		assert_int_equal(glass_code(panel, 0, 0), ESCAPE);
		panel_restart(panel);
	}
}

static void a_change_of_table_keeps_the_text(struct panel *panel)
{
	static const char text[] = "Aé\\~°\nБ€ｱz";
	char names[128], *rest = roms_of(panel, names);

	panel_show_page(panel, text);
	for (const char *rom; (rom = strsep(&rest, " "));) {
		set_context("ROM %s", rom);
		panel_choose(panel, "rom", rom);
		assert_reads(panel, text);
		assert_sysfs_text(panel, text);
	}
	panel_choose(panel, "rom", names);
	assert_reads(panel, text);
	panel_restart(panel);
}

static void an_unknown_rom_is_refused(struct panel *panel)
{
	const char *rom = panel_attribute(panel, "rom");

	panel_show_page(panel, "21°C");
	assert_int_equal(file_try_write(panel_file(panel, "rom"), "klingon"), EINVAL);
	assert_string_equal(panel_attribute(panel, "rom"), rom);
	assert_reads(panel, "21°C");
}

static void the_table_outlasts_reinitialising(struct panel *panel)
{
	panel_restart(panel);
	panel_show_page(panel, "é");
	assert_rows(panel, "é");
	panel_print(panel, "\e[LIé");
	assert_rows(panel, "é");
	panel_restart(panel);
}

static void full_width_kana_take_the_half_width_forms(struct panel *panel)
{
	panel_show_page(panel, "カタカナ。ガパ\nひらがなＡ１");
	assert_rows(panel, "ｶﾀｶﾅ｡ｶﾞﾊ°\nﾋﾗｶﾞﾅA1");
}

static bool has_katakana(struct panel *panel)
{
	return !panel_has_property(panel, "dotpanel,rom");
}

static void a_twin_of_a_rom_letter_takes_no_slot(struct panel *panel)
{
	panel_show_page(panel, "АВЕКМНОРСТХ\nаеорсухΑΒΖΝο");
	assert_rows(panel, "ABEKMHOPCTX\naeopcyxABZNo");
}

static void the_cyrillic_rom_has_all_of_russian(struct panel *panel)
{
	panel_show_page(panel, "Будильник\nвыключен");
	/* The letters that look Latin are. */
	assert_rows(panel, "Бyдильник\nвыключeн");
}

static void a_serial_link_shows_codes_fe_and_ff_as_glyphs(struct panel *panel)
{
	panel_show_page(panel, "█");
	assert_in_range(glass_code(panel, 0, 0), 0, GLYPH_SLOTS - 1);
	assert_string_equal(shape_in_slot(panel, glass_code(panel, 0, 0)),
			    "##### ##### ##### ##### ##### ##### ##### .....");
}

RUN_BEHAVIOURS(EACH_PANEL(every_mapped_character_shows_as_itself),
	       ONCE(code_1b_is_reached_through_its_character),
	       EACH_PANEL_IF(has_several_roms, a_change_of_table_keeps_the_text),
	       EACH_PANEL(an_unknown_rom_is_refused),
	       ON_PANEL("oled-western-1", the_table_outlasts_reinitialising),
	       EACH_PANEL_IF(has_katakana, full_width_kana_take_the_half_width_forms),
	       EACH_PANEL(a_twin_of_a_rom_letter_takes_no_slot),
	       ON_PANEL("lcd-russian", the_cyrillic_rom_has_all_of_russian),
	       ON_PANEL("gu*-uart", a_serial_link_shows_codes_fe_and_ff_as_glyphs))
