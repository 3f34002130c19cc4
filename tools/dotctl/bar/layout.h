/* SPDX-License-Identifier: GPL-2.0-only */
/* Puts a label, a bar or columns, and a suffix side by side. */
#ifndef DOTCTL_BAR_LAYOUT_H
#define DOTCTL_BAR_LAYOUT_H

#include "bar/values.h"
#include "display/display.h"

/* Returns false, with nothing shown, if the words leave no room for the values. */
bool show_values(struct display *display, const struct values *values);

#endif
