// SPDX-License-Identifier: GPL-2.0-only
/* Pixels to dots and back, at every depth and size. */
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <linux/kernel.h>

#include "drivers/fb/convert.h"
#include "random.h"

#include <cmocka.h>

#define ROUNDS	1500

static const unsigned int depths[] = { 1, 8, 16, 32 };
static const struct dp_rendering plain, dithered = { .dither = true };
static struct random dice;

/* Both are of the exact size and start as junk, so that any stray access shows. */
struct screen {
	struct dp_pixels pixels;
	struct dp_bitmap dots;
};

static void *junk(size_t size)
{
	u8 *bytes = malloc(size);

	for (size_t at = 0; at < size; at++)
		bytes[at] = random_below(&dice, 256);
	return bytes;
}

static struct screen new_screen(unsigned int width, unsigned int height, unsigned int depth,
				unsigned int top)
{
	size_t stride = DIV_ROUND_UP(width, 8), pitch = DIV_ROUND_UP(width * depth, 8);

	return (struct screen){
		{ junk(pitch * (top + height)), depth, top },
		{ width, height, stride, junk(stride * height) },
	};
}

static struct screen any_screen(void)
{
	unsigned int width = 1 + random_below(&dice, 40), height = 1 + random_below(&dice, 12);
	unsigned int depth = depths[random_below(&dice, ARRAY_SIZE(depths))];

	return new_screen(width, height, depth, random_below(&dice, 10));
}

static void free_screen(struct screen screen)
{
	free(screen.pixels.data);
	free(screen.dots.bits);
}

/* The dots of @screen's pixels, to be freed. */
static struct dp_bitmap convert(const struct screen *screen, struct dp_rendering look)
{
	struct dp_bitmap dots = screen->dots;

	dots.bits = junk(dp_bitmap_size(&dots));
	dp_pixels_to_dots(&screen->pixels, &look, &dots);
	return dots;
}

static bool lights(unsigned int depth, u32 pixel)
{
	u8 bits, grey = pixel;
	u16 half = pixel;
	void *data = depth == 32 ? (void *)&pixel : depth == 16 ? (void *)&half : &grey;

	dp_pixels_to_dots(&(struct dp_pixels){ data, depth, 0 }, &plain,
			  &(struct dp_bitmap){ 1, 1, 1, &bits });
	return bits;
}

static void a_grey_is_lit_from_128(void **state)
{
	for (u32 grey = 0; grey < 256; grey++) {
		assert_int_equal(lights(8, grey), grey >= 128);
		assert_int_equal(lights(32, grey * 0x01010101), grey >= 128);
		assert_int_equal(lights(32, grey * 0x010101 + 0xff000000), grey >= 128);
	}
}

/* From 0 to 1, by ITU-R BT.601. */
static double luminance_at(const struct screen *screen, size_t x, size_t y)
{
	const struct dp_pixels *pixels = &screen->pixels;
	size_t row = pixels->top + y, at = row * screen->dots.width + x;
	u32 pixel;

	switch (pixels->depth) {
	case 32:
		pixel = ((u32 *)pixels->data)[at];
		return (0.299 * (u8)(pixel >> 16) + 0.587 * (u8)(pixel >> 8) + 0.114 * (u8)pixel) / 255;
	case 16:
		pixel = ((u16 *)pixels->data)[at];
		return 0.299 * (pixel >> 11) / 31 + 0.587 * (pixel >> 5 & 63) / 63 +
		       0.114 * (pixel & 31) / 31;
	case 8:
		return ((u8 *)pixels->data)[at] / 255.0;
	default:
		return ((u8 *)pixels->data)[row * screen->dots.stride + x / 8] >> x % 8 & 1;
	}
}

/* Rows of whole bytes with no strong colour take a faster way, which one pixel can spoil. */
static struct screen mostly_grey_screen(void)
{
	struct screen screen = new_screen(8 + 8 * random_below(&dice, 4), 4, 32, 0);
	u32 *pixels = screen.pixels.data;

	for (unsigned int at = 0; at < 4 * screen.dots.width; at++)
		if (random_below(&dice, 30))
			pixels[at] = pixels[at] & 0x80 ? pixels[at] | 0x808080 : pixels[at] & ~0x808080;
	return screen;
}

static void any_pixel_is_lit_from_half_luminance_up(void **state)
{
	for (int round = 0; round < 2 * ROUNDS; round++) {
		struct screen screen = round % 2 ? any_screen() : mostly_grey_screen();

		dp_pixels_to_dots(&screen.pixels, &plain, &screen.dots);
		for (unsigned int y = 0; y < screen.dots.height; y++) {
			for (unsigned int x = 0; x < screen.dots.width; x++) {
				double luminance = luminance_at(&screen, x, y);

				/* The driver works in whole numbers. */
				if (luminance < 0.495 || luminance > 0.505)
					assert_int_equal(dp_bitmap_dot(&screen.dots, x, y),
							 luminance > 0.5);
			}
		}
		free_screen(screen);
	}
}

static void inversion_and_rotation_act_on_the_dots_and_leave_spare_bits_clear(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct dp_rendering look = { round & 1, round & 2, round & 4 };
		struct screen screen = any_screen();
		struct dp_bitmap base = convert(&screen, look.dither ? dithered : plain);
		struct dp_bitmap dots = convert(&screen, look);

		for (unsigned int y = 0; y < dots.height; y++) {
			for (unsigned int x = 0; x < 8 * dots.stride; x++) {
				unsigned int from_x = look.upside_down ? dots.width - 1 - x : x;
				unsigned int from_y = look.upside_down ? dots.height - 1 - y : y;

				assert_int_equal(dp_bitmap_dot(&dots, x, y), x < dots.width &&
						 dp_bitmap_dot(&base, from_x, from_y) != look.invert);
			}
		}
		free(base.bits);
		free(dots.bits);
		free_screen(screen);
	}
}

static u64 dithered_tile(u8 grey, unsigned int top)
{
	u8 greys[16 * 8];
	u64 tile;

	memset(greys, grey, sizeof(greys));
	dp_pixels_to_dots(&(struct dp_pixels){ greys, 8, top }, &dithered,
			  &(struct dp_bitmap){ 8, 8, 1, (u8 *)&tile });
	return tile;
}

static void a_lighter_grey_only_adds_dots_and_lights_its_share(void **state)
{
	for (int grey = 1; grey < 256; grey++) {
		u64 tile = dithered_tile(grey, 0);

		assert_int_equal(dithered_tile(grey - 1, 0) & ~tile, 0);
		assert_int_equal(__builtin_popcountll(tile), (grey + 2) / 4);
	}
	assert_int_equal(dithered_tile(0, 0), 0);
	assert_memory_equal(&(u64){ dithered_tile(128, 0) }, "\x55\xaa\x55\xaa\x55\xaa\x55\xaa", 8);
}

static void the_pattern_pans_with_the_pixels(void **state)
{
	for (unsigned int top = 1; top < 8; top++) {
		u64 home = dithered_tile(77, 0), panned = dithered_tile(77, top);

		assert_memory_equal(&panned, (u8 *)&home + top, 8 - top);
	}
}

static void dots_come_back_from_any_depth_even_when_dithered(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct screen screen = any_screen();
		struct dp_bitmap dots = convert(&screen, plain), again;
		struct screen other = new_screen(dots.width, dots.height, depths[round % 4],
						 random_below(&dice, 10));

		dp_dots_to_pixels(&dots, &other.pixels);
		again = convert(&other, round & 4 ? dithered : plain);
		assert_memory_equal(again.bits, dots.bits, dp_bitmap_size(&dots));
		free(dots.bits);
		free(again.bits);
		free_screen(screen);
		free_screen(other);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_grey_is_lit_from_128),
		cmocka_unit_test(any_pixel_is_lit_from_half_luminance_up),
		cmocka_unit_test(inversion_and_rotation_act_on_the_dots_and_leave_spare_bits_clear),
		cmocka_unit_test(a_lighter_grey_only_adds_dots_and_lights_its_share),
		cmocka_unit_test(the_pattern_pans_with_the_pixels),
		cmocka_unit_test(dots_come_back_from_any_depth_even_when_dithered),
	};

	dice = random_start(1);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
