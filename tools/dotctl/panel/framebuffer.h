/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's framebuffer, at any depth. These functions exit when they fail, unless they "try". */
#ifndef DOTCTL_PANEL_FRAMEBUFFER_H
#define DOTCTL_PANEL_FRAMEBUFFER_H

#include "panel/panel.h"
#include "screen/dots.h"

/* The caller closes @fd. */
struct framebuffer {
	const struct panel *panel;
	int fd;
	int width, height;
};

struct framebuffer framebuffer_open(const struct panel *panel, int flags);
/* Returns once the display shows them. */
void framebuffer_show(const struct framebuffer *fb, const struct dots *dots);
/* Whether white in the framebuffer shows as dark because the module's dots are, as on an LCD. */
bool panel_shows_negative(const struct panel *panel);
/* The dots that the driver makes of it, by the panel's dither, invert and rotation. */
struct dots framebuffer_read(const struct framebuffer *fb);

/* Returns 0, or the errno. */
int framebuffer_try_depth(const struct panel *panel, int depth);

#endif
