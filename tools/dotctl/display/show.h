/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Showing something on a display. Each call replaces what the last one showed, in one write, and
 * returns once it is in sight.
 */
#ifndef DOTCTL_DISPLAY_SHOW_H
#define DOTCTL_DISPLAY_SHOW_H

#include "display/display.h"

/* Characters or dots, with their corner at a cell of the display. */
struct piece {
	int column, row;
	struct canvas canvas;
};

/* What the pieces do not cover is blank. */
void display_show(struct display *display, const struct piece *pieces, size_t count);
void display_show_canvas(struct display *display, const struct canvas *canvas);
/* Sends a panel text that lays itself out, with its control characters. It replaces nothing. */
void display_send(struct display *display, const struct chars *text);

#endif
