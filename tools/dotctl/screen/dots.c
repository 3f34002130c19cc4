// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "screen/dots.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8

struct glyph {
	uint16_t character;
	uint8_t shape[GLYPH_HEIGHT];
};

#include "drivers/lcd/charset/generated/font.h"

struct dots dots_dark(int width, int height)
{
	return (struct dots){ width, height, allocate((size_t)width * height, sizeof(bool)) };
}

static const uint8_t *shape_of(uint32_t c)
{
	static const uint8_t box[GLYPH_HEIGHT] = { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f };

	for (size_t i = 0; i < ARRAY_SIZE(glyphs); i++)
		if (glyphs[i].character == c)
			return glyphs[i].shape;

	return box;
}

static void draw_cell(struct dots *dots, int left, int top, const uint8_t *shape)
{
	for (int y = 0; y < GLYPH_HEIGHT; y++)
		for (int x = 0; x < GLYPH_WIDTH; x++)
			*dot_at(dots, left + x, top + y) = shape[y] >> (GLYPH_WIDTH - 1 - x) & 1;
}

struct dots dots_of_page(const struct page *page)
{
	struct dots dots = dots_dark(page->columns * CELL_WIDTH, page->rows * CELL_HEIGHT);

	for (int row = 0; row < page->rows; row++)
		for (int column = 0; column < page->columns; column++)
			draw_cell(&dots, column * CELL_WIDTH, row * CELL_HEIGHT,
				  shape_of(page_row(page, row)[column]));

	return dots;
}
