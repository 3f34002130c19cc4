/* SPDX-License-Identifier: GPL-2.0-only */
/* Sending again what the module should hold already, in case noise has changed it. */
#ifndef DOTPANEL_CORE_REPAIR_H
#define DOTPANEL_CORE_REPAIR_H

#include "core/worker.h"

#define DP_REPAIR_LONGEST_SEC	86400

enum dp_repair_phase {
	DP_REPAIR_IDLE,
	DP_REPAIR_MODES,
	DP_REPAIR_CONTENT,
};

/**
 * struct dp_repair - the rounds of repair
 * @worker: the panel's worker
 * @interval_sec: from the start of one round to the next; 0 for none. Under the panel's lock.
 * @requested: the interval is not just the default. Under the panel's lock.
 * @due: when the next round starts, in jiffies. Under the panel's lock.
 * @slice: runs one slice of a round
 * @phase: how far the round has got. This and the rest are the worker's own.
 * @at: the step of the modes, or the position in the content
 * @byte_us: the most that a byte has taken in a slice of this round; 0 at first
 * @update_ns: how long the last update had the bus
 * @rounds: rounds finished, for debugfs
 */
struct dp_repair {
	struct dp_worker *worker;
	u32 interval_sec;
	bool requested;
	unsigned long due;
	struct delayed_work slice;
	enum dp_repair_phase phase;
	unsigned int at;
	u32 byte_us;
	s64 update_ns;
	unsigned long rounds;
};

int dp_repair_probe(struct dp_repair *repair, struct dp_worker *worker);
void dp_repair_finish(struct dp_repair *repair);

/* With the panel's lock: the next round is one interval from now. */
void dp_repair_reschedule(struct dp_repair *repair);
/* For the worker, before it sends a difference. */
bool dp_repair_finds_power_lost(struct dp_repair *repair);
void dp_repair_before_update(struct dp_repair *repair);
/* For the worker, which is about to send everything anyway. */
void dp_repair_end_round(struct dp_repair *repair);

#endif
