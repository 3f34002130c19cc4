// SPDX-License-Identifier: GPL-2.0-only
/* Glass of every shape. The models lay out their RAM as the real modules do. */
#include <string.h>

#include "guest.h"
#include "reading.h"

static struct picture picture;

static bool is_no_test_of_the_default_font(struct panel *panel)
{
	return !strstr(panel->name, "default-");
}

static void text_reaches_every_cell(struct panel *panel)
{
	assert_text_shows(panel);
}

static void a_picture_reaches_every_dot(struct panel *panel)
{
	assert_picture_shows(panel);
}

/* The model of a row that is wired as 8x2 shows addresses 00-07 and then 40-47. */
static void a_single_row_reads_straight_across(struct panel *panel)
{
	panel_print(panel, "\f0123456789ABCDEF");
	assert_rows(panel, "0123456789ABCDEF");
}

static void the_cursor_crosses_the_middle_of_a_single_row(struct panel *panel)
{
	panel_print(panel, "\f\033[LC0123456");
	assert_string_equal(glass_line(panel, "cursor", 0), "7 0 1 0");
	panel_print(panel, "7");
	assert_string_equal(glass_line(panel, "cursor", 0), "8 0 1 0");
	panel_print(panel, "\033[Lc");
}

static void the_cursor_moves_between_two_controllers(struct panel *panel)
{
	panel_print(panel, "\f\033[LC\033[Lx39y1;");
	assert_string_equal(glass_line(panel, "cursor", 0), "39 1 1 0");
	panel_print(panel, "\033[Lx2y3;");
	assert_string_equal(glass_line(panel, "cursor", 0), "2 3 1 0");
	panel_print(panel, "\033[H");
	assert_string_equal(glass_line(panel, "cursor", 0), "0 0 1 0");
	panel_print(panel, "\033[Lc");
	assert_no_cursor(panel);
}

static void both_controllers_learn_a_glyph(struct panel *panel)
{
	panel_print(panel, "\f\033[LG01000000000000000;\033[LG11000000000000000;\001\n\n\001");
	glass_picture(panel, &picture);
	assert_true(picture.lit[0][0]);
	assert_true(picture.lit[picture.height / 2][0]);
	assert_false(picture.lit[picture.height / 2][1]);
	assert_false(picture.lit[picture.height / 2 + 1][0]);
}

static void a_border_touches_all_four_edges(struct panel *panel)
{
	picture_blank(&picture, panel);
	for (int y = 0; y < picture.height; y++)
		for (int x = 0; x < picture.width; x++)
			picture.lit[y][x] = x % (picture.width - 1) == 0 ||
					    y % (picture.height - 1) == 0;
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
}

static void the_duty_is_one_part_in_the_height(struct panel *panel)
{
	assert_int_equal(glass_number(panel, "duty"), panel_number(panel, "height"));
}

/* The ROM's letters are five dots apart, and so touch. */
static void letters_stand_apart_on_the_grid_of_the_rom(struct panel *panel)
{
	int columns = panel_number(panel, "columns"), rows = panel_number(panel, "rows");

	assert_string_equal(panel_attribute(panel, "font"), "drawn");
	/* Programs take the first for the module's own, as dotctl test does. */
	assert_string_equal(panel_attribute(panel, "fonts"), "5x8 drawn");
	panel_print(panel, "\fHH");
	glass_picture(panel, &picture);
	assert_true(picture.lit[3][SHAPE_WIDTH - 1]);
	assert_false(picture.lit[3][SHAPE_WIDTH]);
	assert_true(picture.lit[3][SHAPE_WIDTH + 1]);

	panel_choose(panel, "font", "5x8");
	assert_int_equal(panel_number(panel, "columns"), columns);
	assert_int_equal(panel_number(panel, "rows"), rows);
	assert_rows(panel, "HH");
}

static void keeps_its_rom_where_drawing_would_change_the_grid(struct panel *panel)
{
	assert_string_equal(panel_attribute(panel, "font"), "5x8");
}

RUN_BEHAVIOURS(EACH_PANEL_IF(is_no_test_of_the_default_font, text_reaches_every_cell),
	       ON_PANEL("default-drawn-*", letters_stand_apart_on_the_grid_of_the_rom),
	       ON_PANEL("default-5x8-*", keeps_its_rom_where_drawing_would_change_the_grid),
	       ON_PANEL("*16x1", a_single_row_reads_straight_across),
	       ON_PANEL("*16x1", the_cursor_crosses_the_middle_of_a_single_row),
	       ON_PANEL("*40x4", the_cursor_moves_between_two_controllers),
	       ON_PANEL("*40x4", both_controllers_learn_a_glyph),
	       EACH_PANEL_IF(panel_has_dots, a_picture_reaches_every_dot),
	       EACH_PANEL_IF(panel_has_dots, a_border_touches_all_four_edges),
	       ON_PANEL("lc7981*", the_duty_is_one_part_in_the_height))
