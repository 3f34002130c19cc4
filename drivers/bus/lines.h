/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO lines of a parallel bus, moved as one word. */
#ifndef DOTPANEL_BUS_LINES_H
#define DOTPANEL_BUS_LINES_H

#include "bus/bus.h"

/* A byte and DP_RS fall into place. Lines that change together do so in this order. */
enum dp_line {
	DP_LINE_DB0,
	DP_LINE_DB4 = 4,
	DP_LINE_DB7 = 7,
	DP_LINE_RS,
	DP_LINE_RW,
	DP_LINE_CS,
	DP_LINE_STROBE,		/* E, or /WR */
	DP_LINE_STROBE2,	/* the second E of a 40x4 */
	DP_LINE_RD,
	DP_LINE_COUNT
};

#define DP_LINES_DATA	GENMASK(DP_LINE_DB7, DP_LINE_DB0)

/**
 * struct dp_lines - the lines and their state
 * @line: each line, or NULL if it is not wired
 * @wired: bit n is set if line n is wired
 * @levels: bit n is set if line n is asserted
 * @unsure: lines whose level is unknown, after a failure
 * @on_one_fast_chip: all the lines are on one GPIO chip, which does not sleep
 * @listening: the data lines are inputs
 */
struct dp_lines {
	struct gpio_desc *line[DP_LINE_COUNT];
	unsigned long wired;
	unsigned long levels;
	unsigned long unsure;
	bool on_one_fast_chip;
	bool listening;
};

/* The lines that must move to reach @levels. */
static inline unsigned long dp_lines_to_move(const struct dp_lines *lines, unsigned long levels)
{
	return ((levels ^ lines->levels) | lines->unsure) & lines->wired;
}

int dp_lines_get(struct dp_lines *lines, struct device *dev, const struct dp_interface *interface);
int dp_lines_set(struct dp_lines *lines, unsigned long levels);
int dp_lines_listen(struct dp_lines *lines);
int dp_lines_sample(struct dp_lines *lines);
int dp_lines_drive(struct dp_lines *lines, unsigned long levels);

#endif
