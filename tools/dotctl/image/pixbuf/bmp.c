// SPDX-License-Identifier: GPL-2.0-only
/* The BMPs in which each pixel is a number, and four masks pick its channels. */

#include "common/util.h"
#include "image/pixbuf/limits.h"
#include "image/pixbuf/readers.h"

enum { PIXELS_AT = 10, HEADER = 14, WIDTH = 18, HEIGHT = 22, DEPTH = 28, PACKING = 30, MASKS = 54 };
enum { PLAIN = 0, BITFIELDS = 3 };
enum { RED, GREEN, BLUE, ALPHA, CHANNELS };

struct masks {
	uint32_t of[CHANNELS];
};

static struct masks masks_of(const struct file *file, int bytes_per_pixel)
{
	enum { OS2_SIZE = 64 };
	uint32_t header_size = file_little_endian(file, HEADER, 4);
	uint32_t packing = file_little_endian(file, PACKING, 4);
	bool has_alpha = HEADER + header_size >= MASKS + 4 * CHANNELS && header_size != OS2_SIZE;
	struct masks masks = { 0 };

	if (packing != PLAIN && packing != BITFIELDS)
		file_refuse(file, "it is compressed in an unknown way");

	for (int i = 0; packing == BITFIELDS && i < ALPHA + has_alpha; i++)
		masks.of[i] = file_little_endian(file, MASKS + 4 * i, 4);
	if (masks.of[RED] && masks.of[GREEN] && masks.of[BLUE])
		return masks;

	return bytes_per_pixel == 2 ? (struct masks){ { 0x7c00, 0x3e0, 0x1f } } :
				      (struct masks){ { 0xff0000, 0xff00, 0xff, 0xff000000 } };
}

/* Repeats a narrow channel's bits until they fill a byte, so that all ones become 255. */
static uint8_t channel(uint32_t pixel, uint32_t mask)
{
	uint32_t level = (pixel & mask) << __builtin_clz(mask);

	for (int bits = __builtin_popcount(mask); bits < 8; bits *= 2)
		level |= level >> bits;

	return level >> 24;
}

GdkPixbuf *read_masked_bmp(const struct file *file, struct extent display)
{
	int bytes_per_pixel = file_little_endian(file, DEPTH, 2) / 8;
	struct masks masks = masks_of(file, bytes_per_pixel);
	uint32_t pixels_at = file_little_endian(file, PIXELS_AT, 4);
	int64_t width = (int32_t)file_little_endian(file, WIDTH, 4);
	/* The height is negative if the top row comes first. */
	int64_t height = (int32_t)file_little_endian(file, HEIGHT, 4), rows = llabs(height);
	int64_t stride = howmany(width * bytes_per_pixel, 4) * 4;
	bool has_alpha = masks.of[ALPHA] || bytes_per_pixel == CHANNELS;
	GdkPixbuf *pixbuf = new_pixbuf(file, (struct extent){ width, rows }, has_alpha, display);
	uint8_t *start = gdk_pixbuf_get_pixels(pixbuf);
	bool is_all_clear = true;

	if (pixels_at < HEADER + file_little_endian(file, HEADER, 4))
		file_refuse(file, "its header is broken");

	for (int64_t y = 0; y < rows; y++) {
		uint64_t at = pixels_at + (height < 0 ? y : rows - 1 - y) * stride;
		uint8_t *to = start + y * gdk_pixbuf_get_rowstride(pixbuf);

		for (int64_t x = 0; x < width; x++, at += bytes_per_pixel) {
			uint32_t pixel = file_little_endian(file, at, bytes_per_pixel);

			for (int i = 0; i < ALPHA + has_alpha; i++)
				*to++ = masks.of[i] ? channel(pixel, masks.of[i]) : UINT8_MAX;
			is_all_clear &= !(pixel & masks.of[ALPHA]);
		}
	}

	/* A plain file's fourth byte is alpha to Pillow, and is left at zero by other programs. */
	if (masks.of[ALPHA] && is_all_clear && file_little_endian(file, PACKING, 4) == PLAIN)
		for (int64_t i = 0; i < width * rows; i++)
			start[i * CHANNELS + ALPHA] = UINT8_MAX;

	return pixbuf;
}
