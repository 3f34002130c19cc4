/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text device. These functions exit when they fail. */
#ifndef DOTCTL_PANEL_LCD_H
#define DOTCTL_PANEL_LCD_H

#include "panel/panel.h"
#include "screen/page.h"

/* How lcd_read() gives a cell of dots. */
#define OBJECT_MARK	0xfffc

struct lcd {
	const struct panel *panel;
	int fd;
	uint32_t last_character;	/* of the panel's encoding */
	bool has_areas;			/* an upgrade may have left an older driver loaded */
};

struct lcd lcd_open(const struct panel *panel);
/* Exits unless the driver has areas and popups. */
void lcd_need_areas(const struct lcd *lcd);
/* A blank page of the size that the panel's font now gives. */
struct page lcd_blank_page(const struct panel *panel);

/* These two return once the display shows it. lcd_send() lets control characters through. */
void lcd_send(const struct lcd *lcd, const struct chars *text);
/* It clears the rest of the panel. */
void lcd_show(const struct lcd *lcd, const struct page *page);

/* Puts the grid in sight again, in place of the framebuffer. */
void lcd_bring_back(const struct panel *panel);

/* Returns false if nothing but dots is in sight. */
bool lcd_read(const struct panel *panel, struct page *page);

#endif
