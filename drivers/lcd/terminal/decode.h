/* SPDX-License-Identifier: GPL-2.0-only */
/* From bytes to cells: Unicode characters, or DP_CELL_CODE and a ROM code. */
#ifndef DOTPANEL_LCD_TERMINAL_DECODE_H
#define DOTPANEL_LCD_TERMINAL_DECODE_H

#include <linux/types.h>

enum dp_encoding {
	DP_ENCODING_UTF8,
	DP_ENCODING_LATIN1,
	DP_ENCODING_RAW,
};

/* The longest UTF-8 sequence, and so the most cells that one byte can release. */
#define DP_DECODE_MAX	4

/**
 * struct dp_decoder - an unfinished UTF-8 sequence; all zeros is none
 * @count: bytes so far
 * @bytes: those bytes
 */
struct dp_decoder {
	u8 count;
	u8 bytes[DP_DECODE_MAX];
};

/* Both return how many @cells they filled. */
unsigned int dp_decode(struct dp_decoder *decoder, enum dp_encoding encoding, u8 byte,
		       u32 cells[DP_DECODE_MAX]);
unsigned int dp_decode_flush(struct dp_decoder *decoder, u32 cells[DP_DECODE_MAX]);

#endif
