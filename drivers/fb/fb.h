/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's framebuffer. */
#ifndef DOTPANEL_FB_FB_H
#define DOTPANEL_FB_FB_H

struct dp_panel;

#if IS_ENABLED(CONFIG_DOTPANEL_FB)
int dp_fb_probe(struct dp_panel *panel);
#else
static inline int dp_fb_probe(struct dp_panel *panel) { return 0; }
#endif

#endif
