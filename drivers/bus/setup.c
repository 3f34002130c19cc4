// SPDX-License-Identifier: GPL-2.0-only
/* What every kind of bus reads from the device tree: the waits, and the reset and busy lines. */

#include <linux/device.h>
#include <linux/property.h>

#include "base/property.h"
#include "bus/pace.h"
#include "bus/setup.h"

#define LONGEST_WAIT_US		(2 * USEC_PER_SEC)
#define LONGEST_RETRY_MS	5000

static int read_waits(struct dp_bus *bus)
{
	for (unsigned int n = 0; n < DP_MAX_WAITS; n++) {
		const struct dp_wait *wait = &bus->interface->waits[n];
		int ret;

		if (!wait->property)
			continue;

		bus->wait_us[n] = wait->us;
		ret = dp_property_number(bus->dev, wait->property, 0, LONGEST_WAIT_US,
					 &bus->wait_us[n]);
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
	bus->longest_retry_ms = LONGEST_RETRY_MS;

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

/* Heeds the read-back property. It is an error, for the reason @lack, unless the bus is @wired. */
int dp_bus_allow_reads(struct dp_bus *bus, bool wired, const char *lack)
{
	unsigned int has = bus->interface->has;

	if (!wired)
		return dp_property_refuse(bus->dev, "read-back", lack);
	if (!device_property_present(bus->dev, "read-back"))
		return 0;

	bus->readable = !bus->four_bit || (has & DP_HAS_4BIT_READ);
	if (bus->readable && (has & DP_HAS_BUSY_FLAG) && bus->pace.by == DP_PACE_BY_CLOCK)
		bus->pace.by = DP_PACE_BY_FLAG;

	return 0;
}

/* As dp_bus_init(), for a link that carries whole words, and cannot be read. */
int dp_bus_init_serial(struct dp_bus *bus, struct device *dev, const struct dp_bus_ops *ops,
		       const struct dp_interface *interface)
{
	int ret = dp_property_refuse(dev, "read-back", "needs a parallel bus");

	if (ret)
		return ret;

	bus->serial = true;
	bus->prefix = interface->serial.rs_low_prefix;

	return dp_bus_init(bus, dev, ops, interface);
}
