// SPDX-License-Identifier: GPL-2.0-only
/*
 * Picks the area commands that go before the images. It takes the rectangle that
 * fixes most dots, again and again, and keeps as many of them as make the images
 * cheaper. Then it asks whether it is better to begin by wiping all that changed.
 */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "controllers/7806a/planner.h"

#define MAX_AREAS	32
/* Commands that may go by without a saving: an invert with a corner at (15, 15) takes four. */
#define PATIENCE	4
/* Bounds the CPU time: the search may look at this many columns for each dot of the display. */
#define LOOKS_PER_DOT	5

#define EVERY_BYTE(byte)	(0x0101010101010101ULL * (byte))

struct search {
	const struct dp_7806a_planner *planner;
	int looks_left;
	struct dp_7806a_step best;
	unsigned int fixed;
};

static bool is_outline(u8 letter)
{
	return letter == GU_SET_OUTLINE || letter == GU_CLEAR_OUTLINE;
}

static u64 top_and_bottom(const struct dp_7806a_step *area)
{
	return BIT_ULL(area->y1) | BIT_ULL(area->y2);
}

/* The dots of column @x that are right once @letter has been over them. */
static u64 right_after(const struct dp_7806a_plan *plan, u8 letter, unsigned int x)
{
	if (letter == GU_INVERT)
		return plan->wrong[x];
	return letter == GU_FILL || letter == GU_SET_OUTLINE ? plan->lit[x] : ~plan->lit[x];
}

static u64 wrong_after(const struct dp_7806a_plan *plan, u8 letter, unsigned int x, u64 rows)
{
	return (plan->wrong[x] & ~rows) | (rows & ~right_after(plan, letter, x));
}

static void add_area(struct dp_7806a_plan *plan, struct dp_7806a_step area)
{
	u64 sides = dp_7806a_rows(&area);
	u64 between = is_outline(area.letter) ? top_and_bottom(&area) : sides;
	unsigned int x;

	for (x = area.x1; x <= area.x2; x++)
		plan->wrong[x] = wrong_after(plan, area.letter, x,
					     x == area.x1 || x == area.x2 ? sides : between);
	plan->steps[plan->count++] = area;
}

void dp_7806a_restart(const struct dp_7806a_planner *planner)
{
	planner->plan->count = 0;
	memcpy(planner->plan->wrong, planner->plan->changed, sizeof(planner->plan->wrong));
}

/* Takes back all but the first @count commands. */
static void keep_areas(const struct dp_7806a_planner *planner, unsigned int count)
{
	struct dp_7806a_plan *plan = planner->plan;

	if (plan->count == count)
		return;
	dp_7806a_restart(planner);
	while (plan->count < count)
		add_area(plan, plan->steps[plan->count]);
}

unsigned int dp_7806a_count_wrong(const struct dp_7806a_planner *planner)
{
	unsigned int x, count = 0;

	for (x = planner->box.x1; x <= planner->box.x2; x++)
		if (planner->plan->wrong[x])
			count += hweight64(planner->plan->wrong[x]);
	return count;
}

/* 1 in each byte that is not zero. */
static u64 nonzero_bytes(u64 word)
{
	return ((((word & EVERY_BYTE(0x7f)) + EVERY_BYTE(0x7f)) | word) >> 7) & EVERY_BYTE(1);
}

/*
 * Roughly what @commands area commands and then eight-row bands would cost, or
 * @limit if that is less. With a @wipe letter, it is as if that had first been
 * over the whole box. A new band costs as much as a few bytes, so each wrong byte
 * is charged with those few after it; a byte of owed is one band's countdown.
 */
static u64 estimate(const struct dp_7806a_planner *planner, unsigned int commands, u8 wipe,
		    u64 limit)
{
	const struct dp_7806a_costs *costs = planner->costs;
	u64 rows = dp_7806a_rows(&planner->box), owed = 0, cost = (u64)commands * costs->area;
	unsigned int x, tail = min(planner->max_gap + 1, 7U);

	for (x = planner->box.x1; (x <= planner->box.x2 || owed) && cost < limit; x++) {
		u64 wrong = 0;

		if (x <= planner->box.x2)
			wrong = wipe ? wrong_after(planner->plan, wipe, x, rows) :
				       planner->plan->wrong[x];
		if (!(wrong | owed))
			continue;
		owed = ((owed >> 1) & EVERY_BYTE(0x7f)) | nonzero_bytes(wrong) << tail;
		cost += ((nonzero_bytes(owed) * EVERY_BYTE(1)) >> 56) * costs->image_byte;
	}
	return min(cost, limit);
}

static bool suits(const struct dp_7806a_plan *plan, u8 letter, unsigned int x, u64 rows)
{
	return !(rows & ~right_after(plan, letter, x));
}

/* Grows @area to the right from its left side, @side, and keeps it if it is the best so far. */
static void try_area(struct search *search, struct dp_7806a_step area, u64 side)
{
	const struct dp_7806a_planner *planner = search->planner;
	const struct dp_7806a_plan *plan = planner->plan;
	bool outline = is_outline(area.letter);
	u64 between = outline ? top_and_bottom(&area) : side;
	unsigned int x, fixed = hweight64(plan->wrong[area.x1] & side);
	struct dp_7806a_step sent;

	for (x = area.x1 + 1; x <= planner->box.x2 && suits(plan, area.letter, x, between); x++) {
		bool whole = suits(plan, area.letter, x, side);
		u64 wrong = plan->wrong[x] & (whole ? side : between);

		search->looks_left--;
		if (wrong)
			fixed += hweight64(wrong);
		if (whole)
			area.x2 = x;
		if (whole && outline)
			break;
	}
	if (fixed <= search->fixed || (outline && area.x2 != x))
		return;

	/* Widening a solid area spoils a strip at most, which a later command can fix. */
	sent = area;
	dp_7806a_widen(planner, &sent);
	if (outline && memcmp(&sent, &area, sizeof(area)))
		return;
	search->best = sent;
	search->fixed = fixed;
}

/* Tries, as a left side, each run of dots that suits @letter and does not go on to the left. */
static void try_letter(struct search *search, u8 letter)
{
	const struct dp_7806a_planner *planner = search->planner;
	u64 rows = dp_7806a_rows(&planner->box), before = 0;
	unsigned int x;

	for (x = planner->box.x1; x <= planner->box.x2 && search->looks_left > 0; x++) {
		u64 suited = right_after(planner->plan, letter, x) & rows, rest;

		/* Else an outline's side would run on into the background. */
		if (is_outline(letter))
			suited &= planner->plan->wrong[x];

		for (rest = suited; rest & ~before;) {
			/* Adding the lowest bit carries through the lowest run. */
			u64 side = rest & ~(rest + (rest & -rest));

			rest &= ~side;
			search->looks_left--;
			if (side & ~before)
				try_area(search, (struct dp_7806a_step){
					letter, x, __ffs64(side), x, fls64(side) - 1
				}, side);
		}
		before = suited;
	}
}

static bool find_area(struct search *search)
{
	static const u8 letters[] = {
		GU_INVERT, GU_CLEAR, GU_FILL, GU_CLEAR_OUTLINE, GU_SET_OUTLINE,
	};
	unsigned int i, wrong = dp_7806a_count_wrong(search->planner);

	/* One that fixes a third of what is wrong is good enough. */
	search->fixed = 0;
	for (i = 0; i < ARRAY_SIZE(letters) && search->fixed * 3 < wrong; i++)
		try_letter(search, letters[i]);
	return search->fixed;
}

/* Adds the rectangles that pay, and returns the estimate for the whole plan. */
static u64 add_rectangles(struct search *search)
{
	const struct dp_7806a_planner *planner = search->planner;
	struct dp_7806a_plan *plan = planner->plan;
	u64 cost, least = estimate(planner, plan->count, 0, ~0ULL);
	unsigned int paying = plan->count;

	while (plan->count < min(paying + PATIENCE, (unsigned int)MAX_AREAS) && find_area(search)) {
		add_area(plan, search->best);
		cost = estimate(planner, plan->count, 0, least);
		if (cost < least) {
			least = cost;
			paying = plan->count;
		}
	}
	keep_areas(planner, paying);
	return least;
}

void dp_7806a_add_areas(const struct dp_7806a_planner *planner)
{
	static const u8 wipes[] = { GU_CLEAR, GU_FILL, GU_INVERT };
	struct search search = {
		.planner = planner,
		.looks_left = LOOKS_PER_DOT * planner->wanted->width * planner->wanted->height,
	};
	u64 cost, least = add_rectangles(&search);
	unsigned int i, count = planner->plan->count;
	struct dp_7806a_step wipe = planner->box;

	keep_areas(planner, 0);
	for (i = 0; i < ARRAY_SIZE(wipes); i++) {
		cost = estimate(planner, 1, wipes[i], least);
		if (cost < least) {
			least = cost;
			wipe.letter = wipes[i];
		}
	}

	if (wipe.letter) {
		add_area(planner->plan, wipe);
		add_rectangles(&search);
	} else {
		keep_areas(planner, count);
	}
}
