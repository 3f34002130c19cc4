/* SPDX-License-Identifier: GPL-2.0-only */
/* When a scrolling text moves, and how far. The caller shows it. */
#ifndef DOTCTL_TEXT_MARQUEE_H
#define DOTCTL_TEXT_MARQUEE_H

#include <stddef.h>
#include <stdint.h>

/* Set the first two members, and call marquee_stop() or marquee_start(). */
struct marquee {
	long speed;		/* in cells a second */
	long loops;		/* 0 is for ever */

	size_t step;		/* what is to be shown */
	uint64_t due_us;	/* of the next, or NEVER */

	size_t steps, steps_per_cell, stride;
	long loops_left;
};

/* Call it once step 0 shows. With no @steps there is nothing to scroll. */
void marquee_start(struct marquee *marquee, size_t steps, size_t steps_per_cell);
void marquee_stop(struct marquee *marquee);
/* Goes on to the next step. Once that shows, marquee_schedule() sets the time of the one after. */
void marquee_advance(struct marquee *marquee);
void marquee_schedule(struct marquee *marquee);

#endif
