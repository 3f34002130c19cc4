/* SPDX-License-Identifier: GPL-2.0-only */
/* One terminal for a test program to type on and read from. */
#ifndef DOTPANEL_TESTS_SUPPORT_TERMINAL_H
#define DOTPANEL_TESTS_SUPPORT_TERMINAL_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "drivers/lcd/terminal/compose.h"

extern struct dp_terminal terminal;

void terminal_start(unsigned int cols, unsigned int rows, enum dp_encoding encoding);
void terminal_resize(unsigned int cols, unsigned int rows);
/* These two write as a plain file does, and return the DP_REQUEST_* bits. */
unsigned int terminal_write(const void *bytes, size_t count);
unsigned int terminal_type(const char *text);
const struct dp_view *terminal_view(void);

/* The view in UTF-8: '|' between rows, no blanks at their ends, '#' for dots, "<df>" for code DF. */
const char *terminal_text(void);

#define assert_shows(text) assert_string_equal(terminal_text(), text)

/* Types on a new 8x2 terminal. */
#define assert_typing_in(encoding, input, text) do {	\
	terminal_start(8, 2, encoding);			\
	terminal_type(input);				\
	assert_shows(text);				\
} while (0)

#define assert_typing(input, text) assert_typing_in(DP_ENCODING_UTF8, input, text)

#endif
