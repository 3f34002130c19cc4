/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps a text on a display: it scrolls it, ends its popup, and lets another take its place. */
#ifndef DOTCTL_TEXT_PLAYER_H
#define DOTCTL_TEXT_PLAYER_H

#include "text/compose.h"
#include "text/input.h"
#include "text/marquee.h"

struct player {
	struct display *display;
	struct style style;
	bool big;
	struct marquee marquee;

	struct chars text;
	struct composition composition;
};

/* These return once there is nothing more to read or to scroll. @text has been filtered. */
void player_show(struct player *player, const struct chars *text);
/* Each line replaces the one before; or, if the style keeps the last lines, joins them. */
void player_follow(struct player *player, struct feed *feed);
void player_free(struct player *player);

#endif
