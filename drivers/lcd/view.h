/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal's output: the characters in sight, before any ROM is consulted. */
#ifndef DOTPANEL_LCD_VIEW_H
#define DOTPANEL_LCD_VIEW_H

#include "base/frame.h"

/*
 * A cell holds a Unicode character, DP_CELL_DOTS, or DP_CELL_CODE and a ROM code. Codes 00-07,
 * and 08-0F after them, are a program's own glyphs. Above such a code stands the number of its
 * bank: 0 for the glyphs that plain files share, and more for those of an area or a popup.
 */
#define DP_CELL_CODE		0x80000000U
#define DP_CELL_BANK_SHIFT	8
#define DP_CELL_DOTS		0x40000000U

/* Codes below this are the glyph slots, twice over. */
#define DP_FIRST_ROM_CODE	0x10

static inline bool dp_cell_is_user_glyph(u32 cell)
{
	return (cell & DP_CELL_CODE) && (u8)cell < DP_FIRST_ROM_CODE;
}

static inline unsigned int dp_cell_bank(u32 glyph)
{
	return (glyph & ~DP_CELL_CODE) >> DP_CELL_BANK_SHIFT;
}

/**
 * struct dp_bank - the glyphs of an area or a popup; they outlive it while cells show them
 * @in_use: as last counted, a window or a cell refers to it
 * @glyphs: top row first, leftmost dot in bit 4
 */
struct dp_bank {
	bool in_use;
	u8 glyphs[DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
};

/**
 * struct dp_view - the grid with its display shift applied, and the popups on top
 * @cols: cells in a row
 * @rows: rows
 * @on: the display is on
 * @cursor: the cursor; neither underlined nor blinking while out of sight
 * @one_line: one-line mode; the rows that it darkens are already blank
 * @tall: the 5x10 font, which only one-line mode has
 * @glyphs_defined: bit n is set if a program has defined glyph n
 * @glyphs: the shared glyphs; top row first, leftmost dot in bit 4
 * @banks: the other glyphs, from bank 1 on; valid until the terminal next changes
 * @top_layer: the number of popups
 * @layers: for each cell, 0 for the grid and n for the nth popup from the bottom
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
	const struct dp_bank *banks;
	u8 top_layer;
	u8 layers[DP_MAX_CELLS];
	u32 cells[DP_MAX_CELLS];
};

static inline const u8 *dp_view_glyph(const struct dp_view *view, u32 cell)
{
	unsigned int bank = dp_cell_bank(cell), number = cell % DP_GLYPH_SLOTS;

	return bank ? view->banks[bank - 1].glyphs[number] : view->glyphs[number];
}

static inline unsigned int dp_view_count_dots(const struct dp_view *view)
{
	unsigned int i, count = 0;

	for (i = 0; i < view->cols * view->rows; i++)
		count += view->cells[i] == DP_CELL_DOTS;
	return count;
}

#endif
