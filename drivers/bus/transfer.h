/* SPDX-License-Identifier: GPL-2.0-only */
/* Sending and reading words, on any kind of bus. A wait is a number for ->wait_us. */
#ifndef DOTPANEL_BUS_TRANSFER_H
#define DOTPANEL_BUS_TRANSFER_H

#include "bus/bus.h"

void dp_bus_unsync(struct dp_bus *bus);
void dp_bus_reset(struct dp_bus *bus);
void dp_bus_write_us(struct dp_bus *bus, unsigned int word, u32 wait_us);
void dp_bus_write(struct dp_bus *bus, unsigned int word, unsigned int wait);
u8 dp_bus_read(struct dp_bus *bus, unsigned int word);
u32 dp_bus_cost_us(const struct dp_bus *bus, unsigned int word, unsigned int wait);
void dp_bus_flush(struct dp_bus *bus);
int dp_bus_finish(struct dp_bus *bus);

#endif
