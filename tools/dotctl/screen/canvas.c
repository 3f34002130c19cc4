// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "screen/canvas.h"
#include "screen/charset.h"

struct canvas canvas_of_cells(int columns, int rows, bool ascii_only)
{
	return (struct canvas){ .page = page_blank(columns, rows), .ascii_only = ascii_only };
}

struct canvas canvas_of_dots(int width, int height, int cell_width, int cell_height)
{
	return (struct canvas){
		.page = page_blank(MAX(width / cell_width, 1), MAX(height / cell_height, 1)),
		.dots = dots_dark(width, height),
		.cell_width = cell_width,
		.cell_height = cell_height,
	};
}

void canvas_free(struct canvas *canvas)
{
	free(canvas->page.cells);
	free(canvas->dots.lit);
}

bool canvas_equal(const struct canvas *a, const struct canvas *b)
{
	if (a->page.columns != b->page.columns || a->page.rows != b->page.rows ||
	    a->dots.width != b->dots.width || a->dots.height != b->dots.height)
		return false;
	if (a->dots.lit)
		return !memcmp(a->dots.lit, b->dots.lit,
			       sizeof(bool) * a->dots.width * a->dots.height);

	return !memcmp(a->page.cells, b->page.cells,
		       sizeof(uint32_t) * a->page.columns * a->page.rows);
}

void canvas_fill(struct canvas *canvas, struct box box)
{
	for (int y = box.top; y < box.top + box.height; y++)
		for (int x = box.left; x < box.left + box.width; x++)
			if (dots_contain(&canvas->dots, x, y))
				*dot_at(&canvas->dots, x, y) = true;
}

void canvas_glyph(struct canvas *canvas, int left, int top, uint32_t c)
{
	draw_glyph(&canvas->dots, left, top, nearest_glyph(c));
}

int canvas_letter_top(const struct canvas *canvas, int row)
{
	return row * canvas->cell_height + MAX(canvas->cell_height - GLYPH_HEIGHT, 0) / 2;
}

void canvas_put(struct canvas *canvas, int column, int row, uint32_t c)
{
	if (column < 0 || column >= canvas->page.columns || row < 0 || row >= canvas->page.rows)
		return;

	if (canvas->dots.lit)
		canvas_glyph(canvas, column * canvas->cell_width,
			     canvas_letter_top(canvas, row), c);
	else
		page_row(&canvas->page, row)[column] = canvas->ascii_only && c == U'°' ? ' ' : c;
}

int canvas_write(struct canvas *canvas, int column, int row, const char *text)
{
	struct chars chars = chars_from_utf8(text);

	for (size_t i = 0; i < chars.count; i++)
		canvas_put(canvas, column++, row, chars.at[i]);
	free(chars.at);

	return column;
}
