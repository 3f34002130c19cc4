// SPDX-License-Identifier: GPL-2.0-only
/* The image that follows an F1 command. */

#include "controllers/7806a/step.h"

/* How many image bytes follow the letter. */
unsigned int dp_7806a_step_bytes(const struct dp_7806a_step *step)
{
	if (step->letter == GU_VERTICAL)
		return step->x2 - step->x1 + 1;
	if (step->letter == GU_HORIZONTAL)
		return step->y2 - step->y1 + 1;
	return 0;
}

/* Bit 7 is the top dot of a 'v' byte and the left dot of an 'h' byte. Masked bits are zero. */
u8 dp_7806a_step_byte(const struct dp_7806a_step *step, const struct dp_bitmap *wanted,
		      unsigned int index)
{
	unsigned int i, byte = 0;

	if (step->letter == GU_VERTICAL) {
		for (i = step->y1; i <= step->y2; i++)
			byte = byte << 1 | dp_bitmap_dot(wanted, step->x1 + index, i);
		return byte << (7 - (step->y2 - step->y1));
	}

	for (i = step->x1; i <= step->x2; i++)
		byte = byte << 1 | dp_bitmap_dot(wanted, i, step->y1 + index);
	return byte << (7 - (step->x2 - step->x1));
}
