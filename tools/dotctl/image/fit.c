// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "image/fit.h"

#define WHITE	255

/* A picture the right way up. */
struct view {
	int width, height;
	const struct pixel *origin;
	ptrdiff_t right, down;
};

/* Along one axis, @pixels are spread over @dots, the first of which may lie off the panel. */
struct axis {
	int64_t pixels, dots, offset;
};

static struct view upright(const struct picture *picture)
{
	static const struct {
		bool from_right, from_bottom, transposed;
	} turns[] = {
		[2] = { 1, 0, 0 }, [3] = { 1, 1, 0 }, [4] = { 0, 1, 0 }, [5] = { 0, 0, 1 },
		[6] = { 0, 1, 1 }, [7] = { 1, 1, 1 }, [8] = { 1, 0, 1 },
	};
	size_t turn = (size_t)picture->orientation < ARRAY_SIZE(turns) ? picture->orientation : 0;
	struct view view = { picture->width, picture->height, picture->pixels, 1, picture->width };

	if (turns[turn].from_right) {
		view.origin += view.width - 1;
		view.right = -1;
	}
	if (turns[turn].from_bottom) {
		view.origin += (view.height - 1) * view.down;
		view.down = -view.down;
	}
	if (turns[turn].transposed)
		return (struct view){ view.height, view.width, view.origin, view.down, view.right };

	return view;
}

static int64_t nearest_quotient(int64_t dividend, int64_t divisor)
{
	return (dividend + divisor / 2) / divisor;
}

static void place(const struct view *view, const struct fitting *fitting, struct axis *x,
		  struct axis *y)
{
	bool wider = (int64_t)view->width * fitting->height >
		     (int64_t)view->height * fitting->width;

	*x = (struct axis){ .pixels = view->width, .dots = fitting->width };
	*y = (struct axis){ .pixels = view->height, .dots = fitting->height };
	if (fitting->fit == FIT_NONE) {
		x->dots = x->pixels;
		y->dots = y->pixels;
	} else if (fitting->fit == (wider ? FIT_CONTAIN : FIT_COVER)) {
		y->dots = nearest_quotient(y->pixels * x->dots, x->pixels) ?: 1;
	} else if (fitting->fit != FIT_STRETCH) {
		x->dots = nearest_quotient(x->pixels * y->dots, y->pixels) ?: 1;
	}
	x->offset = (fitting->width - x->dots) / 2;
	y->offset = (fitting->height - y->dots) / 2;
}

/* In units that make a dot @axis->pixels long, and a pixel @axis->dots. */
static int64_t overlap(const struct axis *axis, int64_t dot, int64_t pixel)
{
	return MIN((dot + 1) * axis->pixels, (pixel + 1) * axis->dots) -
	       MAX(dot * axis->pixels, pixel * axis->dots);
}

/* Out of WHITE * WHITE. */
static int shade(struct pixel pixel, const struct fitting *fitting)
{
	int grey = luminance(pixel.red, pixel.green, pixel.blue);

	return (fitting->invert ? WHITE - grey : grey) * pixel.alpha +
	       fitting->lit_background * WHITE * (WHITE - pixel.alpha);
}

/* The mean of what the dot covers. */
static int grey_of_dot(const struct view *view, const struct fitting *fitting,
		       const struct axis *x, const struct axis *y, int64_t column, int64_t row)
{
	int64_t sum = 0, left, share;

	if (column < 0 || column >= x->dots || row < 0 || row >= y->dots)
		return fitting->lit_background * WHITE;

	left = column * x->pixels / x->dots;
	for (int64_t v = row * y->pixels / y->dots; (share = overlap(y, row, v)) > 0; v++) {
		const struct pixel *pixels = view->origin + v * view->down;
		int64_t part;

		for (int64_t u = left; (part = overlap(x, column, u)) > 0; u++)
			sum += share * part * shade(pixels[u * view->right], fitting);
	}

	return nearest_quotient(sum, x->pixels * y->pixels * WHITE);
}

/*
 * Floyd and Steinberg's diffusion. Rows run left and right by turns, so that the error drifts
 * neither way. @errors are sixteenths, for this row and the next, with a spare at each end.
 */
static void diffuse_row(const int *greys, bool *lit, int width, bool leftwards, int *errors)
{
	int *here = errors + 1, *below = here + width + 2;
	int ahead = leftwards ? -1 : 1;

	for (int x = leftwards ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
		int wanted = greys[x] + here[x] / 16;
		int error;

		lit[x] = wanted > WHITE / 2;
		error = wanted - lit[x] * WHITE;
		here[x + ahead] += 7 * error;
		below[x - ahead] += 3 * error;
		below[x] += 5 * error;
		below[x + ahead] += error;
	}
	memcpy(here - 1, below - 1, (width + 2) * sizeof(*errors));
	memset(below - 1, 0, (width + 2) * sizeof(*errors));
}

struct dots fit_picture(const struct picture *picture, const struct fitting *fitting)
{
	struct dots dots = dots_dark(fitting->width, fitting->height);
	int *errors = allocate(dots.width + 2, 2 * sizeof(*errors));
	int *greys = allocate(dots.width, sizeof(*greys));
	struct view view = upright(picture);
	struct axis x, y;

	place(&view, fitting, &x, &y);
	for (int row = 0; row < dots.height; row++) {
		bool *lit = dot_at(&dots, 0, row);

		for (int column = 0; column < dots.width; column++) {
			greys[column] = grey_of_dot(&view, fitting, &x, &y, column - x.offset,
						    row - y.offset);
			lit[column] = greys[column] > WHITE / 2;
		}
		if (!fitting->threshold)
			diffuse_row(greys, lit, dots.width, row % 2, errors);
	}
	free(greys);
	free(errors);

	return dots;
}
