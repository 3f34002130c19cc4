// SPDX-License-Identifier: GPL-2.0-only
/* Drawn text: the driver paints the cells itself, so there are no slots to run out of. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "lcd/charset/tables.h"

#define FULL_ROW	GENMASK(DP_GLYPH_WIDTH - 1, 0)

/* Box drawing and block elements, which must meet their neighbours. */
#define FIRST_JOINING	0x2500
#define LAST_JOINING	0x259f

#define LOW_HEIGHT	5

static bool joins(u32 c)
{
	return c >= FIRST_JOINING && c <= LAST_JOINING;
}

/* Rewrites @cell as the character that is shown, and returns its shape. */
static const u8 *resolve(const struct dp_chart *rom, const struct dp_view *view, bool low,
			 u32 *cell)
{
	if (dp_cell_is_user_glyph(*cell)) {
		const u8 *shape = dp_view_glyph(view, *cell);

		*cell = DP_CHAR_USER_GLYPH + *cell % DP_GLYPH_SLOTS;
		return shape;
	}

	if (*cell & DP_CELL_CODE)
		*cell = dp_rom_character(rom, *cell);
	while (!dp_font_shape(*cell) || (low && !dp_suits_low_cells(*cell)))
		*cell = dp_look_alike(*cell);
	if (low && !dp_is_capital(*cell))
		*cell = dp_other_case(*cell);
	return dp_font_shape(*cell);
}

/* Drops the row that is most like the one below it. Of equals, the first or the last. */
static void drop_row(u8 *shape, unsigned int height, bool last)
{
	unsigned int y, best = 0, least = UINT_MAX;

	for (y = 0; y + 1 < height; y++) {
		unsigned int difference = hweight8(shape[y] ^ shape[y + 1]);

		if (difference < least || (last && difference == least)) {
			least = difference;
			best = y;
		}
	}
	/* Of the two, the one with more dots stays. */
	if (hweight8(shape[best]) > hweight8(shape[best + 1]))
		best++;
	memmove(shape + best, shape + best + 1, DP_GLYPH_HEIGHT - 1 - best);
}

static void make_low(u8 *shape)
{
	dp_shape_shorten(shape);
	drop_row(shape, LOW_HEIGHT + 2, false);
	drop_row(shape, LOW_HEIGHT + 1, true);
}

struct painter {
	const struct dp_cells *cells;
	struct dp_bitmap *bitmap;
};

static void set_dot(const struct painter *painter, unsigned int x, unsigned int y)
{
	struct dp_bitmap *bitmap = painter->bitmap;

	if (x >= bitmap->width || y >= bitmap->height)
		return;

	if (painter->cells->upside_down) {
		x = bitmap->width - 1 - x;
		y = bitmap->height - 1 - y;
	}
	dp_bitmap_row(bitmap, y)[x / 8] |= BIT(x % 8);
}

/* To @fill its cell, a shape is stretched downwards, and its last column repeats. */
static void paint(const struct painter *painter, unsigned int col, unsigned int row,
		  const u8 *shape, bool fill)
{
	const struct dp_cells *cells = painter->cells;
	unsigned int width = fill ? cells->width : DP_GLYPH_WIDTH * cells->scale_x;
	unsigned int height = fill ? cells->pitch : DP_GLYPH_HEIGHT * cells->scale_y;
	unsigned int top = row * cells->pitch + (fill ? 0 : cells->margin);
	unsigned int x, y;

	for (y = 0; y < height; y++) {
		u8 dots = shape[y * DP_GLYPH_HEIGHT / height];

		for (x = 0; dots && x < width; x++) {
			unsigned int from = min_t(unsigned int, x / cells->scale_x,
						  DP_GLYPH_WIDTH - 1);

			if (dots & BIT(DP_GLYPH_WIDTH - 1 - from))
				set_dot(painter, col * cells->width + x, top + y);
		}
	}
}

void dp_charset_draw(const struct dp_chart *rom, struct dp_view *view,
		     const struct dp_cells *cells, struct dp_bitmap *bitmap)
{
	const struct painter painter = { cells, bitmap };
	const struct dp_cursor *cursor = &view->cursor;
	bool low = dp_cells_are_low(cells);
	u8 shape[DP_GLYPH_HEIGHT];
	u32 *cell = view->cells;
	unsigned int col, row;

	for (row = 0; row < view->rows; row++) {
		for (col = 0; col < view->cols; col++, cell++) {
			if (*cell == DP_CELL_DOTS)
				continue;

			memcpy(shape, resolve(rom, view, low, cell), sizeof(shape));
			if (low)
				make_low(shape);
			paint(&painter, col, row, shape, joins(*cell));
		}
	}

	/* A picture cannot blink by itself. */
	if (cursor->underline || cursor->blink) {
		memset(shape, 0, sizeof(shape));
		shape[low ? LOW_HEIGHT : DP_GLYPH_HEIGHT - 1] = FULL_ROW;
		paint(&painter, cursor->col, cursor->row, shape, false);
	}
}
