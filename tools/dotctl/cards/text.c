// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>

#include "cards/cards.h"
#include "catalogue/catalogue.h"
#include "common/util.h"
#include "panel/module.h"

/* Tries each of the words in the attribute @list as the value of @setting. */
static void with_each(struct trial *trial, const char *setting, const char *list,
		      void (*show)(struct trial *trial, const char *value, const char *caption))
{
	char *values = panel_read(&trial->panel, list), *rest = values;
	char *before = setting_get(&trial->panel, setting);

	for (char *value; !trial->stopped && (value = strsep(&rest, " "));) {
		char *caption = format_string("%s=%s", setting, value);

		setting_change(&trial->changes, setting, value);
		show(trial, value, caption);
		free(caption);
	}
	setting_change(&trial->changes, setting, before);
	free(before);
	free(values);
}

/* Each row has its number at both ends, and the alphabet between. */
static void show_rows(struct trial *trial, const char *font, const char *caption)
{
	struct page page = lcd_blank_page(&trial->panel);

	for (int row = 0; row < page.rows; row++) {
		uint32_t *cells = page_row(&page, row);

		for (int column = 1; column < page.columns; column++)
			cells[column] = 'A' + (row + column - 1) % 26;
		cells[0] = cells[page.columns - 1] = '0' + row % 10;
	}
	expect_page(trial, &page, caption);
	free(page.cells);
}

static void rows(struct trial *trial)
{
	with_each(trial, "font", "fonts", show_rows);
}

static void show_rom(struct trial *trial, const char *name, const char *caption)
{
	const struct rom *rom = panel_rom(&trial->panel, name);

	if (rom)
		expect_text(trial, rom->sample, caption);
}

static void each_rom(struct trial *trial)
{
	with_each(trial, "rom", "roms", show_rom);
}

static void fitted_rom(struct trial *trial)
{
	char *rom = setting_get(&trial->panel, "rom");
	char *caption = format_string("rom=%s", rom);

	show_rom(trial, rom, caption);
	free(caption);
	free(rom);
}

/* No ROM has these, so they take all eight slots. Each has a row of 0F. */
static void glyphs(struct trial *trial)
{
	expect_shapes(trial, "ĆĈČĜĞŁŚŠ", "eight letters, with no stray dot");
}

static void restart(struct trial *trial)
{
	/* The first escape leaves a cursor showing, and the backlight off. */
	struct chars escapes = chars_from_utf8("\033[LI\033[Lc\033[Lb\033[L+");

	lcd_send(&trial->lcd, &escapes);
	free(escapes.at);
	expect_text(trial, "Started again", "no cursor, and nothing else");
}

static void brightness(struct trial *trial)
{
	long brightest = brightest_level(&trial->panel);

	for (long level = brightest; level; level--) {
		char *text = format_string("Level %ld of %ld", level, brightest);

		set_brightness_level(trial, level);
		expect_text(trial, text, level == brightest ? "at its brightest" :
			    level == 1 ? "at its dimmest, but lit" : "dimmer than the last");
		free(text);
	}
}

const struct card text_cards[] = {
	{ "rows", "*", false, rows,
	  "the bus's mode and timing, and where each font's rows and columns lie",
	  "lost or wrong letters: raise wait, lower speed, or leave out pin_busy and read_back;\n"
	  "half of a 16x1: set linear_row; one font only: use font=drawn" },
	{ "rom", "HD44780U", false, fitted_rom,
	  "which ROM is fitted",
	  "try the other: dotctl set rom=a00, or rom=a02" },
	{ "rom", "!(HD44780U)", false, each_rom,
	  "what the character tables hold",
	  "use another rom, or font=drawn if the panel has it" },
	{ "glyphs", "@(HD44780U|16T202*|WS0010|*-7806A)", false, glyphs,
	  "the glyph slots, which show what the ROM lacks",
	  "use font=drawn if the panel has it" },
	{ "restart", "*", false, restart,
	  "that the start sequence works on a running module",
	  "raise wait_clear and wait_home, or wire pin_reset" },
	{ "brightness", "@(16T202*|WS0010|*-7806A)", false, brightness,
	  "the levels of brightness, and their order",
	  "keep to the levels that work; a WS0010 at 3.3 V is dark at level 1" },
	{ 0 }
};
