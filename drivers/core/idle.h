/* SPDX-License-Identifier: GPL-2.0-only */
/* Switching off a display that has shown the same for too long. */
#ifndef DOTPANEL_CORE_IDLE_H
#define DOTPANEL_CORE_IDLE_H

#include "core/worker.h"

#define DP_IDLE_LONGEST_SEC	86400

/**
 * struct dp_idle - the idle timeout, under the panel's lock
 * @worker: the panel's worker
 * @timeout_sec: the setting; 0 for none
 * @was_on: the owner had the display on in its last frame
 * @deadline: when the timeout runs out, in jiffies
 * @expiry: runs then
 * @expired: it has run out
 */
struct dp_idle {
	struct dp_worker *worker;
	u32 timeout_sec;
	bool was_on;
	unsigned long deadline;
	struct delayed_work expiry;
	bool expired;
};

int dp_idle_probe(struct dp_idle *idle, struct dp_worker *worker);

/* These need the panel's lock, and the second is for the worker. */
void dp_idle_wake(struct dp_idle *idle);
void dp_idle_check_frame(struct dp_idle *idle, const struct dp_frame *wanted);

#endif
