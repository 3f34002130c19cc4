/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text: the terminal behind /dev/lcd, and how it is set on the display. */
#ifndef DOTPANEL_LCD_PRIVATE_H
#define DOTPANEL_LCD_PRIVATE_H

#include <linux/miscdevice.h>

#include "core/panel.h"
#include "lcd/charset/charset.h"
#include "lcd/charset/scroll.h"
#include "lcd/terminal/terminal.h"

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
 * @last_writer: the file that wrote last, to compare with; under @write_lock
 * @style: how text is set. This and the rest are under the panel's lock.
 * @terminal: the text
 * @view: the characters of the last frame
 * @slots: the automatic glyphs of the last frame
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
	const struct file *last_writer;
	struct dp_style style;
	struct dp_terminal terminal;
	struct dp_view view;
	struct dp_slots slots;
	bool was_drawn;
	struct dp_screen last_drawn;
	ktime_t held_until;
};

/* lcd.c: with the panel's lock, once @style has changed */
void dp_lcd_restyle(struct dp_lcd *lcd);

/* node.c */
int dp_lcd_add_node(struct dp_lcd *lcd);

/* sysfs.c */
extern const struct attribute_group dp_lcd_group;

#endif
