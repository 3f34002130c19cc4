/* SPDX-License-Identifier: GPL-2.0-only */
/* From the greys of a photograph to black and white. */
#ifndef DOTCTL_IMAGE_PHOTO_H
#define DOTCTL_IMAGE_PHOTO_H

#include "image/picture.h"

/* A level becomes @gain * level + @offset. */
struct stretch {
	float gain, offset;
};

/* One stretch for all the frames, or an animation would flicker. */
struct stretch choose_stretch(const struct greys *frames, size_t count);

/* These set the dots that are light. They ignore alpha. */
struct dots dither_still(const struct greys *greys, struct stretch stretch);
/* A dot depends only on its own grey and those that touch it, so what is still stays still. */
struct dots dither_frame(const struct greys *greys, struct stretch stretch);

#endif
