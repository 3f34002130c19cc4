/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the 7806A planner share. */
#ifndef DOTPANEL_CONTROLLERS_7806A_PLANNER_H
#define DOTPANEL_CONTROLLERS_7806A_PLANNER_H

#include <linux/bits.h>

#include "controllers/7806a/step.h"

/**
 * struct dp_7806a_planner - one run of the planner
 * @plan: the result so far; its wrong[] holds the dots that the steps leave wrong
 * @wanted: the picture to reach
 * @costs: the bus's costs
 * @box: holds every change and every area command; its corners can be sent
 * @max_gap: this many right bytes cost no more to send again than a new command
 */
struct dp_7806a_planner {
	struct dp_7806a_plan *plan;
	const struct dp_bitmap *wanted;
	const struct dp_7806a_costs *costs;
	struct dp_7806a_step box;
	unsigned int max_gap;
};

/* A left or top edge, moved outwards if it cannot be sent. */
static inline u8 dp_7806a_first(const struct dp_7806a_planner *planner, unsigned int at)
{
	return at - (at == DP_7806A_SET_RS_LOW && planner->costs->serial);
}

/* The same for a right or bottom edge. */
static inline u8 dp_7806a_last(const struct dp_7806a_planner *planner, unsigned int at)
{
	return at + (at == DP_7806A_SET_RS_LOW && planner->costs->serial);
}

static inline void dp_7806a_widen(const struct dp_7806a_planner *planner,
				  struct dp_7806a_step *step)
{
	step->x1 = dp_7806a_first(planner, step->x1);
	step->y1 = dp_7806a_first(planner, step->y1);
	step->x2 = dp_7806a_last(planner, step->x2);
	step->y2 = dp_7806a_last(planner, step->y2);
}

static inline u64 dp_7806a_rows(const struct dp_7806a_step *step)
{
	return GENMASK_ULL(step->y2, step->y1);
}

/* plan-areas.c */
void dp_7806a_restart(const struct dp_7806a_planner *planner);
unsigned int dp_7806a_count_wrong(const struct dp_7806a_planner *planner);
void dp_7806a_add_areas(const struct dp_7806a_planner *planner);

/* plan-bands.c */
u64 dp_7806a_choose_bands(const struct dp_7806a_planner *planner);
void dp_7806a_add_chosen_bands(const struct dp_7806a_planner *planner);
void dp_7806a_add_plain_bands(const struct dp_7806a_planner *planner);

#endif
