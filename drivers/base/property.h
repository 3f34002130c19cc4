/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading the device tree. An absent property leaves the result alone; a wrong
 * one is an error, logged under the property's name.
 */
#ifndef DOTPANEL_BASE_PROPERTY_H
#define DOTPANEL_BASE_PROPERTY_H

#include <linux/gpio/consumer.h>
#include <linux/types.h>

struct device;

int dp_property_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value);
int dp_property_string(struct device *dev, const char *name, const char **value);
int dp_property_refuse(struct device *dev, const char *name, const char *why);
struct gpio_desc *dp_property_line(struct device *dev, const char *name, unsigned int index,
				   enum gpiod_flags flags);

#endif
