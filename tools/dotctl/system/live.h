/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay in the running kernel, by way of dtoverlay. Unless it is kept, exiting takes it back. */
#ifndef DOTCTL_SYSTEM_LIVE_H
#define DOTCTL_SYSTEM_LIVE_H

#include "overlay/entry.h"
#include "panel/panel.h"

enum loading { LOADED, NOT_APPLIED, NO_PANEL_CAME };

/* Takes back the last one first. Only LOADED fills in @panel, and leaves the overlay in. */
enum loading live_load(const struct entry *entry, struct panel *panel);
void live_unload(void);
void live_keep(void);

#endif
