/* SPDX-License-Identifier: GPL-2.0-only */
/* Failing the allocations of a probe, one at a time. */
#ifndef DOTPANEL_GUEST_ALLOCATIONS_H
#define DOTPANEL_GUEST_ALLOCATIONS_H

#include "panel.h"

/* Only the debug kernel can. */
bool can_fail_allocations(struct panel *panel);
/* Fails every @step-th. After each probe, checks the panel if it is bound, and then unbound. */
void fail_each_allocation(struct panel *panel, unsigned int step,
			  void (*assert_bound)(struct panel *panel),
			  void (*assert_unbound)(struct panel *panel));

#endif
