/* SPDX-License-Identifier: GPL-2.0-only */
/* From bytes in any encoding to characters, however the bytes are cut up. */
#ifndef DOTCTL_TEXT_DECODER_H
#define DOTCTL_TEXT_DECODER_H

#include "text/converter.h"

/* This is no character. It says that what has come of the present line will now come again. */
#define LINE_TAKEN_BACK	UINT32_MAX

struct conversion {
	const struct converter_ops *ops;
	void *state;
};

/* Set the first four members and zero the rest. */
struct decoder {
	const char *encoding;	/* NULL for UTF-8 or UTF-16. A byte-order mark wins */
	bool allow_nul;
	bool lenient;		/* bad bytes become REPLACEMENT_CHARACTER, and nothing is refused */
	/* A line that was taken for UTF-8 and is not gets LINE_TAKEN_BACK, and is Windows-1252. */
	bool by_lines;
	char error[160];

	const char *settled;	/* the encoding in use, once enough has been seen */
	struct conversion conversion;	/* none while UTF-8 has been all ASCII */
	char *waiting;
	size_t waiting_count;
	size_t breaks;
	uint32_t previous;

	struct conversion windows;
	bool line_is_windows;
	char line[4096];	/* the bytes of the present line, unless there are more than this */
	size_t line_length;
};

bool is_known_encoding(const char *name);

/* Adds to @text. A @count of 0 ends the input. On false, @error says what was wrong and where. */
bool decoder_feed(struct decoder *decoder, const void *bytes, size_t count, struct chars *text);
void decoder_free(struct decoder *decoder);

#endif
