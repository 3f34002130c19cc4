/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures for the 7806A planner's tests, and a reader of plans that shares no code with it. */
#ifndef DOTPANEL_TESTS_CANVAS_H
#define DOTPANEL_TESTS_CANVAS_H

#include "drivers/controllers/7806a/plan.h"
#include "tests/unit/random.h"

struct canvas {
	unsigned int width;
	unsigned int height;
	u8 bits[160 * 64 / 8];
};

struct dp_bitmap canvas_bitmap(struct canvas *canvas);
void canvas_set(struct canvas *canvas, unsigned int x, unsigned int y, bool lit);
void canvas_area(struct canvas *canvas, struct dp_7806a_step area);
void canvas_noise(struct canvas *canvas, struct random *random, struct dp_7806a_step area,
		  unsigned int percent_lit);
struct dp_7806a_step canvas_whole(const struct canvas *canvas, u8 letter);

/* Carries out @plan on @glass, fails the test on anything illegal, and returns the cost. */
u64 canvas_obey(struct canvas *glass, const struct dp_7806a_plan *plan, struct canvas *wanted,
		const struct dp_7806a_costs *costs);

#endif
