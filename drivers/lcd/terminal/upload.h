/* SPDX-License-Identifier: GPL-2.0-only */
/* A bitmap that arrives as hex digits. It is kept aside until it is whole. */
#ifndef DOTPANEL_LCD_TERMINAL_UPLOAD_H
#define DOTPANEL_LCD_TERMINAL_UPLOAD_H

#include "base/frame.h"

/**
 * struct dp_upload - the bitmap so far
 * @dots: as large as the display; what lies past it is dropped
 * @width: dots in a row, as announced; 0 once the bitmap is known to be malformed
 * @height: rows, as announced
 * @x: where the next digit's four dots go
 * @y: their row
 */
struct dp_upload {
	struct dp_bitmap dots;
	unsigned int width;
	unsigned int height;
	unsigned int x;
	unsigned int y;
};

void dp_upload_begin(struct dp_upload *upload, unsigned int width, unsigned int height);
/* A negative @digit stands for a byte that is none. */
void dp_upload_add(struct dp_upload *upload, int digit);
bool dp_upload_is_whole(const struct dp_upload *upload);

#endif
