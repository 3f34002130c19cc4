/* SPDX-License-Identifier: GPL-2.0-only */
/* The worker that makes a panel's glass match its owner. */
#ifndef DOTPANEL_CORE_REFRESH_H
#define DOTPANEL_CORE_REFRESH_H

#include <linux/wait.h>
#include <linux/workqueue.h>

struct dp_frame;
struct dp_panel;
struct dp_source;

enum dp_refresh_state {
	DP_REFRESH_PAUSED,
	DP_REFRESH_RUNNING,
	DP_REFRESH_GONE,
};

/**
 * struct dp_refresh - the worker, under the panel's lock
 * @state: only a running worker is queued
 * @queue: runs all work that uses the bus, one item at a time
 * @work: one refresh
 * @served_wait: woken after each
 * @asked: counts requests
 * @sent: what @asked was when the last finished refresh began
 * @served: what @sent was when the glass was last whole
 * @error: that refresh's result
 * @reported: someone has been told of @error
 * @retry_ms: how long the next attempt is put off after a failure
 * @unknown: nothing is known of the module's state
 * @unsettled: the glass may lack what was sent, until a repair has redrawn it
 * @wanted: the frame being sent; the worker's own
 * @frames: refreshes that sent something, for debugfs
 * @errors: refreshes that failed, for debugfs
 */
struct dp_refresh {
	enum dp_refresh_state state;
	struct workqueue_struct *queue;
	struct delayed_work work;
	wait_queue_head_t served_wait;
	unsigned long asked;
	unsigned long sent;
	unsigned long served;
	int error;
	bool reported;
	unsigned int retry_ms;
	bool unknown;
	bool unsettled;
	struct dp_frame *wanted;
	unsigned long frames;
	unsigned long errors;
};

int dp_refresh_init(struct dp_panel *panel);
int dp_refresh_start(struct dp_panel *panel);
void dp_refresh_stop(struct dp_panel *panel);
void dp_refresh_pause(struct dp_panel *panel);
void dp_refresh_resume(struct dp_panel *panel);

/* These three need the panel's lock, and never wait for the bus. */
void dp_refresh_request(struct dp_panel *panel);
void dp_refresh_claim(struct dp_panel *panel, struct dp_source *source);
void dp_refresh_forget(struct dp_panel *panel);

/* For other work on the queue: the first without the lock, the others with it. */
void dp_refresh_show(struct dp_panel *panel);
void dp_refresh_conclude(struct dp_panel *panel, int error);
void dp_refresh_schedule(struct dp_panel *panel, struct delayed_work *work, unsigned long delay);

int dp_refresh_wait(struct dp_panel *panel);
void dp_refresh_wait_quietly(struct dp_panel *panel);

#endif
