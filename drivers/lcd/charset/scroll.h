/* SPDX-License-Identifier: GPL-2.0-only */
/* Tells text that scrolls from text that is replaced. */
#ifndef DOTPANEL_LCD_CHARSET_SCROLL_H
#define DOTPANEL_LCD_CHARSET_SCROLL_H

#include "lcd/view.h"

/**
 * struct dp_screen - the text of an earlier view; all zero at first
 * @cells: each cell's low bits, which are enough to tell them apart
 */
struct dp_screen {
	u16 cells[DP_MAX_CELLS];
};

bool dp_view_is_blank(const struct dp_view *view);
void dp_screen_keep(struct dp_screen *screen, const struct dp_view *view);

/* True if a row of @last has moved by up to half its width, or all its rows up or down. */
bool dp_has_scrolled(const struct dp_screen *last, const struct dp_view *view);

#endif
