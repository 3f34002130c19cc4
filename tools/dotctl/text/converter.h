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
	 * Adds to @text and advances @bytes. Unless the input has @ended, it keeps an unfinished
	 * character, or leaves it for the caller to pass again. Returns ALL_VALID; or stops, with
	 * @bytes past a bad sequence, and returns the first byte of that.
	 */
	int (*convert)(void *state, const char **bytes, const char *end, bool ended,
		       struct chars *text);
	void (*close)(void *state);
};

extern const struct converter_ops iconv_converter;

#endif
