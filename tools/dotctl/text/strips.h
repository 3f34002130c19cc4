/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines of text that have been drawn, and the placing of them in a picture. */
#ifndef DOTCTL_TEXT_STRIPS_H
#define DOTCTL_TEXT_STRIPS_H

#include "screen/dots.h"

struct strip {
	struct dots dots;
	bool from_right;
};

struct strips {
	struct strip *at;
	size_t count;
	int needed_height;	/* of all the lines, those that were left out too */
	bool has_left_out;
	int cell_width;		/* what counts as one cell in a marquee */
};

int strips_width(const struct strips *strips);
int strips_height(const struct strips *strips);
/* The steps of one dot after which a marquee is as it began, or 0 if no strip is too wide. */
size_t strips_steps(const struct strips *strips, int width);
/* Draws them from the top down. One that is too wide has scrolled @step dots, round a loop. */
void strips_place(const struct strips *strips, struct dots *dots, enum alignment alignment,
		  size_t step);
void strips_free(struct strips *strips);

#endif
