// SPDX-License-Identifier: GPL-2.0-only
/*
 * From characters to ROM codes and glyph slots.
 *
 * The slots are shared out afresh for each frame, among the cells in sight, so none is ever
 * freed or counted:
 *
 *   1. each cell gets its ROM code, or else a measure of its need for a slot
 *   2. shapes are chosen until there is one for each slot: layer by layer from the top, first
 *      the programs' glyphs and then the shapes of the neediest cells
 *   3. a shared glyph goes into the slot of its number. Any other chosen shape stays in the
 *      slot that it had, or is loaded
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

/* It serves the cells from @first to before @end, which share one set of slots. */
struct encoder {
	const struct dp_charset *charset;
	struct dp_view *view;
	struct dp_text *text;
	unsigned int first;
	unsigned int end;
	u8 (*shapes)[DP_GLYPH_HEIGHT];
	u8 reserved;	/* a bit for each slot that is a shared glyph's, or absent */
	u8 shown;
	unsigned int stand_ins;
	unsigned int chosen_count;
	u8 chosen[DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
};

static bool is_waiting(const struct encoder *enc, unsigned int i)
{
	return enc->text->codes[i] >= NEED_LOST_LETTER && enc->text->codes[i] <= NO_CODE;
}

static bool has_free_slot(const struct encoder *enc)
{
	return enc->chosen_count + hweight8(enc->reserved) < DP_GLYPH_SLOTS;
}

static bool is_shared_glyph(u32 cell)
{
	return dp_cell_is_user_glyph(cell) && !dp_cell_bank(cell);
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
	bool from_font = !dp_cell_is_user_glyph(c);
	const u8 *rows = from_font ? dp_font_shape(c) : dp_view_glyph(enc->view, c);

	if (!rows)
		return false;

	memcpy(shape, rows, DP_GLYPH_HEIGHT);
	if (from_font && enc->charset->rom->seven_rows)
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
		if (!shape || !memcmp(enc->shapes[slot], shape, DP_GLYPH_HEIGHT))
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
	if (code < DP_GLYPH_SLOTS) {
		enc->shown |= BIT(code);
		if (dp_cell_is_user_glyph(c))
			c = DP_CHAR_USER_GLYPH + c % DP_GLYPH_SLOTS;
	}
	enc->view->cells[i] = c;
	enc->text->codes[i] = code;
}

/*
 * A cell that the ROM cannot show is left waiting: with a program's glyph, or with a character
 * of the font and its need.
 */
static void serve_from_rom(struct encoder *enc, unsigned int i)
{
	u32 c = enc->view->cells[i];
	u8 code = c;

	if (dp_cell_is_user_glyph(c) && enc->charset->slots) {
		put(enc, i, c, NO_CODE);
		return;
	}

	if (dp_cell_is_user_glyph(c) &&
	    (dp_cell_bank(c) || enc->view->glyphs_defined & BIT(code % DP_GLYPH_SLOTS)))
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
	put(enc, i, c, code == NO_CODE && has_free_slot(enc) ? need_of(enc, c) : code);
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

static void choose_glyphs(struct encoder *enc, unsigned int layer)
{
	unsigned int i;

	for (i = enc->first; i < enc->end && has_free_slot(enc); i++) {
		u32 c = enc->view->cells[i];

		if (enc->view->layers[i] != layer || !dp_cell_is_user_glyph(c))
			continue;

		if (is_shared_glyph(c))
			enc->reserved |= BIT(c % DP_GLYPH_SLOTS);
		else if (!is_chosen(enc, c))
			get_shape(enc, c, enc->chosen[enc->chosen_count++]);
	}
}

static void choose_shapes(struct encoder *enc, unsigned int layer, enum need need, enum turn turn)
{
	unsigned int i;

	for (i = enc->first; i < enc->end && has_free_slot(enc); i++) {
		u32 c = enc->view->cells[i];

		if (enc->text->codes[i] != need || enc->view->layers[i] != layer ||
		    is_chosen(enc, c) || turn_of(enc, c) != turn)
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
	u8 slot = c % DP_GLYPH_SLOTS;

	if (is_shared_glyph(c) && enc->reserved & BIT(slot))
		put(enc, i, c, slot);
	else if (is_chosen(enc, c))
		put(enc, i, c, code_in_slot(enc, c));
}

/* An unused slot goes before one whose old shape may be wanted again. */
static void load_slot(struct encoder *enc, unsigned int i)
{
	static const u8 unused[DP_GLYPH_HEIGHT];
	u8 taken = enc->reserved | enc->shown;
	u32 c = enc->view->cells[i];
	u8 slot;

	if (!is_chosen(enc, c))
		return;

	slot = code_in_slot(enc, c);
	/* A glyph that is redefined again and again then changes in place. */
	if (slot == NO_CODE && dp_cell_is_user_glyph(c) && !(taken & BIT(c % DP_GLYPH_SLOTS)))
		slot = c % DP_GLYPH_SLOTS;
	if (slot == NO_CODE)
		slot = find_slot(enc, taken, unused);
	if (slot == NO_CODE)
		slot = find_slot(enc, taken, NULL);
	get_shape(enc, c, enc->shapes[slot]);
	put(enc, i, c, slot);
}

static void serve_stand_in(struct encoder *enc, unsigned int i)
{
	u32 wanted = enc->view->cells[i], c = dp_cell_is_user_glyph(wanted) ? '?' : wanted;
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

	for (i = enc->first; i < enc->end; i++)
		if (is_waiting(enc, i))
			serve(enc, i);
}

static void share_out_slots(struct encoder *enc)
{
	unsigned int slot, layer = enc->view->top_layer;
	enum need need;
	enum turn turn;

	do {
		choose_glyphs(enc, layer);
		for (need = NEED_LOST_LETTER; need < NO_CODE; need++)
			for (turn = 0; turn < TURNS; turn++)
				choose_shapes(enc, layer, need, turn);
	} while (layer--);

	for (slot = 0; slot < enc->charset->slots; slot++)
		if (enc->reserved & BIT(slot))
			memcpy(enc->shapes[slot], enc->view->glyphs[slot], DP_GLYPH_HEIGHT);
	run_pass(enc, keep_slot);
	run_pass(enc, load_slot);
}

static void encode_cells(struct encoder *enc)
{
	bool all_served = true;
	unsigned int i;

	for (i = enc->first; i < enc->end; i++) {
		serve_from_rom(enc, i);
		all_served &= !is_waiting(enc, i);
	}
	if (!all_served) {
		share_out_slots(enc);
		run_pass(enc, serve_stand_in);
	}
}

unsigned int dp_charset_encode(const struct dp_charset *charset, struct dp_slots *slots,
			       struct dp_view *view, struct dp_text *text)
{
	unsigned int set, sets = charset->halves ? DP_GLYPH_SETS : 1, stand_ins = 0;
	unsigned int count = view->cols * view->rows;

	text->cols = view->cols;
	text->rows = view->rows;
	text->cursor = view->cursor;
	text->one_line = view->one_line;
	text->tall = view->tall;
	text->glyphs_shown = 0;

	for (set = 0; set < sets; set++) {
		struct encoder enc = {
			.charset = charset,
			.view = view,
			.text = text,
			.first = count * set / sets,
			.end = count * (set + 1) / sets,
			.shapes = &slots->shapes[(size_t)set * DP_GLYPH_SLOTS],
			/* The 5x10 font lays CG RAM out differently, so all of it is shared. */
			.reserved = charset->slots && !view->tall ? 0 : 0xff,
		};

		encode_cells(&enc);
		text->glyphs_shown |= enc.shown << set * DP_GLYPH_SLOTS;
		stand_ins += enc.stand_ins;
	}
	memcpy(text->glyphs, slots->shapes, sizeof(text->glyphs));
	return stand_ins;
}
