// SPDX-License-Identifier: GPL-2.0-only
/*
 * The escapes are those of ECMA-48:
 *
 *   ESC [ 1 ; 32 m             a control sequence, up to a byte from 40 to 7E
 *   ESC ] 0 ; title BEL        a string, up to BEL or ESC \
 *   ESC ( B                    any bytes from 20 to 2F, and one more
 *
 * A line break ends each of them, so that a stray ESC costs one line at most.
 *
 * Controls from 80 to 9F are short for ESC and a byte. Far more often they are letters of a
 * Windows code page that was taken for Latin-1, so they count as text until a whole, usual
 * sequence has followed.
 */

#include <string.h>

#include "common/util.h"
#include "text/filter.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define ESC			0x1b
#define DEL			0x7f
#define NEXT_LINE		0x85
#define SHORT_DCS		0x90
#define SHORT_CSI		0x9b
#define STRING_TERMINATOR	0x9c
#define SHORT_OSC		0x9d
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

static bool is_printable_ascii(uint32_t c)
{
	return c >= ' ' && c < DEL;
}

static bool is_one_of(uint32_t c, const char *set)
{
	return is_printable_ascii(c) && strchr(set, (int)c);
}

static bool is_control(uint32_t c)
{
	return c < ' ' || (c >= DEL && c < 0xa0);
}

/* A program that goes home is about to draw the screen again, as top and watch do. */
static enum motion motion_of(uint32_t final, unsigned int largest)
{
	if ((final == 'J' && largest == 2) || (final == 'H' && largest <= 1))
		return MOTION_CLEAR;
	if (final == 'G' && largest <= 1)
		return MOTION_RETURN;

	return final == 'K' ? MOTION_ERASE : MOTION_NONE;
}

static enum motion continue_csi(struct filter *filter, uint32_t c)
{
	if (c >= '@') {
		filter->state = FILTER_TEXT;
		return motion_of(c, filter->largest);
	}
	filter->parameter = c >= '0' && c <= '9' ? 10 * filter->parameter + c - '0' : 0;
	filter->largest = MAX(filter->largest, filter->parameter);

	return MOTION_NONE;
}

static enum motion continue_escape(struct filter *filter, uint32_t c)
{
	bool is_first = filter->state == FILTER_ESCAPE;

	if (c < '0')
		filter->state = FILTER_INTERMEDIATE;
	else if (is_first && c == '[')
		filter->state = FILTER_CSI;
	/* With k, screen and tmux set a window's title. */
	else if (is_first && is_one_of(c, "]PX^_k"))
		filter->state = FILTER_STRING;
	else
		filter->state = FILTER_TEXT;

	return is_first && c == 'c' ? MOTION_CLEAR : MOTION_NONE;
}

/* Returns true if @c proves that the last characters of @text were a sequence, and drops them. */
static bool ends_short_sequence(struct filter *filter, uint32_t c, struct chars *text)
{
	bool is_csi = filter->opener == SHORT_CSI;

	if (is_csi ? is_one_of(c, "0123456789:;?") : is_printable_ascii(c)) {
		filter->doubtful++;
		return false;
	}

	filter->opener = 0;
	if (filter->doubtful < 2 ||
	    (is_csi ? !is_one_of(c, "ABCDGHJKhlm") : c != '\a' && c != STRING_TERMINATOR))
		return false;

	text->count -= MIN(filter->doubtful, text->count);

	return true;
}

/* "tput sgr0" ends with a shift on the Linux console. */
static void add_outside_sequence(struct filter *filter, uint32_t c, struct chars *text)
{
	if (filter->opener && ends_short_sequence(filter, c, text))
		return;

	if (c == SHORT_CSI || c == SHORT_DCS || c == SHORT_OSC) {
		filter->opener = c;
		filter->doubtful = 1;
	}
	if (c == '\t')
		chars_add(text, ' ');
	else if (c != SHIFT_IN && c != SHIFT_OUT && c != '\a')
		chars_add(text, is_control(c) ? REPLACEMENT_CHARACTER : c);
}

enum motion filter_step(struct filter *filter, uint32_t c, struct chars *text)
{
	if (c == NEXT_LINE || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR) {
		*filter = (struct filter){ 0 };
		chars_add(text, '\n');
	} else if (c == '\n' || c == '\r' || c == '\f') {
		*filter = (struct filter){ 0 };
		return c == '\n' ? MOTION_NEW_LINE : c == '\r' ? MOTION_RETURN : MOTION_CLEAR;
	} else if (c == ESC) {
		*filter = (struct filter){ FILTER_ESCAPE, .after_return = filter->after_return };
	} else if (filter->state == FILTER_STRING) {
		if (c == '\a' || c == STRING_TERMINATOR)
			filter->state = FILTER_TEXT;
	} else if (filter->state == FILTER_TEXT || !is_printable_ascii(c)) {
		filter->state = FILTER_TEXT;
		filter->after_return = false;
		add_outside_sequence(filter, c, text);
	} else {
		return (filter->state == FILTER_CSI ? continue_csi : continue_escape)(filter, c);
	}

	return MOTION_NONE;
}

void filter_feed(struct filter *filter, const struct chars *raw, struct chars *text)
{
	for (size_t i = 0; i < raw->count; i++) {
		uint32_t c = raw->at[i];

		if (c == '\r' || (c == '\n' && !filter->after_return))
			chars_add(text, '\n');
		filter_step(filter, c == '\f' ? REPLACEMENT_CHARACTER : c, text);
		filter->after_return |= c == '\r';
	}
}
