// SPDX-License-Identifier: GPL-2.0-only
/* A panel's text as a source of frames. */

#include <linux/ktime.h>
#include <linux/slab.h>

#include "lcd/lcd.h"
#include "lcd/private.h"
#include "lcd/style.h"

#define GREETING	"dotpanel"

/*
 * A change between ROM text and a picture restarts the module, so scrolling text stays drawn
 * for this long after each step. That outlasts a marquee's rest, or a stretch of blanks.
 */
#define HOLD_MS		5000

/* Returns whether the ROM and the slots show the text as well as drawing would. */
static bool encode(struct dp_lcd *lcd, bool low, struct dp_text *text)
{
	const struct dp_controller *ctl = &lcd->panel->controller;
	const struct dp_font *font = lcd->style.font;
	struct dp_view *view = &lcd->view;
	struct dp_charset charset = {
		.rom = font->chart ? font->chart : lcd->style.rom->chart,
		.slots = font->slots,
		.reserved_codes = ctl->reserved_codes,
		.low = low,
	};

	/* The 5x10 font lays CG RAM out differently, so leave all of that to the program. */
	view->tall &= ctl->model->has_5x10;
	if (view->tall)
		view->glyphs_defined = GENMASK(DP_GLYPH_SLOTS - 1, 0);

	/* There is no drawn 5x10 font. */
	return !dp_charset_encode(&charset, &lcd->slots, view, text) || view->tall;
}

/* Either fills @text and returns false, or leaves the view to be drawn. */
static bool needs_drawing(struct dp_lcd *lcd, const struct dp_cells *cells, struct dp_text *text)
{
	struct dp_view *view = &lcd->view;

	if (lcd->was_drawn && dp_has_scrolled(&lcd->last_drawn, view))
		lcd->held_until = ktime_add_ms(ktime_get(), HOLD_MS);

	if (!lcd->was_drawn || ktime_after(ktime_get(), lcd->held_until)) {
		if (encode(lcd, dp_cells_are_low(cells), text)) {
			/* Some programs clear the screen before each step of a scroll. */
			lcd->was_drawn = lcd->was_drawn && dp_view_is_blank(view);
			return false;
		}
		dp_terminal_view(&lcd->terminal, view);
		lcd->held_until = 0;
	}

	if (!dp_view_is_blank(view))
		dp_screen_keep(&lcd->last_drawn, view);
	lcd->was_drawn = true;

	return true;
}

static void describe(struct dp_source *source, struct dp_frame *frame)
{
	struct dp_lcd *lcd = container_of(source, struct dp_lcd, source);
	const struct dp_style *style = &lcd->style;
	struct dp_panel *panel = lcd->panel;
	struct dp_cells cells;

	dp_terminal_view(&lcd->terminal, &lcd->view);
	frame->on = lcd->view.on;
	frame->style = *style;

	if (!dp_style_cells(style, &panel->controller.display, &cells)) {
		frame->is_picture = false;
		encode(lcd, false, &frame->text);
		return;
	}

	cells.upside_down = panel->upside_down;
	frame->is_picture = style->font->kind == DP_FONT_DRAWN || panel->upside_down ||
			    needs_drawing(lcd, &cells, &frame->text);
	if (frame->is_picture)
		dp_charset_draw(style->rom->chart, &lcd->view, &cells, &frame->picture);
}

void dp_lcd_restyle(struct dp_lcd *lcd)
{
	struct dp_grid_size grid = dp_style_grid(&lcd->style, &lcd->panel->controller.display);

	dp_terminal_resize(&lcd->terminal, grid.cols, grid.rows);
	dp_terminal_set_rom(&lcd->terminal, lcd->style.rom->chart);
	lcd->was_drawn = false;
}

static void notify(struct dp_part *part, enum dp_event event)
{
	struct dp_lcd *lcd = container_of(part, struct dp_lcd, part);

	if (event == DP_EVENT_RELEASE) {
		mutex_destroy(&lcd->write_lock);
		kvfree(lcd);
	}
}

int dp_lcd_probe(struct dp_panel *panel)
{
	struct device *dev = dp_panel_parent(panel);
	enum dp_encoding encoding;
	struct dp_grid_size grid;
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
	lcd->source.describe = describe;

	ret = dp_read_style(&panel->controller, &lcd->style);
	if (ret)
		return ret;

	ret = dp_read_encoding(dev, &encoding);
	if (ret)
		return ret;

	grid = dp_style_grid(&lcd->style, &panel->controller.display);
	dp_terminal_init(&lcd->terminal, grid.cols, grid.rows, encoding, GREETING);
	dp_terminal_set_rom(&lcd->terminal, lcd->style.rom->chart);

	/* A program may have drawn on the framebuffer already. */
	mutex_lock(&panel->lock);
	if (!panel->owner)
		panel->owner = &lcd->source;
	mutex_unlock(&panel->lock);

	return dp_lcd_add_node(lcd);
}
