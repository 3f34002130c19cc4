// SPDX-License-Identifier: GPL-2.0-only
/* A refresh takes one snapshot of what should be on the display, and sends the difference. */

#include "core/refresh.h"

static void take_snapshot(struct dp_panel *panel, struct dp_frame *frame)
{
	frame->at_once = false;
	panel->owner->describe(panel->owner, frame);
	if (panel->cover != panel->owner)
		panel->cover->describe(panel->cover, frame);
	memcpy(frame->settings, panel->settings.values, sizeof(frame->settings));
	frame->repairing = false;
	dp_idle_check_frame(&panel->idle, frame);
	dp_backlight_describe(&panel->backlight, frame);
}

static int send(struct dp_panel *panel, bool restart)
{
	struct dp_controller *ctl = &panel->controller;

	if (restart) {
		dp_bus_reset(ctl->bus);
		dp_parts_notify(&panel->parts, DP_EVENT_RESTART);
	}
	if (restart || !dp_frame_same_mode(ctl->shown, ctl->wanted)) {
		dp_repair_end_round(&panel->repair);
		ctl->model->ops->start(ctl, ctl->wanted);
	} else {
		dp_repair_before_update(&panel->repair);
	}
	dp_controller_show(ctl);

	return dp_bus_finish(ctl->bus);
}

static void refresh(struct work_struct *work)
{
	struct dp_panel *panel = container_of(work, struct dp_panel, worker.refresh.work);
	struct dp_bus *bus = panel->controller.bus;
	struct dp_worker *worker = &panel->worker;
	unsigned long request, bytes = bus->bytes;
	ktime_t start = ktime_get();
	unsigned int light;
	bool restart;
	int error;

	mutex_lock(&panel->lock);
	request = worker->requested;
	restart = worker->needs_restart;
	worker->needs_restart = false;
	take_snapshot(panel, panel->controller.wanted);
	light = dp_backlight_wanted(&panel->backlight);
	mutex_unlock(&panel->lock);

	restart = restart || dp_repair_finds_power_lost(&panel->repair);
	dp_backlight_apply(&panel->backlight, light, restart);
	error = send(panel, restart);
	panel->repair.update_ns = ktime_sub(ktime_get(), start);

	mutex_lock(&panel->lock);
	worker->sent = request;
	worker->frames += !error && bus->bytes != bytes;
	dp_worker_report(worker, error);
	mutex_unlock(&panel->lock);
}

int dp_refresh_init(struct dp_panel *panel)
{
	struct dp_worker *worker = &panel->worker;

	worker->dev = dp_panel_parent(panel);
	worker->ctl = &panel->controller;
	worker->parts = &panel->parts;
	worker->lock = &panel->lock;

	return dp_worker_init(worker, dev_name(&panel->dev), refresh);
}

/* Sends what is pending, then lets go of the bus for good. It may be called again. */
void dp_refresh_stop(struct dp_panel *panel)
{
	dp_worker_halt(&panel->worker, DP_WORKER_GONE);
	dp_repair_finish(&panel->repair);
}

/* The same, until dp_refresh_resume(). */
void dp_refresh_pause(struct dp_panel *panel)
{
	dp_worker_halt(&panel->worker, DP_WORKER_PAUSED);
}

/* Nothing is known of a module that was left alone. */
void dp_refresh_resume(struct dp_panel *panel)
{
	mutex_lock(&panel->lock);
	if (panel->worker.state == DP_WORKER_PAUSED)
		WRITE_ONCE(panel->worker.state, DP_WORKER_RUNNING);
	dp_worker_request_restart(&panel->worker);
	dp_repair_reschedule(&panel->repair);
	dp_idle_wake(&panel->idle);
	mutex_unlock(&panel->lock);
}

static void stop(void *panel)
{
	dp_refresh_stop(panel);
}

int dp_refresh_start(struct dp_panel *panel)
{
	dp_refresh_resume(panel);

	return devm_add_action_or_reset(dp_panel_parent(panel), stop, panel);
}
