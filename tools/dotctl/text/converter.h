/* SPDX-License-Identifier: GPL-2.0-only */
/* From the bytes of one encoding to characters. */
#ifndef DOTCTL_TEXT_CONVERTER_H
#define DOTCTL_TEXT_CONVERTER_H

#include "screen/chars.h"

#define ALL_VALID	(-1)

struct converter_ops {
	/* NULL if it does not know the encoding. */
	void *(*open)(const char *encoding);
	/*
	 * Adds to @text, and keeps an unfinished character for the next call unless the input has
	 * @ended. Returns ALL_VALID; or stops, with @bytes past a bad sequence, and returns the
	 * first byte of that.
	 */
	int (*convert)(void *state, const char **bytes, const char *end, bool ended,
		       struct chars *text);
	void (*close)(void *state);
};

/* For the names that only the C library has. */
extern const struct converter_ops iconv_converter;

#endif
