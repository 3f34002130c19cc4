/* SPDX-License-Identifier: GPL-2.0-only */
/* Panels as the device tree describes them, whether or not the driver has them. */
#ifndef DOTCTL_PANEL_TREE_H
#define DOTCTL_PANEL_TREE_H

#include <stdbool.h>
#include <stddef.h>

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
	char chip[32];		/* "/dev/gpiochip0", or "" if its driver is missing */
	unsigned int offset;
	bool active_low;
};

/* The strobes come first, so that they are idle before the other lines move. */
struct wiring {
	char *label;
	char *device;		/* in sysfs: the one that takes the lines, or NULL */
	size_t count;
	struct wire wires[WIRES_MAX];
};

/* By label, or as panel_find() does. NULL asks for the only one. Exits if there is none. */
struct wiring wiring_find(const char *choice);

#endif
