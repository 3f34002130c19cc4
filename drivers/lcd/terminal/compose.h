/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is in sight, from the layers:
 *
 *   popups, the newest on top
 *   the grid, or else a picture from elsewhere
 */
#ifndef DOTPANEL_LCD_TERMINAL_COMPOSE_H
#define DOTPANEL_LCD_TERMINAL_COMPOSE_H

#include "lcd/terminal/terminal.h"

enum dp_ground {
	DP_GROUND_GRID,
	DP_GROUND_PICTURE,
};

void dp_compose_view(const struct dp_terminal *term, enum dp_ground ground, struct dp_view *view);

/*
 * Paints the dots of @view's cells, and erases the cells whose text has yet to be drawn. Over
 * DP_GROUND_PICTURE, @bitmap holds that picture already.
 */
void dp_compose_dots(const struct dp_terminal *term, enum dp_ground ground,
		     const struct dp_view *view, bool upside_down, struct dp_bitmap *bitmap);

#endif
