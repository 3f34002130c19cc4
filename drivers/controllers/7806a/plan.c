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

#include "controllers/7806a/plan.h"
#include "controllers/7806a/planner.h"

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
static bool find_changes(struct dp_7806a_planner *planner, const struct dp_bitmap *shown)
{
	const struct dp_bitmap *wanted = planner->wanted;
	struct dp_7806a_plan *plan = planner->plan;
	unsigned int x;
	u64 rows = 0;

	read_columns(plan->lit, wanted);
	read_columns(plan->changed, shown);

	for (x = 0; x < wanted->width; x++) {
		plan->changed[x] ^= plan->lit[x];
		if (!plan->changed[x])
			continue;
		if (!rows)
			planner->box.x1 = x;
		planner->box.x2 = x;
		rows |= plan->changed[x];
	}
	if (!rows)
		return false;

	planner->box.y1 = __ffs64(rows);
	planner->box.y2 = fls64(rows) - 1;
	dp_7806a_widen(planner, &planner->box);
	return true;
}

static void plan_freely(const struct dp_7806a_planner *planner)
{
	const struct dp_7806a_costs *costs = planner->costs;
	u64 floor = costs->area + (u64)costs->image_byte * (dp_7806a_count_wrong(planner) / 8);
	struct dp_7806a_plan *plan = planner->plan;
	unsigned int areas;
	u64 cost;

	dp_7806a_add_areas(planner);
	areas = plan->count;
	cost = (u64)costs->area * areas + dp_7806a_choose_bands(planner);
	dp_7806a_add_chosen_bands(planner);

	/* Images alone cannot cost less than the floor. */
	if (!areas || cost <= floor)
		return;
	memcpy(plan->wrong, plan->changed, sizeof(plan->wrong));
	if (dp_7806a_choose_bands(planner) <= cost) {
		plan->count = 0;
		dp_7806a_add_chosen_bands(planner);
	}
}

/**
 * dp_7806a_plan() - work out the commands that turn one picture into another
 * @plan: the result
 * @shown: what the display holds
 * @wanted: what it should hold; 128x32 or 160x64, like @shown
 * @costs: the bus's costs and limits
 *
 * The plan gives exactly @wanted, and never costs more than a redraw in plain bands.
 */
void dp_7806a_plan(struct dp_7806a_plan *plan, const struct dp_bitmap *shown,
		   const struct dp_bitmap *wanted, const struct dp_7806a_costs *costs)
{
	struct dp_7806a_planner planner = {
		.plan = plan,
		.wanted = wanted,
		.costs = costs,
		.max_gap = wanted->width,
	};

	if (costs->image_byte)
		planner.max_gap = min(planner.max_gap, costs->area / costs->image_byte);

	plan->count = 0;
	if (!find_changes(&planner, shown))
		return;

	dp_7806a_restart(&planner);
	if (costs->plain_bands)
		dp_7806a_add_plain_bands(&planner);
	else
		plan_freely(&planner);

	/* Only commands that cost next to nothing can be so many. Then a band gets one. */
	if (plan->count > DP_7806A_MAX_STEPS) {
		planner.max_gap = wanted->width;
		dp_7806a_restart(&planner);
		dp_7806a_add_plain_bands(&planner);
	}
}
