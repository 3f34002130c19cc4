// SPDX-License-Identifier: GPL-2.0-only
/* The rig can fail: given a device tree that misleads the driver, each model reports a breach. */
#include "guest.h"

/* The debug kernel takes longer to send a byte than the quickest modules need for it. */
static bool cannot_be_hurried(struct panel *panel)
{
	return on_debug_kernel() && panel_has_property(panel, "dotpanel,ordinary-wait-us");
}

static void the_model_catches_it(struct panel *panel)
{
	/* At boot the other panels' starts lengthen its waits. */
	panel_restart(panel);
	if (cannot_be_hurried(panel))
		panel_control(panel, "stall 100 1 1");
	panel_show_page(panel, page_noise(panel, 1));
	assert_true(glass_number(panel, "breaches") > 0);
	print_message("%s\n", glass_line(panel, "breach", 0));

	panel_unbind(panel);
	panel_control(panel, "forget");
}

RUN_BEHAVIOURS(EACH_PANEL(the_model_catches_it))
