// SPDX-License-Identifier: GPL-2.0-only

#include "lcd/terminal/bitmap.h"

static void put_dot(struct dp_bitmap *bitmap, unsigned int x, unsigned int y, bool set)
{
	if (dp_bitmap_dot(bitmap, x, y) != set)
		dp_bitmap_flip(bitmap, x, y);
}

void dp_bitmap_copy(struct dp_bitmap *to, struct dp_box box, const struct dp_bitmap *from,
		    struct dp_box source)
{
	unsigned int x, y;

	for (y = 0; y < box.height; y++)
		for (x = 0; x < box.width; x++)
			put_dot(to, box.x + x, box.y + y,
				x < source.width && y < source.height &&
				dp_bitmap_dot(from, source.x + x, source.y + y));
}

void dp_bitmap_erase(struct dp_bitmap *bitmap, struct dp_box box)
{
	dp_bitmap_copy(bitmap, box, bitmap, (struct dp_box){});
}

bool dp_bitmap_is_blank(const struct dp_bitmap *bitmap, struct dp_box box)
{
	unsigned int x, y;

	for (y = box.y; y < box.y + box.height; y++)
		for (x = box.x; x < box.x + box.width; x++)
			if (dp_bitmap_dot(bitmap, x, y))
				return false;
	return true;
}

void dp_bitmap_turn(struct dp_bitmap *bitmap)
{
	unsigned int x, y;

	for (y = 0; 2 * y < bitmap->height; y++) {
		unsigned int far_y = bitmap->height - 1 - y;

		/* A middle row is its own opposite, so only half of it is swapped. */
		for (x = 0; x < (y == far_y ? bitmap->width / 2 : bitmap->width); x++) {
			unsigned int far_x = bitmap->width - 1 - x;

			if (dp_bitmap_dot(bitmap, x, y) != dp_bitmap_dot(bitmap, far_x, far_y)) {
				dp_bitmap_flip(bitmap, x, y);
				dp_bitmap_flip(bitmap, far_x, far_y);
			}
		}
	}
}
