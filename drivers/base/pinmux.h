/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the pins that the device tree also gives to another device. */
#ifndef DOTPANEL_BASE_PINMUX_H
#define DOTPANEL_BASE_PINMUX_H

#include <linux/types.h>

struct device;
struct device_node;

bool dp_pinmux_has(struct device_node *owner, u32 gpio);
int dp_pinmux_check(struct device *dev, const char *property);
void dp_pinmux_warn(struct device *dev, const char *property);

#endif
