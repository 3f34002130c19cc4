// SPDX-License-Identifier: GPL-2.0-only
/*
 * From characters to ROM codes and glyph slots.
 *
 * The slots are shared out afresh for each frame, so none is ever freed or counted. The
 * program's come first. Then each pass serves some of the cells that are still waiting:
 *
 *   1. those in the ROM, and those whose shape a slot still holds from an earlier frame
 *   2. those that would otherwise show '?' get a free slot
 *   3. the others get a free slot
 *   4. what is left gets a look-alike
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "tables.h"

/* In place of a code, for a cell that has none yet. A frame never holds 08. */
#define WAITING			0x08
#define FIRST_UNSENDABLE	0xfe

struct encoder {
	const struct dp_charset *charset;
	struct dp_slots *slots;
	struct dp_view *view;
	struct dp_text *text;
	u8 reserved;	/* a bit for each slot that is the program's, or absent */
};

static bool can_send(const struct encoder *enc, u8 code)
{
	return !enc->charset->no_fe_ff || code < FIRST_UNSENDABLE;
}

static u8 code_in_rom(const struct encoder *enc, u32 c)
{
	u8 code = dp_rom_code(enc->charset->rom, c);

	return code && can_send(enc, code) ? code : WAITING;
}

/* A gap in another chart is a shape that we do not know; in this one there is no shape. */
static bool gaps_are_empty(enum dp_rom_id rom)
{
	return rom == DP_ROM_7806A_MINI;
}

/* On these modules a cell's eighth row is an underline, not dots. */
static bool has_seven_rows(enum dp_rom_id rom)
{
	return rom == DP_ROM_16T202 || rom == DP_ROM_7806A_KATAKANA ||
	       rom == DP_ROM_7806A_INTERNATIONAL;
}

/* Frees the eighth row by giving up an empty top row, or else the first of two equal rows. */
static void shorten(u8 *shape)
{
	const unsigned int last = DP_GLYPH_HEIGHT - 1;
	unsigned int y = 0;

	if (!shape[last])
		return;

	if (shape[0])
		while (y < last && shape[y] != shape[y + 1])
			y++;
	memmove(shape + y, shape + y + 1, last - y);
	shape[last] = 0;
}

static bool get_shape(const struct encoder *enc, u32 c, u8 *shape)
{
	const u8 *rows = dp_font_shape(c);

	if (!rows)
		return false;

	memcpy(shape, rows, DP_GLYPH_HEIGHT);
	if (has_seven_rows(enc->charset->rom))
		shorten(shape);
	return true;
}

/* Searches from the top, since programs tend to define their glyphs from 0. */
static u8 find_slot(const struct encoder *enc, u8 excluded, const u8 *shape)
{
	unsigned int slot = DP_GLYPH_SLOTS;

	while (slot--) {
		if (excluded & BIT(slot))
			continue;
		if (!shape || !memcmp(enc->slots->shapes[slot], shape, DP_GLYPH_HEIGHT))
			return slot;
	}
	return WAITING;
}

/* The code that shows @c without a change to any slot. */
static u8 code_at_hand(const struct encoder *enc, u32 c)
{
	u8 code = code_in_rom(enc, c);
	u8 shape[DP_GLYPH_HEIGHT];

	if (code == WAITING && get_shape(enc, c, shape))
		return find_slot(enc, enc->reserved, shape);
	return code;
}

/* An unused slot goes before one whose old shape may be wanted again. */
static u8 load_slot(struct encoder *enc, u32 c)
{
	static const u8 unused[DP_GLYPH_HEIGHT];
	u8 taken = enc->reserved | enc->text->glyphs_shown;
	u8 slot = find_slot(enc, taken, unused);

	if (slot == WAITING)
		slot = find_slot(enc, taken, NULL);
	if (slot != WAITING)
		get_shape(enc, c, enc->slots->shapes[slot]);
	return slot;
}

static void put(struct encoder *enc, unsigned int i, u32 c, u8 code)
{
	enc->view->cells[i] = c;
	enc->text->codes[i] = code;
	if (code < DP_GLYPH_SLOTS)
		enc->text->glyphs_shown |= BIT(code);
}

static void serve_at_hand(struct encoder *enc, unsigned int i)
{
	u32 c = enc->view->cells[i];
	u8 code = c;

	if (dp_cell_is_user_glyph(c) && enc->charset->slots) {
		put(enc, i, DP_CHAR_USER_GLYPH + code % DP_GLYPH_SLOTS, code % DP_GLYPH_SLOTS);
		return;
	}

	if (c & DP_CELL_CODE) {
		c = dp_rom_character(enc->charset->rom, code);
		if (c == DP_CHAR_UNKNOWN && gaps_are_empty(enc->charset->rom)) {
			/* A small letter can still show as its capital. */
			if (code >= 'a' && code <= 'z')
				c = code;
		} else if (code >= DP_FIRST_ROM_CODE && can_send(enc, code)) {
			put(enc, i, c, code);
			return;
		}
	}

	while ((code = code_at_hand(enc, c)) == WAITING && !dp_font_shape(c))
		c = dp_look_alike(c);
	put(enc, i, c, code);
}

static void serve_slot(struct encoder *enc, unsigned int i)
{
	u32 c = enc->view->cells[i];
	u8 code = code_at_hand(enc, c);

	put(enc, i, c, code == WAITING ? load_slot(enc, c) : code);
}

static void serve_slot_if_needy(struct encoder *enc, unsigned int i)
{
	u32 c = enc->view->cells[i];

	do {
		c = dp_look_alike(c);
	} while (code_in_rom(enc, c) == WAITING);

	if (c == '?')
		serve_slot(enc, i);
}

static void serve_look_alike(struct encoder *enc, unsigned int i)
{
	u32 c = enc->view->cells[i];
	u8 code;

	while ((code = code_at_hand(enc, c)) == WAITING)
		c = dp_look_alike(c);
	put(enc, i, c, code);
}

static void run_pass(struct encoder *enc, void (*serve)(struct encoder *enc, unsigned int i))
{
	unsigned int i, count = enc->view->cols * enc->view->rows;

	for (i = 0; i < count; i++)
		if (enc->text->codes[i] == WAITING)
			serve(enc, i);
}

/* A glyph that the program shows is its own, even before it has defined it. */
static u8 slots_of_program(const struct dp_view *view)
{
	unsigned int i, count = view->cols * view->rows;
	u8 slots = view->glyphs_defined;

	for (i = 0; i < count; i++)
		if (dp_cell_is_user_glyph(view->cells[i]))
			slots |= BIT(view->cells[i] % DP_GLYPH_SLOTS);
	return slots;
}

void dp_charset_encode(const struct dp_charset *charset, struct dp_slots *slots,
		       struct dp_view *view, struct dp_text *text)
{
	struct encoder enc = {
		.charset = charset,
		.slots = slots,
		.view = view,
		.text = text,
		.reserved = charset->slots ? slots_of_program(view) : 0xff,
	};
	unsigned int slot;

	text->cols = view->cols;
	text->rows = view->rows;
	text->cursor = view->cursor;
	text->one_line = view->one_line;
	text->tall = view->tall;
	text->glyphs_shown = 0;
	memset(text->codes, WAITING, (size_t)view->cols * view->rows);

	run_pass(&enc, serve_at_hand);
	run_pass(&enc, serve_slot_if_needy);
	run_pass(&enc, serve_slot);
	run_pass(&enc, serve_look_alike);

	memcpy(text->glyphs, slots->shapes, sizeof(text->glyphs));
	for (slot = 0; slot < DP_GLYPH_SLOTS; slot++) {
		if (enc.reserved & BIT(slot)) {
			memcpy(text->glyphs[slot], view->glyphs[slot], DP_GLYPH_HEIGHT);
			memset(slots->shapes[slot], 0, DP_GLYPH_HEIGHT);
		}
	}
}
