// SPDX-License-Identifier: GPL-2.0-only

#include "lcd/charset/scroll.h"

bool dp_view_is_blank(const struct dp_view *view)
{
	unsigned int i, count = view->cols * view->rows;

	for (i = 0; i < count; i++)
		if ((u16)view->cells[i] != ' ')
			return false;
	return true;
}

void dp_screen_keep(struct dp_screen *screen, const struct dp_view *view)
{
	unsigned int i, count = view->cols * view->rows;

	for (i = 0; i < count; i++)
		screen->cells[i] = view->cells[i];
}

/* Blanks alone would match anywhere. */
static bool same_text(const u16 *old, const u32 *new, unsigned int count)
{
	bool inked = false;
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (old[i] != (u16)new[i])
			return false;
		inked |= old[i] != ' ';
	}
	return inked;
}

/* Whether @count cells have moved either way, by a multiple of @step that is at most @most. */
static bool has_moved(const u16 *old, const u32 *new, unsigned int count, unsigned int step,
		      unsigned int most)
{
	unsigned int by;

	if (same_text(old, new, count))
		return false;

	for (by = step; by <= most; by += step)
		if (same_text(old + by, new, count - by) || same_text(old, new + by, count - by))
			return true;
	return false;
}

bool dp_has_scrolled(const struct dp_screen *last, const struct dp_view *view)
{
	unsigned int first, count = view->cols * view->rows;

	for (first = 0; first < count; first += view->cols)
		if (has_moved(last->cells + first, view->cells + first, view->cols, 1,
			      view->cols / 2))
			return true;

	return has_moved(last->cells, view->cells, count, view->cols, count - view->cols);
}
