/* SPDX-License-Identifier: GPL-2.0-only */
/* From bytes in any encoding to characters, however the bytes are cut up. */
#ifndef DOTCTL_TEXT_DECODER_H
#define DOTCTL_TEXT_DECODER_H

#include "text/converter.h"

/* Set the first three members and zero the rest. */
struct decoder {
	const char *encoding;	/* NULL for UTF-8 or UTF-16. A byte-order mark wins */
	bool allow_nul;
	bool lenient;		/* bad bytes become REPLACEMENT_CHARACTER, and nothing is refused */
	char error[160];

	const char *settled;	/* the encoding in use, once enough has been seen */
	const struct converter_ops *converter;	/* none while UTF-8 has been all ASCII */
	void *state;
	char *waiting;
	size_t waiting_count;
	size_t breaks;
	uint32_t previous;
};

bool is_known_encoding(const char *name);

/* Adds to @text. A @count of 0 ends the input. On false, @error says what was wrong and where. */
bool decoder_feed(struct decoder *decoder, const void *bytes, size_t count, struct chars *text);
void decoder_free(struct decoder *decoder);

#endif
