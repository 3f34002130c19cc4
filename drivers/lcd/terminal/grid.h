/* SPDX-License-Identifier: GPL-2.0-only */
/* Cells, each with a character or dots. The panel has one grid, and each popup another. */
#ifndef DOTPANEL_LCD_TERMINAL_GRID_H
#define DOTPANEL_LCD_TERMINAL_GRID_H

#include "lcd/terminal/bitmap.h"
#include "lcd/view.h"

#define DP_CELL_BLANK		' '

struct dp_rect {
	u8 col;
	u8 row;
	u8 cols;
	u8 rows;
};

/**
 * struct dp_geometry - how the font divides the display
 * @cols: cells in a row
 * @rows: rows
 * @cell_width: dots from one cell to the next; 0 if cells cannot hold dots
 * @cell_height: the same downwards
 */
struct dp_geometry {
	u8 cols;
	u8 rows;
	u8 cell_width;
	u8 cell_height;
};

/**
 * struct dp_grid - room for the largest grid, of which the top left corner is in use
 * @size: that corner
 * @rom: optional; a compatibility character that it has is left as it is
 * @dots: as large as the display; it shows where a cell is DP_CELL_DOTS. Its bits are optional.
 * @lengths: a row is blank from this column on, whatever @cells holds, so erasing is cheap
 * @cells: as in struct dp_view
 */
struct dp_grid {
	struct dp_geometry size;
	const struct dp_chart *rom;
	struct dp_bitmap dots;
	u8 lengths[DP_MAX_ROWS];
	u32 cells[DP_MAX_ROWS][DP_MAX_COLS];
};

static inline u32 dp_grid_cell(const struct dp_grid *grid, unsigned int col, unsigned int row)
{
	return col < grid->lengths[row] ? grid->cells[row][col] : DP_CELL_BLANK;
}

static inline void dp_grid_set(struct dp_grid *grid, unsigned int col, unsigned int row, u32 cell)
{
	while (grid->lengths[row] <= col)
		grid->cells[row][grid->lengths[row]++] = DP_CELL_BLANK;
	grid->cells[row][col] = cell;
}

static inline bool dp_grid_holds_dots(const struct dp_grid *grid)
{
	return grid->dots.bits && grid->size.cell_width;
}

/* Text keeps its cells, even those that are now past the edge. Dots keep their places. */
void dp_grid_resize(struct dp_grid *grid, struct dp_geometry size);
/* A size of 0 reaches the edge. What lies wholly past the edge becomes empty. */
struct dp_rect dp_grid_clip(const struct dp_grid *grid, struct dp_rect rect);
/* The dots of these cells. The last column and the last row also own those that are left over. */
struct dp_box dp_grid_box(const struct dp_grid *grid, struct dp_rect rect);
struct dp_box dp_grid_cell_box(const struct dp_grid *grid, unsigned int col, unsigned int row);

void dp_grid_fill(struct dp_grid *grid, struct dp_rect rect, u32 cell);
/* @rect may reach past the cells in use, to erase the text that is kept there. */
void dp_grid_erase(struct dp_grid *grid, struct dp_rect rect);
/* Moves each row of @rect up by one, all but the first. The last stays as it was. */
void dp_grid_move_up(struct dp_grid *grid, struct dp_rect rect);
/* Puts the top left @width by @height dots of @from at the corner of @rect, as far as they fit. */
void dp_grid_put_dots(struct dp_grid *grid, struct dp_rect rect, const struct dp_bitmap *from,
		      unsigned int width, unsigned int height);

#endif
