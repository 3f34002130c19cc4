// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "fb/convert.h"

#define HALF_LUMINANCE	128
#define TILE		8

/* ITU-R BT.601. The weights add up to 256, so a grey keeps its value. */
static u8 luminance(unsigned int red, unsigned int green, unsigned int blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static u8 luminance_888(u32 pixel)
{
	return luminance((pixel >> 16) & 0xff, (pixel >> 8) & 0xff, pixel & 0xff);
}

/* The top bits repeat below, so that white stays white. */
static u8 luminance_565(u16 pixel)
{
	unsigned int red = pixel >> 11, green = (pixel >> 5) & 0x3f, blue = pixel & 0x1f;

	return luminance(red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2);
}

static __always_inline u8 luminance_at(const void *row, unsigned int depth, unsigned int x)
{
	switch (depth) {
	case 32:
		return luminance_888(((const u32 *)row)[x]);
	case 16:
		return luminance_565(((const u16 *)row)[x]);
	case 8:
		return ((const u8 *)row)[x];
	default:
		return (((const u8 *)row)[x / 8] >> (x % 8)) & 1 ? 0xff : 0;
	}
}

/* Bayer's matrix interleaves the bits of x ^ y and y, lowest first. This spreads it over 2-254. */
static u8 dither_threshold(unsigned int x, unsigned int y)
{
	unsigned int rank = 0;

	for (unsigned int bit = 1; bit < TILE; bit <<= 1)
		rank = rank << 2 | ((x ^ y) & bit ? 2 : 0) | (y & bit ? 1 : 0);

	return rank * 4 + 2;
}

static __always_inline void convert_row(const void *row, unsigned int depth, unsigned int width,
					const u8 *thresholds, u8 *bits)
{
	for (unsigned int left = 0; left < width; left += TILE) {
		unsigned int byte = 0;

		for (unsigned int n = 0; n < TILE && left + n < width; n++)
			byte |= (luminance_at(row, depth, left + n) >= thresholds[n]) << n;
		*bits++ = byte;
	}
}

/*
 * The usual row: 32 bits, no dithering, and greys or near enough. Where red,
 * green and blue all lie on one side of half, so does the luminance. Returns
 * false, with @bits to be done again, if a pixel was more colourful.
 */
static bool convert_plain_row(const u32 *row, unsigned int width, u8 *bits)
{
	const u64 top_of_blue = 0x0000008000000080ULL;
	u64 disagreement = 0;

	for (; width >= TILE; width -= TILE, row += TILE) {
		u64 tops = 0;

#pragma GCC unroll 4
		for (unsigned int n = 0; n < TILE; n += 2) {
			u64 pair = row[n] | (u64)row[n + 1] << 32;

			tops |= (pair & top_of_blue) << n;
			disagreement |= pair ^ pair >> 8;
		}
		/* Even dots are in the low word, and odd ones in the high. */
		*bits++ = tops >> 7 | tops >> 38;
	}

	return !width && !(disagreement & (top_of_blue | top_of_blue << 8));
}

static void turn_upside_down(struct dp_bitmap *dots)
{
	for (unsigned int y = 0; y < (dots->height + 1) / 2; y++) {
		unsigned int far_y = dots->height - 1 - y;
		unsigned int count = y == far_y ? dots->width / 2 : dots->width;

		for (unsigned int x = 0, far_x = dots->width - 1; x < count; x++, far_x--) {
			if (dp_bitmap_dot(dots, x, y) != dp_bitmap_dot(dots, far_x, far_y)) {
				dp_bitmap_flip(dots, x, y);
				dp_bitmap_flip(dots, far_x, far_y);
			}
		}
	}
}

static void invert_row(u8 *bits, unsigned int width)
{
	for (; width >= 8; width -= 8)
		*bits++ ^= 0xff;
	if (width)
		*bits ^= (1 << width) - 1;
}

void dp_pixels_to_dots(const struct dp_pixels *pixels, const struct dp_rendering *rendering,
		       struct dp_bitmap *dots)
{
	size_t stride = dp_pixels_stride(dots->width, pixels->depth);

	for (unsigned int y = 0; y < dots->height; y++) {
		unsigned int from = pixels->top + y;
		const void *row = (const u8 *)pixels->data + from * stride;
		u8 *bits = dp_bitmap_row(dots, y);
		u8 thresholds[TILE];

		/* The pattern pans with the pixels, so that a scroll stays a scroll. */
		for (unsigned int x = 0; x < TILE; x++)
			thresholds[x] = rendering->dither ? dither_threshold(x, from) :
							    HALF_LUMINANCE;

		/* The usual depth gets a loop of its own. */
		if (pixels->depth != 32)
			convert_row(row, pixels->depth, dots->width, thresholds, bits);
		else if (rendering->dither || !convert_plain_row(row, dots->width, bits))
			convert_row(row, 32, dots->width, thresholds, bits);
		if (rendering->invert)
			invert_row(bits, dots->width);
	}

	if (rendering->upside_down)
		turn_upside_down(dots);
}

/* Paints lit dots white and the rest black. */
void dp_dots_to_pixels(const struct dp_bitmap *dots, const struct dp_pixels *pixels)
{
	size_t size = pixels->depth / 8, stride = dp_pixels_stride(dots->width, pixels->depth);
	u8 *pixel = (u8 *)pixels->data + pixels->top * stride;

	if (pixels->depth == 1) {
		memcpy(pixel, dots->bits, dp_bitmap_size(dots));
		return;
	}

	for (unsigned int y = 0; y < dots->height; y++)
		for (unsigned int x = 0; x < dots->width; x++, pixel += size)
			memset(pixel, dp_bitmap_dot(dots, x, y) ? 0xff : 0, size);
}
