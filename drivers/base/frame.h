/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A frame: all that one display shows. lcd/ and fb/ describe frames, and
 * controllers/ put them on the display; this header is all that they share.
 */
#ifndef DOTPANEL_BASE_FRAME_H
#define DOTPANEL_BASE_FRAME_H

#include <linux/types.h>

#define DP_MAX_COLS		80
#define DP_MAX_ROWS		16
#define DP_MAX_CELLS		(DP_MAX_COLS * DP_MAX_ROWS)

#define DP_GLYPH_SLOTS		8
/* Each half of a 40x4 is a controller with slots of its own. */
#define DP_GLYPH_SETS		2
#define DP_GLYPH_WIDTH		5
#define DP_GLYPH_HEIGHT		8

#define DP_CODE_BLANK		0x20

#define DP_ROM_CODES		256
#define DP_MAX_SETTINGS		2

/**
 * struct dp_chart - what a character ROM holds
 * @characters: each code's character in Unicode, or 0 if there is none or it is unknown
 * @complete: a code with no character shows nothing at all
 * @seven_rows: a cell's eighth row is an underline, not dots
 */
struct dp_chart {
	u16 characters[DP_ROM_CODES];
	bool complete;
	bool seven_rows;
};

/**
 * struct dp_cursor - the cursor, as seen on the display
 * @col: its column; always inside the grid
 * @row: its row; always inside the grid
 * @underline: the cell is underlined
 * @blink: the cell blinks
 */
struct dp_cursor {
	u8 col;
	u8 row;
	bool underline;
	bool blink;
};

/**
 * struct dp_text - what a character generator shows
 * @cols: cells in a row
 * @rows: rows
 * @cursor: the cursor
 * @one_line: one-line mode
 * @tall: the 5x10 font
 * @glyphs_shown: bit n is set if @codes shows @glyphs[n]
 * @glyphs: the shapes of codes 0-7, and then those in a 40x4's lower half; top row first,
 *	leftmost dot in bit 4
 * @codes: ROM codes, row after row, @cols to a row; never 08-0F
 */
struct dp_text {
	u8 cols;
	u8 rows;
	struct dp_cursor cursor;
	bool one_line;
	bool tall;
	u16 glyphs_shown;
	u8 glyphs[DP_GLYPH_SETS * DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
	u8 codes[DP_MAX_CELLS];
};

/**
 * struct dp_bitmap - a picture
 * @width: dots in a row
 * @height: rows
 * @stride: bytes in a row
 * @bits: the rows; leftmost dot in bit 0, 1 is lit, spare bits are 0
 */
struct dp_bitmap {
	unsigned int width;
	unsigned int height;
	unsigned int stride;
	u8 *bits;
};

/* It has no bits yet. */
static inline struct dp_bitmap dp_bitmap_sized(unsigned int width, unsigned int height)
{
	return (struct dp_bitmap){ .width = width, .height = height, .stride = (width + 7) / 8 };
}

static inline size_t dp_bitmap_size(const struct dp_bitmap *bitmap)
{
	return (size_t)bitmap->stride * bitmap->height;
}

static inline u8 *dp_bitmap_row(const struct dp_bitmap *bitmap, unsigned int y)
{
	return bitmap->bits + (size_t)y * bitmap->stride;
}

static inline bool dp_bitmap_dot(const struct dp_bitmap *bitmap, unsigned int x, unsigned int y)
{
	return (dp_bitmap_row(bitmap, y)[x / 8] >> (x % 8)) & 1;
}

static inline void dp_bitmap_flip(struct dp_bitmap *bitmap, unsigned int x, unsigned int y)
{
	dp_bitmap_row(bitmap, y)[x / 8] ^= 1 << (x % 8);
}

enum dp_font_kind {
	DP_FONT_CELLS,		/* the controller's text mode */
	DP_FONT_GRAPHIC,	/* the controller's characters, placed by the dot */
	DP_FONT_DRAWN,		/* painted by lcd/, so a picture to the controller */
};

/**
 * struct dp_font - one way to set text on a module
 * @name: as in sysfs and the device tree
 * @kind: who makes the dots
 * @width: dots in a cell, before any spacing; 0 if the display fixes the grid
 * @height: rows of dots in a character, for %DP_FONT_GRAPHIC
 * @pitch: rows of dots from one row of text to the next
 * @rows: rows of text, where the controller chooses the pitch
 * @spacing_scale: dots for each unit of spacing; 0 if it takes none
 * @slots: glyph slots: 0 or %DP_GLYPH_SLOTS
 * @col_step: the number of columns must be a multiple of this; 0 for any
 * @chart: its characters, if they are not those of the ROM
 * @codes: private to the controller, to select it with
 */
struct dp_font {
	const char *name;
	enum dp_font_kind kind;
	u8 width;
	u8 height;
	u8 pitch;
	u8 rows;
	u8 spacing_scale;
	u8 slots;
	u8 col_step;
	const struct dp_chart *chart;
	u8 codes[2];
};

struct dp_rom {
	const char *name;
	const struct dp_chart *chart;
};

/**
 * struct dp_style - how text is set
 * @font: one of the display's fonts
 * @rom: one of the model's ROMs
 * @spacing: 1 or 2, for a font that takes it
 * @proportional: likewise
 */
struct dp_style {
	const struct dp_font *font;
	const struct dp_rom *rom;
	u8 spacing;
	bool proportional;
};

static inline unsigned int dp_style_cell_width(const struct dp_style *style)
{
	return style->font->width + style->font->spacing_scale * style->spacing;
}

/**
 * struct dp_frame - all that one display shows
 * @is_picture: @picture counts, and not @style and @text
 * @on: the display is on
 * @brightness: from 1 to the model's levels, on an emissive display
 * @settings: the values of the controller's own settings
 * @at_once: it should replace the last frame in one step, if the module can do that
 * @repairing: it is on the display already, for all we know, so nothing may flash
 * @style: how @text is set
 * @text: the text
 * @picture: the picture; it has no bits if the display has no dots
 */
struct dp_frame {
	bool is_picture;
	bool on;
	u8 brightness;
	u8 settings[DP_MAX_SETTINGS];
	bool at_once;
	bool repairing;
	struct dp_style style;
	struct dp_text text;
	struct dp_bitmap picture;
};

void dp_frame_copy(struct dp_frame *to, const struct dp_frame *from);
void dp_frame_clear(struct dp_frame *frame);
void dp_frame_invalidate(struct dp_frame *shown, const struct dp_frame *wanted);
bool dp_frame_same_mode(const struct dp_frame *a, const struct dp_frame *b);
bool dp_frame_same_content(const struct dp_frame *a, const struct dp_frame *b);

#endif
