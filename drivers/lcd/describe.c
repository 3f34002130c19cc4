// SPDX-License-Identifier: GPL-2.0-only
/* From the terminal to a frame: in the module's own characters if they will do, or else drawn. */

#include <linux/ktime.h>

#include "lcd/private.h"
#include "lcd/style.h"
#include "lcd/terminal/compose.h"

/*
 * A change between ROM text and a picture restarts the module, so scrolling text stays drawn
 * for this long after each step. That outlasts a marquee's rest, or a stretch of blanks.
 */
#define HOLD_MS		5000

static enum dp_ground ground_of(const struct dp_lcd *lcd)
{
	return lcd->panel->owner == &lcd->source ? DP_GROUND_GRID : DP_GROUND_PICTURE;
}

bool dp_lcd_is_in_sight(const struct dp_lcd *lcd)
{
	return ground_of(lcd) == DP_GROUND_GRID || dp_terminal_has_popups(&lcd->terminal);
}

static void compose(struct dp_lcd *lcd)
{
	dp_compose_view(&lcd->terminal, ground_of(lcd), &lcd->view);
}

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
		.halves = ctl->bus->enables > 1,
	};

	view->tall &= ctl->model->has_5x10;

	/* There is no drawn 5x10 font. */
	return !dp_charset_encode(&charset, &lcd->slots, view, text) || view->tall;
}

/* Either fills @text and returns false, or leaves the view to be drawn. */
static bool text_needs_drawing(struct dp_lcd *lcd, const struct dp_cells *cells,
			       struct dp_text *text)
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
		compose(lcd);
		lcd->held_until = 0;
	}

	if (!dp_view_is_blank(view))
		dp_screen_keep(&lcd->last_drawn, view);
	lcd->was_drawn = true;

	return true;
}

/*
 * The restart would blink what other programs show, so neither a popup nor an area's write
 * ever takes the module from a picture back to ROM text.
 */
static bool needs_drawing(struct dp_lcd *lcd, const struct dp_cells *cells, struct dp_text *text)
{
	bool has_popups = lcd->view.top_layer;
	bool drawn = lcd->grid_is_picture && lcd->terminal.patched;

	if (has_popups)
		drawn = lcd->shows_picture;
	drawn = drawn || dp_view_count_dots(&lcd->view) || text_needs_drawing(lcd, cells, text);
	if (!has_popups)
		lcd->grid_is_picture = drawn;

	return drawn;
}

static void draw(struct dp_lcd *lcd, struct dp_cells *cells, struct dp_bitmap *picture)
{
	cells->upside_down = lcd->panel->upside_down;
	dp_compose_dots(&lcd->terminal, ground_of(lcd), &lcd->view, cells->upside_down, picture);
	dp_charset_draw(lcd->style.rom->chart, &lcd->view, cells, picture);
}

static void describe_view(struct dp_lcd *lcd, struct dp_frame *frame)
{
	const struct dp_style *style = &lcd->style;
	struct dp_panel *panel = lcd->panel;
	struct dp_cells cells;

	compose(lcd);
	frame->on = lcd->view.on;
	frame->style = *style;

	if (!dp_style_cells(style, &panel->controller.display, &cells)) {
		frame->is_picture = false;
		encode(lcd, false, &frame->text);
		return;
	}

	frame->is_picture = style->font->kind == DP_FONT_DRAWN || panel->upside_down ||
			    needs_drawing(lcd, &cells, &frame->text);
	if (frame->is_picture)
		draw(lcd, &cells, &frame->picture);
}

/* While another source owns the display, @frame has its picture already, and gets the popups. */
void dp_lcd_describe(struct dp_source *source, struct dp_frame *frame)
{
	struct dp_lcd *lcd = container_of(source, struct dp_lcd, source);

	if (dp_lcd_is_in_sight(lcd))
		describe_view(lcd, frame);
	lcd->shows_picture = frame->is_picture;
}

bool dp_lcd_paint(struct dp_lcd *lcd, struct dp_bitmap *picture)
{
	struct dp_panel *panel = lcd->panel;
	struct dp_cells cells;

	if (!lcd->shows_picture)
		return false;

	if (ground_of(lcd) == DP_GROUND_PICTURE)
		panel->owner->paint(panel->owner, picture);
	if (!dp_lcd_is_in_sight(lcd))
		return true;
	if (!dp_style_cells(&lcd->style, &panel->controller.display, &cells))
		return false;

	compose(lcd);
	draw(lcd, &cells, picture);

	return true;
}

void dp_lcd_forget_drawing(struct dp_lcd *lcd)
{
	lcd->was_drawn = false;
	lcd->grid_is_picture = false;
}
