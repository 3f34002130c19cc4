/* SPDX-License-Identifier: GPL-2.0-only */
/* The text, the cursor and the display shift. */
#ifndef DOTPANEL_LCD_TERMINAL_GRID_H
#define DOTPANEL_LCD_TERMINAL_GRID_H

#include "base/frame.h"

#define DP_CELL_BLANK		' '

/* An HD44780's display RAM, and so the number of shifts that brings any line back round. */
#define DP_DDRAM_CELLS		80

/* The last thing done to the grid, where it changes the meaning of the next. */
enum dp_grid_last {
	DP_LAST_OTHER,
	DP_LAST_PUT,
	DP_LAST_JOINER,	/* after a pictograph */
	DP_LAST_RETURN,
};

/**
 * struct dp_grid - room for the largest grid, of which the top left corner is in use
 * @cols: columns in use
 * @rows: rows in use
 * @col: the cursor's column; equal to @cols once the row is full
 * @row: the cursor's row
 * @shift: cells by which the display is shifted left, modulo DP_DDRAM_CELLS
 * @return_col: after a carriage return, the column that it left
 * @last: the last operation
 * @rom: optional; a compatibility character that it has is left as it is
 * @lengths: a row is blank from this column on, whatever @cells holds, so erasing is cheap
 * @cells: as in struct dp_view
 */
struct dp_grid {
	u8 cols;
	u8 rows;
	u8 col;
	u8 row;
	u8 shift;
	u8 return_col;
	enum dp_grid_last last;
	const struct dp_chart *rom;
	u8 lengths[DP_MAX_ROWS];
	u32 cells[DP_MAX_ROWS][DP_MAX_COLS];
};

static inline u32 dp_grid_cell(const struct dp_grid *grid, unsigned int col, unsigned int row)
{
	return col < grid->lengths[row] ? grid->cells[row][col] : DP_CELL_BLANK;
}

void dp_grid_resize(struct dp_grid *grid, unsigned int cols, unsigned int rows);

void dp_grid_put(struct dp_grid *grid, u32 cell);
void dp_grid_put_unicode(struct dp_grid *grid, u32 c);
void dp_grid_backspace(struct dp_grid *grid);
void dp_grid_return(struct dp_grid *grid);
void dp_grid_undo_return(struct dp_grid *grid);
void dp_grid_newline(struct dp_grid *grid);

void dp_grid_move_to_col(struct dp_grid *grid, unsigned int col);
void dp_grid_move_to_row(struct dp_grid *grid, unsigned int row);
void dp_grid_step(struct dp_grid *grid, int cells);
void dp_grid_shift(struct dp_grid *grid, int cells);

void dp_grid_erase_right(struct dp_grid *grid);
void dp_grid_erase_left(struct dp_grid *grid);
void dp_grid_erase_rows(struct dp_grid *grid, unsigned int first, unsigned int end);
void dp_grid_clear(struct dp_grid *grid);

#endif
