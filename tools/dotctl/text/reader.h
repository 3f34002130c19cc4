/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reads a command's output as it arrives. A lone CR starts the line again, a form feed or a
 * clear-screen starts the screen again, and a line that is not UTF-8 is read as Windows-1252.
 * A vertical tab starts a new row within the line. Nothing is refused, and memory does not
 * grow with the input.
 */
#ifndef DOTCTL_TEXT_READER_H
#define DOTCTL_TEXT_READER_H

#include "text/decoder.h"
#include "text/filter.h"

/* Set decoder.encoding, and zero the rest. */
struct reader {
	struct decoder decoder;
	struct filter filter;
	struct chars raw;	/* decoded, and filtered up to @next */
	size_t next;
	bool has_ended;

	struct chars line;
	struct chars old_line;	/* stands in after a CR, until @line has something */
	bool is_rewritten;	/* the line began with a CR or a clear-screen */
	bool is_cleared;	/* the screen, since it was last handed over */
	bool is_handed_over;	/* the line, which has not changed since */

	struct chars above;	/* the finished lines on the screen */
	struct chars screen;
};

/* A @count of 0 ends the input. Then use one of the next two, and always the same one. */
void reader_feed(struct reader *reader, const void *bytes, size_t count);

/*
 * Returns the next filtered line without its end, or NULL; it lasts until the next call. A line
 * that rewrites another, as in "\r20%", comes without waiting for its end.
 */
const struct chars *reader_next_line(struct reader *reader);
/* Returns the last @lines of the filtered text, or NULL if they are as they were. */
const struct chars *reader_screen(struct reader *reader, int lines);

void reader_free(struct reader *reader);

#endif
