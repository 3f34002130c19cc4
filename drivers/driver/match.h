/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding a device's model. The tables are made from controllers/model-list.h. */
#ifndef DOTPANEL_DRIVER_MATCH_H
#define DOTPANEL_DRIVER_MATCH_H

#include <linux/mod_devicetable.h>

struct device;
struct dp_model;

extern const struct of_device_id dp_of_match[];

const struct dp_model *dp_match(struct device *dev, unsigned int connector, const char *name);

#endif
