// SPDX-License-Identifier: GPL-2.0-only
/* The three encodings, and text as editors save it. */

#include <locale.h>
#include <wchar.h>

#include "support/terminal.h"

#define ACUTE		"\u0301"
#define BOM		"\ufeff"

static void utf8_characters_take_a_cell_each(void **state)
{
	assert_typing("Zażółć €\n\\~°😀", "Zażółć €|\\~°😀");
}

static void every_character_decodes_as_the_c_library_encodes_it(void **state)
{
	struct dp_decoder decoder = {};
	u32 cells[DP_DECODE_MAX] = {};
	char bytes[8];

	assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
	for (wchar_t c = 0x80; c <= 0x10ffff; c = c == 0xd7ff ? 0xe000 : c + 1) {
		size_t length = wcrtomb(bytes, c, NULL);

		for (size_t i = 0; i < length; i++)
			assert_int_equal(dp_decode(&decoder, DP_ENCODING_UTF8, bytes[i], cells),
					 i + 1 == length);
		assert_int_equal(cells[0], c);
	}
}

static void a_byte_of_no_character_is_a_rom_code(void **state)
{
	assert_typing("21\337C\377\1\177", "21<df>C<ff><01><7f>|");
	assert_typing("\342\202é\360\237\230\n\303\e[m\251", "<e2><82>é<f0><9f><98>|<c3><a9>");
	assert_typing("\xc0\xaf\xe0\x9f\xbf", "<c0><af><e0><9f><bf>|");
	assert_typing("\xed\xa0\x80\xf0\x8f\xbf\xbf", "<ed><a0><80><f0><8f><bf><bf>|");
	assert_typing("\xf4\x90\x80\x80\xf5\x80", "<f4><90><80><80><f5><80>|");
}

static void an_unfinished_character_waits_for_more_or_for_close(void **state)
{
	assert_typing("a\xe2", "a|");
	terminal_type("\x82\xac\xdf");
	assert_shows("a€|");
	assert_true(dp_terminal_settle(&terminal, &terminal.shared));
	assert_shows("a€<df>|");
	assert_false(dp_terminal_settle(&terminal, &terminal.shared));
}

static void latin1_has_rom_codes_in_its_control_ranges(void **state)
{
	assert_typing_in(DP_ENCODING_LATIN1, "\xe6\xf8\\\x01\x9f\xc3\xa9", "æø\\<01><9f>Ã©|");
}

static void raw_bytes_are_all_rom_codes(void **state)
{
	assert_typing_in(DP_ENCODING_RAW, "\\é" BOM "\t", "<5c><c3><a9><ef><bb><bf><20>|");
	terminal_write("\n", 2);
	assert_int_equal(terminal_view()->cells[8], DP_CELL_CODE);
}

static void a_new_encoding_applies_to_later_text(void **state)
{
	assert_typing("é\xc3", "é|");
	dp_terminal_set_encoding(&terminal, DP_ENCODING_UTF8);
	terminal_type("\xa9\xc3");
	dp_terminal_set_encoding(&terminal, DP_ENCODING_LATIN1);
	terminal_type("\xa9");
	assert_int_equal(terminal.encoding, DP_ENCODING_LATIN1);
	assert_shows("éé<c3>©|");
}

static void cr_lf_is_one_newline_except_in_raw(void **state)
{
	assert_typing("abcdef\rab\r\ncd\r\r\n", "ab|cd");
	assert_typing("01234567\r\n", "01234567|");
	assert_typing("ab\r\e[0m\n", "ab|");
	assert_typing("ab\r\e[Lx0;\n", "|");
	assert_typing_in(DP_ENCODING_LATIN1, "ab\r\ncd", "ab|cd");
	assert_typing_in(DP_ENCODING_RAW, "ab\r\nc", "|<63>");
}

static void what_has_no_width_takes_no_cell(void **state)
{
	assert_typing(BOM "a\u200db\ufe0f" BOM "q" ACUTE "c", "abqc|");
	assert_typing("co\u00adop\u2060\u05b8\U000e0067", "coop|");
}

static void a_compatibility_character_becomes_what_it_stands_for(void **state)
{
	assert_typing("ﬁ Ⅱ ㎞\nǆ ⅔ 1⅔", "fi II km|dž 2⁄3 1");
	assert_typing("1⅔ ½²™", "1 2⁄3 ½²|");
	assert_typing("5℃", "5°C|");
}

static void an_emoji_sequence_takes_one_cell(void **state)
{
	assert_typing("👨\u200d👩\u200d👧\u200d👦!\n👩🏽\u200d❤\ufe0f\u200d👨1\ufe0f\u20e3", "👨!|👩1");
	assert_typing("👨\u200da👨👩\na\u200d👩", "👨a👨👩|a👩");
}

static void an_accent_joins_its_letter(void **state)
{
	assert_typing("e" ACUTE "z\u0307и\u0306", "éżй|");
	assert_typing("0123456e", "0123456e|");
	terminal_type(ACUTE);
	assert_shows("0123456é|");
	assert_typing("e\e[1m" ACUTE, "é|");
}

static void an_accent_without_its_letter_is_dropped(void **state)
{
	assert_typing(ACUTE "a", "a|");
	assert_typing("0123456ae" ACUTE, "0123456a|");
	assert_typing("ae\e[Ll" ACUTE, "ae|");
	assert_typing("e\n" ACUTE, "e|");
	assert_typing("\xff" ACUTE, "<ff>|");
}

static void a_voiced_kana_takes_two_cells_however_it_is_spelt(void **state)
{
	assert_typing("ガa\nカ\u3099a", "カﾞa|カﾞa");
	assert_typing("0123456ガ\n0123456カ\u3099", "0123456カ|0123456カ");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(utf8_characters_take_a_cell_each),
		cmocka_unit_test(every_character_decodes_as_the_c_library_encodes_it),
		cmocka_unit_test(a_byte_of_no_character_is_a_rom_code),
		cmocka_unit_test(an_unfinished_character_waits_for_more_or_for_close),
		cmocka_unit_test(latin1_has_rom_codes_in_its_control_ranges),
		cmocka_unit_test(raw_bytes_are_all_rom_codes),
		cmocka_unit_test(a_new_encoding_applies_to_later_text),
		cmocka_unit_test(cr_lf_is_one_newline_except_in_raw),
		cmocka_unit_test(what_has_no_width_takes_no_cell),
		cmocka_unit_test(a_compatibility_character_becomes_what_it_stands_for),
		cmocka_unit_test(an_emoji_sequence_takes_one_cell),
		cmocka_unit_test(an_accent_joins_its_letter),
		cmocka_unit_test(an_accent_without_its_letter_is_dropped),
		cmocka_unit_test(a_voiced_kana_takes_two_cells_however_it_is_spelt),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
