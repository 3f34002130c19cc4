// SPDX-License-Identifier: GPL-2.0-only
/*
 * The escape parser. ESC [ L opens one of mainline charlcd's codes; everything
 * else is delimited as ECMA-48 says, so that it can be swallowed whole.
 *
 * A byte that cannot be part of the sequence ends it and counts as text. The
 * codes that end in ';' get more patience, since mainline drops those through
 * the ';' however wrong their middle is:
 *
 *   ESC [ L x 3 ; H i       moves, and shows "Hi"
 *   ESC [ L x - 3 ; H i     shows "Hi"
 *   ESC [ L x 3 H i \n      shows "Hi", once it is clear that no ';' follows
 *
 * The dots of ESC [ L X may be thousands of bytes, so they are passed on one digit at a time.
 */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "lcd/terminal/escape.h"

#define BEL		0x07
#define DEL		0x7f

/* Past every grid, and far from overflow. */
#define NUMBER_MAX	9999

/* The part of a finished sequence between its introducer and its last byte. */
struct body {
	const u8 *at;
	const u8 *end;
};

static bool is_printable(u8 byte)
{
	return byte >= ' ' && byte < DEL;
}

/* hex_to_bin() has no header that every supported kernel shares. */
static u8 hex_value(u8 digit)
{
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

static bool take_byte(struct body *body, u8 byte)
{
	if (body->at == body->end || *body->at != byte)
		return false;
	body->at++;
	return true;
}

/* Leaves @number alone if no digit comes next. */
static bool take_number(struct body *body, int *number)
{
	const u8 *start = body->at;
	int value = 0;

	while (body->at < body->end && isdigit(*body->at))
		value = min(value * 10 + (*body->at++ - '0'), NUMBER_MAX);
	if (body->at == start)
		return false;
	*number = value;
	return true;
}

/* "x3", "y1x3", "x1y2x3": the last of each counts. */
static enum dp_command_type parse_position(struct body body, union dp_arguments *args)
{
	args->move.col = DP_ESCAPE_KEEP;
	args->move.row = DP_ESCAPE_KEEP;

	while (body.at < body.end) {
		u8 axis = *body.at++;

		if (!take_number(&body, axis == 'x' ? &args->move.col : &args->move.row))
			return DP_COMMAND_NONE;
	}
	return DP_COMMAND_MOVE;
}

/* "G", the slot, then two hex digits for each row from the top. */
static enum dp_command_type parse_glyph(struct body body, union dp_arguments *args)
{
	unsigned int row;
	const u8 *hex;

	if (body.end - body.at < 4 || body.at[1] >= '0' + DP_GLYPH_SLOTS)
		return DP_COMMAND_NONE;

	hex = body.at + 2;
	args->glyph.slot = body.at[1] - '0';
	args->glyph.height = min_t(size_t, (body.end - hex) / 2, DP_GLYPH_HEIGHT);
	for (row = 0; row < args->glyph.height; row++, hex += 2)
		args->glyph.rows[row] = (hex_value(hex[0]) * 16 + hex_value(hex[1])) &
					GENMASK(DP_GLYPH_WIDTH - 1, 0);
	return DP_COMMAND_GLYPH;
}

/* Exactly @count numbers, with commas between them. */
static bool take_list(struct body body, int *numbers, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if ((i && !take_byte(&body, ',')) || !take_number(&body, &numbers[i]))
			return false;
	return body.at == body.end;
}

/* "A0,1,16,1" or "P0,0,0,0": column, row, columns and rows. */
static enum dp_command_type parse_window(struct body body, union dp_arguments *args)
{
	int numbers[4];

	args->window.kind = *body.at++ == 'A' ? DP_WINDOW_AREA : DP_WINDOW_POPUP;
	if (!take_list(body, numbers, ARRAY_SIZE(numbers)))
		return DP_COMMAND_NONE;

	args->window.rect = (struct dp_rect){
		.col = min(numbers[0], DP_MAX_COLS),
		.row = min(numbers[1], DP_MAX_ROWS),
		.cols = min(numbers[2], DP_MAX_COLS),
		.rows = min(numbers[3], DP_MAX_ROWS),
	};
	return DP_COMMAND_WINDOW;
}

/* "cut", "wrap" or "scroll". */
static enum dp_command_type parse_overflow(struct body body, union dp_arguments *args)
{
	size_t length = body.end - body.at;

	for (args->overflow = 0; args->overflow < DP_OVERFLOWS; args->overflow++) {
		const char *name = dp_overflow_names[args->overflow];

		if (strlen(name) == length && !memcmp(name, body.at, length))
			return DP_COMMAND_OVERFLOW;
	}
	return DP_COMMAND_NONE;
}

static enum dp_command_type parse_csi(struct body body, u8 final, union dp_arguments *args)
{
	int first = 0, second = 0;

	take_number(&body, &first);
	if (take_byte(&body, ';'))
		take_number(&body, &second);
	if (body.at != body.end)
		return DP_COMMAND_NONE;

	switch (final) {
	case 'H':
	case 'f':
		args->move.row = max(first - 1, 0);
		args->move.col = max(second - 1, 0);
		return DP_COMMAND_MOVE;
	case 'J':
	case 'K':
		if (first > DP_EXTENT_ALL)
			return DP_COMMAND_NONE;
		args->extent = first;
		return final == 'J' ? DP_COMMAND_ERASE_DISPLAY : DP_COMMAND_ERASE_ROW;
	default:
		return DP_COMMAND_NONE;
	}
}

/* Adds @byte to the sequence, which goes on in @state. */
static enum dp_command_type advance(struct dp_escape *escape, u8 byte, enum dp_escape_state state)
{
	if (escape->length < DP_ESCAPE_MAX)
		escape->bytes[escape->length] = byte;
	if (escape->length <= DP_ESCAPE_MAX)
		escape->length++;
	escape->state = state;
	return DP_COMMAND_NONE;
}

static bool has_room(const struct dp_escape *escape)
{
	return escape->length < DP_ESCAPE_MAX;
}

/* Ends the sequence at @final, and reads it unless it is over-long. */
static enum dp_command_type finish(struct dp_escape *escape, u8 final, union dp_arguments *args)
{
	enum dp_escape_state state = escape->state;
	const u8 *end;

	escape->state = DP_ESCAPE_IDLE;
	if (!has_room(escape))
		return DP_COMMAND_NONE;

	end = escape->bytes + escape->length;
	switch (state) {
	case DP_ESCAPE_CSI:
		return parse_csi((struct body){ escape->bytes + 1, end }, final, args);
	case DP_ESCAPE_POSITION:
		return parse_position((struct body){ escape->bytes + 2, end }, args);
	case DP_ESCAPE_GLYPH:
		return parse_glyph((struct body){ escape->bytes + 2, end }, args);
	case DP_ESCAPE_WINDOW:
		return parse_window((struct body){ escape->bytes + 2, end }, args);
	case DP_ESCAPE_OVERFLOW:
		return parse_overflow((struct body){ escape->bytes + 3, end }, args);
	case DP_ESCAPE_DOTS_SIZE:
		if (final == ':' &&
		    take_list((struct body){ escape->bytes + 3, end }, args->size, 2))
			return DP_COMMAND_DOTS_BEGIN;
		return DP_COMMAND_NONE;
	case DP_ESCAPE_LCD:
		if (final == 'a') {
			args->window.kind = DP_WINDOW_NONE;
			return DP_COMMAND_WINDOW;
		}
		args->letter = final;
		return DP_COMMAND_LETTER;
	default:
		return DP_COMMAND_NONE;
	}
}

static enum dp_escape_state state_after_esc(u8 byte)
{
	switch (byte) {
	case '[':
		return DP_ESCAPE_CSI;
	case ']':	/* OSC */
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
		return DP_ESCAPE_STRING;
	default:
		return byte < '0' ? DP_ESCAPE_INTERMEDIATE : DP_ESCAPE_IDLE;
	}
}

/* A code that is a single letter leads to DP_ESCAPE_IDLE. */
static enum dp_escape_state state_after_lcd(u8 byte)
{
	switch (byte) {
	case 'x':
	case 'y':
		return DP_ESCAPE_POSITION;
	case 'G':
		return DP_ESCAPE_GLYPH;
	case 'A':
	case 'P':
		return DP_ESCAPE_WINDOW;
	case 'O':
		return DP_ESCAPE_OVERFLOW;
	case 'X':
		return DP_ESCAPE_DOTS_SIZE;
	default:
		return DP_ESCAPE_IDLE;
	}
}

/* After a malformed size the dots are swallowed all the same, as those of an empty bitmap. */
static enum dp_command_type begin_dots(struct dp_escape *escape, union dp_arguments *args)
{
	if (finish(escape, ':', args) == DP_COMMAND_NONE)
		memset(args->size, 0, sizeof(args->size));

	escape->state = DP_ESCAPE_DOTS;
	return DP_COMMAND_DOTS_BEGIN;
}

static enum dp_command_type feed_dots(struct dp_escape *escape, u8 byte, union dp_arguments *args)
{
	if (byte == ';') {
		escape->state = DP_ESCAPE_IDLE;
		return DP_COMMAND_DOTS_END;
	}
	args->digit = isxdigit(byte) ? hex_value(byte) : -1;
	return DP_COMMAND_DOTS_DIGIT;
}

/* The other terminator, ESC \, ends the string as any ESC does and is swallowed in its turn. */
static enum dp_command_type feed_string(struct dp_escape *escape, u8 byte)
{
	if (byte == BEL)
		escape->state = DP_ESCAPE_IDLE;
	else if (byte < ' ' && byte != '\t')
		return DP_COMMAND_ABANDON;
	return DP_COMMAND_NONE;
}

/* For a byte that is not of the kind that the code's body takes. */
static enum dp_command_type end_or_stray(struct dp_escape *escape, u8 byte,
					 union dp_arguments *args)
{
	if (byte == ';')
		return finish(escape, byte, args);
	if (!has_room(escape))
		return DP_COMMAND_ABANDON;

	if (escape->state != DP_ESCAPE_STRAY)
		escape->stray_at = escape->length;
	return advance(escape, byte, DP_ESCAPE_STRAY);
}

enum dp_command_type dp_escape_feed(struct dp_escape *escape, u8 byte, union dp_arguments *args)
{
	bool belongs;

	if (escape->state == DP_ESCAPE_STRING)
		return feed_string(escape, byte);
	if (!is_printable(byte))
		return DP_COMMAND_ABANDON;

	switch (escape->state) {
	case DP_ESCAPE_START:
		return advance(escape, byte, state_after_esc(byte));
	case DP_ESCAPE_INTERMEDIATE:
		return byte < '0' ? DP_COMMAND_NONE : finish(escape, byte, args);
	case DP_ESCAPE_CSI:
		if (byte == 'L' && escape->length == 1)
			return advance(escape, byte, DP_ESCAPE_LCD);
		if (byte < '@')
			return advance(escape, byte, DP_ESCAPE_CSI);
		return finish(escape, byte, args);
	case DP_ESCAPE_LCD:
		if (state_after_lcd(byte) != DP_ESCAPE_IDLE)
			return advance(escape, byte, state_after_lcd(byte));
		return finish(escape, byte, args);
	case DP_ESCAPE_POSITION:
		belongs = isdigit(byte) || byte == 'x' || byte == 'y';
		break;
	case DP_ESCAPE_GLYPH:
		belongs = isxdigit(byte);
		break;
	case DP_ESCAPE_OVERFLOW:
		belongs = islower(byte);
		break;
	case DP_ESCAPE_DOTS_SIZE:
		if (byte == ':')
			return begin_dots(escape, args);
		fallthrough;
	case DP_ESCAPE_WINDOW:
		belongs = isdigit(byte) || byte == ',';
		break;
	case DP_ESCAPE_DOTS:
		return feed_dots(escape, byte, args);
	case DP_ESCAPE_STRAY:
		return has_room(escape) ? end_or_stray(escape, byte, args) : DP_COMMAND_ABANDON;
	default:
		return DP_COMMAND_ABANDON;
	}

	return belongs ? advance(escape, byte, escape->state) : end_or_stray(escape, byte, args);
}

bool dp_escape_is_for_window(const struct dp_escape *escape, u8 byte)
{
	switch (escape->state) {
	case DP_ESCAPE_IDLE:
		return byte == DP_ESC;
	case DP_ESCAPE_START:
		return byte == '[';
	case DP_ESCAPE_CSI:
		return byte == 'L' && escape->length == 1;
	case DP_ESCAPE_LCD:
		return byte == 'a' || state_after_lcd(byte) == DP_ESCAPE_WINDOW;
	case DP_ESCAPE_WINDOW:
		return isdigit(byte) || byte == ',' || byte == ';';
	default:
		return false;
	}
}

unsigned int dp_escape_abandon(struct dp_escape *escape, const u8 **text)
{
	bool stray = escape->state == DP_ESCAPE_STRAY;

	escape->state = DP_ESCAPE_IDLE;
	*text = escape->bytes + escape->stray_at;
	return stray ? escape->length - escape->stray_at : 0;
}
