/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver makes of characters. The answers come from its own code, which is linked in. */
#ifndef DOTCTL_SCREEN_CHARSET_H
#define DOTCTL_SCREEN_CHARSET_H

#include "screen/chars.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8

/* A module's ROM and glyph slots, or its dots. The owner calls free(). */
struct charset;

/* @rom is an id in the catalogue. One that is unknown is taken for the HD44780U's a00. */
struct charset *charset_new(const char *rom, bool has_dots);
/* Rewrites one screen of cells as the module would show them. */
void charset_show(struct charset *charset, uint32_t *cells, size_t count);

/* Adds the cells that the driver gives to a grapheme, after those that are in @cells. */
void add_cells_of(struct chars *cells, const uint32_t *grapheme, size_t count);
bool takes_no_cell(uint32_t c);
bool is_pictograph(uint32_t c);

/* The character of the driver's font that shows @cell: itself, a look-alike, or '?'. */
uint32_t nearest_glyph(uint32_t cell);
/* Whether the font has something for each cell that @c takes. */
bool font_can_show(uint32_t c);
/* Its GLYPH_HEIGHT rows, with the leftmost dot in bit 4; or NULL. */
const uint8_t *glyph_shape(uint32_t cell);

#endif
