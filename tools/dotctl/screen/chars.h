/* SPDX-License-Identifier: GPL-2.0-only */
/* Strings of Unicode characters. */
#ifndef DOTCTL_SCREEN_CHARS_H
#define DOTCTL_SCREEN_CHARS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define REPLACEMENT_CHARACTER	0xfffd

/* All zero is the empty string. The owner frees @at. */
struct chars {
	uint32_t *at;
	size_t count;
	size_t room;
};

void chars_add(struct chars *chars, uint32_t c);
void chars_append(struct chars *chars, const uint32_t *more, size_t count);
/* Replaces what @chars holds. */
void chars_copy(struct chars *chars, const struct chars *from);
/* For text that is known to be good. */
struct chars chars_from_utf8(const char *string);

/* Writes @c to @out, which has room for 4 bytes, and returns how many it took. */
size_t put_utf8(uint32_t c, char *out);

bool chars_equal(const struct chars *a, const struct chars *b);
bool chars_are_ascii(const struct chars *chars);
/* The index of the first '\n' from @start on, or else the count. */
size_t chars_line_end(const struct chars *chars, size_t start);
/* The count without the spaces and line breaks at the end. */
size_t chars_trimmed_count(const struct chars *chars);

#endif
