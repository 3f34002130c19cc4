// SPDX-License-Identifier: GPL-2.0-only
/* dotctl's way from a picture to dots. */

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "random.h"
#include "tools/dotctl/image/fit.h"

#define ROUNDS		300
#define SIDE_MAX	64

static struct pixel pixels[SIDE_MAX * SIDE_MAX];
static struct random numbers;

static unsigned int below(unsigned int limit)
{
	return random_below(&numbers, limit);
}

static struct pixel grey(uint8_t level, uint8_t alpha)
{
	return (struct pixel){ level, level, level, alpha };
}

static struct picture plain(int width, int height, struct pixel pixel)
{
	for (int i = 0; i < width * height; i++)
		pixels[i] = pixel;
	return (struct picture){ width, height, pixels, 0 };
}

static struct picture black_and_white_noise(void)
{
	struct picture picture = plain(1 + below(SIDE_MAX), 1 + below(SIDE_MAX), grey(0, 0));

	for (int i = 0; i < picture.width * picture.height; i++)
		pixels[i] = grey(below(2) * 255, 255);
	return picture;
}

/* '#' for a lit dot, and a '|' after each row. */
static const char *sketch(struct picture picture, struct fitting fitting)
{
	struct dots dots = fit_picture(&picture, &fitting);
	static char text[256];
	char *end = text;

	for (int y = 0; y < dots.height; y++) {
		for (int x = 0; x < dots.width; x++)
			*end++ = *dot_at(&dots, x, y) ? '#' : '.';
		*end++ = '|';
	}
	*end = '\0';
	free(dots.lit);
	return text;
}

#define SKETCH(picture, w, h, ...) \
	sketch(picture, (struct fitting){ .width = w, .height = h, __VA_ARGS__ })

static int count_lit(struct picture picture, struct fitting fitting)
{
	struct dots dots = fit_picture(&picture, &fitting);
	int count = 0;

	for (int i = 0; i < dots.width * dots.height; i++)
		count += dots.lit[i];
	free(dots.lit);
	return count;
}

static void each_fit_places_the_picture(void **state)
{
	struct picture picture = plain(2, 2, grey(255, 255));

	pixels[1] = grey(0, 255);
	assert_string_equal(SKETCH(picture, 8, 4, .fit = FIT_CONTAIN),
			    "..##....|..##....|..####..|..####..|");
	assert_string_equal(SKETCH(picture, 2, 4, .fit = FIT_CONTAIN), "..|#.|##|..|");
	assert_string_equal(SKETCH(picture, 8, 2, .fit = FIT_COVER), "####....|########|");
	assert_string_equal(SKETCH(picture, 2, 4, .fit = FIT_STRETCH), "#.|#.|##|##|");
	assert_string_equal(SKETCH(picture, 4, 4, .fit = FIT_NONE), "....|.#..|.##.|....|");
	assert_string_equal(SKETCH(plain(64, 1, grey(255, 255)), 4, 3, .fit = FIT_CONTAIN),
			    "....|####|....|");
}

static void transparency_shows_the_background_even_when_inverted(void **state)
{
	struct picture picture = plain(4, 1, grey(255, 255));

	pixels[1] = grey(0, 255);
	pixels[2] = grey(255, 0);
	pixels[3] = grey(0, 0);
	assert_string_equal(SKETCH(picture, 6, 1, .invert = false), ".#....|");
	assert_string_equal(SKETCH(picture, 6, 1, .invert = true), "..#...|");
	assert_string_equal(SKETCH(picture, 6, 1, .lit_background = true), "##.###|");
}

static void the_threshold_is_half_luminance(void **state)
{
	struct picture picture = plain(5, 1, grey(127, 255));

	pixels[1] = grey(128, 255);
	pixels[2] = (struct pixel){ 255, 0, 0, 255 };
	pixels[3] = (struct pixel){ 0, 255, 0, 255 };
	pixels[4] = (struct pixel){ 0, 0, 255, 255 };
	assert_string_equal(SKETCH(picture, 5, 1, .threshold = true), ".#.#.|");
}

static void whole_multiples_of_black_and_white_come_out_exact(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct picture picture = black_and_white_noise();
		int times = 1 + below(3);
		struct fitting fitting = { .width = times * picture.width,
					   .height = times * picture.height, .fit = below(3) };
		struct dots dots = fit_picture(&picture, &fitting);

		for (int y = 0; y < dots.height; y++)
			for (int x = 0; x < dots.width; x++)
				assert_int_equal(*dot_at(&dots, x, y) * 255,
						 pixels[y / times * picture.width + x / times].red);
		free(dots.lit);
	}
}

/* Error falls off the edges, so a part in fifty may go astray. */
static void diffusion_keeps_the_mean_at_any_scale(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct fitting fitting = { .width = 50 + below(110), .height = 30 + below(50),
					   .fit = FIT_STRETCH };
		struct picture picture = black_and_white_noise();
		int count = picture.width * picture.height, brightest = below(256);
		int area = fitting.width * fitting.height;
		double mean = 0;

		for (int i = 0; i < count; i++) {
			pixels[i] = grey(below(brightest + 1), below(2) ? 255 : below(256));
			mean += pixels[i].red / 255.0 * pixels[i].alpha / 255.0 / count;
		}
		assert_float_equal((double)count_lit(picture, fitting) / area, mean, 0.02);
	}
}

static void no_error_leaks_into_the_margins(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct fitting fitting = { .width = 40, .height = 40, .fit = FIT_NONE,
					   .lit_background = below(2) };
		struct picture picture = plain(20, 20, grey(below(256), 255));
		struct dots dots;

		picture.orientation = below(12);
		dots = fit_picture(&picture, &fitting);
		for (int y = 0; y < 40; y++)
			for (int x = 0; x < 40; x++)
				if (x < 10 || x >= 30 || y < 10 || y >= 30)
					assert_int_equal(*dot_at(&dots, x, y),
							 fitting.lit_background);
		free(dots.lit);
	}
}

static void white_covers_the_panel_from_any_size_and_turn(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct fitting fitting = { .width = 1 + below(100), .height = 1 + below(50),
					   .fit = FIT_COVER };
		struct picture picture = plain(1 + below(SIDE_MAX), 1 + below(SIDE_MAX),
					       grey(255, 255));

		picture.orientation = below(9);
		assert_int_equal(count_lit(picture, fitting), fitting.width * fitting.height);
	}
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(each_fit_places_the_picture),
		cmocka_unit_test(transparency_shows_the_background_even_when_inverted),
		cmocka_unit_test(the_threshold_is_half_luminance),
		cmocka_unit_test(whole_multiples_of_black_and_white_come_out_exact),
		cmocka_unit_test(diffusion_keeps_the_mean_at_any_scale),
		cmocka_unit_test(no_error_leaks_into_the_margins),
		cmocka_unit_test(white_covers_the_panel_from_any_size_and_turn),
	};

	numbers = random_start(0);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
