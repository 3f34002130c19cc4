// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN, and how it shares the glass with /dev/lcd. */
#include <errno.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

#define SETTLE_MS	1000
#define PROGRAMS	64

static struct picture picture;

static void the_console_stays_off_fb0(void)
{
	struct panel *panel = all_panels();

	while (!panel_has_dots(panel) || strcmp(panel_attribute(panel, "fb"), "fb0") != 0)
		assert_non_null((++panel)->name);

	file_write("/dev/tty1", "This is the console.\n");
	sleep_ms(SETTLE_MS);
	assert_rows(panel, "dotpanel");

	picture_checkerboard(&picture, panel);
	panel_show(panel, &picture);
	file_write("/dev/tty1", "\033[2JThis is the console again.\n");
	sleep_ms(SETTLE_MS);
	assert_picture(panel, &picture);
}

static void has_32_bits_a_pixel_and_the_size_of_the_glass(struct panel *panel)
{
	int fb = panel_open_fb(panel);
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;

	assert_return_code(ioctl(fb, FBIOGET_VSCREENINFO, &var), errno);
	assert_return_code(ioctl(fb, FBIOGET_FSCREENINFO, &fix), errno);
	glass_picture(panel, &picture);
	assert_int_equal(var.xres, picture.width);
	assert_int_equal(var.yres, picture.height);
	assert_int_equal(var.bits_per_pixel, 32);
	assert_int_equal(fix.line_length, sizeof(uint32_t) * picture.width);
}

static void says_whether_a_set_dot_is_light_or_dark(struct panel *panel)
{
	assert_string_equal(panel_attribute(panel, "polarity"),
			    panel_is(panel, "lc7981") ? "dark" : "light");
}

static void a_dot_is_lit_from_half_luminance_up(struct panel *panel)
{
	static const uint32_t pixels[] = {
		0x7f7f7f, 0x808080, 0xff0000, 0x00ff00, 0x0000ff, 0xff000000, 0xffff00
	};
	int fb = panel_open_fb(panel);

	picture_blank(&picture, panel);
	picture_write(&picture, fb);
	assert_int_equal(pwrite(fb, pixels, sizeof(pixels), 0), sizeof(pixels));
	assert_return_code(fsync(fb), errno);
	picture.lit[0][1] = true;
	picture.lit[0][3] = true;
	picture.lit[0][6] = true;
	assert_picture(panel, &picture);
}

static void the_last_one_written_owns_the_glass_and_each_keeps_its_content(struct panel *panel)
{
	static const uint32_t white = 0xffffff;
	int fb = panel_open_fb(panel);

	panel_print(panel, "\fkept");
	picture_checkerboard(&picture, panel);
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
	assert_string_equal(panel_attribute(panel, "text"), "");

	panel_print(panel, " text");
	assert_rows(panel, "kept text");

	assert_int_equal(pwrite(fb, &white, sizeof(white), 0), sizeof(white));
	assert_return_code(fsync(fb), errno);
	picture.lit[0][0] = true;
	assert_picture(panel, &picture);
}

static void text_after_a_picture_has_none_of_its_dots(struct panel *panel)
{
	static struct picture text;

	panel_restart(panel);
	panel_print(panel, "\fA\nB");
	glass_picture(panel, &text);
	assert_picture_shows(panel);
	panel_print(panel, "\fA\nB");
	assert_picture(panel, &text);
}

static void opening_and_syncing_do_not_take_the_glass(struct panel *panel)
{
	int fb;

	picture_checkerboard(&picture, panel);
	panel_show(panel, &picture);
	panel_sync(panel);
	assert_picture(panel, &picture);

	panel_print(panel, "\fA");
	fb = panel_open_fb(panel);
	assert_return_code(fsync(fb), errno);
	assert_return_code(close(fb), errno);
	sleep_ms(SETTLE_MS);
	assert_rows(panel, "A");
}

static void a_mapping_takes_the_glass_without_fsync(struct panel *panel)
{
	panel_print(panel, "\fA");
	picture_noise(&picture, panel, 1);
	picture_draw_mapped(&picture, panel_open_fb(panel));
	sleep_ms(2 * SETTLE_MS);
	assert_picture(panel, &picture);
}

/* Deferred I/O reports a mapping's changes late, but that must not change their order. */
static void text_written_after_a_mapped_picture_owns_the_glass(struct panel *panel)
{
	picture_noise(&picture, panel, 2);
	picture_draw_mapped(&picture, panel_open_fb(panel));
	panel_print(panel, "\fA");
	sleep_ms(SETTLE_MS);
	assert_rows(panel, "A");
}

static void light_a_dot_and_exit(struct panel *panel, int x, int y)
{
	pid_t child = fork();
	int status;

	assert_return_code(child, errno);
	if (!child) {
		picture_map(&picture, panel_open_fb(panel))[y * picture.width + x] = 0xffffff;
		_exit(EXIT_SUCCESS);
	}
	assert_int_equal(waitpid(child, &status, 0), child);
	assert_int_equal(status, 0);
	picture.lit[y][x] = true;
}

static void dots_drawn_just_before_exit_show_and_cost_little(struct panel *panel)
{
	long long writes;

	picture_blank(&picture, panel);
	panel_show(panel, &picture);
	writes = glass_number(panel, "writes");
	for (int i = 0; i < PROGRAMS; i++)
		light_a_dot_and_exit(panel, i * 37 % picture.width, i * 7 % picture.height);
	sleep_ms(SETTLE_MS);
	assert_picture(panel, &picture);

	/* Eight bytes for each dot, where a full frame has at least 160. */
	assert_in_range(glass_number(panel, "writes") - writes, 1, 8 * PROGRAMS);
}

RUN_BEHAVIOURS(ONCE(the_console_stays_off_fb0),
	       EACH_PANEL_IF(panel_has_dots, says_whether_a_set_dot_is_light_or_dark),
	       EACH_PANEL_IF(panel_has_dots, has_32_bits_a_pixel_and_the_size_of_the_glass),
	       EACH_PANEL_IF(panel_has_dots, a_dot_is_lit_from_half_luminance_up),
	       EACH_PANEL_IF(panel_has_dots,
			     the_last_one_written_owns_the_glass_and_each_keeps_its_content),
	       EACH_PANEL_IF(panel_has_dots, text_after_a_picture_has_none_of_its_dots),
	       EACH_PANEL_IF(panel_has_dots, opening_and_syncing_do_not_take_the_glass),
	       EACH_PANEL_IF(panel_has_dots, a_mapping_takes_the_glass_without_fsync),
	       EACH_PANEL_IF(panel_has_dots, text_written_after_a_mapped_picture_owns_the_glass),
	       EACH_PANEL_IF(panel_has_dots, dots_drawn_just_before_exit_show_and_cost_little))
