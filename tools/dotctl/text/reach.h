/* SPDX-License-Identifier: GPL-2.0-only */
/* Leaves out of a huge text what cannot come into sight, before ICU or Pango spends time on it. */
#ifndef DOTCTL_TEXT_REACH_H
#define DOTCTL_TEXT_REACH_H

#include "screen/chars.h"

struct sight {
	size_t glyphs, lines;	/* the most that can show at once */
	bool wraps;
	bool scrolls;		/* so that all of a line shows in time */
	bool keep_last;
};

/* Adds the rest of @text to @kept. Returns true if whole rows at the end were left out. */
bool keep_within_reach(const struct chars *text, const struct sight *sight, struct chars *kept);

#endif
