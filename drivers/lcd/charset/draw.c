// SPDX-License-Identifier: GPL-2.0-only
/* The drawn font: the driver paints the cells itself, so there are no slots to run out of. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "lcd/charset/tables.h"

#define FULL_ROW	GENMASK(DP_GLYPH_WIDTH - 1, 0)

/* Box drawing and block elements, which must meet their neighbours. */
#define FIRST_JOINING	0x2500
#define LAST_JOINING	0x259f

/* Rewrites @cell as the character that is shown, and returns its shape. */
static const u8 *resolve(const struct dp_chart *rom, const struct dp_view *view, u32 *cell)
{
	const u8 *shape;

	if (dp_cell_is_user_glyph(*cell)) {
		unsigned int slot = *cell % DP_GLYPH_SLOTS;

		*cell = DP_CHAR_USER_GLYPH + slot;
		return view->glyphs[slot];
	}

	if (*cell & DP_CELL_CODE)
		*cell = dp_rom_character(rom, *cell);
	while (!(shape = dp_font_shape(*cell)))
		*cell = dp_look_alike(*cell);
	return shape;
}

/* Paints @width dots of a glyph's row. Those past the fifth repeat it. */
static void paint(struct dp_bitmap *bitmap, unsigned int left, unsigned int y, u8 dots,
		  unsigned int width)
{
	unsigned int x, mask = BIT(DP_GLYPH_WIDTH - 1);

	if (y >= bitmap->height)
		return;

	for (x = left; x < left + width && x < bitmap->width; x++) {
		if (dots & mask)
			dp_bitmap_row(bitmap, y)[x / 8] |= BIT(x % 8);
		if (mask > 1)
			mask >>= 1;
	}
}

void dp_charset_draw(const struct dp_chart *rom, struct dp_view *view, unsigned int cell_width,
		     struct dp_bitmap *bitmap)
{
	const struct dp_cursor *cursor = &view->cursor;
	unsigned int col, row, y;
	u32 *cell = view->cells;

	memset(bitmap->bits, 0, dp_bitmap_size(bitmap));

	for (row = 0; row < view->rows; row++) {
		for (col = 0; col < view->cols; col++, cell++) {
			const u8 *shape = resolve(rom, view, cell);
			bool joins = *cell >= FIRST_JOINING && *cell <= LAST_JOINING;

			for (y = 0; y < DP_GLYPH_HEIGHT; y++)
				paint(bitmap, col * cell_width, row * DP_GLYPH_HEIGHT + y, shape[y],
				      joins ? cell_width : DP_GLYPH_WIDTH);
		}
	}

	/* A picture cannot blink by itself. */
	if (cursor->underline || cursor->blink)
		paint(bitmap, cursor->col * cell_width, (cursor->row + 1) * DP_GLYPH_HEIGHT - 1,
		      FULL_ROW, DP_GLYPH_WIDTH);
}
