// SPDX-License-Identifier: GPL-2.0-only
/* dotctl image and dotctl screenshot. The board makes the files in /pictures. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "await.h"
#include "dotctl.h"
#include "guest.h"

static const int depths[] = { 1, 8, 16, 32 };
static struct picture picture;

static const struct picture *pattern(struct panel *panel, int frame)
{
	picture_blank(&picture, panel);
	for (int y = 0; y < picture.height; y++)
		for (int x = 0; x < picture.width; x++)
			picture.lit[y][x] = (x * x / 7 + x * y / 5 + y + frame) % 3 == 0;
	return &picture;
}

/* White is a set dot, unless set dots are dark. */
static const struct picture *positive_pattern(struct panel *panel)
{
	bool dark = !strcmp(panel->name, "g16080");

	pattern(panel, 0);
	for (int y = 0; y < picture.height; y++)
		for (int x = 0; x < picture.width; x++)
			picture.lit[y][x] ^= dark;
	return &picture;
}

static int percent_set(int left, int top, int right, int bottom)
{
	int count = 0;

	for (int y = top; y < bottom; y++)
		for (int x = left; x < right; x++)
			count += picture.lit[y][x];
	return 100 * count / ((right - left) * (bottom - top));
}

static const char *pattern_file(struct panel *panel, const char *kind)
{
	return format_text("/pictures/%dx%d.%s", panel_number(panel, "width"),
			   panel_number(panel, "height"), kind);
}

static void show_afresh(struct panel *panel, const char *line)
{
	static const char zeros[160 * 80 * 4];
	int fb = panel_open_fb(panel);

	/* At any depth: what lies past the end is dropped. */
	assert_true(write(fb, zeros, sizeof(zeros)) > 0);
	close(fb);
	shell(panel, line);
}

static void a_picture_shows_dot_for_dot(struct panel *panel)
{
	show_afresh(panel, format_text("dotctl image %s", pattern_file(panel, "png")));
	assert_picture(panel, positive_pattern(panel));
}

static void every_format_shows_from_a_pipe(struct panel *panel)
{
	static const char *const kinds[] = { "jpeg", "gif", "bmp", "ppm" };

	for (int i = 0; i < 4; i++) {
		show_afresh(panel, format_text("cat %s | dotctl image -",
					       pattern_file(panel, kinds[i])));
		assert_picture(panel, pattern(panel, 0));
	}
}

static void any_depth_will_do_and_is_kept(struct panel *panel)
{
	for (int i = 0; i < 4; i++) {
		shell(panel, format_text("dotctl set depth=%d", depths[i]));
		show_afresh(panel, format_text("dotctl image %s", pattern_file(panel, "png")));
		assert_picture(panel, pattern(panel, 0));
		assert_exit(panel, "dotctl set depth", 0, format_text("%d\n", depths[i]));
	}
}

static void transparent_white_is_dark(struct panel *panel)
{
	show_afresh(panel, "dotctl image /pictures/clear.png");
	assert_picture(panel, pattern(panel, 0));
}

static void a_grey_square_is_fitted_and_dithered(struct panel *panel)
{
	int inside = 0, outside = 0;

	shell(panel, "dotctl image /pictures/grey.png");
	glass_picture(panel, &picture);
	for (int y = 0; y < 80; y++)
		for (int x = 0; x < 160; x++)
			*(x >= 40 && x < 120 ? &inside : &outside) += picture.lit[y][x];
	assert_in_range(inside, 80 * 80 * 74 / 100, 80 * 80 * 76 / 100);
	assert_int_equal(outside, 0);
}

/* Scripts have long asked for a positive in the second and third ways. */
static void a_portrait_is_a_positive_on_an_lcd(struct panel *panel)
{
	static const struct {
		const char *line;
		bool positive;
	} ways[] = {
		{ "dotctl image", true },
		{ "dotctl image --invert", true },
		{ "dotctl set invert=1 && dotctl image", true },
		{ "dotctl set invert=0 && dotctl image --no-invert", false },
	};

	for (int i = 0; i < 4; i++) {
		int hair, cheek;

		show_afresh(panel, format_text("%s /pictures/portrait.jpeg", ways[i].line));
		glass_picture(panel, &picture);
		hair = percent_set(72, 8, 88, 20);
		cheek = percent_set(70, 48, 90, 62);
		assert_in_range(ways[i].positive ? hair : cheek, 95, 100);
		assert_in_range(ways[i].positive ? cheek : hair, 0, 5);
	}
}

/* A copy of its directory stands in for the sysfs of a driver that has no such file. */
static void with_no_polarity_white_is_a_set_dot(struct panel *panel)
{
	show_afresh(panel, "cd $(dirname $(grep -lx g16080 /sys/class/dotpanel/*/label)) && "
			   "mkdir /tmp/old && cp label lcd fb invert /tmp/old && cd /tmp && "
			   "mount --bind old $OLDPWD && dotctl image /pictures/160x80.png; "
			   "status=$?; umount $OLDPWD; exit $status");
	assert_picture(panel, pattern(panel, 0));
}

static void an_animation_repeats_as_its_file_says(struct panel *panel)
{
	static const char *const kinds[] = { "gif", "webp" };

	for (int i = 0; i < 2; i++) {
		uint64_t start = now_us();

		show_afresh(panel, format_text("dotctl image /pictures/twice.%s", kinds[i]));
		assert_in_range(now_us() - start, 7000000, 7900000);
		assert_picture(panel, pattern(panel, 2));
	}
}

static void an_animation_keeps_its_times_and_ends(struct panel *panel)
{
	uint64_t start;

	converse(panel, "dotctl image /pictures/once.gif");
	await_picture(panel, pattern(panel, 0));
	await_picture(panel, pattern(panel, 1));
	start = now_us();
	await_picture(panel, pattern(panel, 2));
	assert_in_range(now_us() - start, 1800000, 2200000);
	assert_int_equal(hang_up(0), 0);
	assert_picture(panel, pattern(panel, 2));
}

static void an_endless_animation_goes_round_unless_told(struct panel *panel)
{
	converse(panel, "exec dotctl image /pictures/endless.gif");
	sleep_ms(10000);
	await_picture(panel, pattern(panel, 1));
	assert_int_equal(hang_up(SIGINT), 128 + SIGINT);
	shell(panel, "dotctl image --loops=1 /pictures/endless.gif");
	assert_picture(panel, pattern(panel, 2));
}

static void a_bad_file_leaves_the_picture(struct panel *panel)
{
	long long writes;

	shell(panel, "dotctl image /pictures/160x80.png");
	writes = glass_number(panel, "writes");
	assert_exit(panel, "head -c 4000 /pictures/160x80.jpeg | dotctl image -", BAD_INPUT,
		    "*cannot be read as JPEG*");
	assert_exit(panel, "head -c -9 /pictures/once.gif | dotctl image -i -", BAD_INPUT,
		    "*ends too early*");
	assert_exit(panel, "echo P4 30000 30000 | dotctl image -", BAD_INPUT, "*over the limit*");
	assert_int_equal(glass_number(panel, "writes"), writes);
	assert_picture(panel, positive_pattern(panel));
}

static void a_text_panel_takes_no_picture(struct panel *panel)
{
	assert_exit(panel, "dotctl image /pictures/grey.png", NO_PANEL, "*shows only text*");
}

static void fill_with_noise(struct panel *panel, int depth)
{
	static uint8_t bytes[100 * 16 * 4];
	size_t count = (100 * depth + 7) / 8 * 16;
	unsigned int seed = depth;
	int fb = panel_open_fb(panel);

	for (size_t i = 0; i < count; i++)
		bytes[i] = rand_r(&seed) >> 8;
	assert_int_equal(write(fb, bytes, count), count);
	close(fb);
}

static void a_screenshot_is_the_glass_at_any_depth_and_look(struct panel *panel)
{
	static const char *const looks[] = {
		"dither=1 invert=1 rotation=180", "dither=0 invert=0 rotation=0",
	};

	for (int i = 0; i < 8; i++) {
		shell(panel, format_text("dotctl set depth=%d", depths[i / 2]));
		fill_with_noise(panel, depths[i / 2]);
		shell(panel, format_text("dotctl set %s && dotctl screenshot", looks[i % 2]));
		printed_picture(&picture);
		assert_picture(panel, &picture);
	}
}

static void a_screenshot_has_the_popup_over_the_picture(struct panel *panel)
{
	int popup;

	picture_noise(&picture, panel, 1);
	panel_show(panel, &picture);
	popup = panel_open_with(panel, "\e[LP1,0,6,1;Alert");
	shell(panel, "dotctl screenshot");
	printed_picture(&picture);
	assert_picture(panel, &picture);
	assert_non_null(strstr(panel_attribute(panel, "text"), "Alert"));
	assert_int_equal(close(popup), 0);
}

static void a_saved_screenshot_shows_the_same_again(struct panel *panel)
{
	static struct picture noise;

	picture_noise(&noise, panel, 1);
	panel_show(panel, &noise);
	shell(panel, "dotctl screenshot shot.png && dotctl screenshot --scale=3 - >large.png");
	assert_exit(panel, "echo $(od -An -tu1 -j16 -N8 large.png)", 0,
		    format_text("0 0 1 %d 0 0 0 %d\n", 3 * noise.width - 256, 3 * noise.height));

	show_afresh(panel, "dotctl image shot.png");
	assert_picture(panel, &noise);
	show_afresh(panel, "dotctl image large.png");
	assert_picture(panel, &noise);
	assert_exit(panel, "dotctl screenshot /dev/full", FAILED, "*No space left*");
}

RUN_BEHAVIOURS(EACH_PANEL_IF(panel_has_dots, a_picture_shows_dot_for_dot),
	       ON_PANEL("ws0010", every_format_shows_from_a_pipe),
	       ON_PANEL("ws0010", any_depth_will_do_and_is_kept),
	       ON_PANEL("gu128x32", transparent_white_is_dark),
	       ON_PANEL("g16080", a_grey_square_is_fitted_and_dithered),
	       ON_PANEL("g16080", a_portrait_is_a_positive_on_an_lcd),
	       ON_PANEL("g16080", with_no_polarity_white_is_a_set_dot),
	       ON_PANEL("ws0010", an_animation_repeats_as_its_file_says),
	       ON_PANEL("ws0010", an_animation_keeps_its_times_and_ends),
	       ON_PANEL("ws0010", an_endless_animation_goes_round_unless_told),
	       ON_PANEL("g16080", a_bad_file_leaves_the_picture),
	       ON_PANEL("lcd", a_text_panel_takes_no_picture),
	       ON_PANEL("ws0010", a_screenshot_is_the_glass_at_any_depth_and_look),
	       ON_PANEL("ws0010", a_screenshot_has_the_popup_over_the_picture),
	       ON_PANEL("gu128x32", a_saved_screenshot_shows_the_same_again),
	       ON_PANEL("g16080", a_saved_screenshot_shows_the_same_again))
