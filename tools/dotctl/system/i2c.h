/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking at an I2C bus through /dev/i2c-N. Nothing here writes to a device. */
#ifndef DOTCTL_SYSTEM_I2C_H
#define DOTCTL_SYSTEM_I2C_H

#include <stdbool.h>

/* A read can hang an AiP31068, which lives here. */
#define UNREADABLE_ADDRESS	0x3e

enum presence { ABSENT, PRESENT, HELD, UNKNOWN };

/* @port is an alias or a path in the device tree, or "" for the header's bus. -1 if it is off. */
int i2c_open(const char *port);
/* Whether a driver has the address. This sends nothing. */
bool i2c_is_held(int fd, unsigned int address);
/* Reads a byte, unless a driver holds the address or it is UNREADABLE_ADDRESS. */
enum presence i2c_probe(int fd, unsigned int address);

#endif
