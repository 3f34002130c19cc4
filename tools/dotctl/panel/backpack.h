/* SPDX-License-Identifier: GPL-2.0-only */
/* The bits of a backpack that no driver has, through i2c-dev. These exit when they fail. */
#ifndef DOTCTL_PANEL_BACKPACK_H
#define DOTCTL_PANEL_BACKPACK_H

#include <stdint.h>

#include "panel/tree.h"

struct backpack {
	const struct wiring *wiring;
	int fd;
	uint8_t port;
};

/* Makes all of the panel's bits idle at once. The others are high. */
struct backpack backpack_take(const struct wiring *wiring);
void backpack_set(struct backpack *backpack, unsigned int bit, bool high);

#endif
