/* SPDX-License-Identifier: GPL-2.0-only */
/* Asking the user. */
#ifndef DOTCTL_COMMON_ASK_H
#define DOTCTL_COMMON_ASK_H

#include <stdbool.h>
#include <stddef.h>

/* A line of standard input, trimmed and cut to fit. False at the end, or if interrupted. */
bool read_line(char *line, size_t room);

enum answer { ANSWER_NONE, ANSWER_YES, ANSWER_NO, ANSWER_QUIT };

#define ASK_THE_USER	(-1)

/*
 * Reads y, n or q from standard input; Enter alone is yes. If @delay_ms is other than
 * ASK_THE_USER, or the input has ended, it only waits. An interruption is ANSWER_QUIT.
 */
enum answer ask(const char *question, long delay_ms);

#endif
