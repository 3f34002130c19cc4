/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes text safe to show: no escape and no control character gets through. */
#ifndef DOTCTL_TEXT_FILTER_H
#define DOTCTL_TEXT_FILTER_H

#include "screen/chars.h"

/* Start it at zero. A sequence may be cut anywhere between two calls. */
struct filter {
	enum { FILTER_TEXT, FILTER_ESCAPE, FILTER_INTERMEDIATE, FILTER_CSI, FILTER_STRING } state;
	bool after_return;
};

/*
 * Adds @raw to @text. A terminal's escapes vanish, every kind of line break becomes '\n', a tab
 * a space, and any other control character REPLACEMENT_CHARACTER.
 */
void filter_feed(struct filter *filter, const struct chars *raw, struct chars *text);

#endif
