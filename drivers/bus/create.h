/* SPDX-License-Identifier: GPL-2.0-only */
/* Each makes a bus of its kind, which goes when the device is unbound, or returns an error. */
#ifndef DOTPANEL_BUS_CREATE_H
#define DOTPANEL_BUS_CREATE_H

#include "bus/bus.h"

struct i2c_client;
struct serdev_device;
struct spi_device;

struct dp_bus *dp_parallel_create(struct device *dev, const struct dp_interface *interface);
struct dp_bus *dp_backpack_create(struct i2c_client *client, const struct dp_interface *interface,
				  bool backlit);
struct dp_bus *dp_i2c_native_create(struct i2c_client *client,
				    const struct dp_interface *interface);
struct dp_bus *dp_spi_create(struct spi_device *spi, const struct dp_interface *interface);
struct dp_bus *dp_serdev_create(struct serdev_device *serdev, const struct dp_interface *interface);

#endif
