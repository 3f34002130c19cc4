// SPDX-License-Identifier: GPL-2.0-only

#include <linux/kernel.h>

#include "lcd/charset/tables.h"
#include "lcd/charset/unicode.h"
#include "lcd/terminal/pen.h"

const char * const dp_overflow_names[DP_OVERFLOWS] = {
	[DP_OVERFLOW_CUT] = "cut",
	[DP_OVERFLOW_WRAP] = "wrap",
	[DP_OVERFLOW_SCROLL] = "scroll",
};

static void place_cursor(struct dp_pen *pen, unsigned int col, unsigned int row)
{
	pen->col = col;
	pen->row = row;
	pen->last = DP_LAST_OTHER;
}

static unsigned int keep_below(unsigned int index, unsigned int count)
{
	return count ? min(index, count - 1) : 0;
}

void dp_pen_confine(struct dp_pen *pen, struct dp_rect rect)
{
	bool scroll_waits = pen->rect.rows && pen->row == pen->rect.rows;

	pen->rect = dp_grid_clip(pen->grid, rect);
	place_cursor(pen, min(pen->col, pen->rect.cols),
		     keep_below(pen->row, pen->rect.rows + scroll_waits));
}

/* Erases columns @first to before @end of a row. */
static void erase_cells(struct dp_pen *pen, unsigned int row, unsigned int first, unsigned int end)
{
	struct dp_rect cells = { pen->rect.col + first, pen->rect.row + row, end - first, 1 };

	if (row < pen->rect.rows)
		dp_grid_erase(pen->grid, cells);
	pen->last = DP_LAST_OTHER;
}

/* At an edge of the grid, erasing also takes the text that a larger font has hidden there. */
static unsigned int cols_to_erase(const struct dp_pen *pen)
{
	struct dp_rect rect = pen->rect;

	return rect.col + rect.cols == pen->grid->size.cols ? DP_MAX_COLS - rect.col : rect.cols;
}

static unsigned int rows_to_erase(const struct dp_pen *pen)
{
	struct dp_rect rect = pen->rect;

	return rect.row + rect.rows == pen->grid->size.rows ? DP_MAX_ROWS - rect.row : rect.rows;
}

static void erase_rows(struct dp_pen *pen, unsigned int first, unsigned int end)
{
	struct dp_rect rows = { pen->rect.col, pen->rect.row + first, cols_to_erase(pen),
				end - first };

	if (first < end)
		dp_grid_erase(pen->grid, rows);
}

/* Makes sure that the cursor is on a row, and not below the last. Fails if there is none. */
static bool find_row(struct dp_pen *pen)
{
	struct dp_rect rect = pen->rect;

	if (pen->row < rect.rows)
		return true;
	if (!rect.rows)
		return false;

	if (pen->overflow == DP_OVERFLOW_SCROLL) {
		rect.cols = cols_to_erase(pen);
		dp_grid_move_up(pen->grid, rect);
		pen->row = rect.rows - 1;
		erase_rows(pen, pen->row, rect.rows);
	} else {
		pen->row = 0;
	}
	return true;
}

/* The same for a cell. Fails past the last column if the rest of the line is cut. */
static bool find_cell(struct dp_pen *pen)
{
	if (pen->col >= pen->rect.cols) {
		if (pen->overflow == DP_OVERFLOW_CUT || !find_row(pen))
			return false;
		place_cursor(pen, 0, pen->row + 1);
	}
	return find_row(pen);
}

void dp_pen_put(struct dp_pen *pen, u32 cell)
{
	bool is_inside = pen->col < pen->rect.cols && pen->row < pen->rect.rows;

	if (!is_inside && !find_cell(pen)) {
		pen->last = DP_LAST_OTHER;
		return;
	}

	dp_grid_set(pen->grid, pen->rect.col + pen->col++, pen->rect.row + pen->row, cell);
	pen->last = DP_LAST_PUT;
}

/* The cell just put, or a blank if anything else has happened since. */
static u32 last_put(const struct dp_pen *pen)
{
	if (pen->last != DP_LAST_PUT)
		return DP_CELL_BLANK;

	return dp_grid_cell(pen->grid, pen->rect.col + pen->col - 1, pen->rect.row + pen->row);
}

static void put_expanded(struct dp_pen *pen, u32 c)
{
	u32 cells[DP_EXPANSION_MAX], before = last_put(pen);
	unsigned int i, count = dp_unicode_expand(c, cells);

	if (count > 1 && pen->grid->rom && dp_rom_code(pen->grid->rom, c)) {
		dp_pen_put(pen, c);
		return;
	}

	/* One and two thirds is not 12/3. */
	if (count > 1 && cells[1] == DP_CHAR_FRACTION_SLASH && before >= '0' && before <= '9')
		dp_pen_put(pen, DP_CELL_BLANK);
	for (i = 0; i < count; i++)
		dp_pen_put(pen, cells[i]);
}

static void put_zero_width(struct dp_pen *pen, u32 c)
{
	u32 composed = dp_unicode_compose(last_put(pen), c);

	if (composed) {
		dp_pen_step(pen, -1);
		put_expanded(pen, composed);
	} else if (c == DP_CHAR_JOINER && dp_unicode_is_pictograph(last_put(pen))) {
		pen->last = DP_LAST_JOINER;
	}
}

/* Gives @c the cells that it takes, which may be none. A joined emoji shows as its first part. */
void dp_pen_put_unicode(struct dp_pen *pen, u32 c)
{
	if (dp_unicode_is_zero_width(c))
		put_zero_width(pen, c);
	else if (pen->last == DP_LAST_JOINER && dp_unicode_is_pictograph(c))
		pen->last = DP_LAST_PUT;
	else
		put_expanded(pen, c);
}

void dp_pen_put_dots(struct dp_pen *pen, const struct dp_bitmap *from, unsigned int width,
		     unsigned int height)
{
	const struct dp_rect *rect = &pen->rect;

	if (dp_grid_holds_dots(pen->grid) && find_cell(pen))
		dp_grid_put_dots(pen->grid,
				 (struct dp_rect){ rect->col + pen->col, rect->row + pen->row,
						   rect->cols - pen->col, rect->rows - pen->row },
				 from, width, height);
	pen->last = DP_LAST_OTHER;
}

/* As in mainline, this blanks the first column even if the cursor is already there. */
void dp_pen_backspace(struct dp_pen *pen)
{
	dp_pen_step(pen, -1);
	erase_cells(pen, pen->row, pen->col, pen->col + 1);
}

void dp_pen_return(struct dp_pen *pen)
{
	if (pen->last != DP_LAST_RETURN)
		pen->return_col = pen->col;
	pen->col = 0;
	pen->last = DP_LAST_RETURN;
}

/* Goes back to where the cursor was, if nothing has happened since a carriage return. */
void dp_pen_undo_return(struct dp_pen *pen)
{
	if (pen->last == DP_LAST_RETURN)
		place_cursor(pen, pen->return_col, pen->row);
}

/* A scroll waits for the next character, so that the last row of a log is not an empty one. */
void dp_pen_newline(struct dp_pen *pen)
{
	if (!find_row(pen))
		return;

	dp_pen_erase_row(pen, DP_EXTENT_TO_END);
	place_cursor(pen, 0, pen->row + 1);
	if (pen->overflow != DP_OVERFLOW_SCROLL)
		find_row(pen);
}

void dp_pen_move_to_col(struct dp_pen *pen, unsigned int col)
{
	place_cursor(pen, keep_below(col, pen->rect.cols), pen->row);
}

void dp_pen_move_to_row(struct dp_pen *pen, unsigned int row)
{
	place_cursor(pen, pen->col, keep_below(row, pen->rect.rows));
}

/* The cursor may step just past the last column. */
void dp_pen_step(struct dp_pen *pen, int cells)
{
	place_cursor(pen, clamp_t(int, pen->col + cells, 0, pen->rect.cols), pen->row);
}

void dp_pen_home(struct dp_pen *pen)
{
	place_cursor(pen, 0, 0);
}

void dp_pen_erase_row(struct dp_pen *pen, enum dp_extent extent)
{
	if (extent != DP_EXTENT_TO_END)
		erase_cells(pen, pen->row, 0, min_t(unsigned int, pen->col + 1, pen->rect.cols));
	if (extent != DP_EXTENT_FROM_START)
		erase_cells(pen, pen->row, pen->col, cols_to_erase(pen));
}

void dp_pen_erase_rect(struct dp_pen *pen, enum dp_extent extent)
{
	if (extent != DP_EXTENT_TO_END)
		erase_rows(pen, 0, pen->row);
	if (extent != DP_EXTENT_FROM_START)
		erase_rows(pen, min_t(unsigned int, pen->row + 1, pen->rect.rows),
			   rows_to_erase(pen));
	dp_pen_erase_row(pen, extent);
}

void dp_pen_clear(struct dp_pen *pen)
{
	struct dp_rect rect = pen->rect;

	rect.cols = cols_to_erase(pen);
	rect.rows = rows_to_erase(pen);
	dp_grid_erase(pen->grid, rect);
	dp_pen_home(pen);
}
