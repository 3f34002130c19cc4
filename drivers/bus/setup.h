/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of a probe that every kind of bus shares. */
#ifndef DOTPANEL_BUS_SETUP_H
#define DOTPANEL_BUS_SETUP_H

#include "bus/bus.h"

int dp_bus_init(struct dp_bus *bus, struct device *dev, const struct dp_bus_ops *ops,
		const struct dp_interface *interface);
int dp_bus_init_serial(struct dp_bus *bus, struct device *dev, const struct dp_bus_ops *ops,
		       const struct dp_interface *interface);
int dp_bus_allow_reads(struct dp_bus *bus, bool wired, const char *lack);

#endif
