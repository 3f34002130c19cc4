/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text device. These functions exit when they fail. */
#ifndef DOTCTL_PANEL_LCD_H
#define DOTCTL_PANEL_LCD_H

#include "panel/panel.h"
#include "screen/page.h"

/* For lcd_show(): start at the top, and clear all the rest. */
#define WHOLE_PANEL	(-1)

struct lcd {
	const struct panel *panel;
	int fd;
	uint32_t last_character;	/* of the panel's encoding */
};

struct lcd lcd_open(const struct panel *panel);
/* A blank page of the size that the panel's font now gives. */
struct page lcd_blank_page(const struct panel *panel);

/* These two return once the display shows it. lcd_send() lets control characters through. */
void lcd_send(const struct lcd *lcd, const struct chars *text);
void lcd_show_at(const struct lcd *lcd, const struct page *page, int top);
#define lcd_show(lcd, page) lcd_show_at(lcd, page, WHOLE_PANEL)

/* These two return false if the display shows the framebuffer. */
bool lcd_is_shown(const struct panel *panel);
bool lcd_read(const struct panel *panel, struct page *page);

#endif
