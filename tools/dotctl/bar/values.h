/* SPDX-License-Identifier: GPL-2.0-only */
/* What dotctl bar is to show, and the reading of it. */
#ifndef DOTCTL_BAR_VALUES_H
#define DOTCTL_BAR_VALUES_H

#include "screen/chars.h"

struct range {
	double min, max;
};

/* All zero is empty. */
struct values {
	double *shares;		/* of the range, and perhaps outside it */
	size_t count;
	struct chars label, suffix;
	char error[96];
};

/* Returns false unless @text is a number, and then nothing or @unit. */
bool parse_amount(const char *text, const char *unit, double *amount);

/*
 * These two return false at a mistake, which @error names. The first adds numbers that are parted
 * by spaces or semicolons. The second takes a line of VALUES, LABEL|VALUES or LABEL|VALUES|SUFFIX,
 * and leaves alone a label or a suffix that the line does not give.
 */
bool values_add(struct values *values, const char *text, struct range range);
bool values_read_line(struct values *values, const struct chars *line, struct range range);
void values_free(struct values *values);

#endif
