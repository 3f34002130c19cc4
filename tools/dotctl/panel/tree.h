/* SPDX-License-Identifier: GPL-2.0-only */
/* Panels as the device tree describes them, whether or not the driver has them. */
#ifndef DOTCTL_PANEL_TREE_H
#define DOTCTL_PANEL_TREE_H

#include <stdbool.h>
#include <stddef.h>

#include "catalogue/catalogue.h"

#define WIRES_MAX	24

enum role {
	ROLE_PLAIN,
	ROLE_ENABLE,		/* strobes a read if R/W is high */
	ROLE_DIRECTION,		/* R/W */
	ROLE_READ,		/* /RD: alone makes the module drive the data lines */
	ROLE_INPUT,
};

struct wire {
	char pin[16];		/* the module's name for it */
	enum role role;
	char chip[32];		/* "/dev/gpiochip0", a backpack's "1-0027", or "" if it is missing */
	unsigned int offset;
	bool active_low;
	bool on_backpack;
};

/* The strobes come first, so that they are idle before the other lines move. */
struct wiring {
	char *label;
	char *device;		/* in sysfs: the one that takes the lines, or NULL */
	char adapter[32];	/* a backpack's: "/dev/i2c-1" */
	unsigned int address;
	bool is_mcp23008;
	size_t count;
	struct wire wires[WIRES_MAX];
};

/* By label, or as panel_find() does. NULL asks for the only one. Exits if there is none. */
struct wiring wiring_find(const char *choice);

#endif
