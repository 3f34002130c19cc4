/* SPDX-License-Identifier: GPL-2.0-only */
/* The models' character ROMs: which character a code stands for, and a shape for it. */
#ifndef DOTPANEL_MODELS_ROM_H
#define DOTPANEL_MODELS_ROM_H

#include <linux/types.h>

#define CHART_GLYPH	0xe000	/* plus the number of a glyph in CG RAM */
#define CHART_UNKNOWN	0xfffd

#define SHAPE_WIDTH		5
#define WIDE_SHAPE_WIDTH	7
#define SHAPE_HEIGHT		8

enum chart {
	CHART_A00,
	CHART_A02,
	CHART_RUSSIAN_CLONE,
	CHART_NEC_002,
	CHART_WS0010_JAPANESE,		/* the four are in the order of FT */
	CHART_WS0010_WESTERN_1,
	CHART_WS0010_RUSSIAN,
	CHART_WS0010_WESTERN_2,
	CHART_7806A_KATAKANA,
	CHART_7806A_INTERNATIONAL,
	CHART_LC7981,
	CHART_ST7032,
};

struct rom_shape {
	u16 unicode;
	u64 dots;	/* a byte for each row, the top one highest */
};

/* Each ends with an empty entry. */
extern const struct rom_shape rom_shapes[];
extern const struct rom_shape rom_wide_shapes[];

/* Codes 00-07 give CHART_GLYPH + 0 to 7, but on the LC7981. So do 08-0F, but on the ST7032. */
u16 chart_lookup(enum chart chart, u8 code);

/*
 * Gives the rows of a character from the top, with bit 4 on the left. Capitals
 * fill the first seven. What the font lacks gets a pattern made from its number.
 */
void shape_lookup(u16 unicode, u8 rows[SHAPE_HEIGHT]);

/* The same in seven columns, with bit 6 on the left. */
void wide_shape_lookup(u16 unicode, u8 rows[SHAPE_HEIGHT]);

#endif
