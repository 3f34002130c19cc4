/* SPDX-License-Identifier: GPL-2.0-only */
/* How a picture is to be fitted to a display, and where it then lies. */
#ifndef DOTCTL_IMAGE_FITTING_H
#define DOTCTL_IMAGE_FITTING_H

#include <stdbool.h>
#include <stdint.h>

enum fit { FIT_CONTAIN, FIT_COVER, FIT_STRETCH, FIT_NONE };
enum style { STYLE_AUTO, STYLE_PHOTO, STYLE_DRAWING, STYLE_THRESHOLD };
/* Whether it is the picture's dark parts that set dots. */
enum inversion { INVERT_AUTO, INVERT_NO, INVERT_YES };

struct fitting {
	/* The display. */
	int width, height;
	bool dark_dots;		/* a set dot is dark, as on an LCD */

	enum fit fit;
	int quarter_turns;	/* clockwise, 0 to 3 */
	enum style style;
	enum inversion inversion;
	bool lit_background;	/* dots are set in the margins and behind transparency */
};

struct extent {
	int64_t width, height;
};

/* The dots that @pixels are spread over. Some may lie off the @display. */
struct extent fitted_extent(struct extent pixels, struct extent display, enum fit fit);
/* How many times @pixels fit whole across and down the @display. It may be 0. */
int64_t whole_multiple(struct extent pixels, struct extent display);

#endif
