/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller's own settings, in the device tree and in sysfs. */
#ifndef DOTPANEL_CORE_SETTINGS_H
#define DOTPANEL_CORE_SETTINGS_H

#include <linux/device.h>

#include "core/worker.h"

/**
 * struct dp_settings - the settings of one panel
 * @worker: the panel's worker
 * @values: by their place in the model's table; under the panel's lock
 * @files: one for each, whose ->var leads back here
 * @attributes: those that are in use, and a NULL
 * @group: the same for sysfs
 */
struct dp_settings {
	struct dp_worker *worker;
	u8 values[DP_MAX_SETTINGS];
	struct dev_ext_attribute files[DP_MAX_SETTINGS];
	struct attribute *attributes[DP_MAX_SETTINGS + 1];
	struct attribute_group group;
};

int dp_settings_probe(struct dp_settings *settings, struct dp_worker *worker);

#endif
