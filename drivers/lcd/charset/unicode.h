/* SPDX-License-Identifier: GPL-2.0-only */
/* What the terminal must know of Unicode to give each character its cells. */
#ifndef DOTPANEL_LCD_CHARSET_UNICODE_H
#define DOTPANEL_LCD_CHARSET_UNICODE_H

#include <linux/types.h>

#define DP_CHAR_JOINER		0x200d
#define DP_CHAR_FRACTION_SLASH	0x2044

/* The most cells that one character takes. */
#define DP_EXPANSION_MAX	8

/* The character that @base and the combining @mark make together, or 0. */
u32 dp_unicode_compose(u32 base, u32 mark);

/* True for what takes no cell: combining marks, joiners, selectors and the byte-order mark. */
bool dp_unicode_is_zero_width(u32 c);

/* True for what a joiner makes one emoji of. */
bool dp_unicode_is_pictograph(u32 c);

/*
 * Puts the cells that @c takes in @out, and returns their number. A ligature, a unit or the
 * like becomes what it stands for, and a voiced kana its plain kana and a voicing mark.
 */
unsigned int dp_unicode_expand(u32 c, u32 *out);

#endif
