// SPDX-License-Identifier: GPL-2.0-only

#include "common/wait.h"
#include "text/marquee.h"

/* A rest at the start, as long as these cells take, lets the first word be read. */
#define REST_CELLS	4

void marquee_start(struct marquee *marquee, size_t steps, size_t steps_per_cell)
{
	marquee_stop(marquee);
	if (!steps)
		return;

	marquee->steps = steps;
	marquee->steps_per_cell = steps_per_cell;
	marquee->loops_left = marquee->loops;
	marquee->due_us = now_us();
	marquee_schedule(marquee);
}

void marquee_stop(struct marquee *marquee)
{
	marquee->step = 0;
	marquee->due_us = NEVER;
}

void marquee_advance(struct marquee *marquee)
{
	marquee->step += marquee->stride;
	if (marquee->step < marquee->steps)
		return;

	marquee->step = 0;
	marquee->loops_left -= !!marquee->loops;
}

/* A panel that cannot keep up with single dots gets longer strides, and keeps the speed. */
void marquee_schedule(struct marquee *marquee)
{
	uint64_t cell_us = US_PER_SECOND / marquee->speed, last_us = marquee->due_us;
	uint64_t beat_us = marquee->step ? cell_us / marquee->steps_per_cell : REST_CELLS * cell_us;

	if (marquee->loops && !marquee->loops_left) {
		marquee_stop(marquee);
		return;
	}

	marquee->due_us = next_beat_us(last_us, beat_us);
	marquee->stride = 1;
	if (marquee->step && marquee->steps_per_cell > 1)
		marquee->stride = (marquee->due_us - last_us + beat_us / 2) / beat_us;
}
