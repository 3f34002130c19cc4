/* SPDX-License-Identifier: GPL-2.0-only */
/* Values as bars. A share is from 0 to 1, and only those two give an empty or a full bar. */
#ifndef DOTCTL_SCREEN_GRAPH_H
#define DOTCTL_SCREEN_GRAPH_H

#include "screen/canvas.h"

/* One bar that grows to the right, across the cells of @box. */
void canvas_bar(struct canvas *canvas, struct box box, double share);
/*
 * Columns of one width that rise from the bottom, in the middle of the canvas. If there are too
 * many, neighbours share a column, which shows the highest of them.
 */
void canvas_columns(struct canvas *canvas, const double *shares, size_t count);

#endif
