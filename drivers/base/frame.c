// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "base/frame.h"

void dp_frame_copy(struct dp_frame *to, const struct dp_frame *from)
{
	u8 *bits = to->picture.bits;

	*to = *from;
	to->picture.bits = bits;
	if (bits)
		memcpy(bits, from->picture.bits, dp_bitmap_size(&from->picture));
}

void dp_frame_clear(struct dp_frame *frame)
{
	memset(frame->text.codes, DP_CODE_BLANK, sizeof(frame->text.codes));
	if (frame->picture.bits)
		memset(frame->picture.bits, 0, dp_bitmap_size(&frame->picture));
}

static void complement(u8 *to, const u8 *from, size_t size)
{
	for (size_t i = 0; i < size; i++)
		to[i] = ~from[i];
}

/* Makes @shown differ from @wanted in every cell and dot, so that all of them are sent. */
void dp_frame_invalidate(struct dp_frame *shown, const struct dp_frame *wanted)
{
	complement(shown->text.codes, wanted->text.codes, sizeof(shown->text.codes));
	complement(shown->picture.bits, wanted->picture.bits, dp_bitmap_size(&shown->picture));
}

/* Whether a controller can go from one frame to the other without starting afresh. */
bool dp_frame_same_mode(const struct dp_frame *a, const struct dp_frame *b)
{
	if (a->is_picture || b->is_picture)
		return a->is_picture == b->is_picture;

	return a->style.font == b->style.font && a->style.rom == b->style.rom &&
	       a->style.spacing == b->style.spacing &&
	       a->style.proportional == b->style.proportional &&
	       a->text.one_line == b->text.one_line && a->text.tall == b->text.tall;
}

static bool same_cursor(const struct dp_cursor *a, const struct dp_cursor *b)
{
	if (a->underline != b->underline || a->blink != b->blink)
		return false;

	return !(a->underline || a->blink) || (a->col == b->col && a->row == b->row);
}

/* Whether two frames would look alike, given the same light. */
bool dp_frame_same_content(const struct dp_frame *a, const struct dp_frame *b)
{
	if (!dp_frame_same_mode(a, b))
		return false;
	if (a->is_picture)
		return !memcmp(a->picture.bits, b->picture.bits, dp_bitmap_size(&a->picture));

	for (unsigned int slot = 0; slot < DP_GLYPH_SETS * DP_GLYPH_SLOTS; slot++)
		if (a->text.glyphs_shown & (1 << slot) &&
		    memcmp(a->text.glyphs[slot], b->text.glyphs[slot], DP_GLYPH_HEIGHT))
			return false;

	return same_cursor(&a->text.cursor, &b->text.cursor) &&
	       !memcmp(a->text.codes, b->text.codes, (size_t)a->text.cols * a->text.rows);
}
