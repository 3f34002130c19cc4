// SPDX-License-Identifier: GPL-2.0-only
/* One whole frame, on a kernel with high-resolution timers or without. */
#include <errno.h>
#include <time.h>

#include "animation.h"
#include "lib/measure.h"

static void a_whole_frame(struct panel *panel)
{
	struct timespec resolution;

	/* A panel that is still starting would take turns with this one. */
	for (struct panel *other = all_panels(); other->name; other++)
		panel_sync(other);

	assert_return_code(clock_getres(CLOCK_MONOTONIC, &resolution), errno);
	figure(panel, resolution.tv_nsec > 1 ? "frame-coarse" : "frame-fine",
	       1000 * frame_time_us(panel));
}

RUN_BEHAVIOURS(EACH_PANEL(a_whole_frame))
