// SPDX-License-Identifier: GPL-2.0-only
/*
 * From characters to ROM codes and glyph slots.
 *
 * The slots are shared out afresh for each frame, so none is ever freed or counted. The
 * program's come first. Then:
 *
 *   1. each cell gets its ROM code, or else a measure of its need for a slot
 *   2. the shapes of the neediest cells are chosen, until there is one for each free slot
 *   3. a chosen shape stays in the slot that it had, and the others are loaded
 *   4. what is left gets a stand-in
 */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "lcd/charset/tables.h"

/* What a cell would show without a slot, the worst first. A frame never holds codes 08-0F. */
enum need {
	NEED_LOST_LETTER = DP_GLYPH_SLOTS,	/* '?' */
	NEED_WRONG_LETTER,			/* U for Ц */
	NEED_DIGIT,				/* 3 for З */
	NEED_LOST_SYMBOL,			/* '?' */
	NEED_LIKENESS,				/* e for é, E for € */
	NEED_OTHER_CASE,			/* Д for д */
	NEED_PUNCTUATION,			/* < for « */
	NO_CODE,
};

struct encoder {
	const struct dp_charset *charset;
	struct dp_slots *slots;
	struct dp_view *view;
	struct dp_text *text;
	unsigned int cells;
	u8 reserved;	/* a bit for each slot that is the program's, or absent */
	unsigned int free_slots;
	unsigned int stand_ins;
	unsigned int chosen_count;
	u8 chosen[DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
};

static bool is_waiting(const struct encoder *enc, unsigned int i)
{
	return enc->text->codes[i] >= NEED_LOST_LETTER && enc->text->codes[i] <= NO_CODE;
}

static bool can_send(const struct encoder *enc, u8 code)
{
	return code < DP_ROM_CODES - enc->charset->reserved_codes;
}

static u8 code_in_rom(const struct encoder *enc, u32 c)
{
	u8 code = dp_rom_code(enc->charset->rom, c);

	return code && can_send(enc, code) ? code : NO_CODE;
}

static bool get_shape(const struct encoder *enc, u32 c, u8 *shape)
{
	const u8 *rows = dp_font_shape(c);

	if (!rows)
		return false;

	memcpy(shape, rows, DP_GLYPH_HEIGHT);
	if (enc->charset->rom->seven_rows)
		dp_shape_shorten(shape);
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
	return NO_CODE;
}

/* The slot that already holds the shape of @c. */
static u8 code_in_slot(const struct encoder *enc, u32 c)
{
	u8 shape[DP_GLYPH_HEIGHT];

	return get_shape(enc, c, shape) ? find_slot(enc, enc->reserved, shape) : NO_CODE;
}

static u8 code_at_hand(const struct encoder *enc, u32 c)
{
	u8 code = code_in_rom(enc, c);

	return code == NO_CODE ? code_in_slot(enc, c) : code;
}

/*
 * Moves @c along its look-alikes, trying both cases of each, to the first that @lookup has, and
 * returns its code. Sets @unrelated if one of those steps led to a digit or to another letter.
 */
static u8 find_stand_in(const struct encoder *enc, u8 (*lookup)(const struct encoder *enc, u32 c),
			u32 *c, bool *unrelated)
{
	for (*unrelated = false; ; *c = dp_look_alike(*c)) {
		u32 other = dp_other_case(*c);
		u8 code = lookup(enc, *c);

		if (code != NO_CODE)
			return code;

		code = other == *c ? NO_CODE : lookup(enc, other);
		if (code != NO_CODE) {
			*c = other;
			return code;
		}
		*unrelated |= dp_look_alike_is_unrelated(*c);
	}
}

static enum need need_of(const struct encoder *enc, u32 c)
{
	enum dp_kind kind = dp_kind_of(c);
	u32 stand_in = c;
	bool unrelated;

	if (kind == DP_KIND_PUNCTUATION)
		return NEED_PUNCTUATION;

	find_stand_in(enc, code_in_rom, &stand_in, &unrelated);
	if (stand_in == '?')
		return kind == DP_KIND_LETTER ? NEED_LOST_LETTER : NEED_LOST_SYMBOL;
	if (unrelated)
		return stand_in >= '0' && stand_in <= '9' ? NEED_DIGIT : NEED_WRONG_LETTER;
	return stand_in == dp_other_case(c) ? NEED_OTHER_CASE : NEED_LIKENESS;
}

static void put(struct encoder *enc, unsigned int i, u32 c, u8 code)
{
	enc->view->cells[i] = c;
	enc->text->codes[i] = code;
	if (code < DP_GLYPH_SLOTS)
		enc->text->glyphs_shown |= BIT(code);
}

/* Leaves a cell that the ROM cannot show with a character of the font, and with its need. */
static void serve_from_rom(struct encoder *enc, unsigned int i)
{
	u32 c = enc->view->cells[i];
	u8 code = c;

	if (dp_cell_is_user_glyph(c) && enc->charset->slots) {
		put(enc, i, DP_CHAR_USER_GLYPH + code % DP_GLYPH_SLOTS, code % DP_GLYPH_SLOTS);
		return;
	}

	if (dp_cell_is_user_glyph(c) && enc->view->glyphs_defined & BIT(code % DP_GLYPH_SLOTS))
		enc->stand_ins += !enc->charset->low;

	if (c & DP_CELL_CODE) {
		c = dp_rom_character(enc->charset->rom, code);
		if (c == DP_CHAR_UNKNOWN && enc->charset->rom->complete) {
			/* A small letter can still show as its capital. */
			if (code >= 'a' && code <= 'z')
				c = code;
		} else if (code >= DP_FIRST_ROM_CODE && can_send(enc, code)) {
			put(enc, i, c, code);
			return;
		}
	}

	while ((code = code_in_rom(enc, c)) == NO_CODE && !dp_font_shape(c))
		c = dp_look_alike(c);
	put(enc, i, c, code == NO_CODE && enc->free_slots ? need_of(enc, c) : code);
}

static bool is_chosen(const struct encoder *enc, u32 c)
{
	u8 shape[DP_GLYPH_HEIGHT];
	unsigned int n;

	get_shape(enc, c, shape);
	for (n = 0; n < enc->chosen_count; n++)
		if (!memcmp(enc->chosen[n], shape, DP_GLYPH_HEIGHT))
			return true;
	return false;
}

/* Among equal needs, what is loaded stays. Small letters are next: they serve a pair best. */
enum turn { TURN_LOADED, TURN_SMALL, TURN_REST, TURNS };

static enum turn turn_of(const struct encoder *enc, u32 c)
{
	if (code_in_slot(enc, c) != NO_CODE)
		return TURN_LOADED;
	return dp_is_capital(c) ? TURN_REST : TURN_SMALL;
}

static void choose_shapes(struct encoder *enc, enum need need, enum turn turn)
{
	unsigned int i;

	for (i = 0; i < enc->cells && enc->chosen_count < enc->free_slots; i++) {
		u32 c = enc->view->cells[i];

		if (enc->text->codes[i] != need || is_chosen(enc, c) || turn_of(enc, c) != turn)
			continue;

		if (need < NEED_OTHER_CASE && is_chosen(enc, dp_other_case(c)))
			enc->text->codes[i] = NEED_OTHER_CASE;
		else
			get_shape(enc, c, enc->chosen[enc->chosen_count++]);
	}
}

static void keep_slot(struct encoder *enc, unsigned int i)
{
	u32 c = enc->view->cells[i];

	if (is_chosen(enc, c))
		put(enc, i, c, code_in_slot(enc, c));
}

/* An unused slot goes before one whose old shape may be wanted again. */
static void load_slot(struct encoder *enc, unsigned int i)
{
	static const u8 unused[DP_GLYPH_HEIGHT];
	u8 taken = enc->reserved | enc->text->glyphs_shown;
	u32 c = enc->view->cells[i];
	u8 slot;

	if (!is_chosen(enc, c))
		return;

	slot = code_in_slot(enc, c);
	if (slot == NO_CODE)
		slot = find_slot(enc, taken, unused);
	if (slot == NO_CODE)
		slot = find_slot(enc, taken, NULL);
	get_shape(enc, c, enc->slots->shapes[slot]);
	put(enc, i, c, slot);
}

static void serve_stand_in(struct encoder *enc, unsigned int i)
{
	u32 wanted = enc->view->cells[i], c = wanted;
	bool unrelated;
	u8 code = find_stand_in(enc, code_at_hand, &c, &unrelated);

	if (!enc->charset->low ||
	    (wanted >= 0x80 && dp_suits_low_cells(wanted) && c != dp_other_case(wanted)))
		enc->stand_ins++;
	put(enc, i, c, code);
}

static void run_pass(struct encoder *enc, void (*serve)(struct encoder *enc, unsigned int i))
{
	unsigned int i;

	for (i = 0; i < enc->cells; i++)
		if (is_waiting(enc, i))
			serve(enc, i);
}

static void share_out_slots(struct encoder *enc)
{
	enum need need;
	enum turn turn;

	for (need = NEED_LOST_LETTER; need < NO_CODE; need++)
		for (turn = 0; turn < TURNS; turn++)
			choose_shapes(enc, need, turn);

	run_pass(enc, keep_slot);
	run_pass(enc, load_slot);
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

unsigned int dp_charset_encode(const struct dp_charset *charset, struct dp_slots *slots,
			       struct dp_view *view, struct dp_text *text)
{
	struct encoder enc = {
		.charset = charset,
		.slots = slots,
		.view = view,
		.text = text,
		.cells = view->cols * view->rows,
		.reserved = charset->slots ? slots_of_program(view) : 0xff,
	};
	unsigned int i, slot;
	bool all_served = true;

	text->cols = view->cols;
	text->rows = view->rows;
	text->cursor = view->cursor;
	text->one_line = view->one_line;
	text->tall = view->tall;
	text->glyphs_shown = 0;
	enc.free_slots = DP_GLYPH_SLOTS - hweight8(enc.reserved);

	for (i = 0; i < enc.cells; i++) {
		serve_from_rom(&enc, i);
		all_served &= !is_waiting(&enc, i);
	}
	if (!all_served) {
		share_out_slots(&enc);
		run_pass(&enc, serve_stand_in);
	}

	memcpy(text->glyphs, slots->shapes, sizeof(text->glyphs));
	for (slot = 0; slot < DP_GLYPH_SLOTS; slot++) {
		if (enc.reserved & BIT(slot)) {
			memcpy(text->glyphs[slot], view->glyphs[slot], DP_GLYPH_HEIGHT);
			memset(slots->shapes[slot], 0, DP_GLYPH_HEIGHT);
		}
	}
	return enc.stand_ins;
}
