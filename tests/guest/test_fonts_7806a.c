// SPDX-License-Identifier: GPL-2.0-only
/* The 7806A's own text: each line count of its LCD mode, and each font of its graphic mode. */

#include <ctype.h>
#include <string.h>

#include "guest.h"
#include "reading.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

static const struct font {
	const char *name;
	int width, height, pitch;
	int scale;		/* dots for each unit of spacing */
} fonts[] = {
	{ "mini", 5, 5, 6, 1 }, { "5x7", 5, 7, 8, 1 }, { "7x7", 7, 7, 8, 1 },
	{ "7x15", 7, 15, 16, 1 }, { "10x14", 10, 14, 16, 1 }, { "20x28", 20, 28, 32, 2 },
};

/* Each has a letter that the other lacks. */
static const struct rom {
	const char *name;
	const char *letter;
} roms[] = { { "katakana", "ｱ" }, { "international", "é" } };

struct style {
	const struct font *font;
	const struct rom *rom;
	int spacing;
	bool proportional;
};

static void assert_grid(struct panel *panel, int columns, int rows)
{
	assert_int_equal(panel_number(panel, "columns"), columns);
	assert_int_equal(panel_number(panel, "rows"), rows);
}

static void assert_line_count(struct panel *panel, int rows, const struct rom *rom)
{
	int columns = panel_is(panel, "gu128x32") ? 16 : 20;
	const char *page;

	set_context("%d rows, %s", rows, rom->name);
	panel_choose(panel, "font", format_text("%d-rows", rows));
	panel_choose(panel, "rom", rom->name);
	assert_grid(panel, columns, rows);

	page = format_text("%sż%s", rom->letter, page_noise(panel, rows) + 2);
	panel_show_page(panel, page);
	assert_reads(panel, page);
	assert_in_range(glass_code(panel, 0, 0), 0x80, 0xff);

	/* Upwards, so that the bank is changed for the cursor alone. */
	for (int row = rows - 1; row >= 0; row--) {
		panel_print(panel, format_text("\e[Lx3y%d;\e[LB", row));
		assert_string_equal(glass_line(panel, "cursor", 0), format_text("3 %d 0 1", row));
	}
	panel_print(panel, format_text("\e[Lb\e[Lx0y%d;#\e[H%%", rows - 1));
	assert_int_equal(glass_code(panel, 0, rows - 1), '#');
	assert_int_equal(glass_code(panel, 0, 0), '%');
}

static void every_line_count_fills_its_grid(struct panel *panel)
{
	const char *counts = panel_is(panel, "gu128x32") ? "342" : "6784";

	for (size_t rom = 0; rom < COUNT(roms); rom++)
		for (const char *count = counts; *count; count++)
			assert_line_count(panel, *count - '0', &roms[rom]);
	panel_restart(panel);
}

static void choose_style(struct panel *panel, const struct style *style)
{
	const struct font *font = style->font;

	set_context("%s, %s, spacing %d, proportional %d", font->name, style->rom->name,
		    style->spacing, style->proportional);
	panel_print(panel, "\f");
	panel_choose(panel, "font", font->name);
	panel_choose(panel, "rom", style->rom->name);
	panel_choose(panel, "spacing", format_text("%d", style->spacing));
	panel_choose(panel, "proportional", format_text("%d", style->proportional));
	assert_grid(panel,
		    panel_number(panel, "width") / (font->width + font->scale * style->spacing),
		    panel_number(panel, "height") / font->pitch);
}

/* Where the cursor of a row would be at y = 15, a serial link sets every row one dot lower. */
static int top_row(struct panel *panel, const struct font *font)
{
	return panel_is_serial(panel) && font->height % font->pitch == 15 % font->pitch;
}

/* Each row of @page is one unbroken run of characters in @style, and there is nothing else. */
static void assert_strings(struct panel *panel, const struct style *style, const char *page)
{
	const struct font *font = style->font;
	char *rest = format_text("%s", page);
	int first_y = top_row(panel, font) + font->height, row = 0;

	for (const char *text; (text = strsep(&rest, "\n")); row++)
		assert_string_equal(glass_line(panel, "string", row) ?: "nothing",
				    format_text("0 %d %s %d %c |%s|",
						first_y + row * font->pitch, font->name,
						style->spacing, style->proportional ? 'P' : 'M',
						text));
	assert_null(glass_line(panel, "string", row));
}

static void assert_style_shows(struct panel *panel, const struct style *style, unsigned int seed)
{
	char *noise, *page, *shown;

	choose_style(panel, style);
	noise = page_noise(panel, seed) + 1;
	page = shown = format_text("%s%s", style->rom->letter, noise);
	if (style->font == fonts) {
		/* The mini font has only capitals. */
		shown = format_text("%s%s", style->rom == roms ? "?" : "E", noise);
		for (char *letter = shown; *letter; letter++)
			*letter = (char)toupper(*letter);
	}
	panel_show_page(panel, page);
	assert_strings(panel, style, shown);
	assert_sysfs_text(panel, shown);
}

static void every_font_shows_in_every_style(struct panel *panel)
{
	unsigned int seed = 0;

	for (const struct font *font = fonts; font < fonts + COUNT(fonts); font++)
		for (int variant = 0; variant < 8; variant++)
			assert_style_shows(panel, &(struct style){
				.font = font,
				.rom = &roms[variant & 1],
				.spacing = variant & 2 ? 2 : 1,
				.proportional = variant & 4,
			}, seed++);
	panel_restart(panel);
}

/* Narrow letters replace wide ones, a cell at a time. Every corner of a cell gets sent. */
static void assert_edits_leave_no_trace(struct panel *panel, const struct style *style)
{
	static struct picture edited;
	int columns, last_row;
	char *row;

	choose_style(panel, style);
	columns = panel_number(panel, "columns");
	last_row = panel_number(panel, "rows") - 1;
	row = memset(format_text("%*s", columns, ""), 'W', columns);

	panel_print(panel, format_text("\e[Ly%d;%s\r", last_row, row));
	for (int column = 0; column < columns; column++) {
		row[column] = column % 3 == 2 ? ' ' : '!';
		panel_write(panel, &row[column], 1);
	}
	glass_picture(panel, &edited);

	panel_print(panel, "\f");
	assert_dark(panel);
	panel_print(panel, format_text("\e[Ly%d;%s", last_row, row));
	assert_non_null(glass_line(panel, "string", 0));
	assert_picture(panel, &edited);
}

static void edited_text_looks_like_fresh_text(struct panel *panel)
{
	for (const struct font *font = fonts; font < fonts + COUNT(fonts); font++) {
		assert_edits_leave_no_trace(panel, &(struct style){ font, roms, 1, false });
		assert_edits_leave_no_trace(panel, &(struct style){ font, roms, 2, false });
		assert_edits_leave_no_trace(panel, &(struct style){ font, roms, 1, true });
	}
	panel_restart(panel);
}

/* The stem of an H is as tall as its font, and in the first column. */
static void every_row_is_whole_and_is_wholly_erased(struct panel *panel)
{
	static struct picture dots;

	for (const struct font *font = fonts; font < fonts + COUNT(fonts); font++) {
		int rows, top = top_row(panel, font);

		choose_style(panel, &(struct style){ font, roms, 1, false });
		rows = panel_number(panel, "rows");
		for (int row = 0; row < rows; row++)
			panel_print(panel, format_text("\e[Lx0y%d;H", row));

		/* Erasing a row must spare its neighbours. */
		for (int erased = 0; erased <= rows; erased++) {
			glass_picture(panel, &dots);
			for (int y = 0; y < dots.height; y++) {
				int row = y / font->pitch, down = y % font->pitch - top;

				assert_int_equal(dots.lit[y][0], row >= erased && row < rows &&
						 down >= 0 && down < font->height);
			}
			panel_print(panel, format_text("\e[Lx0y%d; ", erased));
		}
		assert_dark(panel);
	}
	panel_restart(panel);
}

static void graphic_text_outlasts_the_display_switch_and_a_picture(struct panel *panel)
{
	const struct style style = { &fonts[4], roms, 2, true };

	choose_style(panel, &style);
	panel_print(panel, "Large\ntext\e[Ld");
	assert_dark(panel);
	panel_print(panel, "\e[LD");
	assert_strings(panel, &style, "Large\ntext");
	assert_picture_shows(panel);
	panel_print(panel, "!");
	assert_strings(panel, &style, "Large\ntext!");
	panel_restart(panel);
}

/* The stem of Г is in the first column of its cell, and as tall as the font's capitals. */
static void what_a_graphic_font_lacks_is_drawn_at_its_size(struct panel *panel)
{
	static struct picture dots;

	for (const struct font *font = fonts; font < fonts + COUNT(fonts); font++) {
		int left = font->width + 2 * font->scale, height = 0;

		choose_style(panel, &(struct style){ font, roms, 2, false });
		panel_print(panel, " Г");
		assert_sysfs_text(panel, " Г");
		glass_picture(panel, &dots);
		while (height < dots.height && dots.lit[height][left])
			height++;
		assert_in_range(height, font->height - 1, font->height);
		assert_false(dots.lit[0][left - 1]);
	}
	panel_restart(panel);
}

/* The models' T is as wide as the font. */
static void the_128x32_has_its_7x7_font_in_lcd_mode(struct panel *panel)
{
	static struct picture dots;

	panel_restart(panel);
	for (int rows = 2; rows <= 4; rows++) {
		panel_choose(panel, "font", format_text("%d-rows-7x7", rows));
		assert_grid(panel, 16, rows);
		assert_text_shows(panel);
	}
	panel_print(panel, "\fT");
	glass_picture(panel, &dots);
	assert_true(dots.lit[0][6]);

	/* It has no slots. */
	panel_print(panel, "\fż");
	glass_picture(panel, &dots);
	assert_int_equal(shape_meaning(shape_in_picture(&dots, 0, 0)), L'ż');
	panel_restart(panel);
}

static void the_mini_font_is_sent_no_code_that_it_lacks(struct panel *panel)
{
	const struct style style = { &fonts[0], roms, 1, false };

	choose_style(panel, &style);
	panel_choose(panel, "encoding", "raw");
	panel_print(panel, "A\x1f _az\x7f\xdf");
	assert_strings(panel, &style, "A? _AZ??");
	assert_sysfs_text(panel, "A? _AZ??");
	panel_restart(panel);
}

static void the_device_tree_chooses_the_style(struct panel *panel)
{
	panel_show_page(panel, "Café");
	assert_strings(panel, &(struct style){ &fonts[3], &roms[1], 2, true }, "Café");
}

RUN_BEHAVIOURS(ON_PANEL("gu*-styled", the_device_tree_chooses_the_style),
	       ON_PANEL("gu*", every_line_count_fills_its_grid),
	       ON_PANEL("gu*", every_font_shows_in_every_style),
	       ON_PANEL("gu*-uart", edited_text_looks_like_fresh_text),
	       ON_PANEL("gu*", every_row_is_whole_and_is_wholly_erased),
	       ON_PANEL("gu*", graphic_text_outlasts_the_display_switch_and_a_picture),
	       ON_PANEL("gu*", the_mini_font_is_sent_no_code_that_it_lacks),
	       ON_PANEL("gu128x32-uart", the_128x32_has_its_7x7_font_in_lcd_mode),
	       ON_PANEL("gu*", what_a_graphic_font_lacks_is_drawn_at_its_size))
