// SPDX-License-Identifier: GPL-2.0-only
/* Sending and reading words, on any kind of bus. */

#include <linux/delay.h>
#include <linux/minmax.h>

#include "bus/pace.h"
#include "bus/transfer.h"

/* The longest that any sheet asks for is 500 ns. */
#define RESET_PULSE_US		10

/* A byte that takes no longer than this is as good as shown once it is latched. */
#define IMPERCEPTIBLE_US	100

static bool needs_prefix(const struct dp_bus *bus, unsigned int word)
{
	return bus->prefix && !(word & DP_RS);
}

static void send(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	if (bus->error)
		return;

	/* A module that can say it is busy is asked, even where its sheet has no wait. */
	if (!wait_us && bus->pace.by != DP_PACE_BY_CLOCK)
		wait_us = 1;

	bus->error = bus->ops->write(bus, word, wait_us + bus->extra_wait_us);
	bus->bytes++;
}

/* A failure is kept for dp_bus_finish(), so that a command sequence reads like its datasheet. */
void dp_bus_write_us(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	if (bus->before_command && bus->synced && !(word & (DP_RS | DP_CONTINUES)))
		bus->before_command(bus->before_command_data);
	if (needs_prefix(bus, word))
		send(bus, bus->prefix, bus->wait_us[DP_WAIT_ORDINARY]);
	send(bus, word, wait_us);
}

void dp_bus_write(struct dp_bus *bus, unsigned int word, unsigned int wait)
{
	dp_bus_write_us(bus, word, bus->wait_us[wait]);
}

/* Only on a bus that is ->readable. After a failure the byte means nothing. */
u8 dp_bus_read(struct dp_bus *bus, unsigned int word)
{
	int ret;

	if (bus->error)
		return 0;

	ret = bus->ops->read(bus, word, bus->wait_us[DP_WAIT_ORDINARY] + bus->extra_wait_us);
	bus->error = min(ret, 0);
	bus->bytes++;

	return ret;
}

/* The time that a word takes in a stream of them, for the planners. */
u32 dp_bus_cost_us(const struct dp_bus *bus, unsigned int word, unsigned int wait)
{
	u32 travel_us = bus->pace.lead_ns / NSEC_PER_USEC;
	u32 cost = max(bus->wait_us[wait], travel_us);

	if (bus->four_bit)
		cost += max(bus->nibble_gap_us, bus->low_nibble_us);
	if (needs_prefix(bus, word))
		cost += max(bus->wait_us[DP_WAIT_ORDINARY], travel_us);

	return cost;
}

static void call_optional(struct dp_bus *bus, int (*op)(struct dp_bus *bus))
{
	int ret = op ? op(bus) : 0;

	if (!bus->error)
		bus->error = ret;
}

/* Returns once the module has every word so far, unless that fails. */
void dp_bus_flush(struct dp_bus *bus)
{
	call_optional(bus, bus->ops->flush);
}

/* Ends a refresh. Returns once the display shows what was sent, or with the first failure. */
int dp_bus_finish(struct dp_bus *bus)
{
	int error;

	dp_bus_flush(bus);
	call_optional(bus, bus->ops->rest);
	error = bus->error;
	bus->error = 0;
	if (!error && bus->pace.wait_us > IMPERCEPTIBLE_US)
		error = dp_bus_await(bus);

	return error;
}

/* Stops trusting the state of the module, and of anything on the way to it. */
void dp_bus_unsync(struct dp_bus *bus)
{
	bus->synced = false;
	call_optional(bus, bus->ops->reinit);
}

/* The same, and resets the module if there is a line for that. */
void dp_bus_reset(struct dp_bus *bus)
{
	dp_bus_unsync(bus);
	if (!bus->reset || bus->error)
		return;

	bus->error = dp_bus_await(bus);
	gpiod_set_value_cansleep(bus->reset, 1);
	dp_gpio_settle(bus->reset);
	udelay(RESET_PULSE_US);
	gpiod_set_value_cansleep(bus->reset, 0);
	dp_gpio_settle(bus->reset);
	dp_bus_latched(bus, bus->wait_us[DP_WAIT_RESET]);
}
