// SPDX-License-Identifier: GPL-2.0-only
/* Levels are sRGB values, as in the driver: a level of 128 sets half of the dots. */

#include <math.h>

#include "common/util.h"
#include "image/photo.h"

/* The share of the dots that become black, and the same for white. */
#define CLIPPED_PERCENT	3
/* More would make a picture out of the noise in a plain wall. */
#define GAIN_MAX	4.0f

/* Unsharp masks: a fine one for detail, and a broad one that parts a shape from its ground. */
#define FINE_RADIUS	1
#define FINE_AMOUNT	1.0f
#define BROAD_RADIUS	5
#define BROAD_AMOUNT	0.6f

/* The first level from @level, by @step, at which more than @count dots have been passed. */
static int level_past(const int64_t *counts, int level, int step, int64_t count)
{
	while ((count -= counts[level]) >= 0)
		level += step;

	return level;
}

struct stretch choose_stretch(const struct greys *frames, size_t count)
{
	int64_t counts[WHITE + 1] = { 0 }, total = 0;
	float gain, middle, reach;
	int low, high;

	for (const struct greys *greys = frames; greys < frames + count; greys++)
		for (int i = 0; i < greys->width * greys->height; i++, total++)
			counts[greys->at[i].level]++;

	low = level_past(counts, 0, 1, total * CLIPPED_PERCENT / 100);
	high = level_past(counts, WHITE, -1, total * CLIPPED_PERCENT / 100);
	if (low == high)
		return (struct stretch){ 1, 0 };

	/* A range too narrow to stretch in full moves towards the middle only in proportion. */
	gain = fminf((float)WHITE / (high - low), GAIN_MAX);
	reach = gain * (high - low) / WHITE;
	middle = (low + high) / 2.0f;

	return (struct stretch){ gain, middle + reach * (WHITE / 2.0f - middle) - gain * middle };
}

/* Weighted by a tent that reaches @radius dots each way. */
static float mean_around(const struct greys *greys, int x, int y, int radius)
{
	int sum = 0, weights = 0;

	for (int v = MAX(y - radius, 0); v <= MIN(y + radius, greys->height - 1); v++) {
		for (int u = MAX(x - radius, 0); u <= MIN(x + radius, greys->width - 1); u++) {
			int weight = (radius + 1 - abs(u - x)) * (radius + 1 - abs(v - y));

			sum += weight * level_at(greys, u, v);
			weights += weight;
		}
	}

	return (float)sum / weights;
}

static float toned(const struct greys *greys, int x, int y, struct stretch stretch, bool broadly)
{
	float level = level_at(greys, x, y);
	float sharpened = level + FINE_AMOUNT * (level - mean_around(greys, x, y, FINE_RADIUS));

	if (broadly)
		sharpened += BROAD_AMOUNT * (level - mean_around(greys, x, y, BROAD_RADIUS));

	return fminf(fmaxf(stretch.gain * sharpened + stretch.offset, 0), WHITE);
}

/*
 * Floyd and Steinberg's error diffusion. Rows run left and right by turns, so that the error
 * drifts neither way. Black and white stay clean: a stray dot there reads as dirt.
 */
struct dots dither_still(const struct greys *greys, struct stretch stretch)
{
	struct dots light = dots_dark(greys->width, greys->height);
	/* With a spare column on each side, and a spare row. */
	int stride = greys->width + 2;
	float *errors = allocate((size_t)stride * (greys->height + 1), sizeof(*errors));

	for (int y = 0; y < greys->height; y++) {
		int ahead = y % 2 ? -1 : 1;

		for (int x = y % 2 ? greys->width - 1 : 0; dots_contain(&light, x, y); x += ahead) {
			float level = toned(greys, x, y, stretch, true);
			float *here = &errors[y * stride + x + 1];
			float wanted = level > 0 && level < WHITE ? level + *here : level;
			bool is_light = wanted > WHITE / 2.0f;
			float error = (wanted - is_light * WHITE) / 16;

			*dot_at(&light, x, y) = is_light;
			here[ahead] += 7 * error;
			here[stride - ahead] += 3 * error;
			here[stride] += 5 * error;
			here[stride + ahead] += error;
		}
	}
	free(errors);

	return light;
}

struct dots dither_frame(const struct greys *greys, struct stretch stretch)
{
	struct dots light = dots_dark(greys->width, greys->height);

	for (int y = 0; y < greys->height; y++)
		for (int x = 0; x < greys->width; x++)
			*dot_at(&light, x, y) = toned(greys, x, y, stretch, false) >=
						ordered_threshold(x, y);

	return light;
}
