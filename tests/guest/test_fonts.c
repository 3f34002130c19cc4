// SPDX-License-Identifier: GPL-2.0-only
/* Choosing a font; the LC7981's grids; and the font that the driver draws. */

#include <errno.h>
#include <string.h>

#include "guest.h"
#include "reading.h"

/* More than there are slots, and all with a shape_meaning(). */
#define KNOWN	"\\~°åæéóøćłşżБ€ｱ"

static struct picture dots;

/* The cells of a WS0010's character glass have no dots between them. */
static int drawn_width(struct panel *panel)
{
	return panel_number(panel, "width") == 80 ? SHAPE_WIDTH : SHAPE_WIDTH + 1;
}

static void text_outlasts_every_font(struct panel *panel)
{
	char names[128], *rest = strcpy(names, panel_attribute(panel, "fonts"));
	char page[512];

	panel_show_page(panel, strcpy(page, page_noise(panel, 1)));
	for (const char *font; (font = strsep(&rest, " "));)
		panel_choose(panel, "font", font);
	assert_int_equal(file_try_write(panel_file(panel, "font"), "9x9"), EINVAL);
	panel_choose(panel, "font", names);
	assert_rows(panel, page);
}

static void assert_lc7981_grid(struct panel *panel, int width, int height, int columns, int rows)
{
	set_context("%dx%d", width, height);
	panel_choose(panel, "font", format_text("%dx%d", width, height));
	assert_int_equal(panel_number(panel, "columns"), columns);
	assert_int_equal(panel_number(panel, "rows"), rows);
	assert_text_shows(panel);

	panel_print(panel, "\f\e[Lx99y99;\e[LC");
	assert_string_equal(glass_line(panel, "cursor", 0),
			    format_text("%d %d 1 0", columns - 1, rows - 1));
	picture_blank(&dots, panel);
	for (int x = (columns - 1) * width; x < columns * width; x++)
		dots.lit[(rows - 1) * height + SHAPE_HEIGHT - 1][x] = true;
	assert_picture(panel, &dots);

	/* The cursor is the write address, so it must be put back after each change. */
	panel_print(panel, "\e[Lc\e[LB\e[Hab\e[Lx5y3;");
	assert_string_equal(glass_line(panel, "cursor", 0), "5 3 0 1");
	panel_print(panel, "\e[LC");
	assert_string_equal(glass_line(panel, "cursor", 0), "5 3 1 1");
	panel_print(panel, "\e[Lc\e[Lb");
	assert_no_cursor(panel);
	assert_rows(panel, "ab");
}

static void the_lc7981_has_many_grids_with_cursor_and_blink(struct panel *panel)
{
	assert_lc7981_grid(panel, 6, 8, 26, 10);
	assert_lc7981_grid(panel, 7, 8, 22, 10);
	assert_lc7981_grid(panel, 6, 10, 26, 8);
	assert_lc7981_grid(panel, 7, 12, 22, 6);
	assert_lc7981_grid(panel, 8, 16, 20, 5);
	assert_lc7981_grid(panel, 8, 8, 20, 10);
}

static const char *drawn_cell(int width, int column, int row)
{
	return shape_in_picture(&dots, column * width, row * SHAPE_HEIGHT);
}

static void the_drawn_font_needs_no_slots(struct panel *panel)
{
	static const wchar_t letters[] = L"" KNOWN KNOWN KNOWN;
	int width = drawn_width(panel), columns, rows;

	panel_choose(panel, "font", "drawn");
	columns = panel_number(panel, "columns");
	rows = panel_number(panel, "rows");
	assert_int_equal(columns, panel_number(panel, "width") / width);
	assert_int_equal(rows, panel_number(panel, "height") / SHAPE_HEIGHT);

	panel_print(panel, "\f");
	for (int row = 0; row < rows; row++)
		panel_print(panel, format_text("\e[Lx0y%d;%s", row, to_utf8(letters + row)));
	glass_picture(panel, &dots);
	for (int row = 0; row < rows; row++)
		for (int column = 0; column < columns; column++)
			assert_int_equal(shape_meaning(drawn_cell(width, column, row)),
					 letters[row + column]);
	panel_restart(panel);
}

static void the_drawn_font_has_user_glyphs_and_a_cursor(struct panel *panel)
{
	static const char *const cursors[] = { "\e[LC", "\e[Lc\e[LB" };
	int width = drawn_width(panel);

	panel_choose(panel, "font", "drawn");
	panel_print(panel, "\f\e[LG11f11111111111f00;\1");
	assert_sysfs_text(panel, "\ue001");
	for (int i = 0; i < 2; i++) {
		panel_print(panel, cursors[i]);
		glass_picture(panel, &dots);
		assert_string_equal(drawn_cell(width, 0, 0),
				    "##### #...# #...# #...# #...# #...# ##### .....");
		assert_string_equal(drawn_cell(width, 1, 0),
				    "..... ..... ..... ..... ..... ..... ..... #####");
	}
	panel_print(panel, "\e[Lb\e[LG10000000000000000;");
	assert_dark(panel);
	panel_restart(panel);
}

static void drawn_blocks_join(struct panel *panel)
{
	panel_choose(panel, "font", "drawn");
	panel_print(panel, "\f██\n██");
	picture_blank(&dots, panel);
	for (int y = 0; y < 2 * SHAPE_HEIGHT; y++)
		memset(dots.lit[y], true, (size_t)2 * drawn_width(panel));
	assert_picture(panel, &dots);
	panel_restart(panel);
}

/* A row of as many characters as there are slots. */
static void assert_drawn_and_in_slots(struct panel *drawn, struct panel *lcd, const wchar_t *row)
{
	const char *text = to_utf8(row);

	set_context("%s", text);
	panel_show_page(drawn, text);
	assert_sysfs_text(drawn, text);
	panel_show_page(lcd, text);
	assert_sysfs_text(lcd, text);

	glass_picture(drawn, &dots);
	for (int column = 0; row[column]; column++) {
		const char *shape = drawn_cell(SHAPE_WIDTH + 1, column, 0);
		int code = glass_code(lcd, column, 0);

		assert_string_not_equal(shape, SHAPE_BLANK);
		if (code < GLYPH_SLOTS)
			assert_string_equal(shape_in_slot(lcd, code), shape);
	}
}

static void every_letter_of_the_alphabets_shows_drawn_and_in_a_slot(void)
{
	static const wchar_t spans[][2] = {
		{ L'¡', L'¬' }, { L'®', L'ſ' }, { L'Ά', L'Ί' }, { L'Ό', L'Ό' }, { L'Ύ', L'Ρ' },
		{ L'Σ', L'ώ' }, { L'Ѐ', L'џ' }, { L'Ґ', L'ґ' }, { L'←', L'↙' }, { L'€', L'€' },
		{ L'▀', L'▕' }, { L'Ạ', L'ỹ' }, { 0x5d0, 0x5ea },
	};
	struct panel *drawn = panel_named("oled-dots"), *lcd = panel_named("lcd-a00");

	panel_choose(drawn, "font", "drawn");
	for (size_t i = 0; i < sizeof(spans) / sizeof(*spans); i++) {
		for (wchar_t next = spans[i][0]; next <= spans[i][1];) {
			wchar_t row[GLYPH_SLOTS + 1] = { 0 };

			for (int column = 0; column < GLYPH_SLOTS && next <= spans[i][1]; column++)
				row[column] = next++;
			assert_drawn_and_in_slots(drawn, lcd, row);
		}
	}
	panel_restart(drawn);
}

RUN_BEHAVIOURS(EACH_PANEL(text_outlasts_every_font),
	       ON_PANEL("g16080", the_lc7981_has_many_grids_with_cursor_and_blink),
	       EACH_PANEL_IF(panel_has_dots, the_drawn_font_needs_no_slots),
	       EACH_PANEL_IF(panel_has_dots, the_drawn_font_has_user_glyphs_and_a_cursor),
	       EACH_PANEL_IF(panel_has_dots, drawn_blocks_join),
	       ONCE(every_letter_of_the_alphabets_shows_drawn_and_in_a_slot))
