/* SPDX-License-Identifier: GPL-2.0-only */
/* From pixels to a grey for each dot. */
#ifndef DOTCTL_IMAGE_PIXBUF_SCALE_H
#define DOTCTL_IMAGE_PIXBUF_SCALE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "image/fitting.h"
#include "image/grid.h"

/* The sizes are as the file stores the picture. It is turned last, when it is small. */
struct scaling {
	struct extent display;
	struct extent dots;	/* of the whole picture; what lies off the display is cropped */
	bool smooth;		/* when enlarging; or else pixels become blocks */
	int orientation;	/* Exif's */
	int quarter_turns;
};

struct picture picture_of(GdkPixbuf *pixbuf);
struct greys scale(GdkPixbuf *pixbuf, const struct scaling *scaling);
/* A new picture, with a pixel for each cell. */
GdkPixbuf *cells_of_grid(GdkPixbuf *pixbuf, const struct grid *grid);

#endif
