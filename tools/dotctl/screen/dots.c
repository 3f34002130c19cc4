// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "screen/charset.h"
#include "screen/dots.h"

struct dots dots_dark(int width, int height)
{
	return (struct dots){ width, height, allocate((size_t)width * height, sizeof(bool)) };
}

void dots_invert(struct dots *dots)
{
	for (size_t i = 0; i < (size_t)dots->width * dots->height; i++)
		dots->lit[i] = !dots->lit[i];
}

int dots_inked_height(const struct dots *dots)
{
	int height = dots->height;

	while (height && !memchr(dot_at(dots, 0, height - 1), true, dots->width))
		height--;

	return height;
}

void draw_dots(struct dots *dots, int left, int top, const struct dots *part)
{
	for (int y = 0; y < part->height; y++)
		for (int x = 0; x < part->width; x++)
			if (dots_contain(dots, left + x, top + y))
				*dot_at(dots, left + x, top + y) = *dot_at(part, x, y);
}

static const uint8_t *shape_of(uint32_t c)
{
	static const uint8_t box[GLYPH_HEIGHT] = { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f };

	return glyph_shape(c) ?: box;
}

void draw_glyph(struct dots *dots, int left, int top, uint32_t c)
{
	const uint8_t *shape = shape_of(c);

	for (int y = 0; y < GLYPH_HEIGHT; y++)
		for (int x = 0; x < GLYPH_WIDTH; x++)
			if (shape[y] >> (GLYPH_WIDTH - 1 - x) & 1 &&
			    dots_contain(dots, left + x, top + y))
				*dot_at(dots, left + x, top + y) = true;
}

void draw_page(struct dots *dots, const struct page *page, int cell_width, int cell_height)
{
	int margin = MAX(cell_height - GLYPH_HEIGHT, 0) / 2;

	for (int row = 0; row < page->rows; row++)
		for (int column = 0; column < page->columns; column++)
			draw_glyph(dots, column * cell_width, row * cell_height + margin,
				   page_row(page, row)[column]);
}

struct dots dots_of_page(const struct page *page)
{
	struct dots dots = dots_dark(page->columns * CELL_WIDTH, page->rows * CELL_HEIGHT);

	draw_page(&dots, page, CELL_WIDTH, CELL_HEIGHT);

	return dots;
}
