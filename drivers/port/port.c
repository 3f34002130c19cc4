// SPDX-License-Identifier: GPL-2.0-only
/* The child node that says what the port is to be. */

#include <linux/property.h>
#include <linux/slab.h>

#include "port/commands.h"
#include "port/devices.h"
#include "port/port.h"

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

static const char *objection_to(struct dp_panel *panel, struct fwnode_handle *child, bool first)
{
	const struct dp_model *model = panel->controller.model;

	if (model != &dp_gu128x32 && model != &dp_gu160x64)
		return "this module has no expansion port";
	if (panel->controller.bus->serial)
		return "the expansion port needs a parallel bus";
	if (!use_of(child))
		return "compatible must be noritake,7806a-gpio, -spi or -uart";
	if (!first)
		return "the expansion port takes only one node";

	return NULL;
}

static void put_node(void *node)
{
	fwnode_handle_put(node);
}

/* Returns the one child node, NULL if there is none, or an error. */
static struct fwnode_handle *find_node(struct dp_panel *panel)
{
	struct device *dev = dp_panel_parent(panel);
	struct fwnode_handle *child, *found = NULL;

	device_for_each_child_node(dev, child) {
		const char *objection = objection_to(panel, child, !found);
		int ret;

		if (objection) {
			ret = dev_err_probe(dev, -EINVAL, "%pfwP: %s\n", child, objection);
		} else {
			found = fwnode_handle_get(child);
			ret = devm_add_action_or_reset(dev, put_node, child);
		}
		if (ret) {
			fwnode_handle_put(child);
			return ERR_PTR(ret);
		}
	}

	return found;
}

static void notify(struct dp_part *part, enum dp_event event)
{
	struct dp_port *port = container_of(part, struct dp_port, part);

	if (event == DP_EVENT_RESTART)
		dp_port_restarted(port);
	else if (event == DP_EVENT_REPAIR)
		dp_port_repair(port);
	else if (event == DP_EVENT_RELEASE)
		kfree(port);
}

static int set_up(struct dp_port *port)
{
	struct dp_bus *bus = dp_port_bus(port);

	/* Nothing but the status tells when HB has let a byte go. */
	port->handshake = fwnode_property_present(port->node, HANDSHAKE);
	if (port->handshake && !bus->readable && !(port->use->setup & PORT_ASYNC_MODE))
		return dev_err_probe(bus->dev, -EINVAL, HANDSHAKE ": needs the status, but %s\n",
				     why_unreadable(bus));
	if (!bus->readable)
		dev_info(bus->dev, "%pfwP: output only, as %s\n", port->node, why_unreadable(bus));

	dp_port_init(port, port->use->setup);

	return dp_jobs_init(&port->jobs, &port->panel->worker);
}

struct dp_port *dp_port_probe(struct dp_panel *panel)
{
	struct fwnode_handle *node = find_node(panel);
	const struct dp_port_use *use;
	struct dp_port *port;
	int ret;

	if (IS_ERR_OR_NULL(node))
		return ERR_CAST(node);

	use = use_of(node);
	if (!use->add) {
		dev_warn(dp_panel_parent(panel), "%pfwP: left unused, as the kernel lacks %s\n",
			 node, use->needs);
		return NULL;
	}

	port = kzalloc(sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->panel = panel;
	port->use = use;
	port->node = node;
	port->part.notify = notify;
	list_add_tail(&port->part.link, &panel->parts);

	ret = set_up(port);
	if (ret)
		return ERR_PTR(ret);

	return port;
}

/* As the panel's child, the port's device sleeps before it and wakes after it. */
int dp_port_add(struct dp_port *port)
{
	int ret = port->use->add(port);

	if (ret)
		return dev_err_probe(dp_panel_parent(port->panel), ret, "%pfwP: cannot add it\n",
				     port->node);

	return 0;
}
