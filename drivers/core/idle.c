// SPDX-License-Identifier: GPL-2.0-only

#include <linux/devm-helpers.h>
#include <linux/jiffies.h>

#include "base/property.h"
#include "core/idle.h"

/* Starts the timeout again. The caller asks for the refresh that lights the display. */
void dp_idle_wake(struct dp_idle *idle)
{
	unsigned long timeout = (unsigned long)idle->timeout_sec * HZ;

	idle->expired = false;
	idle->deadline = jiffies + timeout;
	if (timeout)
		dp_worker_schedule(idle->worker, &idle->expiry, timeout);
}

/* A program that keeps drawing the same frame burns it in just as well, so only a change counts. */
void dp_idle_check_frame(struct dp_idle *idle, const struct dp_frame *wanted)
{
	const struct dp_frame *shown = idle->worker->ctl->shown;

	if (idle->timeout_sec &&
	    (wanted->on != idle->was_on || !dp_frame_same_content(shown, wanted)))
		dp_idle_wake(idle);
	idle->was_on = wanted->on;
}

static void expire(struct work_struct *work)
{
	struct dp_idle *idle = container_of(work, struct dp_idle, expiry.work);

	mutex_lock(idle->worker->lock);
	if (idle->timeout_sec && time_after_eq(jiffies, idle->deadline)) {
		idle->expired = true;
		dp_worker_request(idle->worker);
	}
	mutex_unlock(idle->worker->lock);
}

int dp_idle_probe(struct dp_idle *idle, struct dp_worker *worker)
{
	int ret;

	idle->worker = worker;
	ret = dp_property_number(worker->dev, "dotpanel,idle-timeout-sec", 0, DP_IDLE_LONGEST_SEC,
				 &idle->timeout_sec);
	if (ret)
		return ret;

	return devm_delayed_work_autocancel(worker->dev, &idle->expiry, expire);
}
