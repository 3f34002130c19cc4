// SPDX-License-Identifier: GPL-2.0-only
/* A panel's text as a source of frames. */

#include <linux/slab.h>

#include "lcd/lcd.h"
#include "lcd/private.h"
#include "lcd/style.h"

#define GREETING	"dotpanel"

static void encode(struct dp_lcd *lcd, struct dp_text *text)
{
	const struct dp_controller *ctl = &lcd->panel->controller;
	const struct dp_font *font = lcd->style.font;
	struct dp_view *view = &lcd->view;
	struct dp_charset charset = {
		.rom = font->chart ? font->chart : lcd->style.rom->chart,
		.slots = font->slots,
		.reserved_codes = ctl->reserved_codes,
	};

	/* The 5x10 font lays CG RAM out differently, so leave all of that to the program. */
	view->tall &= ctl->model->has_5x10;
	if (view->tall)
		view->glyphs_defined = GENMASK(DP_GLYPH_SLOTS - 1, 0);

	dp_charset_encode(&charset, &lcd->slots, view, text);
}

static void describe(struct dp_source *source, struct dp_frame *frame)
{
	struct dp_lcd *lcd = container_of(source, struct dp_lcd, source);
	const struct dp_style *style = &lcd->style;

	dp_terminal_view(&lcd->terminal, &lcd->view);
	frame->on = lcd->view.on;
	frame->style = *style;
	frame->is_picture = style->font->kind == DP_FONT_DRAWN;
	if (frame->is_picture)
		dp_charset_draw(style->rom->chart, &lcd->view, style->font->width, &frame->picture);
	else
		encode(lcd, &frame->text);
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

	/* A program may have drawn on the framebuffer already. */
	mutex_lock(&panel->lock);
	if (!panel->owner)
		panel->owner = &lcd->source;
	mutex_unlock(&panel->lock);

	return dp_lcd_add_node(lcd);
}
