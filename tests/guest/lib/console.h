/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's console, and the board's monitor. */
#ifndef DOTPANEL_GUEST_CONSOLE_H
#define DOTPANEL_GUEST_CONSOLE_H

#include "panel.h"

void monitor_plug(bool plugged);
/* "fbN", or NULL if it is unplugged. */
const char *monitor_fb(void);

/* Writes to fbcon's "bind" in sysfs, if it has one. */
void console_bind(bool bound);
/* FBIOPUT_CON2FBMAP, for the framebuffer "fbN". Returns 0, or the errno. */
int console_try_map(int console, const char *fb);
/* Whether writing to the console changes the pixels of "fbN". */
bool console_draws_on(const char *fb);

#endif
