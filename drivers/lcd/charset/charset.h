/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From characters to what a module shows: ROM codes and glyph slots, or dots.
 *
 * dp_charset_encode() and dp_charset_draw() both rewrite the view's cells as the characters
 * really shown: the look-alike or '?' where one stood in, a ROM code by the ROM's chart or
 * else as U+FFFD, and a program's glyph n as U+E000 + n. Cells of dots stay as they are.
 */
#ifndef DOTPANEL_LCD_CHARSET_CHARSET_H
#define DOTPANEL_LCD_CHARSET_CHARSET_H

#include "lcd/view.h"

#define DP_CHAR_USER_GLYPH	0xe000
#define DP_CHAR_UNKNOWN		0xfffd

/**
 * struct dp_charset - what a character generator can show
 * @rom: its ROM
 * @slots: its glyph slots: 0 or DP_GLYPH_SLOTS
 * @reserved_codes: how many of the highest codes the link cannot carry
 * @low: its cells are lower than the driver's glyphs, so drawing could add little
 * @halves: the upper and the lower rows each have @slots of their own
 */
struct dp_charset {
	const struct dp_chart *rom;
	u8 slots;
	u8 reserved_codes;
	bool low;
	bool halves;
};

/**
 * struct dp_slots - the glyphs of the last frame; all zero at first
 * @shapes: the shape that each slot was last given
 *
 * A shape goes back to the slot that it had, so that neither CG RAM nor its cells change.
 */
struct dp_slots {
	u8 shapes[DP_GLYPH_SETS * DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
};

/**
 * struct dp_cells - where drawn text goes in a picture
 * @width: dots from one cell to the next
 * @pitch: rows of dots from one row of cells to the next
 * @margin: rows of dots above a glyph, within its cell
 * @scale_x: dots across for each of a glyph's
 * @scale_y: the same downwards
 * @upside_down: the whole picture is turned by 180 degrees
 */
struct dp_cells {
	u8 width;
	u8 pitch;
	u8 margin;
	u8 scale_x;
	u8 scale_y;
	bool upside_down;
};

/* Such cells get capitals of five rows. */
static inline bool dp_cells_are_low(const struct dp_cells *cells)
{
	return cells->pitch < DP_GLYPH_HEIGHT;
}

/*
 * Fills @text from a view with no dots. Returns how many cells have a stand-in that
 * dp_charset_draw() would not need.
 */
unsigned int dp_charset_encode(const struct dp_charset *charset, struct dp_slots *slots,
			       struct dp_view *view, struct dp_text *text);

/* Adds the text to @bitmap, in which its cells must be blank. */
void dp_charset_draw(const struct dp_chart *rom, struct dp_view *view,
		     const struct dp_cells *cells, struct dp_bitmap *bitmap);

/*
 * Prints a view that has been encoded or drawn, a line for each row, as far as whole
 * characters fit. Returns the length, without the NUL that ends it.
 */
size_t dp_charset_utf8(const struct dp_view *view, char *buffer, size_t size);

#endif
