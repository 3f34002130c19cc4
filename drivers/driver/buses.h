/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver for each kind of bus. */
#ifndef DOTPANEL_DRIVER_BUSES_H
#define DOTPANEL_DRIVER_BUSES_H

/**
 * struct dp_bus_driver - one of them
 * @add: registers it with its bus
 * @remove: takes it off again
 */
struct dp_bus_driver {
	int (*add)(void);
	void (*remove)(void);
};

extern const struct dp_bus_driver dp_parallel_driver, dp_spi_driver, dp_serdev_driver;
extern const struct dp_bus_driver dp_i2c_driver;

#endif
