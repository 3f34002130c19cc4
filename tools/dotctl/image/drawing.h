/* SPDX-License-Identifier: GPL-2.0-only */
/* From the greys of a drawing to black and white, with no dither. */
#ifndef DOTCTL_IMAGE_DRAWING_H
#define DOTCTL_IMAGE_DRAWING_H

#include "image/survey.h"

struct cut {
	int least_edge;		/* neighbours that differ by less are of one tone */
	int flat_threshold;	/* away from edges, a level above it is light */
};

/* One cut for all the frames, which have been laid over the level @ground. */
struct cut choose_cut(const struct greys *frames, size_t count, const struct findings *findings,
		      int ground);
/* Sets the dots that are light. */
struct dots cut_drawing(const struct greys *greys, struct cut cut);

#endif
