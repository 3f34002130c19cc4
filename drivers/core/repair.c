// SPDX-License-Identifier: GPL-2.0-only
/*
 * A round sends the modes again and then goes over the content. Each slice of it
 * is an item on the worker's queue, so an update waits for one slice at most.
 */

#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "base/property.h"
#include "core/part.h"
#include "core/repair.h"

#define INTERVAL_PROPERTY	"dotpanel,repair-interval-sec"

#define DEFAULT_INTERVAL_SEC	10

#define SLICE_US		8000
/* The most that a controller sends in a slice besides the content. */
#define ADDRESS_BYTES		10
#define MOST_BYTES		128

/* Lets waiters see a whole display, however short the interval. */
#define SHORTEST_REST		(HZ / 10)

/* Measured, since the bus cannot know what a GPIO expander or a busy module adds. */
static unsigned int slice_bytes(const struct dp_repair *repair, const struct dp_bus *bus)
{
	int bytes = repair->byte_us ? SLICE_US / repair->byte_us : 0;

	/* What is read may have to be written as well. */
	return clamp((bytes - ADDRESS_BYTES) / (bus->readable ? 2 : 1), 1, MOST_BYTES);
}

static void send_modes(struct dp_repair *repair, struct dp_controller *ctl)
{
	if (!repair->at)
		dp_bus_unsync(ctl->bus);
	if (!ctl->model->ops->resend_modes(ctl, ctl->wanted, repair->at++)) {
		dp_parts_notify(repair->worker->parts, DP_EVENT_REPAIR);
		repair->phase = DP_REPAIR_CONTENT;
		repair->at = 0;
		repair->byte_us = 0;
	}
}

static void send_content(struct dp_repair *repair, struct dp_controller *ctl)
{
	unsigned int wait = ctl->wiped ? ctl->model->redraw_wait : DP_WAIT_ORDINARY;
	unsigned int count = slice_bytes(repair, ctl->bus);
	unsigned long bytes = ctl->bus->bytes;
	ktime_t start = ktime_get();

	repair->at = ctl->model->ops->verify(ctl, ctl->wanted, repair->at, count);
	dp_controller_show(ctl);

	/* A short slice is mostly quick commands, and a UART has only queued the bytes so far. */
	bytes = ctl->bus->bytes - bytes;
	if (bytes)
		repair->byte_us = max3(repair->byte_us,
				       (u32)ktime_us_delta(ktime_get(), start) / (u32)bytes,
				       dp_bus_cost_us(ctl->bus, DP_RS, wait));

	if (!repair->at) {
		repair->rounds++;
		dp_repair_end_round(repair);
	}
}

static int send_slice(struct dp_repair *repair)
{
	struct dp_controller *ctl = repair->worker->ctl;
	struct dp_bus *bus = ctl->bus;
	int error;

	/* Through an expander, two looks at the busy flag would use the whole slice up. */
	bus->pace.skip_flag = bus->slow;
	dp_frame_copy(ctl->wanted, ctl->shown);
	ctl->wanted->repairing = true;
	if (repair->phase == DP_REPAIR_MODES)
		send_modes(repair, ctl);
	else
		send_content(repair, ctl);

	error = dp_bus_finish(bus);
	bus->pace.skip_flag = false;

	return error;
}

/*
 * While fsync() waits for a wiped display, that gets as much of the bus as the last
 * update had. With one slice for each, an animation would stretch the wait a hundredfold.
 */
static int send_slices(struct dp_repair *repair, bool awaited)
{
	const struct dp_controller *ctl = repair->worker->ctl;
	ktime_t until = ktime_add_ns(ktime_get(), awaited ? repair->update_ns : 0);
	int error;

	repair->update_ns = 0;

	do {
		error = send_slice(repair);
	} while (!error && ctl->wiped && ktime_before(ktime_get(), until));

	return error;
}

/*
 * The default repair spares a frame that a round would wipe, and so would never restore
 * it after a loss of power. Such a module's bus is asked instead: at each interval, and
 * before each update, which would overwrite the evidence.
 */
bool dp_repair_finds_power_lost(struct dp_repair *repair)
{
	const struct dp_controller *ctl = repair->worker->ctl;
	struct dp_bus *bus = ctl->bus;

	if (!ctl->model->ops->repair_wipes || READ_ONCE(repair->requested) ||
	    !READ_ONCE(repair->interval_sec))
		return false;

	return bus->ops->lost_power && bus->ops->lost_power(bus);
}

void dp_repair_before_update(struct dp_repair *repair)
{
	struct dp_controller *ctl = repair->worker->ctl;
	const struct dp_frame *wanted = ctl->wanted;

	/* A round that is under way has only just sent the same. */
	if (!ctl->model->ops->before_update || !READ_ONCE(repair->interval_sec) ||
	    repair->phase != DP_REPAIR_IDLE)
		return;

	if (wanted->on != ctl->shown->on || wanted->brightness != ctl->shown->brightness ||
	    !dp_frame_same_content(ctl->shown, wanted))
		ctl->model->ops->before_update(ctl, wanted);
}

void dp_repair_end_round(struct dp_repair *repair)
{
	repair->phase = DP_REPAIR_IDLE;
	repair->at = 0;
	repair->worker->ctl->wiped = false;
}

static void set_due(struct dp_repair *repair)
{
	repair->due = jiffies + (unsigned long)repair->interval_sec * HZ;
}

static bool may_begin_round(const struct dp_repair *repair)
{
	const struct dp_controller *ctl = repair->worker->ctl;
	const struct dp_controller_ops *ops = ctl->model->ops;

	/* Starting the module afresh does all that a round would. */
	if (repair->worker->needs_restart)
		return false;

	/* Nobody should see a display flash unless they asked for the repair. */
	return repair->requested || !ops->repair_wipes || !ops->repair_wipes(ctl->shown);
}

/* Returns whether there is a slice to send now. */
static bool begin_slice(struct dp_repair *repair)
{
	if (repair->phase == DP_REPAIR_IDLE && repair->interval_sec &&
	    time_after_eq(jiffies, repair->due)) {
		if (may_begin_round(repair))
			repair->phase = DP_REPAIR_MODES;
		set_due(repair);
	}

	return repair->phase != DP_REPAIR_IDLE && !repair->worker->needs_restart &&
	       repair->worker->state == DP_WORKER_RUNNING;
}

/* A round that may have wiped the display must not leave it so for good. */
static void finish_redrawing(struct dp_repair *repair)
{
	while (repair->worker->ctl->wiped)
		if (send_slice(repair))
			dp_repair_end_round(repair);
}

static void run_slice(struct work_struct *work)
{
	struct dp_repair *repair = container_of(work, struct dp_repair, slice.work);
	struct dp_worker *worker = repair->worker;
	enum dp_worker_state state = READ_ONCE(worker->state);
	bool power_lost;

	if (state == DP_WORKER_GONE) {
		finish_redrawing(repair);
		return;
	}

	power_lost = state == DP_WORKER_RUNNING && repair->phase == DP_REPAIR_IDLE &&
		     dp_repair_finds_power_lost(repair);

	mutex_lock(worker->lock);
	if (power_lost)
		dp_worker_request_restart(worker);
	if (begin_slice(repair)) {
		bool awaited = dp_worker_is_awaited(worker);
		int error;

		mutex_unlock(worker->lock);
		error = send_slices(repair, awaited);
		mutex_lock(worker->lock);
		dp_worker_report(worker, error);
	}

	/*
	 * A module that is about to be started afresh needs no more of the round.
	 * Otherwise leave the CPU until the next tick, unless the display is waiting.
	 */
	if (repair->phase != DP_REPAIR_IDLE && !worker->needs_restart)
		dp_worker_schedule(worker, &repair->slice, worker->ctl->wiped ? 0 : 1);
	else if (repair->interval_sec)
		dp_worker_schedule(worker, &repair->slice,
				   max_t(long, repair->due - jiffies, SHORTEST_REST));
	mutex_unlock(worker->lock);
}

/* For a worker that is gone. Returns once a wiped display has been redrawn. */
void dp_repair_finish(struct dp_repair *repair)
{
	mod_delayed_work(repair->worker->queue, &repair->slice, 0);
	flush_delayed_work(&repair->slice);
}

/* The worker finds out for itself whether a round is under way, and when the next is. */
void dp_repair_reschedule(struct dp_repair *repair)
{
	set_due(repair);
	dp_worker_schedule(repair->worker, &repair->slice, 0);
}

int dp_repair_probe(struct dp_repair *repair, struct dp_worker *worker)
{
	int ret;

	repair->worker = worker;

	/* One lost nibble garbles all that follows it, and a module that was unplugged is blank. */
	if (worker->ctl->bus->four_bit || worker->ctl->bus->pluggable)
		repair->interval_sec = DEFAULT_INTERVAL_SEC;

	repair->requested = device_property_present(worker->dev, INTERVAL_PROPERTY);
	ret = dp_property_number(worker->dev, INTERVAL_PROPERTY, 0, DP_REPAIR_LONGEST_SEC,
				 &repair->interval_sec);
	if (ret)
		return ret;

	return devm_delayed_work_autocancel(worker->dev, &repair->slice, run_slice);
}
