/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What other programs show around a display, as sysfs has it. It may change at any moment, so it
 * only guides a layout, and is never written back.
 */
#ifndef DOTCTL_DISPLAY_NEIGHBOURS_H
#define DOTCTL_DISPLAY_NEIGHBOURS_H

#include "display/display.h"

/* What will share the glyph slots with @rows of the display. The caller frees it. */
struct chars display_cells_beside(const struct display *display, int rows);
/* Its top @rows, and those after them up to one on which a neighbour shows something. */
int display_free_rows(const struct display *display, int rows);

#endif
