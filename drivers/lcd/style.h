/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's text settings: their names, their properties, and the grid that they give. */
#ifndef DOTPANEL_LCD_STYLE_H
#define DOTPANEL_LCD_STYLE_H

#include "controllers/controller.h"
#include "lcd/charset/charset.h"
#include "lcd/terminal/decode.h"
#include "lcd/terminal/pen.h"

#define DP_ENCODINGS		(DP_ENCODING_RAW + 1)
#define DP_WIDEST_SPACING	2

struct dp_grid_size {
	u32 cols;
	u32 rows;
};

extern const char * const dp_encoding_names[DP_ENCODINGS];

/* These four ignore case, and a newline after the name. An unknown one gives -EINVAL or NULL. */
int dp_encoding_named(const char *name);
int dp_overflow_named(const char *name);
const struct dp_font *dp_font_named(const struct dp_controller *ctl, const char *name);
const struct dp_rom *dp_rom_named(const struct dp_controller *ctl, const char *name);

/* These two print the choices, with spaces between, and return the length. */
int dp_font_names(const struct dp_controller *ctl, char *names, size_t size);
int dp_rom_names(const struct dp_controller *ctl, char *names, size_t size);

bool dp_has_spacing(const struct dp_display *display);
struct dp_grid_size dp_style_grid(const struct dp_style *style, const struct dp_display *display);
/* Where that grid lies in a picture. Returns false if text cannot be drawn on it. */
bool dp_style_cells(const struct dp_style *style, const struct dp_display *display,
		    struct dp_cells *cells);

int dp_read_style(const struct dp_controller *ctl, struct dp_style *style);
/* These two return the value, or an error. */
int dp_read_encoding(struct device *dev);
int dp_read_overflow(struct device *dev);

#endif
