// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer and its settings in sysfs. */

#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "fb/private.h"

static struct dp_fb *to_fb(struct device *dev)
{
	return container_of(dp_part_of(dev, &dp_fb_group), struct dp_fb, part);
}

static ssize_t store_flag(struct device *dev, bool *setting, const char *buf, size_t count)
{
	struct dp_panel *panel = to_dp_panel(dev);
	bool value;

	if (kstrtobool(buf, &value))
		return -EINVAL;

	mutex_lock(&panel->lock);
	WRITE_ONCE(*setting, value);
	dp_worker_request(&panel->worker);
	mutex_unlock(&panel->lock);

	return count;
}

static ssize_t fb_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "fb%d\n", to_fb(dev)->info->node);
}
static DEVICE_ATTR_RO(fb);

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_dp_panel(dev)->controller.display.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_dp_panel(dev)->controller.display.height);
}
static DEVICE_ATTR_RO(height);

/* Only a display that makes its own light has brightness levels. */
static ssize_t polarity_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool emissive = to_dp_panel(dev)->controller.model->levels;

	return sysfs_emit(buf, "%s\n", emissive ? "light" : "dark");
}
static DEVICE_ATTR_RO(polarity);

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_fb(dev)->rendering.dither));
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_flag(dev, &to_fb(dev)->rendering.dither, buf, count);
}
static DEVICE_ATTR_RW(dither);

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_fb(dev)->rendering.invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_flag(dev, &to_fb(dev)->rendering.invert, buf, count);
}
static DEVICE_ATTR_RW(invert);

static struct attribute *fb_attributes[] = {
	&dev_attr_fb.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_polarity.attr,
	&dev_attr_dither.attr,
	&dev_attr_invert.attr,
	NULL
};

const struct attribute_group dp_fb_group = {
	.attrs = fb_attributes,
};
