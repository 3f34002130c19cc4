/* SPDX-License-Identifier: GPL-2.0-only */
/* Getting text from arguments, files and pipes. These functions exit when they fail. */
#ifndef DOTCTL_TEXT_INPUT_H
#define DOTCTL_TEXT_INPUT_H

#include "text/decoder.h"
#include "text/filter.h"
#include "text/reader.h"

/* Text that is taken as a whole. Set the first two members and zero the rest. */
struct source {
	struct decoder decoder;
	bool keeps_escapes;

	const char *name;
	int fd;			/* -1 once it has ended */
	struct filter filter;
	struct chars text;	/* all that has been read */
};

/* @words ends with NULL, and @name is for messages. */
void source_read_words(struct source *source, const char *name, char *const *words);
/* "-" is standard input. */
void source_open(struct source *source, const char *path);
/* Reads once, and returns the count of bytes. */
size_t source_read(struct source *source);
void source_read_all(struct source *source);
void source_free(struct source *source);

/* Text that is shown as it arrives. */
struct feed {
	const char *name;
	int fd;			/* -1 once it has ended */
	struct reader reader;
	uint64_t pause_us;	/* when the present batch is to end, or 0 before it */
};

struct feed feed_open(const char *path, const char *encoding);
/*
 * Once @fd can be read, these two give the batch of what is waiting, and then NULL: each line, or
 * each state of the last @lines. The text lasts until the next call. A flood is cut into batches.
 */
const struct chars *feed_next_line(struct feed *feed);
const struct chars *feed_next_screen(struct feed *feed, int lines);
void feed_free(struct feed *feed);

#endif
