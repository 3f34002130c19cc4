/* SPDX-License-Identifier: GPL-2.0-only */
/* Sets text in the driver's cells. */
#ifndef DOTCTL_TEXT_CELLS_H
#define DOTCTL_TEXT_CELLS_H

#include "screen/page.h"

/* The lines are parts of the cells, in the order in which they are seen. */
struct setting {
	struct chars cells;
	struct lines lines;
};

/* @text has been filtered. Unless @width is 0, it is wrapped. */
struct setting set_in_cells(const struct chars *text, size_t width);
void setting_free(struct setting *setting);
/* How many lines set_in_cells() would give. */
int count_rows(const struct chars *text, size_t width);

#endif
