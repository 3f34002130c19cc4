// SPDX-License-Identifier: GPL-2.0-only
/* Areas and popups on a module with dots: beside pictures, over them, and with dots of their own. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"
#include "reading.h"

static struct picture expected, seen;

struct box {
	int x, y, width, height;
};

static struct box cells_box(struct panel *panel, int column, int row, int columns, int rows)
{
	int width = panel_number(panel, "cell_width"), height = panel_number(panel, "cell_height");
	struct box box = { column * width, row * height, columns * width, rows * height };

	if (column + columns == panel_number(panel, "columns"))
		box.width = panel_number(panel, "width") - box.x;
	if (row + rows == panel_number(panel, "rows"))
		box.height = panel_number(panel, "height") - box.y;
	return box;
}

static bool *dot_of(struct picture *picture, bool turned, int x, int y)
{
	return turned ? &picture->lit[picture->height - 1 - y][picture->width - 1 - x] :
			&picture->lit[y][x];
}

static bool is_turned(struct panel *panel)
{
	return panel_number(panel, "rotation");
}

static void expect_blank(struct panel *panel, struct box box)
{
	bool turned = is_turned(panel);

	for (int y = 0; y < box.height; y++)
		for (int x = 0; x < box.width; x++)
			*dot_of(&expected, turned, box.x + x, box.y + y) = false;
}

/* Returns the escape that fills the box with stripes, and expects them there. */
static const char *expect_stripes(struct panel *panel, struct box box, int step)
{
	static char escape[4096];
	char *end = escape + snprintf(escape, 32, "\e[LX%d,%d:", box.width, box.height);
	bool turned = is_turned(panel);

	for (int y = 0; y < box.height; y++) {
		for (int first = 0; first < box.width; first += 8) {
			uint8_t byte = 0;

			for (int x = first; x < first + 8 && x < box.width; x++) {
				bool set = (x + 2 * y) % step == 0;

				*dot_of(&expected, turned, box.x + x, box.y + y) = set;
				byte |= set << (7 - x % 8);
			}
			end += snprintf(end, 3, "%02x", byte);
		}
	}
	memcpy(end, ";", 2);
	return escape;
}

/* The driver's font is tested elsewhere, so this takes whatever the box shows, if it is not blank. */
static void expect_text(struct panel *panel, struct box box)
{
	bool turned = is_turned(panel);
	int lit = 0;

	glass_picture(panel, &seen);
	for (int y = box.y; y < box.y + box.height; y++) {
		for (int x = box.x; x < box.x + box.width; x++) {
			*dot_of(&expected, turned, x, y) = *dot_of(&seen, turned, x, y);
			lit += *dot_of(&seen, turned, x, y);
		}
	}
	assert_true(lit > 0);
}

static void assert_in_sight(struct panel *panel)
{
	static char pbm[4096];
	const char *header = format_text("P4\n%d %d\n", expected.width, expected.height);
	size_t stride = (expected.width + 7) / 8, start = strlen(header);

	assert_picture(panel, &expected);
	assert_int_equal(file_load(panel_file(panel, "picture"), pbm, sizeof(pbm)),
			 start + stride * expected.height);
	assert_memory_equal(pbm, header, start);
	for (int y = 0; y < expected.height; y++)
		for (int x = 0; x < expected.width; x++)
			assert_int_equal(pbm[start + y * stride + x / 8] >> (7 - x % 8) & 1,
					 expected.lit[y][x]);
}

static void share_in_this_style(struct panel *panel)
{
	int columns = panel_number(panel, "columns"), last = panel_number(panel, "rows") - 1;
	struct box bar = cells_box(panel, columns - 2, last, 2, 1);
	const char *area = format_text("\e[LA%d,%d,0,0;", columns - 2, last);
	int dots;

	picture_blank(&expected, panel);
	dots = panel_open_with(panel, format_text("\fT%s%s", area, expect_stripes(panel, bar, 3)));
	expect_text(panel, cells_box(panel, 0, 0, 1, 1));
	assert_in_sight(panel);
	assert_non_null(strstr(panel_attribute(panel, "text"), "\ufffc\ufffc"));

	panel_control(panel, "forget");
	file_put(dots, "\f");
	assert_return_code(fsync(dots), errno);
	file_put(dots, expect_stripes(panel, bar, 5));
	file_put(dots, " ");
	assert_return_code(close(dots), errno);
	expect_blank(panel, cells_box(panel, columns - 2, last, 1, 1));
	assert_in_sight(panel);
	assert_int_equal(glass_number(panel, "blankings"), 0);
}

static void dots_stand_beside_text_in_any_font_either_way_up(struct panel *panel)
{
	char names[128], *rest = names;
	int count = 0;

	snprintf(names, sizeof(names), "%s", panel_attribute(panel, "fonts"));
	for (const char *font; (font = strsep(&rest, " ")); count++) {
		set_context("in %s", font);
		panel_print(panel, "\f");
		panel_choose(panel, "font", font);
		panel_choose(panel, "rotation", count % 3 == 1 ? "180" : "0");
		share_in_this_style(panel);
	}
	panel_restart(panel);
}

static void a_clear_of_the_whole_grid_goes_back_to_the_rom(struct panel *panel)
{
	char nothing[8];

	panel_print(panel, "\f\e[LA0,1,1,1;\e[LX1,1:80;");
	assert_string_equal(glass_line(panel, "mode", 0), "graphic");
	panel_print(panel, "\fHello");
	assert_rows(panel, "Hello");
	assert_int_equal(file_load(panel_file(panel, "picture"), nothing, sizeof(nothing)), 0);
}

static void show_patches(struct panel *panel, unsigned int seed)
{
	bool turned = is_turned(panel);

	picture_patches(&seen, panel, seed);
	panel_show(panel, &seen);
	expected = seen;
	for (int y = 0; y < seen.height; y++)
		for (int x = 0; x < seen.width; x++)
			*dot_of(&expected, turned, x, y) = seen.lit[y][x];
}

static void a_caption_keeps_the_rest_of_the_picture(struct panel *panel)
{
	for (int turned = 0; turned < 2; turned++) {
		panel_choose(panel, "rotation", turned ? "180" : "0");
		panel_print(panel, "\folder text\nmore");
		show_patches(panel, 1);
		panel_control(panel, "forget");
		panel_print(panel, "\e[LA0,1,4,1;\fOK");
		expect_text(panel, cells_box(panel, 0, 1, 2, 1));
		expect_blank(panel, cells_box(panel, 2, 1, 2, 1));
		assert_in_sight(panel);
		assert_int_equal(glass_number(panel, "blankings"), 0);
		assert_null(strstr(panel_attribute(panel, "text"), "older"));
	}
	panel_restart(panel);
}

static void the_framebuffer_keeps_running_beneath_a_popup(struct panel *panel)
{
	struct box text = cells_box(panel, 0, 0, 1, 1), icon = cells_box(panel, 1, 0, 1, 1);
	int popup;

	show_patches(panel, 1);
	panel_control(panel, "forget");
	popup = panel_open_with(panel, format_text("\e[LP0,0,3,1;ż%s", expect_stripes(panel, icon, 3)));
	for (unsigned int seed = 2; seed < 4; seed++) {
		show_patches(panel, seed);
		expect_text(panel, text);
		expect_stripes(panel, icon, 3);
		expect_blank(panel, cells_box(panel, 2, 0, 1, 1));
		assert_in_sight(panel);
	}
	assert_memory_equal(panel_attribute(panel, "text"), "ż\ufffc \ufffc", 9);

	assert_return_code(close(popup), errno);
	picture_patches(&expected, panel, 3);
	assert_in_sight(panel);
	assert_string_equal(panel_attribute(panel, "text"), "");
	assert_int_equal(glass_number(panel, "blankings"), 0);
}

static void a_wholly_covered_picture_moves_no_line(struct panel *panel)
{
	long long writes;
	int popup;

	panel_print(panel, "\fgrid");
	popup = panel_open_with(panel, "\e[LP0,0,0,0;popup");
	writes = glass_number(panel, "writes");
	show_patches(panel, 1);
	assert_rows(panel, "popup");
	assert_int_equal(glass_number(panel, "writes"), writes);
	assert_return_code(close(popup), errno);
	assert_in_sight(panel);
}

static void windows_follow_a_change_of_font(struct panel *panel)
{
	int area, popup;

	panel_print(panel, "\f");
	area = panel_open_with(panel, "\e[LA18,0,0,1;ab");
	popup = panel_open_with(panel, "\e[LP22,0,0,1;pop");
	assert_rows(panel, "                  ab");
	panel_choose(panel, "font", "6x8");
	file_put(area, "cdef");
	file_put(popup, "up");
	panel_sync(panel);
	assert_rows(panel, "                  abcdup");
	assert_return_code(close(popup), errno);
	assert_rows(panel, "                  abcdef");
	panel_restart(panel);
}

RUN_BEHAVIOURS(EACH_PANEL_IF(panel_has_dots, dots_stand_beside_text_in_any_font_either_way_up),
	       EACH_PANEL_IF(panel_has_dots, a_clear_of_the_whole_grid_goes_back_to_the_rom),
	       EACH_PANEL_IF(panel_has_dots, a_caption_keeps_the_rest_of_the_picture),
	       EACH_PANEL_IF(panel_has_dots, the_framebuffer_keeps_running_beneath_a_popup),
	       EACH_PANEL_IF(panel_has_dots, a_wholly_covered_picture_moves_no_line),
	       ON_PANEL("g16080", windows_follow_a_change_of_font))
