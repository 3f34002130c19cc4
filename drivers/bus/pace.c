// SPDX-License-Identifier: GPL-2.0-only
/* Waiting until the module is ready: by the clock, its busy flag or its busy pin. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus/pace.h"

/* A shorter sleep costs more CPU time than it frees. */
#define SHORTEST_SLEEP_NS	3000

/* Bounds the spinning that makes up for a late wake-up. */
#define LONGEST_WAKE_NS		20000

#define SHORTEST_POLL_US	4
#define POLLS_IN_A_WAIT		8

/* A signal that is still busy this long after the datasheet's wait is stuck. */
#define STUCK_US		(50 * USEC_PER_MSEC)

/* Tracks the best case, so that a loaded machine is not answered with more spinning. */
static void learn_wake_time(struct dp_pace *pace, s64 late_ns)
{
	u32 late = clamp_t(s64, late_ns, 0, LONGEST_WAKE_NS);

	if (late < pace->wake_ns)
		pace->wake_ns = late;
	else
		pace->wake_ns += (late - pace->wake_ns) / 64;
}

/*
 * Most waits are tens of microseconds, about what waking takes on a small
 * machine. So set the timer early by that much, and spin for the rest. Without
 * high-resolution timers it may also be a whole tick late.
 */
void dp_bus_sleep_until(struct dp_bus *bus, ktime_t deadline)
{
	ktime_t alarm = ktime_sub_ns(deadline, bus->pace.wake_ns + hrtimer_resolution);
	ktime_t now = ktime_get();

	if (!ktime_before(now, deadline))
		return;

	bus->waits++;
	if (ktime_sub(alarm, now) >= SHORTEST_SLEEP_NS) {
		do {
			set_current_state(TASK_UNINTERRUPTIBLE);
		} while (schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS));
		now = ktime_get();
		learn_wake_time(&bus->pace, ktime_sub(now, alarm));
	} else {
		cond_resched();
	}

	for (; ktime_before(now, deadline); now = ktime_get())
		cpu_relax();
}

void dp_bus_latched(struct dp_bus *bus, u32 wait_us)
{
	bus->pace.latched_at = ktime_get();
	bus->pace.wait_us = wait_us;
	bus->pace.unsynced = !bus->synced;
}

static ktime_t ready_by_clock(const struct dp_pace *pace)
{
	return ktime_add_us(pace->latched_at, pace->wait_us);
}

static int read_busy(struct dp_bus *bus)
{
	if (bus->pace.by == DP_PACE_BY_PIN)
		return gpiod_get_value_cansleep(bus->pace.busy_pin);

	return bus->ops->read_busy(bus);
}

static void give_up_polling(struct dp_bus *bus)
{
	dev_warn(bus->dev, "the busy %s is stuck; using fixed waits from now on\n",
		 bus->pace.by == DP_PACE_BY_PIN ? "pin" : "flag");
	bus->pace.by = DP_PACE_BY_CLOCK;
}

/*
 * Returns 1 if the signal was seen busy and then ready. A signal that is ready
 * at once proves nothing, as a loose wire reads the same: that gives 0.
 */
static int poll_busy(struct dp_bus *bus)
{
	struct dp_pace *pace = &bus->pace;
	u32 delay_us = pace->by == DP_PACE_BY_PIN ? bus->interface->busy_pin_delay_us :
						    bus->interface->status_delay_us;
	u32 step_us = max3(pace->wait_us / POLLS_IN_A_WAIT, delay_us, (u32)SHORTEST_POLL_US);
	ktime_t stuck_at = ktime_add_us(ready_by_clock(pace), STUCK_US);
	ktime_t poll_at = ktime_add_us(pace->latched_at, delay_us);

	for (bool was_busy = false; ; was_busy = true) {
		ktime_t now;
		int busy;

		dp_bus_sleep_until(bus, poll_at);
		now = ktime_get();
		busy = read_busy(bus);
		if (busy < 0)
			return busy;
		if (!busy)
			return was_busy;

		if (ktime_after(now, stuck_at)) {
			give_up_polling(bus);
			return 0;
		}
		if (ktime_after(now, ready_by_clock(pace)))
			step_us += step_us / 4;
		poll_at = ktime_add_us(ktime_get(), step_us);

		/* Few bytes take less than half the sheet's time, so sleep through that. */
		poll_at = max(poll_at, ktime_add_us(pace->latched_at, pace->wait_us / 2));
	}
}

/* Returns when a byte that starts on its way now cannot arrive too early. */
int dp_bus_await(struct dp_bus *bus)
{
	struct dp_pace *pace = &bus->pace;
	int seen_ready = 0;

	if (!pace->wait_us)
		return 0;

	if (pace->by == DP_PACE_BY_PIN ||
	    (pace->by == DP_PACE_BY_FLAG && bus->synced && !pace->unsynced && !pace->skip_flag))
		seen_ready = poll_busy(bus);
	if (seen_ready < 0)
		return seen_ready;

	if (!seen_ready || pace->unsynced)
		dp_bus_sleep_until(bus, ktime_sub_ns(ready_by_clock(pace), pace->lead_ns));
	pace->wait_us = 0;

	return 0;
}
