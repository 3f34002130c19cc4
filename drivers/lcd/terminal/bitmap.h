/* SPDX-License-Identifier: GPL-2.0-only */
/* Rectangles of dots. */
#ifndef DOTPANEL_LCD_TERMINAL_BITMAP_H
#define DOTPANEL_LCD_TERMINAL_BITMAP_H

#include "base/frame.h"

struct dp_box {
	unsigned int x;
	unsigned int y;
	unsigned int width;
	unsigned int height;
};

/* Each @box must lie inside its bitmap. */
void dp_bitmap_erase(struct dp_bitmap *bitmap, struct dp_box box);
bool dp_bitmap_is_blank(const struct dp_bitmap *bitmap, struct dp_box box);
/* Fills @box of @to with @source of @from, corner to corner. What @source lacks is erased. */
void dp_bitmap_copy(struct dp_bitmap *to, struct dp_box box, const struct dp_bitmap *from,
		    struct dp_box source);
/* Turns it by 180 degrees. */
void dp_bitmap_turn(struct dp_bitmap *bitmap);

#endif
