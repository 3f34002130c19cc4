// SPDX-License-Identifier: GPL-2.0-only
/* What every kind of bus shares: the waits, the reset and busy lines, and the RS prefix. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../core/property.h"
#include "bus.h"

/* The longest that any sheet asks for is 500 ns. */
#define RESET_PULSE_US		10

#define LONGEST_WAIT_US		(2 * USEC_PER_SEC)

/* A byte that takes no longer than this is as good as shown once it is latched. */
#define IMPERCEPTIBLE_US	100

static const char * const wait_properties[DP_WAIT_COUNT] = {
	[DP_WAIT_ORDINARY]		= "dotpanel,ordinary-wait-us",
	[DP_WAIT_CLEAR]			= "dotpanel,clear-wait-us",
	[DP_WAIT_HOME]			= "dotpanel,home-wait-us",
	[DP_WAIT_POWER_ON]		= "dotpanel,power-on-wait-us",
	[DP_WAIT_RESET]			= "dotpanel,reset-wait-us",
	[DP_WAIT_MODE]			= "dotpanel,mode-wait-us",
	[DP_WAIT_IMAGE]			= "dotpanel,image-wait-us",
	[DP_WAIT_AREA]			= "dotpanel,area-wait-us",
	[DP_WAIT_DISPLAY_CONTROL]	= "dotpanel,display-control-wait-us",
	[DP_WAIT_CURSOR]		= "dotpanel,cursor-wait-us",
	[DP_WAIT_NIBBLE]		= "dotpanel,nibble-wait-us",
};

static bool needs_prefix(const struct dp_bus *bus, unsigned int word)
{
	return bus->escaped && !(word & DP_RS);
}

static u32 with_cursor(const struct dp_bus *bus, u32 wait_us)
{
	return bus->cursor_on ? wait_us + bus->wait_us[DP_WAIT_CURSOR] : wait_us;
}

static void send(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	if (bus->error)
		return;

	/* A module that can say it is busy is asked, even where its sheet has no wait. */
	if (!wait_us && bus->pace.by != DP_PACE_BY_CLOCK)
		wait_us = 1;

	bus->error = bus->ops->write(bus, word, with_cursor(bus, wait_us));
	bus->bytes++;
}

/* A failure is kept for dp_bus_finish(), so that a command sequence reads like its datasheet. */
void dp_bus_write_us(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	if (bus->before_command && bus->in_step && !(word & (DP_RS | DP_CONTINUES)))
		bus->before_command(bus->before_command_data);
	if (needs_prefix(bus, word))
		send(bus, DP_SET_RS_LOW, bus->wait_us[DP_WAIT_ORDINARY]);
	send(bus, word, wait_us);
}

void dp_bus_write(struct dp_bus *bus, unsigned int word, enum dp_wait wait)
{
	/* Most sheets give display control no time of its own. */
	if (wait == DP_WAIT_DISPLAY_CONTROL && !bus->interface->wait_us[wait])
		wait = DP_WAIT_ORDINARY;

	dp_bus_write_us(bus, word, bus->wait_us[wait]);
}

/* Only on a bus that is ->readable. After a failure the byte means nothing. */
u8 dp_bus_read(struct dp_bus *bus, unsigned int word)
{
	int ret;

	if (bus->error)
		return 0;

	ret = bus->ops->read(bus, word, with_cursor(bus, bus->wait_us[DP_WAIT_ORDINARY]));
	bus->error = min(ret, 0);
	bus->bytes++;

	return ret;
}

/* The time that a word takes in a stream of them, for the planners. */
u32 dp_bus_cost_us(const struct dp_bus *bus, unsigned int word, enum dp_wait wait)
{
	u32 travel_us = bus->pace.lead_ns / NSEC_PER_USEC;
	u32 cost = max(bus->wait_us[wait], travel_us);

	if (bus->four_bit)
		cost += bus->wait_us[DP_WAIT_NIBBLE];
	if (needs_prefix(bus, word))
		cost += max(bus->wait_us[DP_WAIT_ORDINARY], travel_us);

	return cost;
}

/* Ends a refresh. Returns once the glass shows what was sent, or with the first failure. */
int dp_bus_finish(struct dp_bus *bus)
{
	int error = bus->error;

	bus->error = 0;
	if (bus->ops->flush) {
		int ret = bus->ops->flush(bus);

		error = error ?: ret;
	}
	if (!error && bus->pace.wait_us > IMPERCEPTIBLE_US)
		error = dp_bus_await(bus);

	return error;
}

/* Stops trusting the module's state, and resets it if there is a line for that. */
void dp_bus_reset(struct dp_bus *bus)
{
	bus->in_step = false;
	if (!bus->reset)
		return;

	bus->error = dp_bus_await(bus);
	gpiod_set_value_cansleep(bus->reset, 1);
	dp_gpio_settle(bus->reset);
	udelay(RESET_PULSE_US);
	gpiod_set_value_cansleep(bus->reset, 0);
	dp_gpio_settle(bus->reset);
	dp_bus_latched(bus, bus->wait_us[DP_WAIT_RESET]);
}

static int read_waits(struct dp_bus *bus)
{
	for (unsigned int wait = DP_WAIT_ORDINARY; wait < DP_WAIT_COUNT; wait++) {
		const char *name = wait_properties[wait];
		int ret;

		bus->wait_us[wait] = bus->interface->wait_us[wait];
		if (bus->wait_us[wait])
			ret = dp_property_number(bus->dev, name, 0, LONGEST_WAIT_US,
						 &bus->wait_us[wait]);
		else
			ret = dp_property_refuse(bus->dev, name, "this module has no such wait");
		if (ret)
			return ret;
	}

	return 0;
}

static struct gpio_desc *get_pin(struct dp_bus *bus, const char *name, unsigned int feature,
				 enum gpiod_flags flags)
{
	struct gpio_desc *line = dp_property_line(bus->dev, name, 0, flags);

	if (!IS_ERR_OR_NULL(line) && !(bus->interface->has & feature))
		return ERR_PTR(dev_err_probe(bus->dev, -EINVAL,
					     "%s-gpios: this module has no such pin\n", name));

	return line;
}

int dp_bus_init(struct dp_bus *bus, struct device *dev, const struct dp_bus_ops *ops,
		const struct dp_interface *interface)
{
	int ret;

	bus->dev = dev;
	bus->ops = ops;
	bus->interface = interface;
	bus->enables = 1;
	bus->selected = BIT(0);

	ret = read_waits(bus);
	if (ret)
		return ret;

	bus->reset = get_pin(bus, "reset", DP_HAS_RESET, GPIOD_OUT_LOW);
	if (IS_ERR(bus->reset))
		return PTR_ERR(bus->reset);

	bus->pace.busy_pin = get_pin(bus, "busy", DP_HAS_BUSY_PIN, GPIOD_IN);
	if (IS_ERR(bus->pace.busy_pin))
		return PTR_ERR(bus->pace.busy_pin);
	if (bus->pace.busy_pin)
		bus->pace.by = DP_PACE_BY_PIN;

	/* For all we know, power came a moment ago. */
	dp_bus_latched(bus, bus->wait_us[DP_WAIT_POWER_ON]);

	return 0;
}
