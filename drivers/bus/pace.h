/* SPDX-License-Identifier: GPL-2.0-only */
/* Letting a module's waits pass; for each kind of bus. */
#ifndef DOTPANEL_BUS_PACE_H
#define DOTPANEL_BUS_PACE_H

#include "bus/bus.h"

int dp_bus_await(struct dp_bus *bus);
void dp_bus_latched(struct dp_bus *bus, u32 wait_us);
void dp_bus_sleep_until(struct dp_bus *bus, ktime_t deadline);

#endif
