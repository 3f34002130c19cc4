/* SPDX-License-Identifier: GPL-2.0-only */
/* Which bytes to send to a RAM whose address steps by itself. */
#ifndef DOTPANEL_CONTROLLERS_RUNS_H
#define DOTPANEL_CONTROLLERS_RUNS_H

#include <linux/types.h>

/**
 * struct dp_runs - a walk over the bytes that must be sent
 * @shown: what the RAM holds
 * @wanted: what it should hold
 * @size: the length of both
 * @seek_cost: how many bytes could be sent in the time of one seek
 * @start: the first byte of the run found last
 * @end: the byte after it; 0 at first
 */
struct dp_runs {
	const u8 *shown;
	const u8 *wanted;
	unsigned int size;
	unsigned int seek_cost;
	unsigned int start;
	unsigned int end;
};

bool dp_next_run(struct dp_runs *runs);

#endif
