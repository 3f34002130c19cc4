// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "drivers/lcd/charset/unicode.h"
#include "view.h"

static bool cell_is_sound(u32 cell)
{
	if (cell == DP_CELL_DOTS || dp_cell_is_user_glyph(cell))
		return true;
	if (cell & DP_CELL_CODE)
		return (cell & ~DP_CELL_CODE) <= 0xff;
	if (cell >= 0xd800 && cell <= 0xdfff)
		return false;
	return cell >= ' ' && cell <= 0x10ffff && !dp_unicode_is_zero_width(cell);
}

bool view_is_sound(const struct dp_view *view)
{
	if (view->cursor.col >= view->cols || view->cursor.row >= view->rows)
		return false;

	for (int slot = 0; slot < DP_GLYPH_SLOTS; slot++)
		for (int row = 0; row < DP_GLYPH_HEIGHT; row++)
			if (view->glyphs[slot][row] >> DP_GLYPH_WIDTH)
				return false;

	for (int i = 0; i < view->cols * view->rows; i++)
		if (!cell_is_sound(view->cells[i]))
			return false;
	return true;
}

bool views_match(const struct dp_view *a, const struct dp_view *b)
{
	return a->cols == b->cols && a->rows == b->rows && a->on == b->on &&
	       a->one_line == b->one_line && a->tall == b->tall &&
	       a->glyphs_defined == b->glyphs_defined &&
	       !memcmp(&a->cursor, &b->cursor, sizeof(a->cursor)) &&
	       !memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs)) &&
	       !memcmp(a->cells, b->cells, sizeof(a->cells[0]) * a->cols * a->rows);
}
