/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen of text, bars and big digits: in a module's cells, or on its dots if it has any. */
#ifndef DOTCTL_SCREEN_CANVAS_H
#define DOTCTL_SCREEN_CANVAS_H

#include "screen/dots.h"

/* Places are in cells either way. What falls outside is left out. */
struct canvas {
	struct page page;	/* blank if there are dots */
	struct dots dots;	/* all zero if there are none */
	int cell_width, cell_height;
	bool ascii_only;	/* the cells cannot have block characters */
};

struct box {
	int left, top, width, height;
};

struct canvas canvas_of_cells(int columns, int rows, bool ascii_only);
struct canvas canvas_of_dots(int width, int height, int cell_width, int cell_height);
void canvas_free(struct canvas *canvas);
bool canvas_equal(const struct canvas *a, const struct canvas *b);

void canvas_put(struct canvas *canvas, int column, int row, uint32_t c);
/* UTF-8, a cell for each character. Returns the column after it. */
int canvas_write(struct canvas *canvas, int column, int row, const char *text);

/* These three are for a canvas with dots, and their places are in dots. */
int canvas_letter_top(const struct canvas *canvas, int row);
void canvas_fill(struct canvas *canvas, struct box box);
void canvas_glyph(struct canvas *canvas, int left, int top, uint32_t c);

#endif
