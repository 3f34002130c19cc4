/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps a panel's text and light like a Matrix Orbital display's. Exits if the panel goes. */
#ifndef DOTCTL_BRIDGE_OUTPUT_H
#define DOTCTL_BRIDGE_OUTPUT_H

#include "bridge/paint.h"
#include "panel/panel.h"

struct output {
	struct panel panel;
	int lcd;
	struct painter painter;
	struct painting shown;
	/* Levels of the backlight class. */
	long brightest;
	long first_level;
	long level;
};

/* Leaves the display as it is. */
void output_open(struct output *output, const struct panel *panel, bool rom_codes);
/* Touches the panel only if the display has changed. */
void output_show(struct output *output, const struct mo_display *display);
/* Puts the brightness back to what it was. */
void output_restore_light(struct output *output);

#endif
