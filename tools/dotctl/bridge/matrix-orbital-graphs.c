// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "bridge/matrix-orbital-graphs.h"
#include "screen/digits.h"

#define NARROW_BAR	0x06
#define PARTIAL_WIDTHS	(MO_GLYPH_WIDTH - 1)
#define STROKE_HEIGHT	2

static void put(struct mo_screen *screen, int column, int row, int code)
{
	if (column >= 0 && column < screen->columns && row >= 0 && row < screen->rows)
		screen->cells[row][column] = (uint8_t)code;
}

/* Glyphs 0-3 have one to four dots from the left, and 4-7 the same from the right. */
void mo_load_horizontal_bars(struct mo_screen *screen)
{
	for (int dots = 1; dots <= PARTIAL_WIDTHS; dots++) {
		int right = (1 << dots) - 1;

		memset(screen->glyphs[dots - 1], right << (MO_GLYPH_WIDTH - dots), MO_GLYPH_HEIGHT);
		memset(screen->glyphs[PARTIAL_WIDTHS + dots - 1], right, MO_GLYPH_HEIGHT);
	}
}

/* Blanks on to the edge, so that a bar can shrink. */
void mo_draw_horizontal_bar(struct mo_screen *screen, int column, int row, bool leftwards,
			    int length)
{
	for (; column >= 0 && column < screen->columns; column += leftwards ? -1 : 1) {
		if (length >= MO_GLYPH_WIDTH)
			put(screen, column, row, MO_BLOCK);
		else
			put(screen, column, row,
			    length > 0 ? leftwards * PARTIAL_WIDTHS + length - 1 : ' ');
		length -= MO_GLYPH_WIDTH;
	}
}

/* Glyph n is n + 1 dots high. */
void mo_load_vertical_bars(struct mo_screen *screen, bool wide)
{
	memset(screen->glyphs, 0, sizeof(screen->glyphs));
	for (int dots = 1; dots <= MO_GLYPH_HEIGHT; dots++)
		memset(screen->glyphs[dots - 1] + MO_GLYPH_HEIGHT - dots,
		       wide ? MO_GLYPH_ROW_MASK : NARROW_BAR, dots);
}

void mo_draw_vertical_bar(struct mo_screen *screen, int column, int length)
{
	for (int row = screen->rows - 1; row >= 0; row--) {
		int dots = length < MO_GLYPH_HEIGHT ? length : MO_GLYPH_HEIGHT;

		put(screen, column, row, dots ? dots - 1 : ' ');
		length -= dots;
	}
}

/* A part's glyph is the one of its number. */
void mo_load_digits(struct mo_screen *screen)
{
	memset(screen->glyphs, 0, sizeof(screen->glyphs));
	for (int part = PART_ABOVE; part <= PART_BOTH; part++) {
		uint8_t *glyph = screen->glyphs[part];

		if (part & PART_ABOVE)
			memset(glyph, MO_GLYPH_ROW_MASK, STROKE_HEIGHT);
		if (part & PART_BELOW)
			memset(glyph + MO_GLYPH_HEIGHT - STROKE_HEIGHT, MO_GLYPH_ROW_MASK,
			       STROKE_HEIGHT);
	}
}

void mo_draw_digit(struct mo_screen *screen, int column, int row, int rows, int digit)
{
	static const uint8_t codes[] = { ' ', PART_ABOVE, PART_BELOW, PART_BOTH, MO_BLOCK };

	for (int y = 0; y < rows && digit < 10; y++)
		for (int x = 0; x < DIGIT_COLUMNS; x++)
			put(screen, column + x, row + y, codes[digit_part(digit, x, y, rows)]);
}
