/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_LCD_TERMINAL_SHIFT_H
#define DOTPANEL_LCD_TERMINAL_SHIFT_H

#include "lcd/terminal/terminal.h"

/* Fills in the cells, the cursor and the modes, as they would be with no popup. */
void dp_view_grid(const struct dp_terminal *term, struct dp_view *view);

#endif
