// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "image/fitting.h"

static int64_t nearest_quotient(int64_t dividend, int64_t divisor)
{
	return (dividend + divisor / 2) / divisor;
}

struct extent fitted_extent(struct extent pixels, struct extent display, enum fit fit)
{
	bool wider = pixels.width * display.height > pixels.height * display.width;
	struct extent dots = display;

	if (fit == FIT_NONE)
		return pixels;
	if (fit == FIT_STRETCH)
		return display;

	if (wider == (fit == FIT_CONTAIN))
		dots.height = nearest_quotient(pixels.height * dots.width, pixels.width) ?: 1;
	else
		dots.width = nearest_quotient(pixels.width * dots.height, pixels.height) ?: 1;

	return dots;
}

int64_t whole_multiple(struct extent pixels, struct extent display)
{
	return MIN(display.width / pixels.width, display.height / pixels.height);
}
