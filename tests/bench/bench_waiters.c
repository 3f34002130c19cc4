// SPDX-License-Identifier: GPL-2.0-only
/* How long fsync() and close() take, while repair is on and another program animates. */
#include "animation.h"
#include "lib/measure.h"

#define WATCH_MS	4000

static void waiters_under_each_writer(struct panel *panel)
{
	uint64_t frame = frame_time_us(panel), slowest = 0;

	file_write(panel_file(panel, "repair_interval"), "1");
	for (enum motion motion = 0; motion < MOTIONS; motion++) {
		pid_t writer = animation_start(panel, motion, BY_WRITE);
		uint64_t time = slowest_waiter_us(panel, WATCH_MS);

		slowest = MAX(slowest, time);
		animation_stop(writer);
	}
	file_write(panel_file(panel, "repair_interval"), "0");
	panel_sync(panel);
	figure(panel, "waiter-frame", 1000 * frame);
	figure(panel, "waiter", 1000 * slowest);
}

RUN_BEHAVIOURS(EACH_PANEL(waiters_under_each_writer))
