// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "image/drawing.h"

struct range {
	int low, high;
};

static void widen(struct range *range, int level)
{
	range->low = MIN(range->low, level);
	range->high = MAX(range->high, level);
}

struct cut choose_cut(const struct greys *frames, size_t count, const struct findings *findings,
		      int ground)
{
	int paper = findings->paper == CLEAR_PAPER ? ground : findings->paper;
	struct range range = { paper, paper };
	int contrast, faintest;
	struct cut cut;

	for (const struct greys *greys = frames; greys < frames + count; greys++)
		for (int i = 0; i < greys->width * greys->height; i++)
			widen(&range, greys->at[i].level);
	if (range.low == range.high)
		return (struct cut){ WHITE, WHITE / 2 };

	/* A pale ink must show beside a strong one, but a tint behind text is only paper. */
	contrast = MAX(paper - range.low, range.high - paper);
	faintest = contrast;
	for (int i = 0; i < findings->ink_count; i++)
		if (abs(findings->inks[i] - paper) > contrast / 6)
			faintest = MIN(faintest, abs(findings->inks[i] - paper));

	cut.least_edge = MAX(MIN(contrast / 4, faintest * 3 / 4), 1);
	if (paper - range.low > range.high - paper)
		cut.flat_threshold = paper - faintest / 2 - 1;
	else
		cut.flat_threshold = paper + faintest / 2;

	return cut;
}

static struct range range_around(const struct greys *greys, int x, int y)
{
	struct range range = { WHITE, 0 };

	for (int v = MAX(y - 1, 0); v <= MIN(y + 1, greys->height - 1); v++)
		for (int u = MAX(x - 1, 0); u <= MIN(x + 1, greys->width - 1); u++)
			widen(&range, level_at(greys, u, v));

	return range;
}

/*
 * Bernsen's method: at an edge, cut halfway between the dot's neighbours. That keeps a line that
 * scaling has made faint, and draws one between two inks that touch.
 */
struct dots cut_drawing(const struct greys *greys, struct cut cut)
{
	struct dots light = dots_dark(greys->width, greys->height);

	for (int y = 0; y < greys->height; y++) {
		for (int x = 0; x < greys->width; x++) {
			struct range range = range_around(greys, x, y);
			int threshold = cut.flat_threshold;

			if (range.high - range.low >= cut.least_edge)
				threshold = (range.low + range.high) / 2;
			*dot_at(&light, x, y) = level_at(greys, x, y) > threshold;
		}
	}

	return light;
}
