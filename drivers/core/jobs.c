// SPDX-License-Identifier: GPL-2.0-only
/*
 * Jobs run from a work item of their own while the bus is idle, and otherwise
 * between two commands of whatever is being sent. So none waits for a whole frame.
 */

#include <linux/completion.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>

#include "core/jobs.h"

/* Time for a caller to wake and ask again, which saves it waiting out another command. */
#define LINGER_NS		(200 * NSEC_PER_USEC)
#define LONGEST_STAY_NS		(20 * NSEC_PER_MSEC)

static struct dp_job *take_first(struct dp_jobs *jobs, struct list_head *batch)
{
	struct dp_job *job;

	spin_lock_irq(&jobs->lock);
	job = list_first_entry_or_null(batch, struct dp_job, link);
	if (job)
		list_del_init(&job->link);
	spin_unlock_irq(&jobs->lock);

	return job;
}

/* Runs those that wait now, or turns them away with @error. Later ones wait for the next batch. */
static void run_batch(struct dp_jobs *jobs, int error)
{
	struct dp_controller *ctl = jobs->worker->ctl;
	struct dp_job *job;
	LIST_HEAD(batch);

	spin_lock_irq(&jobs->lock);
	list_splice_init(&jobs->waiting, &batch);
	spin_unlock_irq(&jobs->lock);

	jobs->running = true;
	jobs->caller_woken = false;
	while ((job = take_first(jobs, &batch))) {
		if (!error) {
			job->run(job);
			dp_bus_flush(ctl->bus);
			ctl->model->ops->interrupted(ctl);
			error = ctl->bus->error;
		}
		if (job->done)
			job->done(job, error);
	}
	jobs->running = false;
}

static bool any_waiting(struct dp_jobs *jobs)
{
	return !list_empty_careful(&jobs->waiting);
}

static bool another_comes(struct dp_jobs *jobs)
{
	return jobs->caller_woken &&
	       !wait_event_hrtimeout(jobs->arrival, any_waiting(jobs), LINGER_NS);
}

/* A busy caller gets about as much of the bus as the frame has just had. */
static void interrupt_frame(void *data)
{
	struct dp_jobs *jobs = data;
	ktime_t now, until;

	if (jobs->running || !any_waiting(jobs))
		return;

	now = ktime_get();
	until = now + min_t(s64, now - jobs->returned_at, LONGEST_STAY_NS);
	do {
		run_batch(jobs, jobs->worker->ctl->bus->error);
	} while (ktime_before(ktime_get(), until) && another_comes(jobs));
	jobs->returned_at = ktime_get();
}

static int why_unreachable(const struct dp_worker *worker)
{
	if (worker->state == DP_WORKER_GONE)
		return -ENODEV;

	return worker->state == DP_WORKER_PAUSED ? -EAGAIN : worker->error;
}

static void run_while_idle(struct work_struct *work)
{
	struct dp_jobs *jobs = container_of(work, struct dp_jobs, work);
	struct dp_worker *worker = jobs->worker;
	bool needs_restart;
	int error;

	if (!any_waiting(jobs))
		return;

	mutex_lock(worker->lock);
	error = why_unreachable(worker);
	needs_restart = worker->needs_restart;
	mutex_unlock(worker->lock);

	if (error) {
		run_batch(jobs, error);
		return;
	}
	if (needs_restart) {
		/* Get behind the refresh that will start the module. */
		queue_work(worker->queue, work);
		return;
	}

	run_batch(jobs, 0);
	error = dp_bus_finish(worker->ctl->bus);
	if (error) {
		mutex_lock(worker->lock);
		dp_worker_report(worker, error);
		mutex_unlock(worker->lock);
	}
}

/* From any context. A job that is waiting already keeps its place. */
int dp_job_post(struct dp_jobs *jobs, struct dp_job *job)
{
	unsigned long flags;
	int ret = 0;

	spin_lock_irqsave(&jobs->lock, flags);
	if (jobs->closed) {
		ret = -ENODEV;
	} else if (list_empty(&job->link)) {
		list_add_tail(&job->link, &jobs->waiting);
		queue_work(jobs->worker->queue, &jobs->work);
	}
	spin_unlock_irqrestore(&jobs->lock, flags);
	wake_up(&jobs->arrival);

	return ret;
}

struct call {
	struct dp_job job;
	struct dp_jobs *jobs;
	int (*function)(void *data);
	void *data;
	int result;
	struct completion finished;
};

static void run_call(struct dp_job *job)
{
	struct call *call = container_of(job, struct call, job);

	call->result = call->function(call->data);
}

static void finish_call(struct dp_job *job, int error)
{
	struct call *call = container_of(job, struct call, job);

	if (error)
		call->result = error;
	call->jobs->caller_woken = true;
	complete(&call->finished);
}

/* Has the worker call @function, after all that was posted. Returns its result, or an error. */
int dp_job_call(struct dp_jobs *jobs, int (*function)(void *data), void *data)
{
	struct call call = { .jobs = jobs, .function = function, .data = data };
	int ret;

	dp_job_init(&call.job, run_call, finish_call);
	init_completion(&call.finished);
	ret = dp_job_post(jobs, &call.job);
	if (ret)
		return ret;

	wait_for_completion(&call.finished);

	return call.result;
}

static void close_jobs(void *data)
{
	struct dp_jobs *jobs = data;

	spin_lock_irq(&jobs->lock);
	jobs->closed = true;
	spin_unlock_irq(&jobs->lock);
}

/* Only for a controller that can be ->interrupted(), and before its worker starts. */
int dp_jobs_init(struct dp_jobs *jobs, struct dp_worker *worker)
{
	struct dp_bus *bus = worker->ctl->bus;

	jobs->worker = worker;
	spin_lock_init(&jobs->lock);
	INIT_LIST_HEAD(&jobs->waiting);
	INIT_WORK(&jobs->work, run_while_idle);
	init_waitqueue_head(&jobs->arrival);
	bus->before_command = interrupt_frame;
	bus->before_command_data = jobs;

	return devm_add_action_or_reset(worker->dev, close_jobs, jobs);
}
