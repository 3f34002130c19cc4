// SPDX-License-Identifier: GPL-2.0-only
/* The framebuffer and its settings in sysfs. */

#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "private.h"

static struct dp_fb *to_fb(struct device *dev)
{
	return to_dp_panel(dev)->fb;
}

static void set_look(struct device *dev, bool *setting, bool value)
{
	struct dp_panel *panel = to_dp_panel(dev);

	mutex_lock(&panel->lock);
	WRITE_ONCE(*setting, value);
	dp_refresh_request(panel);
	mutex_unlock(&panel->lock);
}

static ssize_t store_flag(struct device *dev, bool *setting, const char *buf, size_t count)
{
	bool value;

	if (kstrtobool(buf, &value))
		return -EINVAL;

	set_look(dev, setting, value);

	return count;
}

static ssize_t fb_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "fb%d\n", to_fb(dev)->info->node);
}
static DEVICE_ATTR_RO(fb);

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_dp_panel(dev)->controller.glass.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_dp_panel(dev)->controller.glass.height);
}
static DEVICE_ATTR_RO(height);

/* Only a display that makes its own light has brightness levels. */
static ssize_t polarity_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool glows = to_dp_panel(dev)->controller.model->levels;

	return sysfs_emit(buf, "%s\n", glows ? "light" : "dark");
}
static DEVICE_ATTR_RO(polarity);

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_fb(dev)->look.dither));
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_flag(dev, &to_fb(dev)->look.dither, buf, count);
}
static DEVICE_ATTR_RW(dither);

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_fb(dev)->look.invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return store_flag(dev, &to_fb(dev)->look.invert, buf, count);
}
static DEVICE_ATTR_RW(invert);

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_fb(dev)->look.upside_down) ? 180 : 0);
}

static ssize_t rotation_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	unsigned int degrees;

	if (kstrtouint(buf, 10, &degrees) || (degrees && degrees != 180))
		return -EINVAL;

	set_look(dev, &to_fb(dev)->look.upside_down, degrees);

	return count;
}
static DEVICE_ATTR_RW(rotation);

static struct attribute *fb_attributes[] = {
	&dev_attr_fb.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_polarity.attr,
	&dev_attr_dither.attr,
	&dev_attr_invert.attr,
	&dev_attr_rotation.attr,
	NULL
};

const struct attribute_group dp_fb_group = {
	.attrs = fb_attributes,
};
