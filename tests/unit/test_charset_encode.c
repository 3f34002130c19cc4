// SPDX-License-Identifier: GPL-2.0-only
/* ROM codes, glyph slots and look-alikes, by example. */
#include "support/charset.h"

static const u8 box[DP_GLYPH_HEIGHT] = { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f };

static struct generator *a00(void)
{
	return generator_with(&dp_chart_hd44780_a00, DP_GLYPH_SLOTS);
}

static void assert_codes(const struct dp_chart *rom, const char32_t *row, const char *codes)
{
	struct generator *generator = generator_with(rom, DP_GLYPH_SLOTS);

	generator_show(generator, row);
	assert_memory_equal(generator->text.codes, codes, strlen(codes));
	assert_int_equal(generator->text.glyphs_shown, 0);
}

static void each_rom_has_its_own_codes(void **state)
{
	assert_codes(&dp_chart_hd44780_a00, U"A¥→°ä█", "A\x5c\x7e\xdf\xe1\xff");
	assert_codes(&dp_chart_hd44780_a02, U"\\~°éЖ▶", "\\~\xb0\xe9\x82\x10");
	assert_codes(&dp_chart_16t202, U"\\~▏♪℃Åｱ", "\x8c\x8e\x10\x19\x1a\x82\xb1");
	assert_codes(&dp_chart_ws0010_japanese, U"¥ｱ°", "\x5c\xb1\xdf");
	assert_codes(&dp_chart_ws0010_western_1, U"¥é\\°", "\x5c\x96\xda\xd2");
	assert_codes(&dp_chart_ws0010_russian, U"¢БЮчДщ", "\x5c\xa0\xb0\xc0\xe0\xe6");
	assert_codes(&dp_chart_ws0010_western_2, U"\\{|}~éλ", "\\{|}~\x82\xe9");
	assert_codes(&dp_chart_7806a_katakana, U"¥→←\\~ｱ", "\x5c\x7e\x7f\x8c\x8e\xb1");
	assert_codes(&dp_chart_7806a_international, U"¥→←Àÿ", "\x5c\x7e\x7f\xc0\xff");
	assert_codes(&dp_chart_7806a_mini, U" Z_¥", " Z_\x5c");
	assert_codes(&dp_chart_lc7981, U"¥→ｱ", "\x5c\x7e\xb1");
	assert_codes(&dp_chart_st7032, U"¥äÖñｱø«", "\x5c\x84\x99\x9b\xb1\xef\xfb");
}

static void a_twin_of_a_rom_character_takes_no_slot(void **state)
{
	assert_codes(&dp_chart_hd44780_a00, U"СОРТ ΜΑΖΙ\u00a0µ’–", "COPT MAZI \xe4'-");
	assert_codes(&dp_chart_hd44780_a02, U"ΠГ", "\x87\x92");
	assert_codes(&dp_chart_ws0010_western_2, U"ПГ", "\xd9\xd4");
	assert_string_equal(generator_show(a00(), U"СОРТ"), "СОРТ");
}

static void wide_forms_become_narrow(void **state)
{
	assert_codes(&dp_chart_hd44780_a00, U"アンテナ・ー。Ａ１", "\xb1\xdd\xc3\xc5\xa5\xb0\xa1" "A1");
	assert_string_equal(generator_show(a00(), U"ラーメンすし"), "ﾗｰﾒﾝｽｼ");
	assert_string_equal(generator_show(generator_with(&dp_chart_hd44780_a02, 8), U"ア"), "ｱ");
}

static void what_the_rom_lacks_gets_a_slot_for_each_shape(void **state)
{
	struct generator *generator = a00();

	assert_string_equal(generator_show(generator, U"æ\\æПΠ"), "æ\\æПΠ");
	assert_memory_equal(generator->text.codes, "\7\6\7\5\5", 5);
	assert_int_equal(generator->text.glyphs_shown, 0xe0);
	assert_memory_equal(generator_shape(generator, 4), "\x1f\x11\x11\x11\x11\x11\x11", 8);
}

static void after_the_slots_come_look_alikes_and_then_question_marks(void **state)
{
	assert_string_equal(generator_show(a00(), U"àáâãåæçèéłǖ漢\U0001f600"), "àáâãåæçèelü??");
	assert_string_equal(generator_show(a00(), U"ДЖЛФЫЮΔΛΨ"), "ДЖЛФЫЮΔΛ?");
	assert_string_equal(generator_show(a00(), U"Việt Ș"), "Việt Ș");
	assert_string_equal(generator_show(generator_with(&dp_chart_lc7981, 0), U"Zażółć ж\\"),
			    "Zazolc ?/");
	assert_string_equal(generator_show(generator_with(&dp_chart_7806a_mini, 0), U"Café а{}"),
			    "CAFE А()");
}

static void a_character_with_no_look_alike_is_served_first(void **state)
{
	assert_string_equal(generator_show(a00(), U"àáâãåæçèЖ"), "àáâãåæçeЖ");
}

static void vietnamese_and_hebrew_have_glyphs(void **state)
{
	assert_string_equal(generator_show(a00(), U"Nhiệt độ"), "Nhiệt độ");
	assert_string_equal(generator_show(a00(), U"שלום 21"), "שלום 21");
}

static void letters_go_before_punctuation(void **state)
{
	struct generator *generator = a00();

	assert_string_equal(generator_show(generator, U"«¿…»"), "«¿…»");
	assert_string_equal(generator_show(generator, U"«¿àáâãåæçè…»"), "<?àáâãåæçè_>");
	assert_string_equal(generator_show(a00(), U"àáâãåæçè♪"), "àáâãåæçe♪");
}

static void two_cases_share_a_slot_before_a_stranger_stands_in(void **state)
{
	assert_string_equal(generator_show(a00(), U"ДдЖжЛлЯя"), "ДдЖжЛлЯя");
	assert_string_equal(generator_show(a00(), U"ДдЖжЛлЯя цчшз"), "дджжлляя цчшз");
	assert_string_equal(generator_show(a00(), U"Пятница, вечер"), "Пятница, вечер");
	/* Nine letters have nothing like them in the ROM, so the likest digit stands in for one. */
	assert_string_equal(generator_show(a00(), U"Пятница, вечер Музыка для души"),
			    "πяТНица, Вечер Му3ыКа для души");
}

static void slots_stay_put_and_come_free_with_their_cells(void **state)
{
	struct generator *generator = a00();

	generator_show(generator, U"àáâãåæçè");
	assert_string_equal(generator_show(generator, U"éèçæåãâáà"), "eèçæåãâáà");
	assert_memory_equal(generator->text.codes, "e\0\1\2\3\4\5\6\7", 9);
	assert_string_equal(generator_show(generator, U"éèçæå âáà"), "éèçæå âáà");
	assert_memory_equal(generator->text.codes, "\4\0\1\2\3 \5\6\7", 9);
}

static void a_moving_bar_loads_each_shape_once(void **state)
{
	struct generator *generator = a00();
	struct dp_slots loaded;

	for (u32 bar = U'▁'; bar <= U'▇'; bar++)
		generator_show(generator, (char32_t[]){ bar, 0 });
	loaded = generator->slots;
	for (u32 bar = U'▇'; bar >= U'▁'; bar--) {
		generator_show(generator, (char32_t[]){ bar, 0 });
		assert_memory_equal(&generator->slots, &loaded, sizeof(loaded));
	}
}

static void the_programs_glyphs_are_never_displaced(void **state)
{
	struct generator *generator = a00();

	generator_show(generator, U"à");
	generator->view.glyphs_defined = 0xfc;
	memcpy(generator->view.glyphs[7], box, sizeof(box));
	assert_string_equal(generator_show(generator, U"àá\uf00f\uf001"), "àá\ue007\ue001");
	assert_memory_equal(generator->text.codes, "\6\5\7\1", 4);
	assert_memory_equal(generator->text.glyphs[7], box, sizeof(box));
}

static void a_rom_code_passes_as_it_is(void **state)
{
	struct generator *generator = a00();

	assert_string_equal(generator_show(generator, U"\uf05c\uf0df\uf080"), "¥°\ufffd");
	assert_memory_equal(generator->text.codes, "\x5c\xdf\x80", 3);
	assert_string_equal(generator_show(generator_with(&dp_chart_lc7981, 0), U"\uf001"), "?");
}

static void a_serial_link_gets_neither_fe_nor_ff(void **state)
{
	struct generator *generator = generator_with(&dp_chart_7806a_international, DP_GLYPH_SLOTS);

	generator->charset.reserved_codes = 2;
	assert_string_equal(generator_show(generator, U"ýþÿ\uf0ff"), "ýþÿÿ");
	assert_memory_equal(generator->text.codes, "\xfd\7\6\6", 4);

	generator->charset = (struct dp_charset){ &dp_chart_7806a_katakana, .reserved_codes = 2 };
	assert_string_equal(generator_show(generator, U"█\uf0fe\uf0ff"), "# #");
}

static void glass_of_seven_rows_keeps_the_tails_of_letters(void **state)
{
	struct generator *generator = generator_with(&dp_chart_16t202, DP_GLYPH_SLOTS);

	generator_show(generator, U"▁Ę");
	assert_memory_equal(generator_shape(generator, 0), "\0\0\0\0\0\0\x1f", 8);
	assert_memory_equal(generator_shape(generator, 1), "\x1f\x10\x1e\x10\x1f\x02\x03", 8);

	for (u32 c = ' '; c <= 0xffff; c++) {
		const u8 *whole = dp_font_shape(c);

		if (!whole || !whole[7] || dp_rom_code(&dp_chart_16t202, c))
			continue;
		generator_show(generator, (char32_t[]){ c, 0 });
		assert_int_equal(generator_shape(generator, 0)[6], whole[7]);
		assert_int_equal(generator_shape(generator, 0)[7], 0);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(each_rom_has_its_own_codes),
		cmocka_unit_test(a_twin_of_a_rom_character_takes_no_slot),
		cmocka_unit_test(wide_forms_become_narrow),
		cmocka_unit_test(what_the_rom_lacks_gets_a_slot_for_each_shape),
		cmocka_unit_test(after_the_slots_come_look_alikes_and_then_question_marks),
		cmocka_unit_test(a_character_with_no_look_alike_is_served_first),
		cmocka_unit_test(vietnamese_and_hebrew_have_glyphs),
		cmocka_unit_test(letters_go_before_punctuation),
		cmocka_unit_test(two_cases_share_a_slot_before_a_stranger_stands_in),
		cmocka_unit_test(slots_stay_put_and_come_free_with_their_cells),
		cmocka_unit_test(a_moving_bar_loads_each_shape_once),
		cmocka_unit_test(the_programs_glyphs_are_never_displaced),
		cmocka_unit_test(a_rom_code_passes_as_it_is),
		cmocka_unit_test(a_serial_link_gets_neither_fe_nor_ff),
		cmocka_unit_test(glass_of_seven_rows_keeps_the_tails_of_letters),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
