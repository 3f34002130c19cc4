// SPDX-License-Identifier: GPL-2.0-only
/*
 * Covers the wrong dots with images. The rows are cut into slabs: one of up to
 * eight rows is covered with 'v' bands, a taller one with 'h' bands side by side.
 * An image holds the wanted dots, so bands may overlap and spill at no risk.
 */
#include <linux/bitops.h>
#include <linux/minmax.h>

#include "controllers/7806a/planner.h"

#define BAND_DOTS	8
#define SAFE_BAND_DOTS	dp_7806a_plain_rows(true)
#define IMPOSSIBLE	BIT_ULL(56)

enum action { PRICE, ADD };

static bool is_command(u8 byte)
{
	return byte == DP_7806A_SET_RS_LOW || byte == DP_7806A_READ_DATA ||
	       byte == DP_7806A_READ_CURSOR;
}

static bool can_send(const struct dp_7806a_planner *planner, const struct dp_7806a_step *band)
{
	unsigned int dots = band->letter == GU_VERTICAL ? band->y2 - band->y1 + 1 :
							  band->x2 - band->x1 + 1;
	unsigned int i, bytes;

	if (!planner->costs->serial || dots <= SAFE_BAND_DOTS)
		return true;

	bytes = dp_7806a_step_bytes(band);
	for (i = 0; i < bytes; i++)
		if (is_command(dp_7806a_step_byte(band, planner->wanted, i)))
			return false;
	return true;
}

/* The count runs on when the steps are full, so that the caller can tell. */
static u64 take_band(const struct dp_7806a_planner *planner, const struct dp_7806a_step *band,
		     enum action action)
{
	struct dp_7806a_plan *plan = planner->plan;

	if (action == ADD && plan->count++ < DP_7806A_MAX_STEPS)
		plan->steps[plan->count - 1] = *band;
	return planner->costs->area + (u64)planner->costs->image_byte * dp_7806a_step_bytes(band);
}

/* The first column from @x on that has a wrong dot in @rows, or one past the box. */
static unsigned int next_wrong(const struct dp_7806a_planner *planner, unsigned int x, u64 rows)
{
	while (x <= planner->box.x2 && !(planner->plan->wrong[x] & rows))
		x++;
	return x;
}

static u64 cover_with_v(const struct dp_7806a_planner *planner, struct dp_7806a_step band,
			enum action action)
{
	u64 rows = dp_7806a_rows(&band), cost = 0;
	unsigned int x = next_wrong(planner, planner->box.x1, rows);

	while (x <= planner->box.x2) {
		band.x1 = dp_7806a_first(planner, x);
		do {
			band.x2 = dp_7806a_last(planner, x);
			x = next_wrong(planner, band.x2 + 1, rows);
		} while (x <= planner->box.x2 &&
			 dp_7806a_first(planner, x) <= band.x2 + 1 + planner->max_gap);

		if (!can_send(planner, &band))
			return IMPOSSIBLE;
		cost += take_band(planner, &band, action);
	}
	return cost;
}

/* The smallest 'h' band that holds the wrong dots of @rows in @dots columns from @x. */
static struct dp_7806a_step h_band(const struct dp_7806a_planner *planner, unsigned int x,
				   unsigned int dots, u64 rows)
{
	struct dp_7806a_step band = { .letter = GU_HORIZONTAL, .x1 = dp_7806a_first(planner, x) };
	/* Stopping short of column 15 keeps the widening among the columns that were seen. */
	unsigned int last = min(dp_7806a_first(planner, band.x1 + dots - 1), planner->box.x2);
	u64 wrong = 0;

	for (; x <= last; x++) {
		if (planner->plan->wrong[x] & rows) {
			wrong |= planner->plan->wrong[x] & rows;
			band.x2 = x;
		}
	}
	band.y1 = __ffs64(wrong);
	band.y2 = fls64(wrong) - 1;
	dp_7806a_widen(planner, &band);
	return band;
}

static u64 cover_with_h(const struct dp_7806a_planner *planner, struct dp_7806a_step band,
			enum action action)
{
	u64 rows = dp_7806a_rows(&band), cost = 0;
	unsigned int x, dots;

	for (x = next_wrong(planner, planner->box.x1, rows); x <= planner->box.x2;
	     x = next_wrong(planner, band.x2 + 1, rows)) {
		dots = BAND_DOTS;
		do {
			band = h_band(planner, x, dots--, rows);
		} while (!can_send(planner, &band));
		cost += take_band(planner, &band, action);
	}
	return cost;
}

static u64 cover(const struct dp_7806a_planner *planner, struct dp_7806a_step span,
		 enum action action)
{
	if (span.letter == GU_VERTICAL)
		return cover_with_v(planner, span, action);
	return cover_with_h(planner, span, action);
}

/* Lets @slab be rows @y1 to @y2, if that is the cheapest start so far. */
static void try_slab(const struct dp_7806a_planner *planner, struct dp_7806a_slab *slab, u8 letter,
		     unsigned int y1, unsigned int y2)
{
	struct dp_7806a_step span = { .letter = letter, .y1 = y1, .y2 = y2 };
	u64 cost;

	dp_7806a_widen(planner, &span);
	cost = planner->plan->slabs[span.y2 + 1].cost;
	if (cost >= slab->cost || (letter == GU_VERTICAL && span.y2 - span.y1 >= BAND_DOTS))
		return;

	cost += cover(planner, span, PRICE);
	if (cost < slab->cost)
		*slab = (struct dp_7806a_slab){ cost, span };
}

static void try_v_slabs(const struct dp_7806a_planner *planner, unsigned int y, u64 wrong_rows)
{
	struct dp_7806a_slab *slab = &planner->plan->slabs[y];
	unsigned int y2 = min(y + BAND_DOTS, planner->wanted->height);

	while (y2-- > y) {
		if (!(wrong_rows & BIT_ULL(y2)))
			continue;
		try_slab(planner, slab, GU_VERTICAL, y, y2);
		/* A stem in a seven-row font is FE, but 7F in a band that starts a row higher. */
		if (planner->costs->serial && y && y2 - y == SAFE_BAND_DOTS)
			try_slab(planner, slab, GU_VERTICAL, y - 1, y2);
	}
}

/* Whether a new command is cheaper than reaching down to row @y from a wrong row above it. */
static bool follows_gap(const struct dp_7806a_planner *planner, unsigned int y, u64 wrong_rows)
{
	u64 above = wrong_rows & (BIT_ULL(y) - 1);

	return !above || y - fls64(above) > planner->max_gap;
}

/* Finds the cheapest slabs, from the bottom row up, and returns their cost. */
u64 dp_7806a_choose_bands(const struct dp_7806a_planner *planner)
{
	struct dp_7806a_slab *slabs = planner->plan->slabs;
	unsigned int x, y = planner->wanted->height, bottom = 0;
	u64 wrong_rows = 0;

	for (x = planner->box.x1; x <= planner->box.x2; x++)
		wrong_rows |= planner->plan->wrong[x];

	slabs[y].cost = 0;
	while (y--) {
		if (!(wrong_rows & BIT_ULL(y))) {
			slabs[y] = (struct dp_7806a_slab){ .cost = slabs[y + 1].cost };
			continue;
		}

		slabs[y].cost = IMPOSSIBLE;
		try_v_slabs(planner, y, wrong_rows);

		bottom = max(bottom, y);
		if (follows_gap(planner, y, wrong_rows)) {
			try_slab(planner, &slabs[y], GU_HORIZONTAL, y, bottom);
			bottom = 0;
		}
	}
	return slabs[0].cost;
}

void dp_7806a_add_chosen_bands(const struct dp_7806a_planner *planner)
{
	unsigned int y;

	for (y = 0; y < planner->wanted->height; y++) {
		const struct dp_7806a_step *span = &planner->plan->slabs[y].span;

		if (span->letter) {
			cover(planner, *span, ADD);
			y = span->y2;
		}
	}
}

/* No edge of the six-row grid is row 15. */
void dp_7806a_add_plain_bands(const struct dp_7806a_planner *planner)
{
	unsigned int dots = dp_7806a_plain_rows(planner->costs->serial);
	struct dp_7806a_step span = { .letter = GU_VERTICAL };

	for (; span.y1 < planner->wanted->height; span.y1 += dots) {
		span.y2 = min(span.y1 + dots, planner->wanted->height) - 1;
		cover(planner, span, ADD);
	}
}
