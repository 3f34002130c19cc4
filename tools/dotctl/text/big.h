/* SPDX-License-Identifier: GPL-2.0-only */
/* dotctl text --big */
#ifndef DOTCTL_TEXT_BIG_H
#define DOTCTL_TEXT_BIG_H

#include "display/display.h"

/* @text has been filtered. Returns false, with nothing shown, if it cannot be big here. */
bool show_big(struct display *display, enum alignment alignment, const struct chars *text);

#endif
