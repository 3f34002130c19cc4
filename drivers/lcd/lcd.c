// SPDX-License-Identifier: GPL-2.0-only
/* A panel's text device, from its probe to its release. */

#include <linux/slab.h>

#include "lcd/lcd.h"
#include "lcd/private.h"
#include "lcd/style.h"

#define GREETING	"dotpanel"

/* A caption keeps the rest of the picture, so an area takes that into the grid. */
static void claim(struct dp_terminal *term, bool by_area)
{
	struct dp_lcd *lcd = container_of(term, struct dp_lcd, terminal);
	struct dp_panel *panel = lcd->panel;

	if (by_area && panel->owner != &lcd->source && dp_grid_holds_dots(&term->grid)) {
		panel->owner->paint(panel->owner, &term->grid.dots);
		if (panel->upside_down)
			dp_bitmap_turn(&term->grid.dots);
		dp_terminal_show_dots(term);
	}
	panel->owner = &lcd->source;
}

void dp_lcd_restyle(struct dp_lcd *lcd)
{
	const struct dp_display *display = &lcd->panel->controller.display;
	struct dp_grid_size grid = dp_style_grid(&lcd->style, display);
	struct dp_geometry size = { .cols = grid.cols, .rows = grid.rows };
	struct dp_cells cells;

	if (dp_style_cells(&lcd->style, display, &cells)) {
		size.cell_width = cells.width;
		size.cell_height = cells.pitch;
	}
	dp_terminal_resize(&lcd->terminal, size);
	dp_terminal_set_rom(&lcd->terminal, lcd->style.rom->chart);
	dp_lcd_forget_drawing(lcd);
}

static void notify(struct dp_part *part, enum dp_event event)
{
	struct dp_lcd *lcd = container_of(part, struct dp_lcd, part);

	if (event == DP_EVENT_RELEASE) {
		dp_terminal_destroy(&lcd->terminal);
		mutex_destroy(&lcd->write_lock);
		kvfree(lcd);
	}
}

static int start_terminal(struct dp_lcd *lcd)
{
	const struct dp_controller *ctl = &lcd->panel->controller;
	struct dp_terminal *term = &lcd->terminal;
	int encoding, overflow;

	encoding = dp_read_encoding(ctl->bus->dev);
	if (encoding < 0)
		return encoding;

	overflow = dp_read_overflow(ctl->bus->dev);
	if (overflow < 0)
		return overflow;

	dp_terminal_init(term, ctl->display.width, ctl->display.height);
	dp_lcd_restyle(lcd);
	dp_terminal_greet(term, GREETING);
	dp_terminal_set_encoding(term, encoding);
	dp_terminal_set_overflow(term, overflow);
	term->claim = claim;

	return 0;
}

int dp_lcd_probe(struct dp_panel *panel)
{
	struct dp_lcd *lcd;
	int ret;

	lcd = kvzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	mutex_init(&lcd->write_lock);
	lcd->panel = panel;
	lcd->part.group = &dp_lcd_group;
	lcd->part.notify = notify;
	list_add_tail(&lcd->part.link, &panel->parts);
	lcd->source.describe = dp_lcd_describe;

	ret = dp_read_style(&panel->controller, &lcd->style);
	if (ret)
		return ret;

	ret = start_terminal(lcd);
	if (ret)
		return ret;

	/* A program may have drawn on the framebuffer already. */
	mutex_lock(&panel->lock);
	if (!panel->owner)
		panel->owner = &lcd->source;
	panel->cover = &lcd->source;
	mutex_unlock(&panel->lock);

	return dp_lcd_add_node(lcd);
}
