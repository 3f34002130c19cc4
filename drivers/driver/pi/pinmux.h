/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the pins that the device tree also gives to another device. */
#ifndef DOTPANEL_DRIVER_PI_PINMUX_H
#define DOTPANEL_DRIVER_PI_PINMUX_H

#include <linux/types.h>

struct device;
struct device_node;

bool dp_pinmux_has(struct device_node *owner, u32 gpio);
void dp_pinmux_warn(struct device *dev);

#endif
