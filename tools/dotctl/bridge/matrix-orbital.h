/* SPDX-License-Identifier: GPL-2.0-only */
/* A Matrix Orbital character display in memory: bytes go in, and its state changes. No I/O. */
#ifndef DOTCTL_BRIDGE_MATRIX_ORBITAL_H
#define DOTCTL_BRIDGE_MATRIX_ORBITAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MO_MAX_COLUMNS		80
#define MO_MAX_ROWS		16
#define MO_GLYPHS		8
#define MO_GLYPH_WIDTH		5
#define MO_GLYPH_HEIGHT		8
#define MO_FULL_BRIGHTNESS	255
#define MO_BRIGHTNESS_UNSET	(-1)
#define MO_MAX_REPLY		2

/* Codes below MO_GLYPHS are the client's glyphs. These three are in the display's ROM. */
#define MO_RIGHT_ARROW		0x7e
#define MO_LEFT_ARROW		0x7f
#define MO_BLOCK		0xff

/* A glyph has its top row first, and its leftmost dot in bit 4. */
#define MO_GLYPH_ROW_MASK	((1 << MO_GLYPH_WIDTH) - 1)

struct mo_screen {
	int columns;
	int rows;
	uint8_t cells[MO_MAX_ROWS][MO_MAX_COLUMNS];
	/* The client went straight to the cell, and wrote there over a blank. */
	bool placed[MO_MAX_ROWS][MO_MAX_COLUMNS];
	uint8_t glyphs[MO_GLYPHS][MO_GLYPH_HEIGHT];
	/* The cursor, from 0. It may lie to the right of the screen, or below it. */
	int column;
	int row;
	bool underline;
	bool blink;
};

struct mo_display {
	struct mo_screen screen;
	bool wraps;
	bool scrolls;
	bool lit;
	int brightness;
	bool has_jumped;	/* the cursor was sent somewhere, and nothing is written there yet */

	/* The command that is arriving: its prefix, its code and its arguments so far. */
	uint8_t command[3 + MO_GLYPH_HEIGHT];
	size_t length;
	size_t to_skip;
};

struct mo_reply {
	size_t length;
	uint8_t bytes[MO_MAX_REPLY];
};

/* The size must be from 1x1 to MO_MAX_COLUMNS x MO_MAX_ROWS. */
void mo_start(struct mo_display *display, int columns, int rows);
/* Returns what the display sends back, which is mostly nothing. */
struct mo_reply mo_feed(struct mo_display *display, uint8_t byte);
/* Drops an unfinished command, so that it cannot swallow the next client's first bytes. */
void mo_hang_up(struct mo_display *display);

#endif
