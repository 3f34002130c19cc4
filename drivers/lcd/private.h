/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text: the terminal behind /dev/lcd, and how it is set on the display. */
#ifndef DOTPANEL_LCD_PRIVATE_H
#define DOTPANEL_LCD_PRIVATE_H

#include <linux/miscdevice.h>

#include "base/compat.h"
#include "core/panel.h"
#include "lcd/charset/charset.h"
#include "lcd/charset/scroll.h"
#include "lcd/terminal/terminal.h"
#include "lcd/writers.h"

/**
 * struct dp_lcd - a text device; it is freed with its panel, which each open file holds
 * @panel: that panel
 * @part: its place there
 * @source: its claim on the display
 * @misc: its device node
 * @number: the N of /dev/lcdN; 0 for /dev/lcd
 * @name: the node's name
 * @write_lock: serialises writers, and holds off the panel's removal; taken
 *	before the panel's lock
 * @gone: the panel has been removed; under @write_lock
 * @style: how text is set. This and the rest are under the panel's lock.
 * @last_writer: the plain file that wrote last, to compare with
 * @writers: whose close() waits for the display
 * @terminal: the text
 * @view: the characters of the last frame
 * @slots: the glyphs of the last frame
 * @shows_picture: the last frame was a picture, whoever described it
 * @grid_is_picture: the grid had to be one, when it was last in sight with no popup
 * @was_drawn: the last text was drawn for want of glyphs, or to keep a scroll steady
 * @last_drawn: that text
 * @held_until: while @was_drawn, any text is drawn until then
 */
struct dp_lcd {
	struct dp_panel *panel;
	struct dp_part part;
	struct dp_source source;
	struct miscdevice misc;
	int number;
	char name[16];
	struct mutex write_lock; /* see above */
	bool gone;
	struct dp_style style;
	const struct file *last_writer;
	struct dp_writers writers;
	struct dp_terminal terminal;
	struct dp_view view;
	struct dp_slots slots;
	bool shows_picture;
	bool grid_is_picture;
	bool was_drawn;
	struct dp_screen last_drawn;
	ktime_t held_until;
};

/* lcd.c: with the panel's lock, once @style has changed */
void dp_lcd_restyle(struct dp_lcd *lcd);

/* describe.c: all with the panel's lock */
void dp_lcd_describe(struct dp_source *source, struct dp_frame *frame);
/* False while the framebuffer has all of the display. */
bool dp_lcd_is_in_sight(const struct dp_lcd *lcd);
/* Paints what is in sight, and returns false if that is not a picture. */
bool dp_lcd_paint(struct dp_lcd *lcd, struct dp_bitmap *picture);
/* Lets the next frame go back to the module's own characters. */
void dp_lcd_forget_drawing(struct dp_lcd *lcd);

/* picture.c */
extern DP_BIN_ATTRIBUTE *dp_lcd_binary_attributes[];

/* node.c */
int dp_lcd_add_node(struct dp_lcd *lcd);

/* sysfs.c */
extern const struct attribute_group dp_lcd_group;

static inline struct dp_lcd *dp_lcd_of(struct device *dev)
{
	return container_of(dp_part_of(dev, &dp_lcd_group), struct dp_lcd, part);
}

#endif
