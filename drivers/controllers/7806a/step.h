/* SPDX-License-Identifier: GPL-2.0-only */
/* The 7806A's F1 commands, their costs, and a plan made of them. */
#ifndef DOTPANEL_CONTROLLERS_7806A_STEP_H
#define DOTPANEL_CONTROLLERS_7806A_STEP_H

#include <linux/types.h>

#include "base/frame.h"

/* On a serial link these are commands wherever they stand. */
#define DP_7806A_SET_RS_LOW	0x0f
#define DP_7806A_READ_DATA	0xfe
#define DP_7806A_READ_CURSOR	0xff

/* What an F1 command does with its rectangle. An image is one band of bytes. */
enum dp_7806a_letter {
	GU_FILL = 'F',
	GU_CLEAR = 'C',
	GU_INVERT = 'I',
	GU_SET_OUTLINE = 'O',
	GU_CLEAR_OUTLINE = 'o',
	/* Within one band 'V' should mean the same, but only 'v' is known to be in use. */
	GU_VERTICAL = 'v',
	GU_HORIZONTAL = 'h',
};

#define DP_7806A_MAX_WIDTH	160
#define DP_7806A_MAX_HEIGHT	64
#define DP_7806A_MAX_STEPS	512

/**
 * struct dp_7806a_costs - what the bus in use charges and allows
 * @area: microseconds for F1, four coordinates and the letter
 * @image_byte: microseconds for a byte of an image
 * @serial: no coordinate or image byte may be 0F, FE or FF
 * @plain_bands: use only 'v' bands on a fixed grid: 8 rows, or 6 with @serial
 */
struct dp_7806a_costs {
	u32 area;
	u32 image_byte;
	bool serial;
	bool plain_bands;
};

/**
 * struct dp_7806a_step - one F1 command
 * @letter: an enum dp_7806a_letter
 * @x1: left column
 * @y1: top row
 * @x2: right column, inclusive
 * @y2: bottom row, inclusive
 */
struct dp_7806a_step {
	u8 letter;
	u8 x1, y1, x2, y2;
};

/**
 * struct dp_7806a_plan - the commands, and room to work them out; too big for a stack
 * @count: how many of @steps to send
 * @steps: the commands, in order
 */
struct dp_7806a_plan {
	unsigned int count;
	struct dp_7806a_step steps[DP_7806A_MAX_STEPS];

	/* private: a word is a column of dots, with the top one in bit 0 */
	u64 lit[DP_7806A_MAX_WIDTH];
	u64 changed[DP_7806A_MAX_WIDTH];
	u64 wrong[DP_7806A_MAX_WIDTH];
	/* The cheapest way to fix each row and all below it begins with a slab of bands. */
	struct dp_7806a_slab {
		u64 cost;
		struct dp_7806a_step span;
	} slabs[DP_7806A_MAX_HEIGHT + 1];
};

/* Six rows leave two bits clear, so that no byte can be 0F, FE or FF. */
static inline unsigned int dp_7806a_plain_rows(bool serial)
{
	return serial ? 6 : 8;
}

unsigned int dp_7806a_step_bytes(const struct dp_7806a_step *step);
u8 dp_7806a_step_byte(const struct dp_7806a_step *step, const struct dp_bitmap *wanted,
		      unsigned int index);

#endif
