// SPDX-License-Identifier: GPL-2.0-only
/* What holds for any run of frames, on any ROM. */
#include "support/charset.h"

#include "random.h"

#define RUNS		200
#define FRAMES		60
#define CELLS		24

/* A frame as it was asked for, as it came out, and the frame before it. */
struct step {
	struct dp_view asked;
	struct generator now;
	struct generator before;
};

static u32 random_cell(struct random *random)
{
	static const u32 spans[][2] = {
		{ ' ', 0x5f }, { 0xa0, 0xe0 }, { 0x390, 0xd0 }, { 0x2580, 0x10 }, { 0x30a0, 0x60 },
		{ 0, 0x110000 }, { DP_CELL_CODE, 0x100 }, { DP_CELL_CODE | 0xfe, 2 },
	};
	const u32 *span = spans[random_below(random, ARRAY_SIZE(spans))];

	return span[0] + random_below(random, span[1]);
}

static void edit(struct dp_view *view, struct random *random)
{
	unsigned int slot = random_below(random, 20 * DP_GLYPH_SLOTS);

	for (unsigned int i = random_below(random, 6); i; i--)
		view->cells[random_below(random, CELLS)] = random_cell(random);
	if (slot < DP_GLYPH_SLOTS) {
		view->glyphs_defined |= BIT(slot);
		view->glyphs[slot][random_below(random, 8)] = random_below(random, 32);
	}
}

static void encode(struct generator *generator, const struct dp_view *view)
{
	generator->view = *view;
	dp_charset_encode(&generator->charset, &generator->slots, &generator->view,
			  &generator->text);
}

static void for_random_frames(void (*check)(const struct step *step))
{
	struct random random = random_start(4);
	static struct step step;

	for (int run = 0; run < RUNS; run++) {
		step.now = *generator_with(dp_charts[run % ARRAY_SIZE(dp_charts)], run % 5 ? DP_GLYPH_SLOTS : 0);
		step.now.charset.reserved_codes = run % 2 * 2;
		step.asked = (struct dp_view){ .cols = CELLS / 2, .rows = 2 };
		for (int i = 0; i < CELLS; i++)
			step.asked.cells[i] = ' ';
		encode(&step.now, &step.asked);

		for (int frame = 0; frame < FRAMES; frame++) {
			step.before = step.now;
			edit(&step.asked, &random);
			encode(&step.now, &step.asked);
			check(&step);
		}
	}
}

static u8 programs_slots(const struct step *step)
{
	u8 slots = 0;

	for (int i = 0; i < CELLS; i++)
		if (dp_cell_is_user_glyph(step->asked.cells[i]))
			slots |= BIT(step->asked.cells[i] & 7);
	return slots;
}

static bool is_automatic(const struct generator *generator, int i)
{
	return generator->text.codes[i] < DP_GLYPH_SLOTS && dp_font_shape(generator->view.cells[i]);
}

static void check_codes(const struct step *step)
{
	const struct generator *now = &step->now;
	u8 shown = 0;

	for (int i = 0; i < CELLS; i++) {
		u8 code = now->text.codes[i];

		assert_not_in_range(code, now->charset.slots, 0x0f);
		assert_true(code < 0xfe || !now->charset.reserved_codes);
		if (now->charset.rom == &dp_chart_7806a_mini && code >= DP_GLYPH_SLOTS)
			assert_in_range(code, 0x20, 0x5f);
		shown |= code < DP_GLYPH_SLOTS ? BIT(code) : 0;
	}
	assert_int_equal(now->text.glyphs_shown, shown);
}

static void every_code_can_be_sent(void **state)
{
	for_random_frames(check_codes);
}

static void check_shapes(const struct step *step)
{
	const struct generator *now = &step->now;

	for (int i = 0; i < CELLS; i++) {
		u32 told = now->view.cells[i], in_rom;
		const u8 *shape = dp_font_shape(told);
		u8 code = now->text.codes[i];

		if (code >= DP_GLYPH_SLOTS) {
			in_rom = dp_rom_character(now->charset.rom, code);
			if (told != in_rom)
				assert_memory_equal(shape, dp_font_shape(in_rom), DP_GLYPH_HEIGHT);
		} else if (programs_slots(step) & BIT(code)) {
			assert_true(dp_cell_is_user_glyph(step->asked.cells[i]));
			assert_int_equal(told, DP_CHAR_USER_GLYPH + (step->asked.cells[i] & 7));
			assert_memory_equal(now->text.glyphs[code], step->asked.glyphs[code], 8);
		} else if (!shape[7] || !now->charset.rom->seven_rows) {
			assert_memory_equal(now->text.glyphs[code], shape, DP_GLYPH_HEIGHT);
		}
	}
}

static void each_cell_shows_what_is_told_of_it(void **state)
{
	for_random_frames(check_shapes);
}

static void check_fallbacks(const struct step *step)
{
	const struct generator *now = &step->now;

	for (int i = 0; i < CELLS; i++) {
		u32 c = step->asked.cells[i];

		for (; !(c & DP_CELL_CODE) && c != now->view.cells[i]; c = dp_look_alike(c)) {
			assert_int_not_equal(c, '?');
			if (now->charset.slots && dp_font_shape(c))
				assert_int_equal(now->text.glyphs_shown | programs_slots(step), 0xff);
			if (dp_other_case(c) == now->view.cells[i])
				break;
		}
	}
}

static void nothing_stands_in_while_a_slot_is_free(void **state)
{
	for_random_frames(check_fallbacks);
}

static void check_stability(const struct step *step)
{
	for (int i = 0; i < CELLS; i++) {
		u8 slot = step->before.text.codes[i];

		if (!is_automatic(&step->before, i) || programs_slots(step) & BIT(slot))
			continue;
		for (int j = 0; j < CELLS; j++)
			if (step->now.view.cells[j] == step->before.view.cells[i])
				assert_int_equal(step->now.text.codes[j], slot);
	}
}

static void a_character_in_sight_keeps_its_slot(void **state)
{
	for_random_frames(check_stability);
}

/* True if a letter shows as '?', as a digit or as a letter of another sound. */
static bool is_misread(u32 c, u32 shown)
{
	if (!dp_font_shape(c) || dp_kind_of(c) != DP_KIND_LETTER)
		return false;

	for (; c != shown && dp_other_case(c) != shown; c = dp_look_alike(c))
		if (dp_look_alike_is_unrelated(c))
			return true;
	return shown == '?';
}

static void check_spending(const struct step *step)
{
	const struct generator *now = &step->now;
	bool misread = false;

	for (int i = 0; i < CELLS; i++)
		misread |= is_misread(step->asked.cells[i], now->view.cells[i]);

	for (int i = 0; misread && i < CELLS; i++) {
		u32 c = now->view.cells[i];

		if (!is_automatic(now, i) || c != step->asked.cells[i])
			continue;
		assert_int_equal(dp_kind_of(c), DP_KIND_LETTER);
		assert_int_equal(dp_rom_code(now->charset.rom, dp_other_case(c)), 0);
		for (int j = 0; j < CELLS; j++)
			if (now->view.cells[j] == dp_other_case(c))
				assert_int_equal(now->text.codes[j], now->text.codes[i]);
	}
}

static void no_letter_is_misread_while_a_slot_is_spent_on_less(void **state)
{
	for_random_frames(check_spending);
}

static void check_repeat(const struct step *step)
{
	static struct generator again;

	again = step->now;
	encode(&again, &step->asked);
	assert_memory_equal(&again.text, &step->now.text, sizeof(again.text));
}

static void the_same_view_gives_the_same_frame(void **state)
{
	for_random_frames(check_repeat);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_code_can_be_sent),
		cmocka_unit_test(each_cell_shows_what_is_told_of_it),
		cmocka_unit_test(nothing_stands_in_while_a_slot_is_free),
		cmocka_unit_test(a_character_in_sight_keeps_its_slot),
		cmocka_unit_test(no_letter_is_misread_while_a_slot_is_spent_on_less),
		cmocka_unit_test(the_same_view_gives_the_same_frame),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
