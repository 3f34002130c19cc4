/* SPDX-License-Identifier: GPL-2.0-only */
/* Where to put a picture, in a ring of RAM that is shown from a start address. */
#ifndef DOTPANEL_CONTROLLERS_LC7981_PLAN_H
#define DOTPANEL_CONTROLLERS_LC7981_PLAN_H

#include "base/frame.h"

/**
 * struct dp_pages - a picture that is to change
 * @shown: the page in sight
 * @wanted: the picture to show
 * @spare: what the page out of sight holds; NULL if that is unknown, or there is none
 * @unseen: no byte may be written in sight. There must be a second page.
 * @seek_cost: how many bytes could be sent in the time that it takes to set an address
 */
struct dp_pages {
	const struct dp_bitmap *shown;
	const struct dp_bitmap *wanted;
	const u8 *spare;
	bool unseen;
	unsigned int seek_cost;
};

/**
 * struct dp_move - what to do with the start address; all zeros leave it alone
 * @flip: draw on the other page, and then show that
 * @rows: move the picture up by so many rows, or down if negative
 */
struct dp_move {
	bool flip;
	int rows;
};

/**
 * struct dp_scroll - the parts of a picture that has moved, in bytes from its start
 * @kept_from: where the rows that stay in sight were
 * @kept_to: where they are now
 * @kept_size: their size
 * @new_at: where the rows that come into sight are
 * @new_size: their size
 */
struct dp_scroll {
	unsigned int kept_from;
	unsigned int kept_to;
	unsigned int kept_size;
	unsigned int new_at;
	unsigned int new_size;
};

struct dp_scroll dp_scroll_by(const struct dp_bitmap *picture, int rows);
struct dp_move dp_plan_move(const struct dp_pages *pages);

#endif
