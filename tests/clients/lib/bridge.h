/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests of LCDproc and lcd4linux share. */
#ifndef DOTPANEL_CLIENTS_BRIDGE_H
#define DOTPANEL_CLIENTS_BRIDGE_H

#include "debian.h"

#define EXAMPLES	"/usr/share/doc/dotctl/examples"

/* Ends all jobs, and bridges the panel, bound afresh, to the port that the examples name. */
pid_t bridge_start(struct panel *panel);

/* The model can tell which letters are on the glass: the driver does not draw them itself. */
bool shows_letters(struct panel *panel);

/* Bars of so many dots, in a space of so many cells: rightwards, and up. */
void await_horizontal_bar(struct panel *panel, int column, int row, int cells, int dots);
void await_vertical_bar(struct panel *panel, int column, int row, int cells, int dots);

#endif
