/* SPDX-License-Identifier: GPL-2.0-only */
/* The dots, the font and the grid that the driver makes of an overlay's parameters. */
#ifndef DOTCTL_CATALOGUE_LAYOUT_H
#define DOTCTL_CATALOGUE_LAYOUT_H

#include "catalogue/values.h"

/* What an HD44780 or a relative holds. A display with more has two, each with its own E. */
#define CELLS_PER_CONTROLLER	80
/* The rows of such a display. */
#define TWO_HALVES		4

struct layout {
	int columns, rows;
	int width, height;		/* 0 if it has no dots */
	int cell_width, cell_height;	/* 0 if its cells cannot hold dots */
	const struct font *font;
};

/* @values have passed values_check(). Returns NULL, or trouble that the caller frees. */
char *layout_read(const struct values *values, struct layout *layout);

#endif
