/* SPDX-License-Identifier: GPL-2.0-only */
/* A module's wiring, on standard output. */
#ifndef DOTCTL_SETUP_DRAWING_H
#define DOTCTL_SETUP_DRAWING_H

#include "overlay/hookup.h"

/* The Pi's header with the module's wires, and what else must be wired for safety's sake. */
void draw_hookup(const struct hookup *hookup);

#endif
