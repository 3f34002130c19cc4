/* SPDX-License-Identifier: GPL-2.0-only */
/* What a module shows, as its controller describes it for the report. */
#ifndef DOTPANEL_MODELS_GLASS_H
#define DOTPANEL_MODELS_GLASS_H

#include <linux/types.h>

#define GLASS_MAX_WIDTH		480
#define GLASS_MAX_HEIGHT	128
#define GLASS_MAX_COLS		80
#define GLASS_MAX_ROWS		16
#define GLASS_GLYPHS		8
#define GLASS_MAX_LETTERS	1024

struct glass_cell {
	u8 code;
	u16 unicode;
};

/* A character that stands outside any grid. @y is the row just below it. */
struct glass_letter {
	const char *font;
	u16 unicode;
	u8 x, y, spacing;
	bool proportional;
	bool continues;		/* the run that the letter before it is in */
};

/* It starts as zeroes, but for a brightness of 100 and a cursor out of sight. */
struct model_glass {
	bool on;
	bool graphic;
	unsigned int brightness;		/* percent */

	int cursor_col, cursor_row;		/* -1 if out of sight */
	bool underline, blink;

	unsigned int cols, rows;		/* no rows, no text lines */
	struct glass_cell cells[GLASS_MAX_ROWS][GLASS_MAX_COLS];
	const u8 *cg_ram;			/* eight rows for each glyph, or NULL */

	unsigned int letter_count;
	struct glass_letter letters[GLASS_MAX_LETTERS];
	unsigned int duty;			/* 0 where the host does not set it */

	unsigned int width, height;
	unsigned int cell_width, cell_height;	/* 0 on dot glass */
	bool dots[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH];
};

/* Lights a dot, if the glass has it. */
static inline void glass_light(struct model_glass *glass, unsigned int x, unsigned int y)
{
	if (x < glass->width && y < glass->height)
		glass->dots[y][x] = true;
}

/* Lights the dots of @bits from @x on, bit @count - 1 being the leftmost. */
static inline void glass_light_row(struct model_glass *glass, unsigned int x, unsigned int y,
				   u32 bits, unsigned int count)
{
	for (; count--; x++)
		if (bits >> count & 1)
			glass_light(glass, x, y);
}

#endif
