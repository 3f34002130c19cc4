// SPDX-License-Identifier: GPL-2.0-only
/* Finding a device's model, and checking what every bus would have to check. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "base/property.h"
#include "controllers/controller.h"
#include "driver/match.h"
#include "driver/pi/pi.h"

const struct of_device_id dp_of_match[] = {
#define DP_MODEL(built, vendor, name, model) \
	{ .compatible = vendor "," name, .data = PTR_IF(built, &(model)) },
#include "controllers/model-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, dp_of_match);

#define OWN_PROPERTIES	(DP_MAX_WAITS + DP_MAX_SETTINGS + DP_MAX_PROPERTIES)

/* Counts through the waits, the settings and the rest. Returns NULL for a gap. */
static const char *own_property(const struct dp_model *model, unsigned int n)
{
	if (n < DP_MAX_WAITS)
		return model->interface.waits[n].property;

	n -= DP_MAX_WAITS;
	if (n < DP_MAX_SETTINGS)
		return model->settings[n].property;

	return model->properties[n - DP_MAX_SETTINGS];
}

static bool has_property(const struct dp_model *model, const char *name)
{
	for (unsigned int n = 0; n < OWN_PROPERTIES; n++)
		if (own_property(model, n) && !strcmp(own_property(model, n), name))
			return true;

	return false;
}

/* A property that only some other model has is a mistake, and must not pass in silence. */
static int refuse_foreign_properties(struct device *dev, const struct dp_model *model)
{
	for (const struct of_device_id *id = dp_of_match; id->compatible[0]; id++) {
		for (unsigned int n = 0; id->data && n < OWN_PROPERTIES; n++) {
			const char *name = own_property(id->data, n);
			int ret;

			if (!name || has_property(model, name))
				continue;

			ret = dp_property_refuse(dev, name, n < DP_MAX_WAITS ?
						 "this module has no such wait" :
						 "this module has no such setting");
			if (ret)
				return ret;
		}
	}

	return 0;
}

/* Returns the model, or an error. It must have a DP_HAS_* bit of @connector, called @name. */
const struct dp_model *dp_match(struct device *dev, unsigned int connector, const char *name)
{
	const struct dp_model *model = device_get_match_data(dev);
	int ret;

	if (!model) {
		dev_err(dev, "compatible: the driver was built without this module\n");
		return ERR_PTR(-ENODEV);
	}
	if (!(model->interface.has & connector))
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "compatible: the %s has no %s\n",
					     model->name, name));

	ret = refuse_foreign_properties(dev, model);
	if (ret)
		return ERR_PTR(ret);

	ret = dp_pi_check_pins(dev);
	if (ret)
		return ERR_PTR(ret);

	return model;
}
