// SPDX-License-Identifier: GPL-2.0-only
/* The cells that characters take, and what holds throughout the tables. */
#include "support/charset.h"

#include "drivers/lcd/charset/unicode.h"

#define UNICODE_END	0x110000

static void marks_join_their_letters(void **state)
{
	assert_int_equal(dp_unicode_compose('e', 0x301), U'é');
	assert_int_equal(dp_unicode_compose('A', 0x300), U'À');
	assert_int_equal(dp_unicode_compose('a', 0x328), U'ą');
	assert_int_equal(dp_unicode_compose(U'и', 0x306), U'й');
	assert_int_equal(dp_unicode_compose(dp_unicode_compose(U'ι', 0x308), 0x301), U'ΐ');
	assert_int_equal(dp_unicode_compose(dp_unicode_compose('e', 0x323), 0x302), U'ệ');
	assert_int_equal(dp_unicode_compose(U'ê', 0x323), U'ệ');
	assert_int_equal(dp_unicode_compose(U'ホ', 0x309a), U'ポ');
}

static void nothing_else_composes(void **state)
{
	assert_int_equal(dp_unicode_compose('q', 0x301), 0);
	assert_int_equal(dp_unicode_compose('e', 'e'), 0);
	assert_int_equal(dp_unicode_compose(DP_CELL_CODE | 'e', 0x301), 0);
	assert_int_equal(dp_unicode_compose('e', 0x10301), 0);
}

static void marks_and_joiners_take_no_cell(void **state)
{
	const char32_t *hidden = U"\u00ad\u0300\u036f\u200b\u200d\u2069\u3099\ufe0f\ufeff\U0001f3fd";
	const char32_t *visible = U" a\u00a0\u02ff\u0370ﾞ゛\ufffd\U0001f600\U0010ffff";

	while (*hidden)
		assert_true(dp_unicode_is_zero_width(*hidden++));
	while (*visible)
		assert_false(dp_unicode_is_zero_width(*visible++));
}

static void voiced_kana_take_two_cells(void **state)
{
	u32 cells[DP_EXPANSION_MAX];

	assert_int_equal(dp_unicode_expand(U'ガ', cells), 2);
	assert_memory_equal(cells, U"カﾞ", 2 * sizeof(*cells));
	assert_int_equal(dp_unicode_expand(U'ぱ', cells), 2);
	assert_memory_equal(cells, U"はﾟ", 2 * sizeof(*cells));
}

static void what_a_character_expands_to_is_final_and_can_be_shown(void **state)
{
	u32 cells[DP_EXPANSION_MAX], again[DP_EXPANSION_MAX];

	for (u32 c = 0; c < UNICODE_END; c++) {
		unsigned int count = dp_unicode_expand(c, cells);

		if (count == 1)
			assert_int_equal(cells[0], c);
		for (unsigned int i = 0; count > 1 && i < count; i++) {
			assert_int_equal(dp_unicode_expand(cells[i], again), 1);
			assert_false(dp_unicode_is_zero_width(cells[i]));
			assert_true(dp_font_shape(cells[i]) || dp_look_alike(cells[i]) != '?');
		}
	}
}

static void compatibility_forms_and_flags_show_as_plain_letters(void **state)
{
	struct generator *generator = generator_with(&dp_chart_hd44780_a00, DP_GLYPH_SLOTS);

	assert_string_equal(generator_show(generator, U"𝐋𝓸𝕧𝚎 ①ⓐⅤ⁵ 🇩🇪 🎵"), "Love 1aV5 DE ♪");
}

static void all_katakana_reach_the_half_width_forms(void **state)
{
	struct generator *generator = generator_with(&dp_chart_hd44780_a00, 0);

	for (u32 c = U'ァ'; c <= U'ー'; c++) {
		char32_t row[DP_EXPANSION_MAX + 1] = { 0 };

		dp_unicode_expand(c, row);
		generator_show(generator, row);
		for (int i = 0; row[i]; i++)
			assert_in_range(generator->text.codes[i], 0xa5, 0xdf);
	}
}

static void every_chain_of_look_alikes_ends(void **state)
{
	for (u32 first = 0; first < UNICODE_END; first++) {
		int steps = 0;

		for (u32 c = first; c != '?'; c = dp_look_alike(c))
			assert_in_range(++steps, 1, 10);
	}
}

static void every_rom_character_has_its_code_and_a_shape(void **state)
{
	for (size_t n = 0; n < ARRAY_SIZE(dp_charts); n++) {
		const struct dp_chart *rom = dp_charts[n];

		assert_int_equal(dp_rom_code(rom, '?'), '?');
		assert_int_equal(dp_rom_code(rom, ' '), DP_CODE_BLANK);
		for (int code = 0; code <= 0xff; code++) {
			u32 c = dp_rom_character(rom, code);

			if (c == DP_CHAR_UNKNOWN)
				continue;
			assert_in_range(dp_rom_code(rom, c), DP_FIRST_ROM_CODE, code);
			assert_int_equal(dp_rom_character(rom, dp_rom_code(rom, c)), c);
			assert_non_null(dp_font_shape(c));
		}
	}
}

static void the_font_covers_its_alphabets(void **state)
{
	static const char32_t spans[][2] = {
		{ '!', '~' }, { U'¡', U'ſ' }, { U'Ά', U'Ί' }, { U'Ό', U'Ό' }, { U'Ύ', U'Ρ' },
		{ U'Σ', U'ώ' }, { U'Ѐ', U'џ' }, { U'Ґ', U'ґ' }, { U'←', U'↙' }, { U'€', U'€' },
		{ U'▀', U'▕' }, { U'｡', U'ﾟ' }, { U'Ǎ', U'ǜ' }, { U'Ạ', U'ỹ' }, { 0x5d0, 0x5ea },
	};

	for (size_t i = 0; i < ARRAY_SIZE(spans); i++) {
		for (u32 c = spans[i][0]; c <= spans[i][1]; c++) {
			const u8 *shape = dp_font_shape(c);
			u8 columns = 0;

			for (int y = 0; shape && y < DP_GLYPH_HEIGHT; y++)
				columns |= shape[y];
			assert_in_range(columns, 1, 0x1f);
		}
	}
}

/* What CLDR 41 lists for the alphabets of its Latin and Cyrillic locales, beyond those spans. */
static void the_font_has_the_letters_in_living_use(void **state)
{
	const char32_t *letters = U"ƁƆƉƊƎƏƐƑƔƗƘƙƝƠơƯưƲƳƴǀǁǂǃǝǦǧǸǹȘșȚțȞȟɄɓɔɖɗəɛɣɨɲʉʋʔʷʻʼ"
				  "ḌḍḤḥḶḷḾḿṄṅṚṛṢṣṬṭṼṽẀẁẂẃẄẅẒẓꞋꞌ"
				  "ҒғҔҕҖҗҚқҜҝҢңҤҥҮүҰұҲҳҶҷҸҹҺһӏӔӕӘәӢӣӨөӮӯ";

	for (; *letters; letters++)
		if (!dp_font_shape(*letters))
			fail_msg("U+%04X has no glyph", *letters);
}

static void assert_shapes_of_their_own(const char32_t *symbols)
{
	for (const char32_t *a = symbols; *a; a++) {
		struct generator *generator = generator_with(&dp_chart_16t202, DP_GLYPH_SLOTS);

		generator_show(generator, (char32_t[]){ *a, 0 });
		assert_int_equal(generator->view.cells[0], *a);
		assert_int_equal(dp_kind_of(*a), DP_KIND_SYMBOL);
		for (const char32_t *b = a + 1; *b; b++)
			assert_memory_not_equal(dp_font_shape(*a), dp_font_shape(*b), 7);
	}
}

static void weather_and_status_symbols_can_be_told_apart(void **state)
{
	assert_shapes_of_their_own(U"✨☁🌫🌧❄🌦🌨⛅☀🌩⛈🌡🌬↓↙←↖↑↗→↘🌒🌓🌔🌖🌗🌘○●"
				   "▶⏸■⏩⏪⏭⏮⏯⏏🔀🔁💧⚠✓✗🔔🔋🪫⚡🔌⏻🔈🔊🔇🔒🔓📶⏰🕒⌛🏠✉");
}

static void a_close_relative_shares_the_slot(void **state)
{
	struct generator *generator = generator_with(&dp_chart_hd44780_a00, DP_GLYPH_SLOTS);

	generator_show(generator, U"🌑🌕✅✔❌✖🕛⏱📧🌞☀🔉");
	assert_memory_equal(generator->view.cells, U"○●✓✓✗✗🕒🕒✉☀☀🔊", 12 * sizeof(u32));
	/* The tables keep the emoji under the numbers of the surrogates. */
	assert_null(dp_font_shape(0xd800 + (U'🌡' - 0x1f300)));
}

static bool must_be_unique(u32 c)
{
	return dp_font_shape(c) && c != U'Ð' &&
	       (c <= U'ſ' || (c >= U'Ơ' && c <= U'ơ') || (c >= U'Ư' && c <= U'ư') ||
		(c >= U'Ạ' && c <= U'ỹ') || (c >= 0x5d0 && c <= 0x5ea));
}

static void no_two_latin_or_hebrew_letters_share_a_shape(void **state)
{
	for (u32 a = 'A'; a <= U'ỹ'; a++) {
		if (!must_be_unique(a))
			continue;
		for (u32 b = a + 1; b <= U'ỹ'; b++)
			if (must_be_unique(b) &&
			    !memcmp(dp_font_shape(a), dp_font_shape(b), DP_GLYPH_HEIGHT))
				fail_msg("U+%04X and U+%04X look the same", a, b);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(marks_join_their_letters),
		cmocka_unit_test(nothing_else_composes),
		cmocka_unit_test(marks_and_joiners_take_no_cell),
		cmocka_unit_test(voiced_kana_take_two_cells),
		cmocka_unit_test(what_a_character_expands_to_is_final_and_can_be_shown),
		cmocka_unit_test(compatibility_forms_and_flags_show_as_plain_letters),
		cmocka_unit_test(all_katakana_reach_the_half_width_forms),
		cmocka_unit_test(every_chain_of_look_alikes_ends),
		cmocka_unit_test(every_rom_character_has_its_code_and_a_shape),
		cmocka_unit_test(the_font_covers_its_alphabets),
		cmocka_unit_test(the_font_has_the_letters_in_living_use),
		cmocka_unit_test(weather_and_status_symbols_can_be_told_apart),
		cmocka_unit_test(a_close_relative_shares_the_slot),
		cmocka_unit_test(no_two_latin_or_hebrew_letters_share_a_shape),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
