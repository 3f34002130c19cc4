/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's worker: the queue that has the bus, the requests made of it, and their results. */
#ifndef DOTPANEL_CORE_WORKER_H
#define DOTPANEL_CORE_WORKER_H

#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "controllers/controller.h"

enum dp_worker_state {
	DP_WORKER_PAUSED,
	DP_WORKER_RUNNING,
	DP_WORKER_GONE,
};

/**
 * struct dp_worker - the worker
 * @dev: the device that the device tree describes
 * @ctl: the panel's controller
 * @parts: the panel's list of struct dp_part
 * @lock: the panel's lock, which guards the rest
 * @state: only a running worker is queued
 * @queue: runs all work that uses the bus, one item at a time
 * @refresh: makes the display match its owner
 * @served_wait: woken after each result
 * @requested: counts requests
 * @awaited: the latest request that someone has waited for
 * @sent: what @requested was when the last finished refresh began
 * @served: what @sent was when the display was last whole
 * @error: the last result
 * @reported: someone has been told of @error
 * @retry_ms: how long the next attempt is put off after a failure
 * @needs_restart: nothing is known of the module's state
 * @redrawing: the display may lack what was sent, until repair has redrawn it
 * @frames: refreshes that sent something, for debugfs
 * @errors: transfers that failed, for debugfs
 */
struct dp_worker {
	struct device *dev;
	struct dp_controller *ctl;
	struct list_head *parts;
	struct mutex *lock; /* see above */
	enum dp_worker_state state;
	struct workqueue_struct *queue;
	struct delayed_work refresh;
	wait_queue_head_t served_wait;
	unsigned long requested;
	unsigned long awaited;
	unsigned long sent;
	unsigned long served;
	int error;
	bool reported;
	unsigned int retry_ms;
	bool needs_restart;
	bool redrawing;
	unsigned long frames;
	unsigned long errors;
};

int dp_worker_init(struct dp_worker *worker, const char *name, work_func_t refresh);
void dp_worker_halt(struct dp_worker *worker, enum dp_worker_state state);

/* These need the lock, and never wait for the bus. */
void dp_worker_request(struct dp_worker *worker);
void dp_worker_request_restart(struct dp_worker *worker);
void dp_worker_schedule(struct dp_worker *worker, struct delayed_work *work, unsigned long delay);
void dp_worker_report(struct dp_worker *worker, int error);
bool dp_worker_is_awaited(struct dp_worker *worker);
bool dp_worker_has_shown(struct dp_worker *worker, unsigned long request);

int dp_worker_wait(struct dp_worker *worker);
void dp_worker_wait_quietly(struct dp_worker *worker);

#endif
