// SPDX-License-Identifier: GPL-2.0-only
/* Areas and popups: their memory, their order and their banks of glyphs. */

#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcd/terminal/terminal.h"

struct dp_window *dp_window_find(const struct dp_terminal *term, const void *owner)
{
	struct dp_window *window;

	for (window = term->windows; window; window = window->above)
		if (window->owner == owner)
			break;
	return window;
}

static unsigned int count_windows(const struct dp_terminal *term, enum dp_window_kind kind)
{
	const struct dp_window *window;
	unsigned int count = 0;

	for (window = term->windows; window; window = window->above)
		count += window->kind == kind;
	return count;
}

bool dp_terminal_has_popups(const struct dp_terminal *term)
{
	return count_windows(term, DP_WINDOW_POPUP);
}

void dp_terminal_set_overflow(struct dp_terminal *term, enum dp_overflow overflow)
{
	struct dp_window *window;

	term->shared.pen.overflow = overflow;
	for (window = term->windows; window; window = window->above)
		if (!window->own_overflow)
			window->writer.pen.overflow = overflow;
}

/* Returns the link that leads to @window, or with NULL the one past the top. */
static struct dp_window **link_to(struct dp_terminal *term, const struct dp_window *window)
{
	struct dp_window **link = &term->windows;

	while (*link != window)
		link = &(*link)->above;
	return link;
}

static void mark_bank(struct dp_terminal *term, unsigned int bank)
{
	if (bank)
		term->banks[bank - 1].in_use = true;
}

static void mark_banks_in_use(struct dp_terminal *term)
{
	const struct dp_grid *grid = &term->grid;
	const struct dp_window *window;
	unsigned int i, col, row;

	for (i = 0; i < term->bank_count; i++)
		term->banks[i].in_use = false;
	for (window = term->windows; window; window = window->above)
		mark_bank(term, window->writer.bank);
	for (row = 0; row < DP_MAX_ROWS; row++)
		for (col = 0; col < grid->lengths[row]; col++)
			if (dp_cell_is_user_glyph(grid->cells[row][col]))
				mark_bank(term, dp_cell_bank(grid->cells[row][col]));
}

/* Returns a blank bank, or 0. There are never more than there are cells and windows. */
static unsigned int take_bank(struct dp_terminal *term)
{
	struct dp_bank *banks;
	unsigned int i = 0;

	mark_banks_in_use(term);
	while (i < term->bank_count && term->banks[i].in_use)
		i++;

	if (i == term->bank_count) {
		banks = krealloc_array(term->banks, i + 1, sizeof(*banks), GFP_KERNEL);
		if (!banks)
			return 0;
		term->banks = banks;
		term->bank_count++;
	}
	memset(&term->banks[i], 0, sizeof(term->banks[i]));
	return i + 1;
}

/* Gives @dots the size of the display, and its bits if it has none yet. */
static bool provide_dots(const struct dp_terminal *term, struct dp_bitmap *dots)
{
	if (dots->bits || !term->grid.dots.width)
		return true;

	*dots = term->grid.dots;
	dots->bits = kzalloc(dp_bitmap_size(dots), GFP_KERNEL);
	return dots->bits;
}

static struct dp_grid *new_grid(const struct dp_terminal *term)
{
	struct dp_grid *grid = kzalloc(sizeof(*grid), GFP_KERNEL);

	if (!grid || !provide_dots(term, &grid->dots)) {
		kfree(grid);
		return NULL;
	}
	grid->size = term->grid.size;
	grid->rom = term->grid.rom;
	return grid;
}

static void free_own_grid(struct dp_window *window)
{
	struct dp_grid *grid = window->writer.pen.grid;

	if (window->kind == DP_WINDOW_POPUP) {
		kfree(grid->dots.bits);
		kfree(grid);
	}
}

/* A new window is a refused one until it has been placed. */
static struct dp_window *new_window(struct dp_terminal *term, const void *owner)
{
	struct dp_window *window = kzalloc(sizeof(*window), GFP_KERNEL_ACCOUNT);

	if (window) {
		window->owner = owner;
		window->writer.pen.grid = &term->grid;
		window->writer.pen.overflow = term->shared.pen.overflow;
		*link_to(term, NULL) = window;
	}
	return window;
}

static int admit(struct dp_terminal *term, struct dp_window *window)
{
	if (count_windows(term, DP_WINDOW_AREA) + count_windows(term, DP_WINDOW_POPUP) ==
	    DP_MAX_WINDOWS)
		return -EBUSY;
	if (!provide_dots(term, &term->grid.dots) || !provide_dots(term, &window->upload.dots))
		return -ENOMEM;

	window->writer.bank = take_bank(term);
	return window->writer.bank ? 0 : -ENOMEM;
}

int dp_window_place(struct dp_terminal *term, const void *owner, enum dp_window_kind kind,
		    struct dp_rect rect)
{
	struct dp_window *window = dp_window_find(term, owner) ?: new_window(term, owner);
	struct dp_grid *grid;
	int ret;

	if (!window)
		return -ENOMEM;

	ret = window->kind == DP_WINDOW_NONE ? admit(term, window) : 0;
	if (ret)
		return ret;

	grid = kind == DP_WINDOW_POPUP ? new_grid(term) : &term->grid;
	if (!grid)
		return -ENOMEM;

	free_own_grid(window);
	window->kind = kind;
	window->asked = rect;
	window->writer.pen.grid = grid;
	dp_pen_confine(&window->writer.pen, rect);
	dp_pen_home(&window->writer.pen);

	*link_to(term, window) = window->above;
	window->above = NULL;
	*link_to(term, NULL) = window;
	return 0;
}

void dp_window_close(struct dp_terminal *term, struct dp_window *window)
{
	*link_to(term, window) = window->above;
	free_own_grid(window);
	kfree(window->upload.dots.bits);
	kfree(window);
}
