// SPDX-License-Identifier: GPL-2.0-only
/* Putting a panel together. Each part leaves a device-managed action that takes it down. */

#include "core/class.h"
#include "core/refresh.h"
#include "driver/assemble.h"
#include "fb/fb.h"
#include "lcd/lcd.h"
#include "port/port.h"

static int add_device_nodes(struct dp_panel *panel)
{
	int ret = dp_fb_probe(panel);

	if (ret)
		return ret;

	return dp_lcd_probe(panel);
}

/* Makes a panel of the module at the end of @bus. It goes when the bus's device is unbound. */
int dp_assemble(struct dp_bus *bus, const struct dp_model *model, const char *default_label)
{
	struct dp_panel *panel;
	struct dp_port *port;
	int ret;

	panel = dp_panel_create(bus, model, default_label);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	port = dp_port_probe(panel);
	if (IS_ERR(port))
		return PTR_ERR(port);

	ret = add_device_nodes(panel);
	if (ret) {
		/* Someone may be waiting on a node that has appeared already. */
		dp_refresh_stop(panel);
		return ret;
	}

	ret = dp_refresh_start(panel);
	if (ret)
		return ret;

	/* Late, so that whoever finds the panel in sysfs finds it whole. */
	ret = dp_panel_publish(panel);
	if (ret)
		return ret;

	return port ? dp_port_add(port) : 0;
}
