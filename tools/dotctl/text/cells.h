/* SPDX-License-Identifier: GPL-2.0-only */
/* The cells that the driver gives to text. */
#ifndef DOTCTL_TEXT_CELLS_H
#define DOTCTL_TEXT_CELLS_H

#include "screen/chars.h"

/*
 * Makes text into cells that are safe to write to a panel, with '\n' between the lines. Accents
 * join their letters, a voiced kana takes two cells, ANSI colours are dropped, and a control
 * character becomes '?'.
 */
struct chars cells_of(const struct chars *text);

#endif
