/* SPDX-License-Identifier: GPL-2.0-only */
/* Between a framebuffer's pixels and a panel's dots. */
#ifndef DOTPANEL_FB_CONVERT_H
#define DOTPANEL_FB_CONVERT_H

#include "base/frame.h"

/**
 * struct dp_pixels - a framebuffer, as wide as its panel
 * @data: the rows, each as many whole bytes as it needs; aligned for a pixel
 * @depth: 32 (XRGB8888), 16 (RGB565), 8 (grey) or 1 (leftmost in bit 0, 1 is white)
 * @top: the first row in sight
 */
struct dp_pixels {
	void *data;
	unsigned int depth;
	unsigned int top;
};

/**
 * struct dp_rendering - how pixels become dots
 * @dither: by an ordered pattern, and not from half luminance up
 * @invert: white is dark
 * @upside_down: turned by 180 degrees
 */
struct dp_rendering {
	bool dither;
	bool invert;
	bool upside_down;
};

static inline unsigned int dp_pixels_stride(unsigned int width, unsigned int depth)
{
	return (width * depth + 7) / 8;
}

void dp_pixels_to_dots(const struct dp_pixels *pixels, const struct dp_rendering *rendering,
		       struct dp_bitmap *dots);
void dp_dots_to_pixels(const struct dp_bitmap *dots, const struct dp_pixels *pixels);

#endif
