// SPDX-License-Identifier: GPL-2.0-only
/* What every panel has in /sys/class/dotpanel/dotpanelN/. Its parts add their own. */

#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "core/panel.h"
#include "core/sysfs.h"

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_dp_panel(dev)->controller.model->name);
}
static DEVICE_ATTR_RO(model);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_dp_panel(dev)->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_dp_panel(dev)->controller.bus->ops->name);
}
static DEVICE_ATTR_RO(bus);

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_dp_panel(dev)->upside_down) ? 180 : 0);
}

static ssize_t rotation_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct dp_panel *panel = to_dp_panel(dev);
	unsigned int degrees;

	if (kstrtouint(buf, 10, &degrees) || (degrees && degrees != 180))
		return -EINVAL;

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->upside_down, !!degrees);
	dp_worker_request(&panel->worker);
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(rotation);

static ssize_t store_seconds(struct dp_panel *panel, const char *buf, size_t count, u32 *setting,
			     u32 most, void (*apply)(struct dp_panel *panel))
{
	u32 seconds;

	if (kstrtou32(buf, 10, &seconds) || seconds > most)
		return -EINVAL;

	mutex_lock(&panel->lock);
	WRITE_ONCE(*setting, seconds);
	apply(panel);
	dp_worker_request(&panel->worker);
	mutex_unlock(&panel->lock);

	return count;
}

static void start_repair(struct dp_panel *panel)
{
	panel->repair.requested = true;
	dp_repair_reschedule(&panel->repair);
}

static ssize_t repair_interval_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_dp_panel(dev)->repair.interval_sec));
}

static ssize_t repair_interval_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct dp_panel *panel = to_dp_panel(dev);

	return store_seconds(panel, buf, count, &panel->repair.interval_sec, DP_REPAIR_LONGEST_SEC,
			     start_repair);
}
static DEVICE_ATTR_RW(repair_interval);

static ssize_t repaired_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(to_dp_panel(dev)->controller.wrong_bytes));
}
static DEVICE_ATTR_RO(repaired);

static void restart_timeout(struct dp_panel *panel)
{
	dp_idle_wake(&panel->idle);
}

static ssize_t idle_timeout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_dp_panel(dev)->idle.timeout_sec));
}

static ssize_t idle_timeout_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct dp_panel *panel = to_dp_panel(dev);

	return store_seconds(panel, buf, count, &panel->idle.timeout_sec, DP_IDLE_LONGEST_SEC,
			     restart_timeout);
}
static DEVICE_ATTR_RW(idle_timeout);

static struct attribute *panel_attributes[] = {
	&dev_attr_model.attr,
	&dev_attr_label.attr,
	&dev_attr_bus.attr,
	&dev_attr_rotation.attr,
	&dev_attr_repair_interval.attr,
	&dev_attr_repaired.attr,
	&dev_attr_idle_timeout.attr,
	NULL
};

static umode_t panel_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct dp_controller *ctl = &to_dp_panel(kobj_to_dev(kobj))->controller;

	if (attr == &dev_attr_rotation.attr)
		return ctl->display.width ? attr->mode : 0;
	if (attr == &dev_attr_repaired.attr)
		return ctl->bus->readable ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group dp_panel_group = {
	.attrs = panel_attributes,
	.is_visible = panel_attribute_mode,
};
