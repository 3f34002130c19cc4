// SPDX-License-Identifier: GPL-2.0-only
/* Areas, popups and overflow, by example. */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "drivers/controllers/generated/charts.h"
#include "drivers/lcd/charset/charset.h"
#include "support/terminal.h"

static const char files[DP_MAX_WINDOWS + 2];

static int try_typing(int file, const char *text)
{
	unsigned int requests;

	return dp_terminal_write(&terminal, &files[file], (const u8 *)text, strlen(text), &requests);
}

static void type(int file, const char *text)
{
	assert_int_equal(try_typing(file, text), 0);
}

static void close_file(int file)
{
	dp_window_close(&terminal, dp_window_find(&terminal, &files[file]));
}

static int start(void **state)
{
	terminal_start(8, 2, DP_ENCODING_UTF8);
	return 0;
}

static void wrap_goes_to_the_next_row_and_from_the_last_to_the_first(void **state)
{
	assert_typing("\e[LOwrap;abcdefghij", "abcdefgh|ij");
	assert_typing("\e[LOwrap;abcdefgh\nij", "abcdefgh|ij");
	assert_typing("\e[LOwrap;abcdefghijklmnopQ", "Qbcdefgh|ijklmnop");
	assert_typing("\e[LOwrap;abcdefge\u0301x", "abcdefgé|x");
	assert_typing("\e[LOwrap;\e[LOcut;abcdefghij", "abcdefgh|");
}

static void scroll_waits_for_the_character_after_the_newline(void **state)
{
	assert_typing("\e[LOscroll;a\nb\n", "a|b");
	assert_typing("\e[LOscroll;a\nb\nc", "b|c");
	assert_typing("\e[LOscroll;a\r\nb\r\nc\r\n", "b|c");
	assert_typing("\e[LOscroll;a\nb\n\nc", "|c");
	assert_typing("\e[LOscroll;a\n12345678\n", "a|12345678");
	assert_typing("\e[LOscroll;a\n123456789\n", "12345678|9");
	assert_typing("\e[LOscroll;a\nb\n\e[31m\e[K\b\r", "a|b");
	assert_typing("\e[LOscroll;a\nb\n\e[Hc", "c|b");
}

static void malformed_escapes_are_dropped(void **state)
{
	assert_typing("a\e[LP0,0,0;b", "ab|");
	assert_typing("a\e[LA1,1,1,1,1;b", "ab|");
	assert_typing("a\e[LA-1,1,1,1;b", "ab|");
	assert_typing("a\e[LP,,,;b", "ab|");
	assert_typing("a\e[LPb\nc", "ab|c");
	assert_typing("\e[LOrap;abcdefghi", "abcdefgh|");
	assert_typing("a\e[LX8,1:ff;b", "ab|");
	assert_null(terminal.windows);
}

static void an_area_has_its_own_cursor_and_keeps_to_its_cells(void **state)
{
	terminal_type("........\n........\e[Lx1y0;");
	type(0, "\e[LA2,0,3,2;\fabcdef\ng\n");
	assert_shows("..abc...|..g  ...");
	type(0, "\e[Lx9y9;Z\e[H\e[K\e[LL\e[Ln");
	terminal_type("s");
	assert_shows(".s   ...|..g Z...");
	close_file(0);
	assert_shows(".s   ...|..g Z...");
}

static void an_area_follows_the_panels_overflow_until_it_chooses(void **state)
{
	terminal_type("........\n........");
	type(0, "\e[LA0,0,2,0;");
	dp_terminal_set_overflow(&terminal, DP_OVERFLOW_SCROLL);
	type(0, "abcde");
	assert_shows("cd......|e ......");
	type(0, "\e[LOcut;");
	dp_terminal_set_overflow(&terminal, DP_OVERFLOW_WRAP);
	type(0, "\fxyz");
	assert_shows("xy......|  ......");
}

static void a_rectangle_is_clipped_and_follows_the_font(void **state)
{
	type(0, "\e[LA6,1,9999,300;abc");
	type(1, "\e[LP9,0,2,1;\e[LOscroll;unseen\n\b\f\e[LC");
	assert_shows("|      ab");
	terminal_resize(12, 2);
	type(0, "cd");
	type(1, "!");
	assert_shows("         !|      abcd");
}

static void popups_stack_and_hide_what_goes_on_beneath(void **state)
{
	terminal_type("abcdefgh");
	type(0, "\e[LP1,0,4,1;111");
	type(1, "\e[LP3,0,3,0;22");
	terminal_type("\rABCDEFGH");
	assert_shows("A1122 GH|");
	close_file(1);
	assert_shows("A111 FGH|");
	type(0, "\e[La\nplain");
	assert_shows("ABCDEFGH|plain");
}

static void a_popup_leaves_the_greeting_and_an_area_clears_it(void **state)
{
	dp_terminal_greet(&terminal, "dotpanel");
	for (const char *byte = "\e[LP0,0,2,1;P"; *byte; byte++)
		type(0, (char[]){ *byte, 0 });
	assert_shows("P tpanel|");
	type(1, "\e[LA0,1,0,0;A");
	assert_shows("P|A");
}

static void opening_a_window_spares_another_files_half_escape(void **state)
{
	terminal_type("\e[Lx0");
	type(0, "\e[LA0,1,0,0;area");
	terminal_type("3;X\xc3");
	type(1, "\e[LP7,1,0,0;P");
	terminal_type("\xa9");
	assert_shows("   Xé|area   P");
}

static void the_cursor_is_the_top_windows_and_hides_under_a_popup(void **state)
{
	terminal_type("\e[LCab");
	type(0, "\e[LA4,1,0,0;\e[LBx");
	assert_memory_equal(&terminal_view()->cursor, (&(struct dp_cursor){ 5, 1, false, true }), 4);
	type(1, "\e[LP5,1,1,1;");
	assert_false(terminal_view()->cursor.blink);
	close_file(0);
	assert_memory_equal(&terminal_view()->cursor, (&(struct dp_cursor){ 2, 0, true, false }), 4);
}

static void past_the_limit_a_file_stays_off_the_display(void **state)
{
	terminal_type("kept");
	for (int file = 0; file < DP_MAX_WINDOWS; file++)
		type(file, file % 2 ? "\e[LA7,1,1,1;" : "\e[LP7,1,1,1;");
	assert_int_equal(try_typing(DP_MAX_WINDOWS, "\e[LP0,0,0,0;new"), -EBUSY);
	assert_int_equal(try_typing(DP_MAX_WINDOWS, "\fmore\e[Ld"), -EBUSY);
	assert_shows("kept|");
	assert_true(terminal_view()->on);

	type(0, "\e[LP6,1,1,1;m");
	close_file(1);
	type(DP_MAX_WINDOWS, "\e[LP0,0,0,1;new");
	assert_shows("new|      m");
}

static struct dp_text text;

static const char *encoded(bool halves)
{
	const struct dp_charset charset = { &dp_chart_hd44780_a00, DP_GLYPH_SLOTS, .halves = halves };
	static struct dp_slots slots;
	static struct dp_view view;
	static char shown[4 * DP_MAX_CELLS];

	view = *terminal_view();
	dp_charset_encode(&charset, &slots, &view, &text);
	dp_charset_utf8(&view, shown, sizeof(shown));
	return shown;
}

/* Glyph n gets @first + n as its top row. */
static void define_glyphs(int file, int first)
{
	char escape[32];

	for (int n = 0; n < DP_GLYPH_SLOTS; n++) {
		snprintf(escape, sizeof(escape), "\e[LG%d%02x;", n, (u8)(first + n));
		type(file, escape);
	}
}

static u8 top_row_at(int cell)
{
	assert_in_range(text.codes[cell], 0, DP_GLYPH_SLOTS - 1);
	return text.glyphs[text.codes[cell]][0];
}

static void each_area_has_glyphs_that_outlive_it(void **state)
{
	define_glyphs(0, 1);
	type(0, "\1");
	for (int round = 0; round < 100; round++) {
		type(1, round ? "\e[LA2,0,1,1;" : "\e[LA1,0,1,1;");
		define_glyphs(1, round ? 20 : 10);
		type(1, "\1");
		close_file(1);
	}
	assert_string_equal(encoded(false), "\ue001\ue001\ue001     \n        \n");
	assert_int_equal(top_row_at(0), 2);
	assert_int_equal(top_row_at(1), 11);
	assert_int_equal(top_row_at(2), 21);
	assert_in_range(terminal.bank_count, 2, 3);
}

static void glyphs_out_of_sight_cost_no_slot(void **state)
{
	define_glyphs(0, 1);
	type(0, "жщюяфдлб");
	assert_string_equal(encoded(false), "жщюяфдлб\n        \n");
}

static void the_top_layer_wins_the_slots(void **state)
{
	define_glyphs(0, 1);
	type(0, "\1\2\3\4\5\6\7");
	type(1, "\e[LP0,1,4,1;");
	define_glyphs(1, 20);
	type(1, "\1\2ż");
	assert_string_equal(encoded(false), "\ue001\ue002\ue003\ue004\ue005?? \n\ue001\ue002ż     \n");
	assert_int_equal(top_row_at(0), 2);
	assert_int_equal(top_row_at(8), 21);
	assert_int_equal(top_row_at(9), 22);

	close_file(1);
	encoded(false);
	for (int cell = 0; cell < 7; cell++)
		assert_int_equal(top_row_at(cell), 2 + cell);
}

static void each_half_has_its_own_slots(void **state)
{
	terminal_start(8, 4, DP_ENCODING_UTF8);
	terminal_type("жщюяфдлб\n\nąęłńśźżć");
	assert_string_equal(encoded(true), "жщюяфдлб\n        \nąęłńśźżć\n        \n");
	assert_int_equal(text.glyphs_shown, 0xffff);
}

#define TEST(name) cmocka_unit_test_setup(name, start)

int main(void)
{
	const struct CMUnitTest tests[] = {
		TEST(wrap_goes_to_the_next_row_and_from_the_last_to_the_first),
		TEST(scroll_waits_for_the_character_after_the_newline),
		TEST(malformed_escapes_are_dropped),
		TEST(an_area_has_its_own_cursor_and_keeps_to_its_cells),
		TEST(an_area_follows_the_panels_overflow_until_it_chooses),
		TEST(a_rectangle_is_clipped_and_follows_the_font),
		TEST(popups_stack_and_hide_what_goes_on_beneath),
		TEST(a_popup_leaves_the_greeting_and_an_area_clears_it),
		TEST(opening_a_window_spares_another_files_half_escape),
		TEST(the_cursor_is_the_top_windows_and_hides_under_a_popup),
		TEST(past_the_limit_a_file_stays_off_the_display),
		TEST(each_area_has_glyphs_that_outlive_it),
		TEST(glyphs_out_of_sight_cost_no_slot),
		TEST(the_top_layer_wins_the_slots),
		TEST(each_half_has_its_own_slots),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
