// SPDX-License-Identifier: GPL-2.0-only

#include <linux/kernel.h>
#include <linux/string.h>

#include "controllers/lc7981/plan.h"
#include "controllers/runs.h"

#define FORBIDDEN	UINT_MAX

struct dp_scroll dp_scroll_by(const struct dp_bitmap *picture, int rows)
{
	unsigned int moved = (rows < 0 ? -rows : rows) * picture->stride;
	unsigned int kept = dp_bitmap_size(picture) - moved;

	return (struct dp_scroll){
		.kept_from = rows > 0 ? moved : 0,
		.kept_to = rows > 0 ? 0 : moved,
		.kept_size = kept,
		.new_at = rows > 0 ? kept : 0,
		.new_size = moved,
	};
}

/* Adds the cost of some changes to @cost, but gives up counting at @limit. */
static unsigned int add_changes(const struct dp_pages *pages, const u8 *held, const u8 *wanted,
				unsigned int size, unsigned int cost, unsigned int limit)
{
	struct dp_runs runs = {
		.shown = held,
		.wanted = wanted,
		.size = size,
		.seek_cost = pages->seek_cost,
	};

	while (cost < limit && dp_next_run(&runs))
		cost += pages->seek_cost + runs.end - runs.start;

	return cost;
}

static unsigned int scroll_cost(const struct dp_pages *pages, int rows, unsigned int limit)
{
	struct dp_scroll scroll = dp_scroll_by(pages->wanted, rows);
	const u8 *held = pages->shown->bits + scroll.kept_from;
	const u8 *wanted = pages->wanted->bits + scroll.kept_to;
	/* One address for the new rows, and one for the start. */
	unsigned int cost = rows ? scroll.new_size + 2 * pages->seek_cost : 0;

	if (pages->unseen)
		return memcmp(held, wanted, scroll.kept_size) ? FORBIDDEN : cost;

	return add_changes(pages, held, wanted, scroll.kept_size, cost, limit);
}

static unsigned int flip_cost(const struct dp_pages *pages)
{
	unsigned int size = dp_bitmap_size(pages->wanted);

	if (!pages->spare)
		return size + 2 * pages->seek_cost;

	return add_changes(pages, pages->spare, pages->wanted->bits, size, pages->seek_cost,
			   FORBIDDEN);
}

/*
 * Finds the cheapest move. A scroll costs at least its new rows, so a small
 * change ends the search at once, and the search stays in proportion to the
 * time that the bus is about to take.
 */
struct dp_move dp_plan_move(const struct dp_pages *pages)
{
	const struct dp_bitmap *wanted = pages->wanted;
	unsigned int least = scroll_cost(pages, 0, FORBIDDEN);
	struct dp_move best = { .flip = least == FORBIDDEN };

	if (best.flip)
		least = flip_cost(pages);

	/* 1, -1, 2, -2... */
	for (int rows = 1; dp_scroll_by(wanted, rows).new_size < least &&
	     rows < (int)wanted->height; rows = rows > 0 ? -rows : 1 - rows) {
		unsigned int cost = scroll_cost(pages, rows, least);

		if (cost < least) {
			least = cost;
			best = (struct dp_move){ .rows = rows };
		}
	}

	return best;
}
