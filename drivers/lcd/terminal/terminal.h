/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The terminal behind /dev/lcd: bytes in, a view out.
 *
 *   bytes -> escape parser -> decoder -> pen -> grid -> view
 *
 * Plain files share one writer, which is the first three of these. A file that asks for an
 * area or a popup gets a window, which has a writer of its own.
 *
 * Nothing here locks, and only a window is allocated. The caller serialises the calls.
 */
#ifndef DOTPANEL_LCD_TERMINAL_TERMINAL_H
#define DOTPANEL_LCD_TERMINAL_TERMINAL_H

#include <linux/bits.h>

#include "lcd/terminal/decode.h"
#include "lcd/terminal/escape.h"
#include "lcd/terminal/upload.h"

#define DP_MAX_WINDOWS		64

/* An HD44780's display RAM, and so the number of shifts that brings any line back round. */
#define DP_DDRAM_CELLS		80

/* What a write asks of the world outside the grid. Never both LIGHT bits: the last wins. */
#define DP_REQUEST_LIGHT_ON	BIT(0)
#define DP_REQUEST_LIGHT_OFF	BIT(1)
#define DP_REQUEST_FLASH	BIT(2)
#define DP_REQUEST_REINIT	BIT(3)
#define DP_REQUEST_WAKE		BIT(4)

enum dp_line_mode {
	DP_LINES_BY_HEIGHT,
	DP_LINES_ONE,
	DP_LINES_TWO,
};

/**
 * struct dp_modes - what the ESC [ L codes switch for the whole display
 * @on: the display is on
 * @tall: the 5x10 font
 * @lines: the line mode; one line by default only on a grid of one row
 * @shift: cells by which the display is shifted left, modulo DP_DDRAM_CELLS
 */
struct dp_modes {
	bool on;
	bool tall;
	enum dp_line_mode lines;
	u8 shift;
};

/**
 * struct dp_writer - a parser and a cursor
 * @escape: the escape sequence in progress
 * @decoder: the UTF-8 sequence in progress
 * @pen: the cursor, and the cells that it may edit
 * @underline: the cursor is underlined
 * @blink: the cursor blinks
 * @bank: the bank of its glyphs; 0 for the shared ones
 */
struct dp_writer {
	struct dp_escape escape;
	struct dp_decoder decoder;
	struct dp_pen pen;
	bool underline;
	bool blink;
	unsigned int bank;
};

/**
 * struct dp_window - an area or a popup
 * @above: the window that was placed next after it
 * @owner: its open file, to compare with
 * @kind: DP_WINDOW_NONE if it was refused. It then keeps the file's text off the shared grid.
 * @asked: its rectangle, before clipping
 * @own_overflow: it no longer follows the panel's overflow
 * @writer: its writer. A popup's pen is on a grid of the window's own, at the same place.
 * @upload: the dots in progress
 */
struct dp_window {
	struct dp_window *above;
	const void *owner;
	enum dp_window_kind kind;
	struct dp_rect asked;
	bool own_overflow;
	struct dp_writer writer;
	struct dp_upload upload;
};

/**
 * struct dp_terminal - all the state of one device; over 5 KiB, so not for the stack
 * @claim: optional; called before a write first reaches the shared grid. @by_area says
 *	whether the writer has an area, in which case it may call dp_terminal_show_dots().
 * @encoding: how bytes become characters
 * @greeting: the grid still holds the greeting
 * @patched: an area has written since the whole grid was last cleared
 * @modes: the display's modes
 * @shared: the writer of plain files
 * @glyphs_defined: bit n is set if a plain file has defined glyph n
 * @glyphs: those glyphs
 * @windows: the window that was placed first
 * @banks: the glyphs of windows, from bank 1 on
 * @bank_count: how many of those there is room for
 * @grid: the shared cells. Its dots are allocated with the first window.
 */
struct dp_terminal {
	void (*claim)(struct dp_terminal *term, bool by_area);
	enum dp_encoding encoding;
	bool greeting;
	bool patched;
	struct dp_modes modes;
	struct dp_writer shared;
	u8 glyphs_defined;
	u8 glyphs[DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
	struct dp_window *windows;
	struct dp_bank *banks;
	unsigned int bank_count;
	struct dp_grid grid;
};

static inline bool dp_writer_shows_cursor(const struct dp_writer *writer)
{
	return (writer->underline || writer->blink) && writer->pen.rect.rows;
}

/* Its place is the grid's. Past the end of a row or of the rows, it rests on the last. */
static inline struct dp_cursor dp_writer_cursor(const struct dp_writer *writer)
{
	const struct dp_pen *pen = &writer->pen;

	return (struct dp_cursor){
		.col = pen->rect.col + pen->col - (pen->col == pen->rect.cols),
		.row = pen->rect.row + pen->row - (pen->row == pen->rect.rows),
		.underline = writer->underline,
		.blink = writer->blink,
	};
}

/* terminal.c */

/* The display has @width by @height dots, or none. Follow this with dp_terminal_resize(). */
void dp_terminal_init(struct dp_terminal *term, unsigned int width, unsigned int height);
void dp_terminal_destroy(struct dp_terminal *term);

/* @greeting is UTF-8, so set the encoding afterwards. The first write clears it. */
void dp_terminal_greet(struct dp_terminal *term, const char *greeting);

/* Text that no longer fits is kept, and comes back if the grid grows again. */
void dp_terminal_resize(struct dp_terminal *term, struct dp_geometry size);

/* Applies to later writes. A change settles the terminal first, which may alter the view. */
void dp_terminal_set_encoding(struct dp_terminal *term, enum dp_encoding encoding);

/* Applies to later writes. With a ROM that has ℃, that takes one cell and not two. */
void dp_terminal_set_rom(struct dp_terminal *term, const struct dp_chart *rom);

/* Gives every cell to the dots that the caller has put into term->grid.dots. */
void dp_terminal_show_dots(struct dp_terminal *term);

/* write.c */

/*
 * Takes the bytes of the open file @owner, and sets DP_REQUEST_* bits in @requests. If the file
 * cannot have the window that it asks for, the result is -EBUSY or -ENOMEM.
 */
int dp_terminal_write(struct dp_terminal *term, const void *owner, const u8 *bytes, size_t count,
		      unsigned int *requests);

/* For close(): shows the text that was waiting for more bytes. True if there was any. */
bool dp_terminal_settle(struct dp_terminal *term, struct dp_writer *writer);

/* window.c */

struct dp_window *dp_window_find(const struct dp_terminal *term, const void *owner);
/* Opens @owner's window or changes it, and puts it on top. */
int dp_window_place(struct dp_terminal *term, const void *owner, enum dp_window_kind kind,
		    struct dp_rect rect);
void dp_window_close(struct dp_terminal *term, struct dp_window *window);
bool dp_terminal_has_popups(const struct dp_terminal *term);
/* Applies to plain files, and to each window that has not chosen its own. */
void dp_terminal_set_overflow(struct dp_terminal *term, enum dp_overflow overflow);

#endif
