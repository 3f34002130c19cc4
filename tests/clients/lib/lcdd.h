/* SPDX-License-Identifier: GPL-2.0-only */
/* LCDd with the example configuration, on a bridge that runs already. */
#ifndef DOTPANEL_CLIENTS_LCDD_H
#define DOTPANEL_CLIENTS_LCDD_H

#include "bridge.h"

/* Returns a client's socket, on which nothing has been sent yet. */
int lcdd_start(struct panel *panel, pid_t *server);

#endif
