/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers several rows high. */
#ifndef DOTCTL_SCREEN_BIG_H
#define DOTCTL_SCREEN_BIG_H

#include "screen/canvas.h"

/*
 * Draws digits, ':', '.', ',' and '-' as large as @box allows. On dots a symbol grows with them,
 * and any other character has its usual size.
 * Returns false, with nothing drawn, if they do not fit at twice that height.
 */
bool canvas_big(struct canvas *canvas, struct box box, const struct line *text,
		enum alignment alignment);

#endif
