// SPDX-License-Identifier: GPL-2.0-only
/* Editing the grid. No operation touches more than one row's cells. */

/* Not minmax.h alone, which in early 6.6 lacks an include of its own. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "lcd/charset/tables.h"
#include "lcd/charset/unicode.h"
#include "lcd/terminal/grid.h"

static void place_cursor(struct dp_grid *grid, unsigned int col, unsigned int row)
{
	grid->col = col;
	grid->row = row;
	grid->last = DP_LAST_OTHER;
}

void dp_grid_resize(struct dp_grid *grid, unsigned int cols, unsigned int rows)
{
	grid->cols = clamp_t(unsigned int, cols, 1, DP_MAX_COLS);
	grid->rows = clamp_t(unsigned int, rows, 1, DP_MAX_ROWS);
	place_cursor(grid, min(grid->col, grid->cols), min_t(u8, grid->row, grid->rows - 1));
}

/* Past the last column the cell is dropped. */
void dp_grid_put(struct dp_grid *grid, u32 cell)
{
	unsigned int col = grid->col, length = grid->lengths[grid->row];
	u32 *cells = grid->cells[grid->row];

	if (col >= grid->cols) {
		grid->last = DP_LAST_OTHER;
		return;
	}

	while (length <= col)
		cells[length++] = DP_CELL_BLANK;
	cells[col] = cell;
	grid->lengths[grid->row] = length;
	grid->col = col + 1;
	grid->last = DP_LAST_PUT;
}

/* The cell just put, or a blank if anything else has happened since. */
static u32 last_put(const struct dp_grid *grid)
{
	return grid->last == DP_LAST_PUT ? grid->cells[grid->row][grid->col - 1] : DP_CELL_BLANK;
}

static void put_expanded(struct dp_grid *grid, u32 c)
{
	u32 cells[DP_EXPANSION_MAX], before = last_put(grid);
	unsigned int i, count = dp_unicode_expand(c, cells);

	if (count > 1 && grid->rom && dp_rom_code(grid->rom, c)) {
		dp_grid_put(grid, c);
		return;
	}

	/* One and two thirds is not 12/3. */
	if (count > 1 && cells[1] == DP_CHAR_FRACTION_SLASH && before >= '0' && before <= '9')
		dp_grid_put(grid, DP_CELL_BLANK);
	for (i = 0; i < count; i++)
		dp_grid_put(grid, cells[i]);
}

static void put_zero_width(struct dp_grid *grid, u32 c)
{
	u32 composed = dp_unicode_compose(last_put(grid), c);

	if (composed) {
		dp_grid_step(grid, -1);
		put_expanded(grid, composed);
	} else if (c == DP_CHAR_JOINER && dp_unicode_is_pictograph(last_put(grid))) {
		grid->last = DP_LAST_JOINER;
	}
}

/* Gives @c the cells that it takes, which may be none. A joined emoji shows as its first part. */
void dp_grid_put_unicode(struct dp_grid *grid, u32 c)
{
	if (dp_unicode_is_zero_width(c))
		put_zero_width(grid, c);
	else if (grid->last == DP_LAST_JOINER && dp_unicode_is_pictograph(c))
		grid->last = DP_LAST_PUT;
	else
		put_expanded(grid, c);
}

/* As in mainline, this blanks the first column even if the cursor is already there. */
void dp_grid_backspace(struct dp_grid *grid)
{
	dp_grid_step(grid, -1);
	if (grid->col < grid->lengths[grid->row])
		grid->cells[grid->row][grid->col] = DP_CELL_BLANK;
}

void dp_grid_return(struct dp_grid *grid)
{
	if (grid->last != DP_LAST_RETURN)
		grid->return_col = grid->col;
	grid->col = 0;
	grid->last = DP_LAST_RETURN;
}

/* Goes back to where the cursor was, if nothing has happened since a carriage return. */
void dp_grid_undo_return(struct dp_grid *grid)
{
	if (grid->last == DP_LAST_RETURN)
		place_cursor(grid, grid->return_col, grid->row);
}

void dp_grid_newline(struct dp_grid *grid)
{
	dp_grid_erase_right(grid);
	place_cursor(grid, 0, grid->row + 1 < grid->rows ? grid->row + 1 : 0);
}

void dp_grid_move_to_col(struct dp_grid *grid, unsigned int col)
{
	place_cursor(grid, min_t(unsigned int, col, grid->cols - 1), grid->row);
}

void dp_grid_move_to_row(struct dp_grid *grid, unsigned int row)
{
	place_cursor(grid, grid->col, min_t(unsigned int, row, grid->rows - 1));
}

/* The cursor may step just past the last column, where text is dropped. */
void dp_grid_step(struct dp_grid *grid, int cells)
{
	place_cursor(grid, clamp_t(int, grid->col + cells, 0, grid->cols), grid->row);
}

/* Positive is to the left. */
void dp_grid_shift(struct dp_grid *grid, int cells)
{
	grid->shift = (grid->shift + DP_DDRAM_CELLS + cells) % DP_DDRAM_CELLS;
}

/* This and dp_grid_erase_left() include the cursor's cell. */
void dp_grid_erase_right(struct dp_grid *grid)
{
	grid->lengths[grid->row] = min(grid->lengths[grid->row], grid->col);
	grid->last = DP_LAST_OTHER;
}

void dp_grid_erase_left(struct dp_grid *grid)
{
	unsigned int col, end = min_t(unsigned int, grid->col + 1, grid->cols);

	for (col = 0; col < end; col++)
		grid->cells[grid->row][col] = DP_CELL_BLANK;
	grid->last = DP_LAST_OTHER;
}

void dp_grid_erase_rows(struct dp_grid *grid, unsigned int first, unsigned int end)
{
	memset(grid->lengths + first, 0, end - first);
	grid->last = DP_LAST_OTHER;
}

void dp_grid_clear(struct dp_grid *grid)
{
	memset(grid->lengths, 0, sizeof(grid->lengths));
	grid->shift = 0;
	place_cursor(grid, 0, 0);
}
