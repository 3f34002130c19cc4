/* SPDX-License-Identifier: GPL-2.0-only */
/* Lays the facts out for a canvas of any size. No I/O. */
#ifndef DOTCTL_STATUS_LAYOUT_H
#define DOTCTL_STATUS_LAYOUT_H

#include "screen/canvas.h"
#include "status/facts.h"

/* What does not fit on one screen takes turns. Draws one, and returns how many there are. */
int draw_status(struct canvas *canvas, const struct facts *facts, unsigned int turn);

#endif
