// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 7806A's picture planner. A plan is some area commands, then images for the
 * dots that those leave wrong. The areas are a guess, and stay only if they beat
 * images alone; the images are chosen from a set that includes the plain redraw.
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan-7806a-job.h"

/* In each of the eight byte lanes, transposes the square of bits that the words form. */
static void transpose(u64 words[8])
{
	u64 mask = 0x0f0f0f0f0f0f0f0fULL;
	unsigned int i, reach;

	for (reach = 4; reach; reach /= 2, mask ^= mask << reach) {
		for (i = 0; i < 8; i = (i + reach + 1) & ~reach) {
			u64 swapped = ((words[i] >> reach) ^ words[i + reach]) & mask;

			words[i] ^= swapped << reach;
			words[i + reach] ^= swapped;
		}
	}
}

static void read_columns(u64 *columns, const struct dp_bitmap *bitmap)
{
	unsigned int x, y, bytes = bitmap->width / 8;

	memset(columns, 0, bitmap->width * sizeof(*columns));
	for (y = 0; y < bitmap->height; y++) {
		const u8 *row = dp_bitmap_row(bitmap, y);
		u64 *words = &columns[y % 8];

		for (x = 0; x < bytes; x++, words += 8)
			*words |= (u64)row[x] << (y & ~7);
	}
	for (x = 0; x < bytes; x++)
		transpose(&columns[x * 8]);
}

/* Fills in the columns and the box, and returns whether anything changed. */
static bool find_changes(struct dp_7806a_job *job, const struct dp_bitmap *shown)
{
	const struct dp_bitmap *wanted = job->wanted;
	struct dp_7806a_plan *plan = job->plan;
	unsigned int x;
	u64 rows = 0;

	read_columns(plan->lit, wanted);
	read_columns(plan->changed, shown);

	for (x = 0; x < wanted->width; x++) {
		plan->changed[x] ^= plan->lit[x];
		if (!plan->changed[x])
			continue;
		if (!rows)
			job->box.x1 = x;
		job->box.x2 = x;
		rows |= plan->changed[x];
	}
	if (!rows)
		return false;

	job->box.y1 = __ffs64(rows);
	job->box.y2 = fls64(rows) - 1;
	dp_7806a_widen(job, &job->box);
	return true;
}

static void plan_freely(const struct dp_7806a_job *job)
{
	const struct dp_7806a_costs *costs = job->costs;
	u64 cost, floor = costs->area + (u64)costs->image_byte * (dp_7806a_count_wrong(job) / 8);
	struct dp_7806a_plan *plan = job->plan;
	unsigned int areas;

	dp_7806a_add_areas(job);
	areas = plan->count;
	cost = (u64)costs->area * areas + dp_7806a_choose_bands(job);
	dp_7806a_add_chosen_bands(job);

	/* Images alone cannot cost less than the floor. */
	if (!areas || cost <= floor)
		return;
	memcpy(plan->wrong, plan->changed, sizeof(plan->wrong));
	if (dp_7806a_choose_bands(job) <= cost) {
		plan->count = 0;
		dp_7806a_add_chosen_bands(job);
	}
}

/**
 * dp_7806a_plan() - work out the commands that turn one picture into another
 * @plan: the result
 * @shown: what the glass holds
 * @wanted: what it should hold; 128x32 or 160x64, like @shown
 * @costs: the bus's costs and limits
 *
 * The plan gives exactly @wanted, and never costs more than a redraw in plain bands.
 */
void dp_7806a_plan(struct dp_7806a_plan *plan, const struct dp_bitmap *shown,
		   const struct dp_bitmap *wanted, const struct dp_7806a_costs *costs)
{
	struct dp_7806a_job job = {
		.plan = plan,
		.wanted = wanted,
		.costs = costs,
		.max_gap = wanted->width,
	};

	if (costs->image_byte)
		job.max_gap = min(job.max_gap, costs->area / costs->image_byte);

	plan->count = 0;
	if (!find_changes(&job, shown))
		return;

	dp_7806a_restart(&job);
	if (costs->plain_bands)
		dp_7806a_add_plain_bands(&job);
	else
		plan_freely(&job);

	/* Only commands that cost next to nothing can be so many. Then a band gets one. */
	if (plan->count > DP_7806A_MAX_STEPS) {
		job.max_gap = wanted->width;
		dp_7806a_restart(&job);
		dp_7806a_add_plain_bands(&job);
	}
}

/* How many image bytes follow the letter. */
unsigned int dp_7806a_step_bytes(const struct dp_7806a_step *step)
{
	if (step->letter == 'V')
		return step->x2 - step->x1 + 1;
	if (step->letter == 'h')
		return step->y2 - step->y1 + 1;
	return 0;
}

/* Bit 7 is the top dot of a 'V' byte and the left dot of an 'h' byte. Masked bits are zero. */
u8 dp_7806a_step_byte(const struct dp_7806a_step *step, const struct dp_bitmap *wanted,
		      unsigned int index)
{
	unsigned int i, byte = 0;

	if (step->letter == 'V') {
		for (i = step->y1; i <= step->y2; i++)
			byte = byte << 1 | dp_bitmap_dot(wanted, step->x1 + index, i);
		return byte << (7 - (step->y2 - step->y1));
	}

	for (i = step->x1; i <= step->x2; i++)
		byte = byte << 1 | dp_bitmap_dot(wanted, i, step->y1 + index);
	return byte << (7 - (step->x2 - step->x1));
}
