// SPDX-License-Identifier: GPL-2.0-only
/* Requests that come while the worker is busy fold into one more, so no queue builds up. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "core/worker.h"

#define FIRST_RETRY_MS		100

/* Sets when @work runs next, unless the worker is not running. */
void dp_worker_schedule(struct dp_worker *worker, struct delayed_work *work, unsigned long delay)
{
	lockdep_assert_held(worker->lock);

	if (worker->state == DP_WORKER_RUNNING)
		mod_delayed_work(worker->queue, work, delay);
}

/* Asks for a refresh. After a failure this leaves the retry where it is. */
void dp_worker_request(struct dp_worker *worker)
{
	lockdep_assert_held(worker->lock);

	worker->requested++;
	if (worker->state == DP_WORKER_RUNNING)
		queue_delayed_work(worker->queue, &worker->refresh, 0);
}

/* Asks for one that starts the module afresh, and sends everything. */
void dp_worker_request_restart(struct dp_worker *worker)
{
	worker->needs_restart = true;
	dp_worker_request(worker);
}

/* There is no telling how much of the frame arrived, so the retry starts from nothing. */
static void retry_later(struct dp_worker *worker, int error)
{
	/* One line for a run of failures, however long. */
	if (!worker->retry_ms)
		dev_err_ratelimited(worker->dev, "cannot reach the module: %pe\n", ERR_PTR(error));
	worker->errors++;
	worker->needs_restart = true;
	worker->reported = false;
	worker->retry_ms = clamp_t(unsigned int, worker->retry_ms * 2, FIRST_RETRY_MS,
				   worker->ctl->bus->longest_retry_ms);
	if (worker->state == DP_WORKER_RUNNING)
		queue_delayed_work(worker->queue, &worker->refresh,
				   msecs_to_jiffies(worker->retry_ms));
}

/* Records a transfer's result, and wakes fsync() callers. */
void dp_worker_report(struct dp_worker *worker, int error)
{
	worker->error = error;
	worker->redrawing = !error && worker->ctl->wiped;
	if (!worker->redrawing)
		WRITE_ONCE(worker->served, worker->sent);
	if (error)
		retry_later(worker, error);
	else
		worker->retry_ms = 0;
	wake_up_all(&worker->served_wait);
}

static bool has_served(struct dp_worker *worker, unsigned long request)
{
	if (READ_ONCE(worker->state) == DP_WORKER_GONE)
		return true;

	return (long)(READ_ONCE(worker->served) - request) >= 0;
}

/* The request to wait for. What was served may be missing while repair redraws it. */
static unsigned long latest_request(struct dp_worker *worker)
{
	if (worker->redrawing)
		dp_worker_request(worker);
	worker->awaited = worker->requested;

	return worker->awaited;
}

/* The wait queue cannot tell: each result wakes the waiters, which takes them off it. */
bool dp_worker_is_awaited(struct dp_worker *worker)
{
	lockdep_assert_held(worker->lock);

	return !has_served(worker, worker->awaited);
}

/* Whether the display shows all that had been requested when worker->requested was @request. */
bool dp_worker_has_shown(struct dp_worker *worker, unsigned long request)
{
	lockdep_assert_held(worker->lock);

	return has_served(worker, request) && !worker->error;
}

/* Returns once the display shows all that was requested so far, or with the reason why not. */
int dp_worker_wait(struct dp_worker *worker)
{
	unsigned long request;
	int ret;

	/* A killed program closes its files with the signal no longer pending. */
	if (current->flags & PF_SIGNALED)
		return -EINTR;

	/* A failure is reported once; whoever asks again gets a new attempt, and at once. */
	mutex_lock(worker->lock);
	if (worker->error && worker->reported)
		worker->requested++;
	request = latest_request(worker);
	if (worker->error && !has_served(worker, request))
		dp_worker_schedule(worker, &worker->refresh, 0);
	mutex_unlock(worker->lock);

	if (wait_event_killable(worker->served_wait, has_served(worker, request)))
		return -EINTR;

	mutex_lock(worker->lock);
	ret = worker->state == DP_WORKER_GONE ? -ENODEV : worker->error;
	worker->reported = true;
	mutex_unlock(worker->lock);

	return ret;
}

/* For a caller that cannot report a failure. It does not hurry a retry. */
void dp_worker_wait_quietly(struct dp_worker *worker)
{
	unsigned long request;

	mutex_lock(worker->lock);
	request = latest_request(worker);
	mutex_unlock(worker->lock);

	wait_event(worker->served_wait, has_served(worker, request));
}

/* Sends what is pending, and leaves the worker in @state unless it is gone already. */
void dp_worker_halt(struct dp_worker *worker, enum dp_worker_state state)
{
	mutex_lock(worker->lock);
	if (worker->state != DP_WORKER_GONE)
		WRITE_ONCE(worker->state, state);
	mutex_unlock(worker->lock);

	wake_up_all(&worker->served_wait);
	flush_delayed_work(&worker->refresh);
	flush_workqueue(worker->queue);
}

static void destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

/* From here on requests may be made. They are served once the worker is running. */
int dp_worker_init(struct dp_worker *worker, const char *name, work_func_t refresh)
{
	INIT_DELAYED_WORK(&worker->refresh, refresh);
	init_waitqueue_head(&worker->served_wait);
	worker->needs_restart = true;

	worker->queue = alloc_ordered_workqueue("%s", WQ_HIGHPRI, name);
	if (!worker->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(worker->dev, destroy_queue, worker->queue);
}
