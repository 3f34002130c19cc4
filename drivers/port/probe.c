// SPDX-License-Identifier: GPL-2.0-only
/* The child node that says what the port is to be. */

#include <linux/property.h>

#include "commands.h"

#define HANDSHAKE	"noritake,handshake"

/**
 * struct dp_port_use - one thing that the port can be
 * @compatible: of the child node
 * @needs: the kernel option, without which there is no @add
 * @add: registers the device
 * @setup: how the port starts
 */
struct dp_port_use {
	const char *compatible;
	const char *needs;
	int (*add)(struct dp_port *port);
	u8 setup;
};

static const struct dp_port_use uses[] = {
	{
		.compatible = "noritake,7806a-gpio",
		.needs = "CONFIG_GPIOLIB",
		.add = PTR_IF(IS_ENABLED(CONFIG_GPIOLIB), dp_port_add_gpio),
		.setup = PORT_IO_MODE | PORT_ALL_LINES,
	}, {
		.compatible = "noritake,7806a-spi",
		.needs = "CONFIG_SPI_MASTER",
		.add = PTR_IF(IS_ENABLED(CONFIG_SPI_MASTER), dp_port_add_spi),
		.setup = PORT_CONTROL_OUT | PORT_CLOCK_RISING,
	}, {
		.compatible = "noritake,7806a-uart",
		.needs = "CONFIG_TTY",
		.add = PTR_IF(IS_ENABLED(CONFIG_TTY), dp_port_add_tty),
		.setup = PORT_ASYNC_MODE | PORT_CONTROL_OUT,
	},
};

static const struct dp_port_use *use_of(struct fwnode_handle *node)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(uses); i++)
		if (fwnode_property_match_string(node, "compatible", uses[i].compatible) >= 0)
			return &uses[i];

	return NULL;
}

static const char *why_unreadable(const struct dp_bus *bus)
{
	if (bus->four_bit && !(bus->interface->has & DP_HAS_4BIT_READ))
		return "this module cannot be read on 4 bits";

	return "there is no read-back";
}

static const char *objection_to(struct dp_panel *panel, struct fwnode_handle *child)
{
	if (!panel->controller.model->has_port)
		return "this module has no expansion port";
	if (panel->controller.bus->serial)
		return "the expansion port needs a parallel bus";
	if (!use_of(child))
		return "compatible must be noritake,7806a-gpio, -spi or -uart";
	if (panel->port.node)
		return "the expansion port takes only one node";

	return NULL;
}

static void put_node(void *node)
{
	fwnode_handle_put(node);
}

static int find_node(struct dp_panel *panel)
{
	struct device *dev = dp_panel_parent(panel);
	struct fwnode_handle *child;

	device_for_each_child_node(dev, child) {
		const char *objection = objection_to(panel, child);
		int ret;

		if (objection) {
			ret = dev_err_probe(dev, -EINVAL, "%pfwP: %s\n", child, objection);
		} else {
			panel->port.node = fwnode_handle_get(child);
			ret = devm_add_action_or_reset(dev, put_node, child);
		}
		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}

	return 0;
}

int dp_port_probe(struct dp_panel *panel)
{
	struct dp_bus *bus = panel->controller.bus;
	struct dp_port *port = &panel->port;
	const struct dp_port_use *use;
	int ret = find_node(panel);

	if (ret || !port->node)
		return ret;

	use = use_of(port->node);
	if (!use->add) {
		dev_warn(bus->dev, "%pfwP: left unused, as the kernel lacks %s\n", port->node,
			 use->needs);
		return 0;
	}

	/* Nothing but the status tells when HB has let a byte go. */
	port->handshake = fwnode_property_present(port->node, HANDSHAKE);
	if (port->handshake && !bus->readable && !(use->setup & PORT_ASYNC_MODE))
		return dev_err_probe(bus->dev, -EINVAL, HANDSHAKE ": needs the status, but %s\n",
				     why_unreadable(bus));
	if (!bus->readable)
		dev_info(bus->dev, "%pfwP: output only, as %s\n", port->node, why_unreadable(bus));

	port->use = use;
	dp_port_init(port, use->setup);

	return dp_errands_init(panel);
}

/* As the panel's child, the port's device sleeps before it and wakes after it. */
int dp_port_add(struct dp_panel *panel)
{
	struct dp_port *port = &panel->port;
	int ret = port->use ? port->use->add(port) : 0;

	if (ret)
		return dev_err_probe(dp_panel_parent(panel), ret, "%pfwP: cannot add it\n",
				     port->node);

	return 0;
}
