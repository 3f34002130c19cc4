/* SPDX-License-Identifier: GPL-2.0-only */
/* One Python, which keeps its variables from call to call, since starting it is slow. */
#ifndef DOTPANEL_CLIENTS_PYTHON_H
#define DOTPANEL_CLIENTS_PYTHON_H

#include "debian.h"

/* Runs code that must not raise. Returns an expression's value as text. */
const char *python(const char *format, ...) PRINTF(1, 2);
/* @pattern is a shell's, for the exception's type, a colon and its message. */
void python_raises(const char *pattern, const char *code);
/* Lets Python exit as at the end of a program. The next call starts another. */
void python_exit(void);

#endif
