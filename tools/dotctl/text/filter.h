/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes text safe to show: no escape and no control character gets through. */
#ifndef DOTCTL_TEXT_FILTER_H
#define DOTCTL_TEXT_FILTER_H

#include "screen/chars.h"

/* Start it at zero. A sequence may be cut anywhere between two calls that add to the same text. */
struct filter {
	enum { FILTER_TEXT, FILTER_ESCAPE, FILTER_INTERMEDIATE, FILTER_CSI, FILTER_STRING } state;
	unsigned int parameter, largest;	/* of a control sequence */
	uint32_t opener;	/* a control from 80 to 9F that may have begun a sequence */
	size_t doubtful;	/* how much has been added since, the opener included */
	bool after_return;
};

/* What a terminal would do. MOTION_ERASE is for the rest of the line, MOTION_CLEAR the screen. */
enum motion { MOTION_NONE, MOTION_NEW_LINE, MOTION_RETURN, MOTION_ERASE, MOTION_CLEAR };

/*
 * Adds @raw to @text. A terminal's escapes vanish, every kind of line break becomes '\n', a tab
 * a space, and any other control character REPLACEMENT_CHARACTER.
 */
void filter_feed(struct filter *filter, const struct chars *raw, struct chars *text);

/* The same for one character, but LF, CR and the form feed are left to the caller. */
enum motion filter_step(struct filter *filter, uint32_t c, struct chars *text);

#endif
