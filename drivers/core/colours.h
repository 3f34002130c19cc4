/* SPDX-License-Identifier: GPL-2.0-only */
/* The colour of a backlight that has a line for each of its LEDs. */
#ifndef DOTPANEL_CORE_COLOURS_H
#define DOTPANEL_CORE_COLOURS_H

#include "core/worker.h"

#define DP_COLOUR_NAMES		"dotpanel,backlight-leds"
#define DP_MAX_COLOURS		3

/**
 * struct dp_colours - the choice
 * @worker: the panel's worker
 * @chosen: bit n is set if line n is to be on while the light is. Under the panel's lock.
 */
struct dp_colours {
	struct dp_worker *worker;
	unsigned long chosen;
};

int dp_colours_count(struct device *dev);
int dp_colours_probe(struct dp_colours *colours, struct dp_worker *worker);

#endif
