/* SPDX-License-Identifier: GPL-2.0-only */
/* Chooses which words of a text keep their letters on a module without dots. */
#ifndef DOTCTL_TEXT_SLOTS_H
#define DOTCTL_TEXT_SLOTS_H

#include "display/display.h"

/*
 * Romanises the words that the ROM and the glyph slots cannot show. @width is as for
 * set_in_cells(). With @keep_last, a line may come to lie on any row.
 */
void fit_to_slots(const struct display *display, size_t width, bool keep_last, struct chars *text);

#endif
