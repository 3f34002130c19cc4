/* SPDX-License-Identifier: GPL-2.0-only */
/* Short jobs that others need done on a panel's bus, which only its worker may touch. */
#ifndef DOTPANEL_CORE_JOBS_H
#define DOTPANEL_CORE_JOBS_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "core/worker.h"

/**
 * struct dp_job - one job
 * @link: in the panel's list while it waits, and otherwise empty
 * @run: sends whole commands, to a module that has been started
 * @done: optional; follows @run with the bus's error, or replaces it with the
 *	reason why the module is out of reach: that error, -EAGAIN while the
 *	machine sleeps, or -ENODEV. It may free the job.
 */
struct dp_job {
	struct list_head link;
	void (*run)(struct dp_job *job);
	void (*done)(struct dp_job *job, int error);
};

/**
 * struct dp_jobs - a panel's jobs
 * @worker: the panel's worker
 * @lock: guards @waiting, every link and @closed
 * @waiting: in the order of their coming
 * @closed: the worker's queue is going or gone
 * @work: runs them when the bus is idle
 * @arrival: woken for each
 * @running: the worker is on a job. This and the rest are its own.
 * @caller_woken: someone's wait has just ended, so another job may follow
 * @returned_at: when the worker last went back to a frame
 */
struct dp_jobs {
	struct dp_worker *worker;
	spinlock_t lock; /* see above */
	struct list_head waiting;
	bool closed;
	struct work_struct work;
	wait_queue_head_t arrival;
	bool running;
	bool caller_woken;
	ktime_t returned_at;
};

int dp_jobs_init(struct dp_jobs *jobs, struct dp_worker *worker);

static inline void dp_job_init(struct dp_job *job, void (*run)(struct dp_job *),
			       void (*done)(struct dp_job *, int))
{
	INIT_LIST_HEAD(&job->link);
	job->run = run;
	job->done = done;
}

/* These need only a reference to the panel. */
int dp_job_post(struct dp_jobs *jobs, struct dp_job *job);
int dp_job_call(struct dp_jobs *jobs, int (*function)(void *data), void *data);

#endif
