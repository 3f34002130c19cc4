// SPDX-License-Identifier: GPL-2.0-only

#include <linux/kstrtox.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "base/property.h"
#include "core/settings.h"

static struct dev_ext_attribute *to_file(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr);
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct dp_settings *settings = to_file(attr)->var;
	unsigned int n = to_file(attr) - settings->files;

	return sysfs_emit(buf, "%u\n", READ_ONCE(settings->values[n]));
}

static int parse(const struct dp_setting *setting, const char *buf, u8 *value)
{
	bool flag;

	if (setting->most > 1)
		return kstrtou8(buf, 10, value) || *value > setting->most ? -EINVAL : 0;
	if (kstrtobool(buf, &flag))
		return -EINVAL;

	*value = flag;

	return 0;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct dp_settings *settings = to_file(attr)->var;
	unsigned int n = to_file(attr) - settings->files;
	struct dp_worker *worker = settings->worker;
	const struct dp_setting *setting = &worker->ctl->model->settings[n];
	u8 value;
	int ret;

	ret = parse(setting, buf, &value);
	if (ret)
		return ret;

	mutex_lock(worker->lock);
	if (setting->restarts && value > settings->values[n])
		dp_worker_request_restart(worker);
	else
		dp_worker_request(worker);
	WRITE_ONCE(settings->values[n], value);
	mutex_unlock(worker->lock);

	return count;
}

int dp_settings_probe(struct dp_settings *settings, struct dp_worker *worker)
{
	const struct dp_setting *setting = worker->ctl->model->settings;

	settings->worker = worker;
	settings->group.attrs = settings->attributes;

	for (unsigned int n = 0; n < DP_MAX_SETTINGS && setting->name; n++, setting++) {
		struct dev_ext_attribute *file = &settings->files[n];
		u32 value = setting->initial;
		int ret = 0;

		if (setting->most > 1)
			ret = dp_property_number(worker->dev, setting->property, 0, setting->most,
						 &value);
		else
			value = device_property_present(worker->dev, setting->property);
		if (ret)
			return ret;

		settings->values[n] = value;
		sysfs_attr_init(&file->attr.attr);
		file->attr.attr.name = setting->name;
		file->attr.attr.mode = 0644;
		file->attr.show = setting_show;
		file->attr.store = setting_store;
		file->var = settings;
		settings->attributes[n] = &file->attr.attr;
	}

	return 0;
}
