/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text device. */
#ifndef DOTPANEL_LCD_LCD_H
#define DOTPANEL_LCD_LCD_H

struct dp_panel;

int dp_lcd_probe(struct dp_panel *panel);

#endif
