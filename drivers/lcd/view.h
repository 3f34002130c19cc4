/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal's output: the characters in sight, before any ROM is consulted. */
#ifndef DOTPANEL_LCD_VIEW_H
#define DOTPANEL_LCD_VIEW_H

#include "base/frame.h"

/*
 * A cell holds a Unicode character, or DP_CELL_CODE and a ROM code. Codes
 * 00-07, and 08-0F after them, are the program's own glyphs.
 */
#define DP_CELL_CODE		0x80000000U

/**
 * struct dp_view - the visible part of the grid, with the display shift applied
 * @cols: cells in a row
 * @rows: rows
 * @on: the display is on
 * @cursor: the cursor; neither underlined nor blinking while out of sight
 * @one_line: one-line mode; the rows that it darkens are already blank
 * @tall: the 5x10 font, which only one-line mode has
 * @glyphs_defined: bit n is set if a program has defined glyph n
 * @glyphs: the program's glyphs; top row first, leftmost dot in bit 4
 * @cells: row after row, @cols to a row
 */
struct dp_view {
	u8 cols;
	u8 rows;
	bool on;
	struct dp_cursor cursor;
	bool one_line;
	bool tall;
	u8 glyphs_defined;
	u8 glyphs[DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
	u32 cells[DP_MAX_CELLS];
};

#endif
