// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "image/pixbuf/scale.h"

/* Along one axis: the pixels that will be seen, and how they map to @dots. */
struct window {
	int first, count, dots;
	double offset, factor;
};

static GdkPixbuf *checked(GdkPixbuf *pixbuf)
{
	if (!pixbuf)
		errx(EXIT_FAILURE, "out of memory");

	return pixbuf;
}

static GdkPixbuf *new_like(GdkPixbuf *pixbuf, int width, int height)
{
	return checked(gdk_pixbuf_new(GDK_COLORSPACE_RGB, gdk_pixbuf_get_has_alpha(pixbuf), 8,
				      width, height));
}

struct picture picture_of(GdkPixbuf *pixbuf)
{
	return (struct picture){
		.width = gdk_pixbuf_get_width(pixbuf),
		.height = gdk_pixbuf_get_height(pixbuf),
		.channels = gdk_pixbuf_get_n_channels(pixbuf),
		.stride = gdk_pixbuf_get_rowstride(pixbuf),
		.pixels = gdk_pixbuf_read_pixels(pixbuf),
	};
}

static struct window window_of(int pixels, int64_t dots, int64_t display)
{
	struct window window = { .dots = MIN(dots, display), .factor = (double)dots / pixels };
	int64_t cropped = (dots - window.dots) / 2;

	window.first = cropped * pixels / dots;
	window.count = howmany((cropped + window.dots) * pixels, dots) - window.first;
	window.offset = window.first * window.factor - cropped;

	return window;
}

static GdkInterpType method(const struct scaling *scaling, double across, double down)
{
	if (scaling->smooth)
		return GDK_INTERP_BILINEAR;

	/* Tiles would do for whole multiples too, but for a rounding error at some edges. */
	if (across == floor(across) && down == floor(down))
		return GDK_INTERP_NEAREST;

	return GDK_INTERP_TILES;
}

/* In scaling down, each dot is the mean of all that it covers. */
static GdkPixbuf *resized(GdkPixbuf *pixbuf, const struct scaling *scaling)
{
	struct window x = window_of(gdk_pixbuf_get_width(pixbuf), scaling->dots.width,
				    scaling->display.width);
	struct window y = window_of(gdk_pixbuf_get_height(pixbuf), scaling->dots.height,
				    scaling->display.height);
	GdkPixbuf *seen = gdk_pixbuf_new_subpixbuf(pixbuf, x.first, y.first, x.count, y.count);
	GdkPixbuf *small;

	if (x.factor == 1 && y.factor == 1)
		return seen;

	small = new_like(pixbuf, x.dots, y.dots);
	gdk_pixbuf_scale(seen, small, 0, 0, x.dots, y.dots, x.offset, y.offset, x.factor, y.factor,
			 method(scaling, x.factor, y.factor));
	g_object_unref(seen);

	return small;
}

/* Takes over @pixbuf. */
static GdkPixbuf *turned(GdkPixbuf *pixbuf, const struct scaling *scaling)
{
	GdkPixbuf *upright, *result;
	char orientation[12];

	snprintf(orientation, sizeof(orientation), "%d", scaling->orientation);
	gdk_pixbuf_set_option(pixbuf, "orientation", orientation);
	upright = checked(gdk_pixbuf_apply_embedded_orientation(pixbuf));
	/* Its angles run anticlockwise. */
	result = checked(gdk_pixbuf_rotate_simple(upright, (4 - scaling->quarter_turns) % 4 * 90));
	g_object_unref(upright);
	g_object_unref(pixbuf);

	return result;
}

struct greys scale(GdkPixbuf *pixbuf, const struct scaling *scaling)
{
	GdkPixbuf *small = turned(resized(pixbuf, scaling), scaling);
	struct picture picture = picture_of(small);
	struct greys greys = { .width = picture.width, .height = picture.height };

	greys.at = allocate((size_t)greys.width * greys.height, sizeof(*greys.at));
	for (int y = 0; y < greys.height; y++)
		for (int x = 0; x < greys.width; x++)
			greys.at[y * greys.width + x] = grey_at(&picture, x, y);
	g_object_unref(small);

	return greys;
}

GdkPixbuf *cells_of_grid(GdkPixbuf *pixbuf, const struct grid *grid)
{
	GdkPixbuf *cells = new_like(pixbuf, grid->cells.width, grid->cells.height);
	struct picture from = picture_of(pixbuf), to = picture_of(cells);
	uint8_t *pixels = gdk_pixbuf_get_pixels(cells);

	for (int y = 0; y < to.height; y++)
		for (int x = 0; x < to.width; x++)
			memcpy(pixels + y * to.stride + x * to.channels,
			       grid_pixel(grid, &from, x, y), to.channels);

	return cells;
}
