/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The terminal behind /dev/lcd: bytes in, a view out.
 *
 *   bytes -> escape parser -> decoder -> grid -> view
 *
 * Nothing here allocates, sleeps or locks; the caller serialises the calls.
 */
#ifndef DOTPANEL_LCD_TERMINAL_TERMINAL_H
#define DOTPANEL_LCD_TERMINAL_TERMINAL_H

#include <linux/bits.h>

#include "lcd/terminal/decode.h"
#include "lcd/terminal/escape.h"
#include "lcd/terminal/grid.h"
#include "lcd/view.h"

/* What a write asks of the world outside the grid. Never both LIGHT bits: the last wins. */
#define DP_REQUEST_LIGHT_ON	BIT(0)
#define DP_REQUEST_LIGHT_OFF	BIT(1)
#define DP_REQUEST_FLASH	BIT(2)
#define DP_REQUEST_REINIT	BIT(3)

enum dp_line_mode {
	DP_LINES_BY_HEIGHT,
	DP_LINES_ONE,
	DP_LINES_TWO,
};

/**
 * struct dp_modes - what the ESC [ L codes switch
 * @on: the display is on
 * @underline: the cursor is underlined
 * @blink: the cursor blinks
 * @tall: the 5x10 font
 * @lines: the line mode; one line by default only on a grid of one row
 */
struct dp_modes {
	bool on;
	bool underline;
	bool blink;
	bool tall;
	enum dp_line_mode lines;
};

/**
 * struct dp_terminal - all the state of one device; over 5 KiB, so not for the stack
 * @encoding: how bytes become characters
 * @greeting: the grid still holds the greeting
 * @requests: the DP_REQUEST_* bits of the write in progress
 * @escape: the escape sequence in progress
 * @decoder: the UTF-8 sequence in progress
 * @modes: the display's modes
 * @glyphs_defined: bit n is set if a program has defined glyph n
 * @glyphs: the program's glyphs
 * @grid: the text and the cursor
 */
struct dp_terminal {
	enum dp_encoding encoding;
	bool greeting;
	unsigned int requests;
	struct dp_escape escape;
	struct dp_decoder decoder;
	struct dp_modes modes;
	u8 glyphs_defined;
	u8 glyphs[DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
	struct dp_grid grid;
};

/* @greeting is UTF-8, whatever @encoding is. The first write clears it. */
void dp_terminal_init(struct dp_terminal *term, unsigned int cols, unsigned int rows,
		      enum dp_encoding encoding, const char *greeting);

/* Text that no longer fits is kept, and comes back if the grid grows again. */
void dp_terminal_resize(struct dp_terminal *term, unsigned int cols, unsigned int rows);

/* Applies to later writes. A change settles the terminal first, which may alter the view. */
void dp_terminal_set_encoding(struct dp_terminal *term, enum dp_encoding encoding);

/* Applies to later writes. With a ROM that has ℃, that takes one cell and not two. */
void dp_terminal_set_rom(struct dp_terminal *term, const struct dp_chart *rom);

/* Returns DP_REQUEST_* bits. */
unsigned int dp_terminal_write(struct dp_terminal *term, const u8 *bytes, size_t count);

/* For close(): shows the text that was waiting for more bytes. True if there was any. */
bool dp_terminal_settle(struct dp_terminal *term);

void dp_terminal_view(const struct dp_terminal *term, struct dp_view *view);

#endif
