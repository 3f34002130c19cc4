// SPDX-License-Identifier: GPL-2.0-only

/* Not minmax.h alone, which in early 6.6 lacks an include of its own. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "lcd/terminal/grid.h"

static u8 clip_length(unsigned int start, unsigned int length, unsigned int edge)
{
	return length ? min(length, edge - start) : edge - start;
}

struct dp_rect dp_grid_clip(const struct dp_grid *grid, struct dp_rect rect)
{
	if (rect.col >= grid->size.cols || rect.row >= grid->size.rows)
		return (struct dp_rect){};

	rect.cols = clip_length(rect.col, rect.cols, grid->size.cols);
	rect.rows = clip_length(rect.row, rect.rows, grid->size.rows);
	return rect;
}

/* Where cell @index starts, of @count that share @dots. */
static unsigned int edge_of(unsigned int index, unsigned int count, unsigned int pitch,
			    unsigned int dots)
{
	return index < count ? min(index * pitch, dots) : dots;
}

struct dp_box dp_grid_box(const struct dp_grid *grid, struct dp_rect rect)
{
	unsigned int width = grid->dots.width, height = grid->dots.height;
	const struct dp_geometry *size = &grid->size;
	struct dp_box box;

	box.x = edge_of(rect.col, size->cols, size->cell_width, width);
	box.y = edge_of(rect.row, size->rows, size->cell_height, height);
	box.width = edge_of(rect.col + rect.cols, size->cols, size->cell_width, width) - box.x;
	box.height = edge_of(rect.row + rect.rows, size->rows, size->cell_height, height) - box.y;
	return box;
}

struct dp_box dp_grid_cell_box(const struct dp_grid *grid, unsigned int col, unsigned int row)
{
	return dp_grid_box(grid, (struct dp_rect){ col, row, 1, 1 });
}

/* Leaves only the dots that were in sight, and no cell that shows them. */
static void lift_dots(struct dp_grid *grid)
{
	unsigned int col, row;

	for (row = 0; row < grid->size.rows; row++) {
		for (col = 0; col < grid->size.cols; col++) {
			if (dp_grid_cell(grid, col, row) == DP_CELL_DOTS)
				dp_grid_set(grid, col, row, DP_CELL_BLANK);
			else
				dp_bitmap_erase(&grid->dots, dp_grid_cell_box(grid, col, row));
		}
	}
}

static void give_blank_cells_to_dots(struct dp_grid *grid)
{
	unsigned int col, row;

	for (row = 0; row < grid->size.rows; row++)
		for (col = 0; col < grid->size.cols; col++)
			if (dp_grid_cell(grid, col, row) == DP_CELL_BLANK &&
			    !dp_bitmap_is_blank(&grid->dots, dp_grid_cell_box(grid, col, row)))
				dp_grid_set(grid, col, row, DP_CELL_DOTS);
}

void dp_grid_resize(struct dp_grid *grid, struct dp_geometry size)
{
	size.cols = clamp_t(unsigned int, size.cols, 1, DP_MAX_COLS);
	size.rows = clamp_t(unsigned int, size.rows, 1, DP_MAX_ROWS);

	if (dp_grid_holds_dots(grid))
		lift_dots(grid);
	grid->size = size;
	if (dp_grid_holds_dots(grid))
		give_blank_cells_to_dots(grid);
}

void dp_grid_fill(struct dp_grid *grid, struct dp_rect rect, u32 cell)
{
	unsigned int col, row;

	for (row = rect.row; row < rect.row + rect.rows; row++)
		for (col = rect.col; col < rect.col + rect.cols; col++)
			dp_grid_set(grid, col, row, cell);
}

void dp_grid_erase(struct dp_grid *grid, struct dp_rect rect)
{
	unsigned int col, row, end = rect.col + rect.cols;

	if (rect.cols == DP_MAX_COLS) {
		memset(grid->lengths + rect.row, 0, rect.rows);
		return;
	}

	for (row = rect.row; row < rect.row + rect.rows; row++) {
		if (end >= grid->lengths[row])
			grid->lengths[row] = min(grid->lengths[row], rect.col);
		else
			for (col = rect.col; col < end; col++)
				grid->cells[row][col] = DP_CELL_BLANK;
	}
}

void dp_grid_move_up(struct dp_grid *grid, struct dp_rect rect)
{
	unsigned int col, row;

	for (row = rect.row + 1; row < rect.row + rect.rows; row++) {
		unsigned int end = min_t(unsigned int, rect.col + rect.cols, grid->lengths[row]);

		dp_grid_erase(grid, (struct dp_rect){ rect.col, row - 1, rect.cols, 1 });
		for (col = rect.col; col < end; col++) {
			dp_grid_set(grid, col, row - 1, grid->cells[row][col]);
			if (grid->cells[row][col] == DP_CELL_DOTS)
				dp_bitmap_copy(&grid->dots, dp_grid_cell_box(grid, col, row - 1),
					       &grid->dots, dp_grid_cell_box(grid, col, row));
		}
	}
}

void dp_grid_put_dots(struct dp_grid *grid, struct dp_rect rect, const struct dp_bitmap *from,
		      unsigned int width, unsigned int height)
{
	rect.cols = min_t(unsigned int, rect.cols, DIV_ROUND_UP(width, grid->size.cell_width));
	rect.rows = min_t(unsigned int, rect.rows, DIV_ROUND_UP(height, grid->size.cell_height));
	dp_bitmap_copy(&grid->dots, dp_grid_box(grid, rect), from,
		       (struct dp_box){ .width = width, .height = height });
	dp_grid_fill(grid, rect, DP_CELL_DOTS);
}
