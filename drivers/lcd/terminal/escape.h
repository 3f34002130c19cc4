/* SPDX-License-Identifier: GPL-2.0-only */
/* The syntax of escape sequences. What they do is up to the terminal. */
#ifndef DOTPANEL_LCD_TERMINAL_ESCAPE_H
#define DOTPANEL_LCD_TERMINAL_ESCAPE_H

#include "lcd/terminal/pen.h"

#define DP_ESC			0x1b

/* Bytes after the ESC, as in mainline. A longer sequence is swallowed without effect. */
#define DP_ESCAPE_MAX		24

/* In place of a coordinate that a sequence leaves alone. */
#define DP_ESCAPE_KEEP		(-1)

enum dp_escape_state {
	DP_ESCAPE_IDLE,
	DP_ESCAPE_START,	/* ESC */
	DP_ESCAPE_INTERMEDIATE,	/* ESC ( and the like */
	DP_ESCAPE_STRING,	/* ESC ] and the like */
	DP_ESCAPE_CSI,		/* ESC [ */
	DP_ESCAPE_LCD,		/* ESC [ L */
	DP_ESCAPE_POSITION,	/* ESC [ L x, ESC [ L y */
	DP_ESCAPE_GLYPH,	/* ESC [ L G */
	DP_ESCAPE_WINDOW,	/* ESC [ L A, ESC [ L P */
	DP_ESCAPE_OVERFLOW,	/* ESC [ L O */
	DP_ESCAPE_DOTS_SIZE,	/* ESC [ L X */
	DP_ESCAPE_STRAY,	/* one of the last five, gone wrong */
	DP_ESCAPE_DOTS,		/* ESC [ L X 8 , 8 : */
};

/**
 * struct dp_escape - an unfinished sequence; all zeros is none
 * @state: how far it has come
 * @length: bytes after the ESC; stops counting just past DP_ESCAPE_MAX
 * @stray_at: in DP_ESCAPE_STRAY, the index of the first byte that did not belong
 * @bytes: the first DP_ESCAPE_MAX bytes
 */
struct dp_escape {
	enum dp_escape_state state;
	u8 length;
	u8 stray_at;
	u8 bytes[DP_ESCAPE_MAX];
};

enum dp_command_type {
	DP_COMMAND_NONE,
	DP_COMMAND_ABANDON,
	DP_COMMAND_LETTER,
	DP_COMMAND_MOVE,
	DP_COMMAND_ERASE_ROW,
	DP_COMMAND_ERASE_DISPLAY,
	DP_COMMAND_GLYPH,
	DP_COMMAND_WINDOW,
	DP_COMMAND_OVERFLOW,
	DP_COMMAND_DOTS_BEGIN,
	DP_COMMAND_DOTS_DIGIT,
	DP_COMMAND_DOTS_END,
};

enum dp_window_kind {
	DP_WINDOW_NONE,
	DP_WINDOW_AREA,
	DP_WINDOW_POPUP,
};

/* A command's arguments; its type says which member holds them. */
union dp_arguments {
	u8 letter;
	enum dp_extent extent;
	struct {
		int col;
		int row;
	} move;
	struct {
		u8 slot;
		u8 height;
		u8 rows[DP_GLYPH_HEIGHT];
	} glyph;
	struct {
		enum dp_window_kind kind;
		struct dp_rect rect;
	} window;
	enum dp_overflow overflow;
	int size[2];	/* width and height */
	int digit;	/* negative for a byte that is no hex digit */
};

static inline bool dp_escape_active(const struct dp_escape *escape)
{
	return escape->state != DP_ESCAPE_IDLE;
}

static inline void dp_escape_begin(struct dp_escape *escape)
{
	escape->state = DP_ESCAPE_START;
	escape->length = 0;
}

/*
 * Takes the next byte of an active sequence. DP_COMMAND_ABANDON means that the
 * byte is no part of it: call dp_escape_abandon(), then treat the byte as text.
 */
enum dp_command_type dp_escape_feed(struct dp_escape *escape, u8 byte, union dp_arguments *args);

/* Whether the sequence, with @byte, is one that opens or leaves a window, or may yet become one. */
bool dp_escape_is_for_window(const struct dp_escape *escape, u8 byte);

/* Ends the sequence. Returns how many bytes, at @text, have proved to be printable text. */
unsigned int dp_escape_abandon(struct dp_escape *escape, const u8 **text);

#endif
