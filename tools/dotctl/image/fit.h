/* SPDX-License-Identifier: GPL-2.0-only */
/* From a picture in colour to a panel's dots. */
#ifndef DOTCTL_IMAGE_FIT_H
#define DOTCTL_IMAGE_FIT_H

#include "screen/dots.h"

struct pixel {
	uint8_t red, green, blue, alpha;
};

/* @orientation is Exif's: 2 to 8 say how the stored rows are turned or mirrored. */
struct picture {
	int width, height;
	struct pixel *pixels;
	int orientation;
};

enum fit { FIT_CONTAIN, FIT_COVER, FIT_STRETCH, FIT_NONE };

/* @lit_background shows in the margins and through transparency, whatever @invert says. */
struct fitting {
	int width, height;
	enum fit fit;
	bool invert, lit_background, threshold;
};

struct dots fit_picture(const struct picture *picture, const struct fitting *fitting);

#endif
