// SPDX-License-Identifier: GPL-2.0-only
/*
 * The escapes are those of ECMA-48:
 *
 *   ESC [ 1 ; 32 m             a control sequence, up to a byte from 40 to 7E
 *   ESC ] 0 ; title BEL        a string, up to BEL or ESC \
 *   ESC ( B                    any bytes from 20 to 2F, and one more
 *
 * A line break ends each of them, so that a stray ESC costs one line at most.
 */

#include <string.h>

#include "text/filter.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define ESC			0x1b
#define DEL			0x7f
#define NEXT_LINE		0x85
#define STRING_TERMINATOR	0x9c
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

/* A control from 80 to 9F is short for ESC and the byte this far below it. */
#define C1_OFFSET		0x40

static bool is_line_break(uint32_t c)
{
	return c == '\n' || c == '\r' || c == NEXT_LINE || c == LINE_SEPARATOR ||
	       c == PARAGRAPH_SEPARATOR;
}

static bool is_c1(uint32_t c)
{
	return c >= 0x80 && c < 0xa0;
}

static bool is_printable_ascii(uint32_t c)
{
	return c >= ' ' && c < DEL;
}

static bool opens_string(uint32_t c)
{
	return is_printable_ascii(c) && strchr("]PX^_", (int)c);
}

/* Returns false if @c is no part of the sequence. */
static bool continue_sequence(struct filter *filter, uint32_t c)
{
	if (filter->state == FILTER_STRING) {
		if (c == '\a' || c == STRING_TERMINATOR)
			filter->state = FILTER_TEXT;
		return true;
	}
	if (!is_printable_ascii(c)) {
		filter->state = FILTER_TEXT;
		return false;
	}

	if (filter->state == FILTER_CSI)
		filter->state = c < '@' ? FILTER_CSI : FILTER_TEXT;
	else if (c < '0')
		filter->state = FILTER_INTERMEDIATE;
	else if (filter->state == FILTER_ESCAPE && c == '[')
		filter->state = FILTER_CSI;
	/* With k, screen and tmux set a window's title. */
	else if (filter->state == FILTER_ESCAPE && (opens_string(c) || c == 'k'))
		filter->state = FILTER_STRING;
	else
		filter->state = FILTER_TEXT;

	return true;
}

/* "tput sgr0" ends with a shift on the Linux console. */
static void add_outside_sequence(struct filter *filter, uint32_t c, struct chars *text)
{
	if (is_c1(c) && c - C1_OFFSET == '[')
		filter->state = FILTER_CSI;
	else if (is_c1(c) && opens_string(c - C1_OFFSET))
		filter->state = FILTER_STRING;
	else if (c == '\t')
		chars_add(text, ' ');
	else if (c != SHIFT_IN && c != SHIFT_OUT && c != '\a')
		chars_add(text, c < ' ' || c == DEL || is_c1(c) ? REPLACEMENT_CHARACTER : c);
}

void filter_feed(struct filter *filter, const struct chars *raw, struct chars *text)
{
	for (size_t i = 0; i < raw->count; i++) {
		uint32_t c = raw->at[i];

		if (is_line_break(c)) {
			if (c != '\n' || !filter->after_return)
				chars_add(text, '\n');
			*filter = (struct filter){ .after_return = c == '\r' };
		} else if (c == ESC) {
			filter->state = FILTER_ESCAPE;
		} else if (filter->state == FILTER_TEXT || !continue_sequence(filter, c)) {
			filter->after_return = false;
			add_outside_sequence(filter, c, text);
		}
	}
}
