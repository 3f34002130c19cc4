// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>
#include <string.h>

#include "common/util.h"
#include "image/survey.h"

/* Differences of level. Each leaves room for a JPEG's noise. */
#define EDGE_STEP	40	/* between neighbours, at an edge */
#define PAPER_SPREAD	16	/* around the paper's level */
#define EXTREME_SPREAD	24	/* from black or white */
#define FLAT_SPREAD	4	/* around a flat tone's level */
#define FLAT_SURROUNDS	14	/* in which a flat tone stands alone */

static bool is_edge(const struct picture *picture, int x, int y)
{
	static const int steps[][2] = { { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } };
	struct grey here = grey_at(picture, x, y);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		struct grey there = grey_at(picture, clamp(x + steps[i][0], 0, picture->width - 1),
					    clamp(y + steps[i][1], 0, picture->height - 1));

		if (abs(level_over(here, 0) - level_over(there, 0)) > EDGE_STEP ||
		    abs(here.alpha - there.alpha) > EDGE_STEP)
			return true;
	}

	return false;
}

static bool is_mid_grey(const uint8_t *rgb)
{
	return abs(rgb[0] - rgb[1]) < PAPER_SPREAD && abs(rgb[2] - rgb[1]) < PAPER_SPREAD &&
	       abs(rgb[1] - WHITE / 2) <= WHITE / 4 + 1;
}

static void add_pixel(struct survey *survey, const struct picture *picture, int x, int y)
{
	struct grey grey = grey_at(picture, x, y);
	bool clear = grey.alpha < EXTREME_SPREAD;

	survey->total++;
	if (clear)
		survey->clear++;
	else
		survey->levels[grey.level]++;

	if (is_edge(picture, x, y)) {
		survey->edges++;
	} else if (grey.alpha > OPAQUE - EXTREME_SPREAD) {
		survey->smooth_levels[grey.level]++;
		survey->mid_grey += is_mid_grey(pixel_at(picture, x, y));
	} else if (!clear) {
		survey->translucent++;
	}
}

void survey_add(struct survey *survey, const struct picture *picture, int samples)
{
	int step = ceil(sqrt((double)picture->width * picture->height / samples));

	/* Each row starts further in, so that no pattern can hide between the samples. */
	for (int y = 0, row = 0; y < picture->height; y += step, row++)
		for (int x = row % step; x < picture->width; x += step)
			add_pixel(survey, picture, x,
				  MIN(y + x / step % step, picture->height - 1));
}

static int64_t count_near(const int64_t *counts, int level, int spread)
{
	int64_t sum = 0;

	for (int i = MAX(level - spread, 0); i <= MIN(level + spread, WHITE); i++)
		sum += counts[i];

	return sum;
}

static void forget_near(int64_t *counts, int level, int spread)
{
	for (int i = MAX(level - spread, 0); i <= MIN(level + spread, WHITE); i++)
		counts[i] = 0;
}

static int commonest(const int64_t *counts)
{
	int best = 0;

	for (int level = 1; level <= WHITE; level++)
		if (counts[level] > counts[best])
			best = level;

	return best;
}

static bool is_over(int64_t part, int percent, int64_t whole)
{
	return 100 * part > percent * whole;
}

/* Notes the flat tones. Returns how many pixels are left that can only be shading. */
static int64_t find_inks(const struct survey *survey, int64_t subject, struct findings *findings)
{
	int64_t left[WHITE + 1];

	memcpy(left, survey->smooth_levels, sizeof(left));
	for (int i = 0; i < INKS_MAX; i++) {
		int level = commonest(left);
		int64_t count = count_near(left, level, FLAT_SPREAD);

		if (is_over(count, 70, count_near(left, level, FLAT_SURROUNDS))) {
			if (is_over(count, 2, subject))
				findings->inks[findings->ink_count++] = level;
		} else if (MIN(level, WHITE - level) > EXTREME_SPREAD) {
			break;
		}
		forget_near(left, level, FLAT_SURROUNDS);
	}
	forget_near(left, 0, EXTREME_SPREAD);
	forget_near(left, WHITE, EXTREME_SPREAD);

	return count_near(left, 0, WHITE) + survey->translucent;
}

static void judge_grounds(const struct survey *survey, struct findings *findings)
{
	int64_t blacks = count_near(survey->levels, 0, EDGE_STEP);
	int64_t whites = count_near(survey->levels, WHITE, EDGE_STEP);
	int64_t drawn = survey->total - survey->clear;

	if (!is_over(survey->clear, 2, survey->total))
		return;

	findings->needs_white_ground = is_over(blacks, 20, drawn) && !is_over(whites, 1, drawn);
	findings->needs_black_ground = is_over(whites, 20, drawn) && !is_over(blacks, 1, drawn);
}

struct findings survey_findings(const struct survey *survey)
{
	struct findings findings = { .paper = commonest(survey->levels) };
	int64_t paper = count_near(survey->levels, findings.paper, PAPER_SPREAD);
	int64_t subject, shading;

	if (survey->clear > paper) {
		findings.paper = CLEAR_PAPER;
		paper = survey->clear;
	}
	subject = survey->total - paper;
	shading = find_inks(survey, subject, &findings);

	/* A wide area of grey is meant to look grey, however flat it is. */
	findings.is_drawing = is_over(paper, 35, survey->total) && subject > 0 &&
			      !is_over(shading, 12, subject) &&
			      !is_over(survey->mid_grey, 10, survey->total);
	findings.is_busy = is_over(survey->edges, 60, survey->total);
	judge_grounds(survey, &findings);

	return findings;
}
