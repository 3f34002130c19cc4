// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the grid to what is in sight. Display shift and one-line mode are worked
 * out here, as an HD44780 would show them, so that they work on every module.
 *
 * Each row lies on a line of display RAM, a ring that the shift turns. A 20x4:
 *
 *   two lines of 40    | row 0 | row 2 |
 *                      | row 1 | row 3 |
 *   one line of 80     | row 0 | row 2 |  blank  | row 1 |    odd rows are dark
 *
 * Other grids of more than two rows have a line for each row.
 */

#include <linux/kernel.h>

#include "lcd/terminal/shift.h"

#define SHORT_LINE		(DP_DDRAM_CELLS / 2)

/* In one-line mode, what was written to the second line is this far along the first. */
#define SECOND_LINE_ADDRESS	0x40

struct layout {
	const struct dp_grid *grid;
	unsigned int length;	/* of a line */
	unsigned int shift;
	bool folded;		/* rows 2 and 3 continue rows 0 and 1 */
	bool one_line;
};

/* Where a row starts. */
struct place {
	unsigned int line;
	unsigned int offset;
};

static struct layout layout_of(const struct dp_terminal *term)
{
	const struct dp_grid *grid = &term->grid;
	bool one_line = term->modes.lines == DP_LINES_ONE ||
			(term->modes.lines == DP_LINES_BY_HEIGHT && grid->size.rows == 1);

	return (struct layout){
		.grid = grid,
		.length = one_line || grid->size.cols > SHORT_LINE ? DP_DDRAM_CELLS : SHORT_LINE,
		.shift = term->modes.shift,
		.folded = grid->size.rows <= 4 && grid->size.cols * 2 <= SHORT_LINE,
		.one_line = one_line,
	};
}

static bool is_dark(const struct layout *layout, unsigned int row)
{
	return layout->one_line && row % 2;
}

static struct place place_of(const struct layout *layout, unsigned int row)
{
	struct place place = { .line = row };

	if (layout->folded && row >= 2) {
		place.line -= 2;
		place.offset = layout->grid->size.cols;
	}
	if (is_dark(layout, row) && layout->grid->size.cols <= SHORT_LINE) {
		place.line--;
		place.offset += SECOND_LINE_ADDRESS;
	}
	return place;
}

/* Finds where the grid's cell at @col, @row appears, and returns false if nowhere. */
static bool locate(const struct layout *layout, unsigned int *col, unsigned int *row)
{
	const struct dp_grid *grid = layout->grid;
	struct place place = place_of(layout, *row);
	unsigned int position = place.offset + *col;

	if (position >= layout->length || is_dark(layout, place.line))
		return false;

	position = (position + DP_DDRAM_CELLS - layout->shift) % layout->length;
	*row = place.line;
	if (layout->folded && position >= grid->size.cols) {
		position -= grid->size.cols;
		*row += 2;
	}
	*col = position;
	return *col < grid->size.cols && *row < grid->size.rows;
}

static void copy_cells(const struct dp_grid *grid, u32 *cells)
{
	unsigned int col, row;

	for (row = 0; row < grid->size.rows; row++)
		for (col = 0; col < grid->size.cols; col++)
			*cells++ = dp_grid_cell(grid, col, row);
}

static void scatter_cells(const struct layout *layout, u32 *cells)
{
	const struct dp_grid *grid = layout->grid;
	unsigned int i, col, row;

	for (i = 0; i < grid->size.cols * grid->size.rows; i++)
		cells[i] = DP_CELL_BLANK;

	for (row = 0; row < grid->size.rows; row++) {
		for (col = 0; col < min(grid->lengths[row], grid->size.cols); col++) {
			unsigned int x = col, y = row;

			if (grid->cells[row][col] != DP_CELL_DOTS && locate(layout, &x, &y))
				cells[y * grid->size.cols + x] = grid->cells[row][col];
		}
	}

	/* Dots are no part of display RAM, so they stay where they are. */
	for (i = 0; i < grid->size.cols * grid->size.rows; i++)
		if (dp_grid_cell(grid, i % grid->size.cols, i / grid->size.cols) == DP_CELL_DOTS)
			cells[i] = DP_CELL_DOTS;
}

/* The cursor is that of the last area to be placed that shows one, or else the shared one. */
static struct dp_cursor cursor_of(const struct dp_terminal *term, const struct layout *layout)
{
	struct dp_cursor cursor = dp_writer_cursor(&term->shared);
	const struct dp_window *window;
	unsigned int col, row;

	for (window = term->windows; window; window = window->above)
		if (window->kind == DP_WINDOW_AREA && dp_writer_shows_cursor(&window->writer))
			cursor = dp_writer_cursor(&window->writer);

	col = cursor.col;
	row = cursor.row;
	if (!locate(layout, &col, &row))
		return (struct dp_cursor){};

	cursor.col = col;
	cursor.row = row;
	return cursor;
}

void dp_view_grid(const struct dp_terminal *term, struct dp_view *view)
{
	const struct dp_grid *grid = &term->grid;
	struct layout layout = layout_of(term);

	view->on = term->modes.on;
	view->cursor = cursor_of(term, &layout);
	/* A single row has nothing to darken, and may be wired as two lines. */
	view->one_line = layout.one_line && grid->size.rows > 1;
	view->tall = layout.one_line && term->modes.tall;

	if (layout.shift || view->one_line)
		scatter_cells(&layout, view->cells);
	else
		copy_cells(grid, view->cells);
}
