/* SPDX-License-Identifier: GPL-2.0-only */
/* What each ROM holds, what the driver's own font holds, and which characters look alike. */
#ifndef DOTPANEL_LCD_CHARSET_TABLES_H
#define DOTPANEL_LCD_CHARSET_TABLES_H

#include "lcd/charset/charset.h"

/* The character at @code, or DP_CHAR_UNKNOWN. */
u32 dp_rom_character(const struct dp_chart *rom, u8 code);

/* The lowest code that shows @c or a twin, such as Latin A for Cyrillic A; or 0. */
u8 dp_rom_code(const struct dp_chart *rom, u32 c);

/* The DP_GLYPH_HEIGHT rows of @c, or NULL. Every character of every ROM has them. */
const u8 *dp_font_shape(u32 c);

/* Makes a shape fit seven rows, if it needs all eight, and leaves the eighth empty. */
void dp_shape_shorten(u8 shape[DP_GLYPH_HEIGHT]);

enum dp_kind {
	DP_KIND_LETTER,
	DP_KIND_PUNCTUATION,
	DP_KIND_SYMBOL,
};

/* These three are for the characters of the font. One with no other case is its own. */
enum dp_kind dp_kind_of(u32 c);
bool dp_is_capital(u32 c);
u32 dp_other_case(u32 c);

/* The next best to @c. Asked again and again, it ends at '?', which every ROM has. */
u32 dp_look_alike(u32 c);

/* True if @c is a letter, and its look-alike a digit or a letter of another sound. */
bool dp_look_alike_is_unrelated(u32 c);

/* Five rows have room for ASCII, Greek, Cyrillic, Hebrew and symbols, but not accents or kana. */
static inline bool dp_suits_low_cells(u32 c)
{
	return c < 0x80 || (c >= 0x370 && c < 0x600) || (c >= 0x2300 && c < 0x2400) ||
	       (c >= 0x2600 && c < 0x2800) || c >= 0x1f300;
}

#endif
