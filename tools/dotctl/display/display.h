/* SPDX-License-Identifier: GPL-2.0-only */
/* Where dotctl text's output goes: some rows of a panel, or a preview of them. */
#ifndef DOTCTL_DISPLAY_DISPLAY_H
#define DOTCTL_DISPLAY_DISPLAY_H

#include "panel/lcd.h"
#include "panel/module.h"
#include "screen/canvas.h"

struct display {
	struct module module;
	int top;		/* the first row, or WHOLE_PANEL */
	struct lcd lcd;		/* it has no panel in a preview */
	struct charset *charset;
};

/* These exit if there is no row @top. */
struct display display_open(const struct panel *panel, int top);
struct display display_preview(const struct module *module, int top);
void display_close(struct display *display);

/* The room that it has, in cells and in dots. */
int display_columns(const struct display *display);
int display_width(const struct display *display);
int display_rows(const struct display *display);
int display_height(const struct display *display);
/* Whether it takes any character, which a panel set to latin1 or raw does not. */
bool display_takes_unicode(const struct display *display);
/* The cells that show outside @count rows from the top one. The caller frees them. */
struct chars display_cells_beside(const struct display *display, int count);

/* These two put it at the top row, and leave alone the rows that it does not reach. */
void display_page(struct display *display, const struct page *page);
void display_dots(struct display *display, const struct dots *dots);

/* A blank canvas of @rows of the display's rows. It has dots if the module has. */
struct canvas display_canvas(const struct display *display, int rows);
void display_show_canvas(struct display *display, const struct canvas *canvas);

#endif
