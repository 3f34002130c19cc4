// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker takes one snapshot of what should be on the glass and sends the
 * difference. Requests that come meanwhile fold into one more round, so a fast
 * writer builds no queue.
 */

#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "panel.h"

#define FIRST_RETRY_MS		100
#define LONGEST_RETRY_MS	5000

static void describe(struct dp_panel *panel, struct dp_frame *frame)
{
	frame->at_once = false;
	panel->owner->describe(panel->owner, frame);
	frame->plain_bands = panel->plain_bands;
	frame->repairing = false;
	dp_idle_review(panel, frame);
	dp_light_describe(&panel->light, frame);
}

/* Sends the difference between the wanted frame and the shown one, whose place it then takes. */
void dp_refresh_show(struct dp_panel *panel)
{
	struct dp_controller *ctl = &panel->controller;
	const struct dp_frame *wanted = panel->refresh.wanted;

	if (wanted->is_picture)
		ctl->model->ops->show_picture(ctl, wanted);
	else
		ctl->model->ops->show_text(ctl, wanted);
	swap(ctl->shown, panel->refresh.wanted);
}

static int send(struct dp_panel *panel, bool unknown)
{
	struct dp_controller *ctl = &panel->controller;
	const struct dp_frame *wanted = panel->refresh.wanted;

	if (unknown) {
		dp_bus_reset(ctl->bus);
		dp_port_forget(panel);
	}
	if (unknown || !dp_frame_same_mode(ctl->shown, wanted)) {
		dp_repair_abandon(panel);
		ctl->model->ops->start(ctl, wanted);
	} else {
		dp_repair_precede_update(panel);
	}
	dp_refresh_show(panel);

	return dp_bus_finish(ctl->bus);
}

/* Sets when @work runs next, unless the worker is not running. */
void dp_refresh_schedule(struct dp_panel *panel, struct delayed_work *work, unsigned long delay)
{
	lockdep_assert_held(&panel->lock);

	if (panel->refresh.state == DP_REFRESH_RUNNING)
		mod_delayed_work(panel->refresh.queue, work, delay);
}

/* There is no telling how much of the frame arrived, so the retry starts from nothing. */
static void retry_later(struct dp_panel *panel, int error)
{
	struct dp_refresh *refresh = &panel->refresh;

	/* One line for a spell of failures, however long. */
	if (!refresh->retry_ms)
		dev_err_ratelimited(dp_panel_parent(panel), "cannot reach the module: %pe\n",
				    ERR_PTR(error));
	refresh->errors++;
	refresh->unknown = true;
	refresh->reported = false;
	refresh->retry_ms = clamp_t(unsigned int, refresh->retry_ms * 2, FIRST_RETRY_MS,
				    LONGEST_RETRY_MS);
	if (refresh->state == DP_REFRESH_RUNNING)
		queue_delayed_work(refresh->queue, &refresh->work,
				   msecs_to_jiffies(refresh->retry_ms));
}

/* Tells the waiters how a spell on the bus went. */
void dp_refresh_conclude(struct dp_panel *panel, int error)
{
	struct dp_refresh *refresh = &panel->refresh;

	refresh->error = error;
	refresh->unsettled = !error && panel->controller.disturbed;
	if (!refresh->unsettled)
		WRITE_ONCE(refresh->served, refresh->sent);
	if (error)
		retry_later(panel, error);
	else
		refresh->retry_ms = 0;
	wake_up_all(&refresh->served_wait);
}

static void refresh_glass(struct work_struct *work)
{
	struct dp_panel *panel = container_of(work, struct dp_panel, refresh.work.work);
	struct dp_bus *bus = panel->controller.bus;
	struct dp_refresh *refresh = &panel->refresh;
	unsigned long serving, bytes = bus->bytes;
	ktime_t start = ktime_get();
	bool unknown, lamp_on;
	int error;

	mutex_lock(&panel->lock);
	serving = refresh->asked;
	unknown = refresh->unknown;
	refresh->unknown = false;
	describe(panel, refresh->wanted);
	lamp_on = dp_light_lamp_wanted(&panel->light);
	mutex_unlock(&panel->lock);

	error = dp_light_switch_lamp(&panel->light, lamp_on, unknown) ?: send(panel, unknown);

	mutex_lock(&panel->lock);
	refresh->sent = serving;
	panel->repair.owed_ns = ktime_sub(ktime_get(), start);
	refresh->frames += !error && bus->bytes != bytes;
	dp_refresh_conclude(panel, error);
	mutex_unlock(&panel->lock);
}

/* After a failure this leaves the retry where it is. */
void dp_refresh_request(struct dp_panel *panel)
{
	struct dp_refresh *refresh = &panel->refresh;

	lockdep_assert_held(&panel->lock);

	refresh->asked++;
	if (refresh->state == DP_REFRESH_RUNNING)
		queue_delayed_work(refresh->queue, &refresh->work, 0);
}

void dp_refresh_claim(struct dp_panel *panel, struct dp_source *source)
{
	panel->owner = source;
	dp_refresh_request(panel);
}

/* Starts the module afresh, and sends everything. */
void dp_refresh_forget(struct dp_panel *panel)
{
	panel->refresh.unknown = true;
	dp_refresh_request(panel);
}

static bool has_served(struct dp_refresh *refresh, unsigned long request)
{
	if (READ_ONCE(refresh->state) == DP_REFRESH_GONE)
		return true;

	return (long)(READ_ONCE(refresh->served) - request) >= 0;
}

/* The request to wait for. What was served may be missing while repair redraws it. */
static unsigned long latest_request(struct dp_panel *panel)
{
	if (panel->refresh.unsettled)
		dp_refresh_request(panel);

	return panel->refresh.asked;
}

/* Returns once the glass shows all that was asked for so far, or with the reason why not. */
int dp_refresh_wait(struct dp_panel *panel)
{
	struct dp_refresh *refresh = &panel->refresh;
	unsigned long request;
	int ret;

	/* A killed program closes its files with the signal no longer pending. */
	if (current->flags & PF_SIGNALED)
		return -EINTR;

	/* A failure is told once; whoever asks again gets a new attempt, and at once. */
	mutex_lock(&panel->lock);
	if (refresh->error && refresh->reported)
		refresh->asked++;
	request = latest_request(panel);
	if (refresh->error && !has_served(refresh, request))
		dp_refresh_schedule(panel, &refresh->work, 0);
	mutex_unlock(&panel->lock);

	if (wait_event_killable(refresh->served_wait, has_served(refresh, request)))
		return -EINTR;

	mutex_lock(&panel->lock);
	ret = refresh->state == DP_REFRESH_GONE ? -ENODEV : refresh->error;
	refresh->reported = true;
	mutex_unlock(&panel->lock);

	return ret;
}

/* For a waiter with no one to tell of a failure. It does not hurry a retry. */
void dp_refresh_wait_quietly(struct dp_panel *panel)
{
	struct dp_refresh *refresh = &panel->refresh;
	unsigned long request;

	mutex_lock(&panel->lock);
	request = latest_request(panel);
	mutex_unlock(&panel->lock);

	wait_event(refresh->served_wait, has_served(refresh, request));
}

static struct dp_frame *new_frame(struct device *dev, const struct dp_glass *glass)
{
	unsigned int stride = DIV_ROUND_UP(glass->width, BITS_PER_BYTE);
	struct dp_frame *frame;

	frame = devm_kzalloc(dev, sizeof(*frame) + stride * glass->height, GFP_KERNEL);
	if (frame && stride)
		frame->picture = (struct dp_bitmap){
			.width = glass->width,
			.height = glass->height,
			.stride = stride,
			.bits = (u8 *)(frame + 1),
		};

	return frame;
}

static void destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

/* From here on requests may be made. They are served after dp_refresh_start(). */
int dp_refresh_init(struct dp_panel *panel)
{
	struct dp_controller *ctl = &panel->controller;
	struct dp_refresh *refresh = &panel->refresh;

	INIT_DELAYED_WORK(&refresh->work, refresh_glass);
	init_waitqueue_head(&refresh->served_wait);
	refresh->unknown = true;
	refresh->wanted = new_frame(dp_panel_parent(panel), &ctl->glass);
	ctl->shown = new_frame(dp_panel_parent(panel), &ctl->glass);
	if (!refresh->wanted || !ctl->shown)
		return -ENOMEM;

	refresh->queue = alloc_ordered_workqueue("%s", WQ_HIGHPRI, dev_name(&panel->dev));
	if (!refresh->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(dp_panel_parent(panel), destroy_queue, refresh->queue);
}

static void wind_down(struct dp_panel *panel, enum dp_refresh_state state)
{
	struct dp_refresh *refresh = &panel->refresh;

	mutex_lock(&panel->lock);
	if (refresh->state != DP_REFRESH_GONE)
		WRITE_ONCE(refresh->state, state);
	mutex_unlock(&panel->lock);

	wake_up_all(&refresh->served_wait);
	flush_delayed_work(&refresh->work);
	flush_workqueue(refresh->queue);
}

/* Sends what is pending, then lets go of the bus for good. It may be called again. */
void dp_refresh_stop(struct dp_panel *panel)
{
	wind_down(panel, DP_REFRESH_GONE);
	dp_repair_settle(panel);
}

/* The same, until dp_refresh_resume(). */
void dp_refresh_pause(struct dp_panel *panel)
{
	wind_down(panel, DP_REFRESH_PAUSED);
}

/* Nothing is known of a module that was left alone. */
void dp_refresh_resume(struct dp_panel *panel)
{
	mutex_lock(&panel->lock);
	if (panel->refresh.state == DP_REFRESH_PAUSED)
		WRITE_ONCE(panel->refresh.state, DP_REFRESH_RUNNING);
	dp_refresh_forget(panel);
	dp_repair_reschedule(panel);
	dp_idle_wake(panel);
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
