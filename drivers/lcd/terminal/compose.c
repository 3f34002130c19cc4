// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "lcd/terminal/compose.h"
#include "lcd/terminal/shift.h"

/* A display whose cells cannot hold dots shows blanks in place of the picture. */
static void view_picture(const struct dp_terminal *term, struct dp_view *view)
{
	unsigned int i;

	view->on = true;
	view->cursor = (struct dp_cursor){};
	view->one_line = false;
	view->tall = false;
	for (i = 0; i < view->cols * view->rows; i++)
		view->cells[i] = term->grid.size.cell_width ? DP_CELL_DOTS : DP_CELL_BLANK;
}

static void lay_popup(const struct dp_writer *popup, struct dp_view *view)
{
	const struct dp_rect *rect = &popup->pen.rect;
	unsigned int col, row;

	view->top_layer++;
	for (row = rect->row; row < rect->row + rect->rows; row++) {
		for (col = rect->col; col < rect->col + rect->cols; col++) {
			unsigned int i = row * view->cols + col;

			view->cells[i] = dp_grid_cell(popup->pen.grid, col, row);
			view->layers[i] = view->top_layer;
		}
	}

	if (dp_writer_shows_cursor(popup))
		view->cursor = dp_writer_cursor(popup);
	else if (view->layers[view->cursor.row * view->cols + view->cursor.col] == view->top_layer)
		view->cursor = (struct dp_cursor){};

	/* One-line mode would darken the popup's rows. The grid's own are blank already. */
	if (view->one_line) {
		view->one_line = false;
		view->tall = false;
	}
}

void dp_compose_view(const struct dp_terminal *term, enum dp_ground ground, struct dp_view *view)
{
	const struct dp_window *window;

	view->cols = term->grid.size.cols;
	view->rows = term->grid.size.rows;
	view->glyphs_defined = term->glyphs_defined;
	memcpy(view->glyphs, term->glyphs, sizeof(view->glyphs));
	view->banks = term->banks;
	view->top_layer = 0;
	memset(view->layers, 0, (size_t)view->cols * view->rows);

	if (ground == DP_GROUND_GRID)
		dp_view_grid(term, view);
	else
		view_picture(term, view);

	for (window = term->windows; window; window = window->above)
		if (window->kind == DP_WINDOW_POPUP)
			lay_popup(&window->writer, view);
}

static void paint_layer(const struct dp_pen *pen, const struct dp_view *view, unsigned int layer,
			struct dp_bitmap *bitmap)
{
	const struct dp_rect *rect = &pen->rect;
	unsigned int col, row;

	for (row = rect->row; row < rect->row + rect->rows; row++) {
		for (col = rect->col; col < rect->col + rect->cols; col++) {
			struct dp_box box = dp_grid_cell_box(pen->grid, col, row);
			unsigned int i = row * view->cols + col;

			if (view->layers[i] == layer && view->cells[i] == DP_CELL_DOTS)
				dp_bitmap_copy(bitmap, box, &pen->grid->dots, box);
			else if (view->layers[i] == layer && layer)
				dp_bitmap_erase(bitmap, box);
		}
	}
}

void dp_compose_dots(const struct dp_terminal *term, enum dp_ground ground,
		     const struct dp_view *view, bool upside_down, struct dp_bitmap *bitmap)
{
	const struct dp_window *window;
	unsigned int layer = 0;

	if (ground == DP_GROUND_GRID) {
		memset(bitmap->bits, 0, dp_bitmap_size(bitmap));
		if (!dp_view_count_dots(view))
			return;
		paint_layer(&term->shared.pen, view, layer, bitmap);
	} else if (upside_down) {
		dp_bitmap_turn(bitmap);
	}

	for (window = term->windows; window; window = window->above)
		if (window->kind == DP_WINDOW_POPUP)
			paint_layer(&window->writer.pen, view, ++layer, bitmap);
	if (upside_down)
		dp_bitmap_turn(bitmap);
}
