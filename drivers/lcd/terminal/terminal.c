// SPDX-License-Identifier: GPL-2.0-only
/* A terminal's life, and the settings that reach all of its writers. */

#include <linux/slab.h>
#include <linux/string.h>

#include "lcd/terminal/terminal.h"

void dp_terminal_init(struct dp_terminal *term, unsigned int width, unsigned int height)
{
	memset(term, 0, sizeof(*term));
	term->modes.on = true;
	term->encoding = DP_ENCODING_UTF8;
	term->shared.pen.grid = &term->grid;
	term->grid.dots = dp_bitmap_sized(width, height);
}

void dp_terminal_destroy(struct dp_terminal *term)
{
	while (term->windows)
		dp_window_close(term, term->windows);
	kfree(term->banks);
	kfree(term->grid.dots.bits);
}

void dp_terminal_greet(struct dp_terminal *term, const char *greeting)
{
	unsigned int requests;

	dp_terminal_write(term, NULL, (const u8 *)greeting, strlen(greeting), &requests);
	term->greeting = true;
}

void dp_terminal_resize(struct dp_terminal *term, struct dp_geometry size)
{
	struct dp_window *window;

	dp_grid_resize(&term->grid, size);
	dp_pen_confine(&term->shared.pen, (struct dp_rect){});

	for (window = term->windows; window; window = window->above) {
		if (window->kind == DP_WINDOW_POPUP)
			dp_grid_resize(window->writer.pen.grid, size);
		if (window->kind != DP_WINDOW_NONE)
			dp_pen_confine(&window->writer.pen, window->asked);
	}
}

void dp_terminal_set_encoding(struct dp_terminal *term, enum dp_encoding encoding)
{
	struct dp_window *window;

	if (encoding == term->encoding)
		return;

	dp_terminal_settle(term, &term->shared);
	for (window = term->windows; window; window = window->above)
		dp_terminal_settle(term, &window->writer);
	term->encoding = encoding;
}

void dp_terminal_set_rom(struct dp_terminal *term, const struct dp_chart *rom)
{
	struct dp_window *window;

	term->grid.rom = rom;
	for (window = term->windows; window; window = window->above)
		window->writer.pen.grid->rom = rom;
}

void dp_terminal_show_dots(struct dp_terminal *term)
{
	struct dp_grid *grid = &term->grid;

	dp_grid_erase(grid, (struct dp_rect){ 0, 0, DP_MAX_COLS, DP_MAX_ROWS });
	dp_grid_fill(grid, term->shared.pen.rect, DP_CELL_DOTS);
	term->modes.on = true;
	term->modes.shift = 0;
}
