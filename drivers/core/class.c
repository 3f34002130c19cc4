// SPDX-License-Identifier: GPL-2.0-only
/*
 * The class device is a child of the bus's, so it goes down before its bus and
 * comes up after it, whatever kind of bus that is.
 */

#include <linux/idr.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "base/property.h"
#include "core/class.h"
#include "core/debugfs.h"
#include "core/refresh.h"
#include "core/sysfs.h"

static DEFINE_IDA(panel_ids);

static int suspend(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);

	dp_backlight_suspend(&panel->backlight, true);
	dp_refresh_pause(panel);

	return 0;
}

static int resume(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);

	dp_backlight_suspend(&panel->backlight, false);
	dp_refresh_resume(panel);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(power_ops, suspend, resume);

/* The last frame stays on the display, and every transfer ends with its lines at rest. */
static int shut_down(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);

	dp_parts_notify(&panel->parts, DP_EVENT_FLUSH);
	dp_refresh_stop(panel);

	return 0;
}

static void release_panel(struct device *dev)
{
	struct dp_panel *panel = to_dp_panel(dev);

	dp_parts_notify(&panel->parts, DP_EVENT_RELEASE);
	mutex_destroy(&panel->lock);
	kfree(panel);
}

static struct class panel_class = {
	.name = "dotpanel",
	.pm = pm_sleep_ptr(&power_ops),
	.shutdown_pre = shut_down,
	.dev_release = release_panel,
};

static void put_panel(void *data)
{
	struct dp_panel *panel = data;

	if (panel->id >= 0)
		ida_free(&panel_ids, panel->id);
	put_device(&panel->dev);
}

static int name_panel(struct dp_panel *panel)
{
	int ret;

	panel->id = ida_alloc(&panel_ids, GFP_KERNEL);
	if (panel->id < 0)
		return panel->id;

	ret = dp_property_string(dp_panel_parent(panel), "label", &panel->label);
	if (ret)
		return ret;

	return dev_set_name(&panel->dev, "dotpanel%d", panel->id);
}

static int read_rotation(struct dp_panel *panel)
{
	struct device *dev = dp_panel_parent(panel);
	u32 degrees = 0;
	int ret;

	if (!panel->controller.display.width)
		return dp_property_refuse(dev, "rotation", "this module has no framebuffer");

	ret = dp_property_number(dev, "rotation", 0, U32_MAX, &degrees);
	if (ret)
		return ret;
	if (degrees && degrees != 180)
		return dev_err_probe(dev, -EINVAL, "rotation: is %u, but must be 0 or 180\n",
				     degrees);

	panel->upside_down = degrees;

	return 0;
}

static int probe_panel(struct dp_panel *panel, struct dp_bus *bus, const struct dp_model *model)
{
	int ret;

	ret = name_panel(panel);
	if (ret)
		return ret;

	ret = dp_controller_probe(&panel->controller, model, bus);
	if (ret)
		return ret;

	ret = read_rotation(panel);
	if (ret)
		return ret;

	ret = dp_refresh_init(panel);
	if (ret)
		return ret;

	ret = dp_settings_probe(&panel->settings, &panel->worker);
	if (ret)
		return ret;

	ret = dp_repair_probe(&panel->repair, &panel->worker);
	if (ret)
		return ret;

	ret = dp_idle_probe(&panel->idle, &panel->worker);
	if (ret)
		return ret;

	return dp_backlight_probe(&panel->backlight, &panel->idle, dev_name(&panel->dev));
}

/* Returns a panel with no parts and a paused worker, or an error. */
struct dp_panel *dp_panel_create(struct dp_bus *bus, const struct dp_model *model,
				 const char *default_label)
{
	struct dp_panel *panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	int ret;

	if (!panel)
		return ERR_PTR(-ENOMEM);

	device_initialize(&panel->dev);
	panel->dev.class = &panel_class;
	panel->dev.parent = bus->dev;
	panel->id = -1;
	panel->label = default_label;
	INIT_LIST_HEAD(&panel->parts);
	mutex_init(&panel->lock);

	ret = devm_add_action_or_reset(bus->dev, put_panel, panel);
	if (ret)
		return ERR_PTR(ret);

	ret = probe_panel(panel, bus, model);
	if (ret)
		return ERR_PTR(ret);

	return panel;
}

/* Returns the groups of the core, the controller and each part, with a NULL after them. */
static const struct attribute_group **list_groups(struct dp_panel *panel)
{
	const struct attribute_group **groups;
	struct dp_part *part;
	size_t count = 3;

	list_for_each_entry(part, &panel->parts, link)
		count++;

	groups = devm_kcalloc(dp_panel_parent(panel), count, sizeof(*groups), GFP_KERNEL);
	if (!groups)
		return NULL;

	count = 0;
	groups[count++] = &dp_panel_group;
	groups[count++] = &panel->settings.group;
	list_for_each_entry(part, &panel->parts, link)
		if (part->group)
			groups[count++] = part->group;

	return groups;
}

static void withdraw(void *dev)
{
	device_del(dev);
}

/* Puts the panel in debugfs and sysfs. */
int dp_panel_publish(struct dp_panel *panel)
{
	int ret;

	ret = dp_debugfs_add(panel);
	if (ret)
		return ret;

	panel->dev.groups = list_groups(panel);
	if (!panel->dev.groups)
		return -ENOMEM;

	ret = device_add(&panel->dev);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dp_panel_parent(panel), withdraw, &panel->dev);
}

int dp_class_register(void)
{
	int ret = class_register(&panel_class);

	if (ret)
		return ret;

	dp_debugfs_register();

	return 0;
}

void dp_class_unregister(void)
{
	dp_debugfs_unregister();
	class_unregister(&panel_class);
}
