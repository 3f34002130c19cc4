/* SPDX-License-Identifier: GPL-2.0-only */
/* Strings of Unicode characters. */
#ifndef DOTCTL_SCREEN_CHARS_H
#define DOTCTL_SCREEN_CHARS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define HALF_WIDTH_VOICED	0xff9e	/* the semi-voiced mark is next */

/* All zero is the empty string. The owner frees @at. */
struct chars {
	uint32_t *at;
	size_t count;
	size_t room;
};

void chars_add(struct chars *chars, uint32_t c);
/* For text that is known to be good. */
struct chars chars_from_utf8(const char *string);

/* Writes @c to @out, which has room for 4 bytes, and returns how many it took. */
size_t put_utf8(uint32_t c, char *out);

bool is_voicing_mark(uint32_t cell);

#endif
