/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture on its way to dots: as it was decoded, and then scaled to a grey for each dot. */
#ifndef DOTCTL_IMAGE_PICTURE_H
#define DOTCTL_IMAGE_PICTURE_H

#include "screen/dots.h"

#define WHITE	255
#define OPAQUE	255

/* Borrowed pixels: red, green, blue and, if there are four @channels, alpha. */
struct picture {
	int width, height;
	int channels;
	size_t stride;
	const uint8_t *pixels;
};

struct grey {
	uint8_t level, alpha;
};

/* The owner frees @at. */
struct greys {
	int width, height;
	struct grey *at;
};

static inline const uint8_t *pixel_at(const struct picture *picture, int x, int y)
{
	return picture->pixels + y * picture->stride + (size_t)x * picture->channels;
}

static inline struct grey grey_at(const struct picture *picture, int x, int y)
{
	const uint8_t *pixel = pixel_at(picture, x, y);

	return (struct grey){ luminance(pixel[0], pixel[1], pixel[2]),
			      picture->channels == 4 ? pixel[3] : OPAQUE };
}

static inline int level_at(const struct greys *greys, int x, int y)
{
	return greys->at[y * greys->width + x].level;
}

/* The level that results when @grey is laid over the level @ground. */
static inline int level_over(struct grey grey, int ground)
{
	return (grey.level * grey.alpha + ground * (OPAQUE - grey.alpha) + OPAQUE / 2) / OPAQUE;
}

#endif
