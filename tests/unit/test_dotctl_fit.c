// SPDX-License-Identifier: GPL-2.0-only
/* dotctl's way from scaled greys to dots. */

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "random.h"
#include "tools/dotctl/image/grid.h"
#include "tools/dotctl/image/render.h"

#define ROUNDS		100
#define SIDE_MAX	200

static struct grey shades[SIDE_MAX * SIDE_MAX];
static uint8_t pixels[SIDE_MAX * SIDE_MAX * 4];
static struct random numbers;

static unsigned int below(unsigned int limit)
{
	return random_below(&numbers, limit);
}

static struct greys plain(int width, int height, uint8_t level)
{
	for (int i = 0; i < width * height; i++)
		shades[i] = (struct grey){ level, OPAQUE };
	return (struct greys){ width, height, shades };
}

static struct picture picture_of(struct greys greys)
{
	for (int i = 0; i < 4 * greys.width * greys.height; i++)
		pixels[i] = i % 4 == 3 ? greys.at[i / 4].alpha : greys.at[i / 4].level;
	return (struct picture){ greys.width, greys.height, 4, 4 * greys.width, pixels };
}

static struct findings findings_of(struct greys greys)
{
	struct picture picture = picture_of(greys);
	struct survey survey = { 0 };

	survey_add(&survey, &picture, SIDE_MAX * SIDE_MAX);
	return survey_findings(&survey);
}

static struct dots rendered(struct greys greys, struct fitting fitting)
{
	struct findings findings = findings_of(greys);
	struct dots dots;

	render(&greys, 1, &fitting, &findings, &dots);
	return dots;
}

/* A row of black (b), white (w) and clear (-) pixels, with a margin. '#' is a set dot. */
static const char *sketch(const char *row, struct fitting fitting)
{
	struct greys greys = plain(strlen(row), 1, 0);
	static char text[16];
	struct dots dots;

	for (int x = 0; row[x]; x++)
		shades[x] = (struct grey){ row[x] == 'w' ? WHITE : 0, row[x] == '-' ? 0 : OPAQUE };
	fitting.width = greys.width + 2;
	fitting.height = 1;
	dots = rendered(greys, fitting);
	for (int x = 0; x < dots.width; x++)
		text[x] = dots.lit[x] ? '#' : '.';
	text[dots.width] = '\0';
	free(dots.lit);
	return text;
}

#define SKETCH(row, ...)	sketch(row, (struct fitting){ .style = style, __VA_ARGS__ })

static void transparency_shows_the_background_even_when_inverted(void **state)
{
	for (enum style style = STYLE_PHOTO; style <= STYLE_THRESHOLD; style++) {
		assert_string_equal(SKETCH("wb--"), ".#....");
		assert_string_equal(SKETCH("wb--", .inversion = INVERT_YES), "..#...");
		assert_string_equal(SKETCH("wb--", .lit_background = true), "##.###");
	}
}

static void dark_dots_show_a_positive_and_the_flags_mean_the_same_as_ever(void **state)
{
	for (enum style style = STYLE_PHOTO; style <= STYLE_THRESHOLD; style++) {
		assert_string_equal(SKETCH("wb--", .dark_dots = true), "..#...");
		assert_string_equal(SKETCH("wb--", .dark_dots = true, .inversion = INVERT_YES),
				    "..#...");
		assert_string_equal(SKETCH("wb--", .dark_dots = true, .inversion = INVERT_NO),
				    ".#....");
	}
}

static void a_white_drawing_on_nothing_still_shows_in_dark_dots(void **state)
{
	for (enum style style = STYLE_DRAWING; style <= STYLE_THRESHOLD; style++) {
		assert_string_equal(SKETCH("w-w-", .dark_dots = true), ".#.#..");
		assert_string_equal(SKETCH("b-b-", .dark_dots = true), ".#.#..");
	}
}

static void each_fit_keeps_its_promise(void **state)
{
	for (int round = 0; round < 100 * ROUNDS; round++) {
		struct extent size = { 1 + below(70000), 1 + below(70000) };
		struct extent display = { 1 + below(512), 1 + below(512) };
		struct extent inside = fitted_extent(size, display, FIT_CONTAIN);
		struct extent over = fitted_extent(size, display, FIT_COVER);

		assert_in_range(inside.width, 1, display.width);
		assert_in_range(inside.height, 1, display.height);
		assert_true(inside.width == display.width || inside.height == display.height);
		assert_true(over.width >= display.width && over.height >= display.height);
		assert_true(over.width == display.width || over.height == display.height);
	}
}

/* Error falls off the edges, so a part in fifty may go astray. */
static void a_plain_grey_keeps_its_level_and_out_of_the_margins(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		int level = below(256), width = 2 * (20 + below(20)), count = 0;
		struct fitting fitting = { .width = width + 20, .height = 60, .style = STYLE_PHOTO,
					   .lit_background = below(2) };
		struct dots dots = rendered(plain(width, 40, level), fitting);

		for (int y = 0; y < dots.height; y++) {
			for (int x = 0; x < dots.width; x++) {
				if (x < 10 || x >= 10 + width || y < 10 || y >= 50)
					assert_int_equal(*dot_at(&dots, x, y),
							 fitting.lit_background);
				else
					count += *dot_at(&dots, x, y);
			}
		}
		assert_float_equal(count / (40.0 * width), level / 255.0, 0.02);
		free(dots.lit);
	}
}

static void any_two_tones_are_a_drawing_and_come_out_exact(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct fitting fitting = { .width = 8 + below(50), .height = 8 + below(50),
					   .style = STYLE_DRAWING };
		struct greys greys = plain(fitting.width, fitting.height, below(60));
		int light = 196 + below(60), percent = 1 + below(98);
		struct dots dots;

		for (int i = 1; i < greys.width * greys.height; i++)
			if (i == 1 || (int)below(100) < percent)
				shades[i].level = light;
		assert_true(findings_of(greys).is_drawing);
		dots = rendered(greys, fitting);
		for (int i = 0; i < greys.width * greys.height; i++)
			assert_int_equal(dots.lit[i], shades[i].level == light);
		free(dots.lit);
	}
}

static void a_grid_is_found_at_any_pitch(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		int cells = 12 + below(20), side = 4 * cells + below(SIDE_MAX - 4 * cells);
		struct greys greys = plain(side, side, 0);
		struct picture picture;
		uint8_t levels[32][32];
		struct grid grid;

		for (int i = 0; i < 32 * 32; i++)
			levels[i / 32][i % 32] = below(2) * WHITE;
		for (int y = 0; y < side; y++)
			for (int x = 0; x < side; x++)
				shades[y * side + x].level =
					levels[(2 * y + 1) * cells / (2 * side)]
					      [(2 * x + 1) * cells / (2 * side)];
		picture = picture_of(greys);

		assert_false(find_grid(&picture, (struct extent){ 128, cells - 1 }, &grid));
		assert_true(find_grid(&picture, (struct extent){ 128, 32 }, &grid));
		assert_int_equal(grid.cells.width, cells);
		assert_int_equal(grid.cells.height, cells);
		for (int y = 0; y < cells; y++)
			for (int x = 0; x < cells; x++)
				assert_int_equal(*grid_pixel(&grid, &picture, x, y), levels[y][x]);
	}
}

static void a_disc_has_no_grid(void **state)
{
	for (int radius = 20; radius < 100; radius++) {
		struct greys greys = plain(SIDE_MAX, SIDE_MAX, 0);
		struct picture picture;
		struct grid grid;

		for (int y = -100; y < 100; y++)
			for (int x = -100; x < 100; x++)
				if (x * x + y * y < radius * radius)
					shades[(y + 100) * SIDE_MAX + x + 100].level = WHITE;
		picture = picture_of(greys);
		assert_false(find_grid(&picture, (struct extent){ 128, 32 }, &grid));
	}
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(transparency_shows_the_background_even_when_inverted),
		cmocka_unit_test(dark_dots_show_a_positive_and_the_flags_mean_the_same_as_ever),
		cmocka_unit_test(a_white_drawing_on_nothing_still_shows_in_dark_dots),
		cmocka_unit_test(each_fit_keeps_its_promise),
		cmocka_unit_test(a_plain_grey_keeps_its_level_and_out_of_the_margins),
		cmocka_unit_test(any_two_tones_are_a_drawing_and_come_out_exact),
		cmocka_unit_test(a_grid_is_found_at_any_pitch),
		cmocka_unit_test(a_disc_has_no_grid),
	};

	numbers = random_start(0);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
