// SPDX-License-Identifier: GPL-2.0-only
/*
 * A round restates the modes and then goes over the content. Each slice of it
 * is an item on the worker's queue, so an update waits for one slice at most.
 */

#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "panel.h"
#include "property.h"

/* One lost nibble garbles all that follows it. */
#define FOUR_BIT_INTERVAL_SEC	10

#define SLICE_US		8000
/* The most that a controller sends besides the content: a 7806A's F1 and F0. */
#define ADDRESS_BYTES		10
#define MOST_BYTES		128

/* Lets waiters see a settled glass, however short the interval. */
#define SHORTEST_REST		(HZ / 10)

/* Measured, since the bus cannot know what a GPIO expander or a busy module adds. */
static unsigned int slice_bytes(const struct dp_repair *repair, const struct dp_bus *bus)
{
	int bytes = repair->byte_us ? SLICE_US / repair->byte_us : 0;

	/* What is read may have to be written as well. */
	return clamp((bytes - ADDRESS_BYTES) / (bus->readable ? 2 : 1), 1, MOST_BYTES);
}

static void send_modes(struct dp_panel *panel, const struct dp_frame *frame)
{
	struct dp_controller *ctl = &panel->controller;
	struct dp_repair *repair = &panel->repair;

	if (!repair->at)
		ctl->bus->in_step = false;
	if (!ctl->model->ops->restate(ctl, frame, repair->at++)) {
		dp_port_repair(panel);
		repair->phase = DP_REPAIR_CONTENT;
		repair->at = 0;
		repair->byte_us = 0;
	}
}

static void send_content(struct dp_panel *panel, const struct dp_frame *frame)
{
	struct dp_controller *ctl = &panel->controller;
	struct dp_repair *repair = &panel->repair;
	unsigned int count = slice_bytes(repair, ctl->bus);
	enum dp_wait wait = ctl->disturbed ? DP_WAIT_IMAGE : DP_WAIT_ORDINARY;
	unsigned long bytes = ctl->bus->bytes;
	ktime_t start = ktime_get();

	repair->at = ctl->model->ops->inspect(ctl, frame, repair->at, count);
	dp_refresh_show(panel);

	/* A short slice is mostly quick commands, and a UART has only queued the bytes so far. */
	bytes = ctl->bus->bytes - bytes;
	if (bytes)
		repair->byte_us = max3(repair->byte_us,
				       (u32)ktime_us_delta(ktime_get(), start) / (u32)bytes,
				       dp_bus_cost_us(ctl->bus, DP_RS, wait));

	if (!repair->at) {
		repair->rounds++;
		dp_repair_abandon(panel);
	}
}

static int send_slice(struct dp_panel *panel)
{
	struct dp_frame *frame = panel->refresh.wanted;
	struct dp_bus *bus = panel->controller.bus;
	int error;

	/* Through an expander, two looks at the busy flag would use the whole slice up. */
	bus->pace.skip_flag = bus->slow;
	dp_frame_copy(frame, panel->controller.shown);
	frame->repairing = true;
	if (panel->repair.phase == DP_REPAIR_MODES)
		send_modes(panel, frame);
	else
		send_content(panel, frame);

	error = dp_bus_finish(bus);
	bus->pace.skip_flag = false;

	return error;
}

void dp_repair_precede_update(struct dp_panel *panel)
{
	const struct dp_frame *wanted = panel->refresh.wanted;
	struct dp_controller *ctl = &panel->controller;

	/* A round that is under way has only just sent the same. */
	if (!ctl->model->ops->precede || !READ_ONCE(panel->repair.interval_sec) ||
	    panel->repair.phase != DP_REPAIR_RESTING)
		return;

	if (wanted->on != ctl->shown->on || wanted->brightness != ctl->shown->brightness ||
	    !dp_frame_same_content(ctl->shown, wanted))
		ctl->model->ops->precede(ctl, wanted);
}

void dp_repair_abandon(struct dp_panel *panel)
{
	panel->repair.phase = DP_REPAIR_RESTING;
	panel->repair.at = 0;
	panel->controller.disturbed = false;
}

static void set_due(struct dp_repair *repair)
{
	repair->due = jiffies + (unsigned long)repair->interval_sec * HZ;
}

/* Nobody should see a display flash unless they asked for the repair. */
static bool may_begin_round(const struct dp_panel *panel)
{
	const struct dp_controller *ctl = &panel->controller;
	const struct dp_controller_ops *ops = ctl->model->ops;

	if (panel->repair.requested || !ops->repair_disturbs)
		return true;

	return !ops->repair_disturbs(ctl->shown);
}

/* Returns whether there is a slice to send now. */
static bool begin_slice(struct dp_panel *panel)
{
	struct dp_repair *repair = &panel->repair;

	if (repair->phase == DP_REPAIR_RESTING && repair->interval_sec &&
	    time_after_eq(jiffies, repair->due)) {
		/* Starting the module afresh does all that a round would. */
		if (!panel->refresh.unknown && may_begin_round(panel))
			repair->phase = DP_REPAIR_MODES;
		set_due(repair);
	}

	return repair->phase != DP_REPAIR_RESTING && !panel->refresh.unknown &&
	       panel->refresh.state == DP_REFRESH_RUNNING;
}

/*
 * A wiped glass gets as much of the bus as the last update had. With one slice
 * for each, an animation would stretch the redrawing a hundredfold.
 */
static int send_slices(struct dp_panel *panel)
{
	ktime_t until = ktime_add_ns(ktime_get(), panel->repair.owed_ns);
	int error;

	/* An update from before the round has held nothing up. */
	if (!panel->controller.disturbed)
		until = 0;
	panel->repair.owed_ns = 0;

	do {
		error = send_slice(panel);
	} while (!error && panel->controller.disturbed && ktime_before(ktime_get(), until));

	return error;
}

/* A round that may have wiped the glass must not leave it so for good. */
static void finish_redrawing(struct dp_panel *panel)
{
	while (panel->controller.disturbed)
		if (send_slice(panel))
			dp_repair_abandon(panel);
}

static void run_slice(struct work_struct *work)
{
	struct dp_panel *panel = container_of(work, struct dp_panel, repair.slice.work);
	struct dp_repair *repair = &panel->repair;

	if (READ_ONCE(panel->refresh.state) == DP_REFRESH_GONE) {
		finish_redrawing(panel);
		return;
	}

	mutex_lock(&panel->lock);
	if (begin_slice(panel)) {
		int error;

		mutex_unlock(&panel->lock);
		error = send_slices(panel);
		mutex_lock(&panel->lock);
		dp_refresh_conclude(panel, error);
	}

	/*
	 * A module in an unknown state is about to be started afresh, which ends the round.
	 * Otherwise leave the CPU until the next tick, unless the glass is waiting.
	 */
	if (repair->phase != DP_REPAIR_RESTING && !panel->refresh.unknown)
		dp_refresh_schedule(panel, &repair->slice, panel->controller.disturbed ? 0 : 1);
	else if (repair->interval_sec)
		dp_refresh_schedule(panel, &repair->slice,
				    max_t(long, repair->due - jiffies, SHORTEST_REST));
	mutex_unlock(&panel->lock);
}

/* For a panel that is gone. Returns once the worker has finished what it must. */
void dp_repair_settle(struct dp_panel *panel)
{
	mod_delayed_work(panel->refresh.queue, &panel->repair.slice, 0);
	flush_delayed_work(&panel->repair.slice);
}

/* The worker finds out for itself whether a round is under way, and when the next is. */
void dp_repair_reschedule(struct dp_panel *panel)
{
	set_due(&panel->repair);
	dp_refresh_schedule(panel, &panel->repair.slice, 0);
}

void dp_repair_request(struct dp_panel *panel)
{
	panel->repair.requested = true;
	dp_repair_reschedule(panel);
}

int dp_repair_init(struct dp_panel *panel)
{
	struct device *dev = dp_panel_parent(panel);
	struct dp_repair *repair = &panel->repair;

	if (panel->controller.bus->four_bit)
		repair->interval_sec = FOUR_BIT_INTERVAL_SEC;
	repair->requested = device_property_present(dev, "dotpanel,repair-interval-sec");

	return dp_property_number(dev, "dotpanel,repair-interval-sec", 0, DP_REPAIR_LONGEST_SEC,
				  &repair->interval_sec) ?:
	       devm_delayed_work_autocancel(dev, &repair->slice, run_slice);
}
