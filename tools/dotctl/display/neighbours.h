/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What other programs show around a display, as sysfs has it. It may change at any moment, so it
 * only guides a layout, and is never written back.
 */
#ifndef DOTCTL_DISPLAY_NEIGHBOURS_H
#define DOTCTL_DISPLAY_NEIGHBOURS_H

#include "display/display.h"

/* The first of the display's rows after @row that has other glyph slots, or else their number. */
int display_end_of_half(const struct display *display, int row);
/*
 * What will share glyph slots with the display's rows from @first to before @end, when it shows
 * @rows in all. The caller frees it.
 */
struct chars display_cells_beside(const struct display *display, int rows, int first, int end);
/* Its top @rows, and those after them up to one on which a neighbour shows something. */
int display_free_rows(const struct display *display, int rows);

#endif
