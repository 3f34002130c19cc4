// SPDX-License-Identifier: GPL-2.0-only
/* The three encodings. A byte that is no part of a character is a ROM code. */

#include "lcd/terminal/decode.h"
#include "lcd/view.h"

static u32 rom_code(u8 byte)
{
	return DP_CELL_CODE | byte;
}

/* The control ranges name no shapes, and ROMs keep the user's glyphs and symbols there. */
static u32 latin1_cell(u8 byte)
{
	bool control = byte < 0x20 || (byte >= 0x7f && byte < 0xa0);

	return control ? rom_code(byte) : byte;
}

static bool utf8_is_lead(u8 byte)
{
	return byte >= 0xc2 && byte <= 0xf4;
}

static unsigned int utf8_length(u8 lead)
{
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

/* The second byte also rules out over-long forms, surrogates and values past U+10FFFF. */
static bool utf8_continues(const struct dp_decoder *decoder, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (decoder->count > 1)
		return true;

	switch (decoder->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

static u32 utf8_take(struct dp_decoder *decoder)
{
	u32 c = decoder->bytes[0] & (0x7f >> decoder->count);
	unsigned int i;

	for (i = 1; i < decoder->count; i++)
		c = (c << 6) | (decoder->bytes[i] & 0x3f);
	decoder->count = 0;
	return c;
}

static unsigned int utf8_decode(struct dp_decoder *decoder, u8 byte, u32 *cells)
{
	unsigned int count = 0;

	if (decoder->count && utf8_continues(decoder, byte)) {
		decoder->bytes[decoder->count++] = byte;
		if (decoder->count == utf8_length(decoder->bytes[0]))
			cells[count++] = utf8_take(decoder);
		return count;
	}

	count = dp_decode_flush(decoder, cells);
	if (utf8_is_lead(byte))
		decoder->bytes[decoder->count++] = byte;
	else
		cells[count++] = byte < 0x80 ? latin1_cell(byte) : rom_code(byte);
	return count;
}

unsigned int dp_decode(struct dp_decoder *decoder, enum dp_encoding encoding, u8 byte,
		       u32 cells[DP_DECODE_MAX])
{
	if (encoding == DP_ENCODING_UTF8)
		return utf8_decode(decoder, byte, cells);

	cells[0] = encoding == DP_ENCODING_LATIN1 ? latin1_cell(byte) : rom_code(byte);
	return 1;
}

unsigned int dp_decode_flush(struct dp_decoder *decoder, u32 cells[DP_DECODE_MAX])
{
	unsigned int i, count = decoder->count;

	for (i = 0; i < count; i++)
		cells[i] = rom_code(decoder->bytes[i]);
	decoder->count = 0;
	return count;
}
