// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "text/strips.h"

int strips_height(const struct strips *strips)
{
	int height = 0;

	for (size_t i = 0; i < strips->count; i++)
		height += strips->at[i].dots.height;

	return height;
}

int strips_width(const struct strips *strips)
{
	int widest = 0;

	for (size_t i = 0; i < strips->count; i++)
		widest = MAX(widest, strips->at[i].dots.width);

	return widest;
}

size_t strips_steps(const struct strips *strips, int width)
{
	int widest = strips_width(strips);

	return widest > width ? widest + MARQUEE_GAP * strips->cell_width : 0;
}

void strips_place(const struct strips *strips, struct dots *dots, enum alignment alignment,
		  size_t step)
{
	struct viewport viewport = { dots->width, alignment, step,
				     strips_steps(strips, dots->width) };
	int top = 0;

	for (size_t i = 0; i < strips->count; i++) {
		const struct strip *strip = &strips->at[i];

		for (int x = 0; x < dots->width; x++) {
			long from = viewport_source(&viewport, strip->dots.width,
						    strip->from_right, x);

			for (int y = 0; y < MIN(strip->dots.height, dots->height - top); y++)
				*dot_at(dots, x, top + y) = from >= 0 &&
							    *dot_at(&strip->dots, from, y);
		}
		top += strip->dots.height;
	}
}

void strips_free(struct strips *strips)
{
	for (size_t i = 0; i < strips->count; i++)
		free(strips->at[i].dots.lit);
	free(strips->at);
}
