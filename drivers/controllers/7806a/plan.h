/* SPDX-License-Identifier: GPL-2.0-only */
/* Which F1 commands turn one picture on a 7806A into another most cheaply. */
#ifndef DOTPANEL_CONTROLLERS_7806A_PLAN_H
#define DOTPANEL_CONTROLLERS_7806A_PLAN_H

#include "controllers/7806a/step.h"

void dp_7806a_plan(struct dp_7806a_plan *plan, const struct dp_bitmap *shown,
		   const struct dp_bitmap *wanted, const struct dp_7806a_costs *costs);

#endif
