// SPDX-License-Identifier: GPL-2.0-only
/* What every module does, whatever its bus. */
#include <errno.h>
#include <unistd.h>

#include "guest.h"

/* The longest is an LC7981's: three registers, each selected and then written. */
#define BYTES_FOR_A_CELL	6
/* The longest is a serial 7806A's: the prefix, F1, four corners, a letter and a byte. */
#define BYTES_FOR_A_DOT		8

static struct picture picture;

static void starts_with_a_greeting_and_no_cursor(struct panel *panel)
{
	panel_sync(panel);
	assert_rows(panel, "dotpanel");
	assert_no_cursor(panel);
}

static void the_first_write_clears_the_greeting(struct panel *panel)
{
	panel_print(panel, "Hi");
	assert_rows(panel, "Hi");
}

static void text_reaches_every_cell(struct panel *panel)
{
	assert_text_shows(panel);
	assert_text_shows(panel);
}

static void text_goes_to_a_given_cell(struct panel *panel)
{
	panel_print(panel, "\f\033[Lx003y001;X");
	assert_rows(panel, "\n   X");
}

static void close_waits_for_the_glass_but_write_does_not(struct panel *panel)
{
	const char *page = page_noise(panel, 1);
	int lcd = panel_open_lcd(panel);
	long long writes = glass_number(panel, "writes");
	long long by_return;

	outrank_the_worker(true);
	file_put(lcd, format_text("\f%s", page));
	by_return = glass_number(panel, "writes") - writes;
	outrank_the_worker(false);
	assert_return_code(close(lcd), errno);
	assert_rows(panel, page);
	assert_in_range(by_return, 0, glass_number(panel, "writes") - writes - 1);
}

static void only_cells_that_differ_are_sent(struct panel *panel)
{
	char *page = page_noise(panel, 2);
	long long writes;

	panel_show_page(panel, page);
	writes = glass_number(panel, "writes");
	panel_show_page(panel, page);
	assert_int_equal(glass_number(panel, "writes"), writes);

	page[5] = '#';
	panel_show_page(panel, page);
	assert_rows(panel, page);
	assert_in_range(glass_number(panel, "writes") - writes, 1, BYTES_FOR_A_CELL);
}

static void a_popup_covers_an_area_until_it_is_closed(struct panel *panel)
{
	int popup;

	panel_print(panel, "\fgrid\033[LA1,1,4,1;area");
	popup = panel_open_with(panel, "\033[LP2,0,2,2;P\nQ");
	assert_rows(panel, "grP\n aQ a");
	assert_return_code(close(popup), errno);
	assert_rows(panel, "grid\n area");
}

static void an_areas_dots_show(struct panel *panel)
{
	panel_print(panel, "\f\033[LA0,0,2,1;\033[LX9,2:80800100;");
	picture_blank(&picture, panel);
	picture.lit[0][0] = picture.lit[0][8] = picture.lit[1][7] = true;
	assert_picture(panel, &picture);
}

static void a_written_picture_shows(struct panel *panel)
{
	picture_noise(&picture, panel, 2);
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
}

static void a_mapped_picture_shows(struct panel *panel)
{
	int fb = panel_open_fb(panel);

	picture_patches(&picture, panel, 3);
	picture_draw_mapped(&picture, fb);
	assert_return_code(fsync(fb), errno);
	assert_picture(panel, &picture);
}

static void only_dots_that_differ_are_sent(struct panel *panel)
{
	long long writes;

	picture_patches(&picture, panel, 3);
	panel_show(panel, &picture);
	writes = glass_number(panel, "writes");
	panel_show(panel, &picture);
	assert_int_equal(glass_number(panel, "writes"), writes);

	picture.lit[9][41] = !picture.lit[9][41];
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
	assert_in_range(glass_number(panel, "writes") - writes, 1, BYTES_FOR_A_DOT);
}

static void text_follows_a_picture(struct panel *panel)
{
	assert_text_shows(panel);
}

static bool must_not_be_read(struct panel *panel)
{
	return !panel_is_paced_by_flag(panel);
}

static void the_busy_flag_has_been_read(struct panel *panel)
{
	assert_true(glass_number(panel, "reads") > 0);
}

static void no_line_has_been_turned_round(struct panel *panel)
{
	assert_int_equal(glass_number(panel, "reads"), 0);
	assert_int_equal(glass_number(panel, "lines-turned"), 0);
}

static int start_showing(struct panel *panel, unsigned int seed)
{
	int fd;

	if (panel_has_dots(panel)) {
		fd = panel_open_fb(panel);
		picture_patches(&picture, panel, seed);
		picture_write(&picture, fd);
	} else {
		fd = panel_open_lcd(panel);
		file_put(fd, format_text("\f%s", page_noise(panel, seed)));
	}
	return fd;
}

static void all_panels_work_at_once(void)
{
	struct panel *panels = all_panels();
	int files[PANELS_MAX] = { 0 };

	for (int i = 0; panels[i].name; i++)
		files[i] = start_showing(&panels[i], i);

	for (int i = 0; panels[i].name; i++) {
		assert_return_code(fsync(files[i]), errno);
		if (panel_has_dots(&panels[i])) {
			picture_patches(&picture, &panels[i], i);
			assert_picture(&panels[i], &picture);
		} else {
			assert_rows(&panels[i], page_noise(&panels[i], i));
		}
	}
}

/* This covers a sleeping GPIO chip that is used as if it could not sleep. */
static void the_driver_has_had_nothing_to_complain_of(void)
{
	assert_int_equal(log_count_since_boot("stuck"), 0);
	assert_int_equal(log_count_since_boot("sleeping function"), 0);
	for (struct panel *panel = all_panels(); panel->name; panel++)
		assert_string_equal(file_read(panel_debug_file(panel, "errors")), "0");
}

RUN_BEHAVIOURS(EACH_PANEL(starts_with_a_greeting_and_no_cursor),
	       EACH_PANEL(the_first_write_clears_the_greeting),
	       EACH_PANEL(text_reaches_every_cell),
	       EACH_PANEL(text_goes_to_a_given_cell),
	       EACH_PANEL(close_waits_for_the_glass_but_write_does_not),
	       EACH_PANEL(only_cells_that_differ_are_sent),
	       EACH_PANEL(a_popup_covers_an_area_until_it_is_closed),
	       EACH_PANEL_IF(panel_has_dots, an_areas_dots_show),
	       EACH_PANEL_IF(panel_has_dots, a_written_picture_shows),
	       EACH_PANEL_IF(panel_has_dots, a_mapped_picture_shows),
	       EACH_PANEL_IF(panel_has_dots, only_dots_that_differ_are_sent),
	       EACH_PANEL_IF(panel_has_dots, text_follows_a_picture),
	       ONCE(all_panels_work_at_once),
	       EACH_PANEL_IF(panel_is_paced_by_flag, the_busy_flag_has_been_read),
	       EACH_PANEL_IF(must_not_be_read, no_line_has_been_turned_round),
	       ONCE(the_driver_has_had_nothing_to_complain_of))
