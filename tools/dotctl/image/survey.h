/* SPDX-License-Identifier: GPL-2.0-only */
/* Tells a drawing, which is a few flat tones on paper, from a photograph. */
#ifndef DOTCTL_IMAGE_SURVEY_H
#define DOTCTL_IMAGE_SURVEY_H

#include "image/picture.h"

#define INKS_MAX	6
#define CLEAR_PAPER	(-1)

/* Counts of sampled pixels. Start it at zero. */
struct survey {
	int64_t total, clear;
	int64_t levels[WHITE + 1];	/* of those that are not clear */
	int64_t edges;
	/* These are of pixels away from any edge. */
	int64_t smooth_levels[WHITE + 1];
	int64_t translucent, mid_grey;
};

struct findings {
	bool is_drawing;
	/* It is mostly edges, as a picture that is dithered already is. */
	bool is_busy;
	/* It is drawn on nothing, and would be lost on one of the two grounds only. */
	bool needs_white_ground, needs_black_ground;
	int paper;		/* the commonest level, or CLEAR_PAPER */
	int inks[INKS_MAX];	/* the levels of its larger flat areas */
	int ink_count;
};

/* Looks at up to about @samples pixels. */
void survey_add(struct survey *survey, const struct picture *picture, int samples);
struct findings survey_findings(const struct survey *survey);

#endif
