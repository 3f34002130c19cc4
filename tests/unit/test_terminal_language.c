// SPDX-License-Identifier: GPL-2.0-only
/* Control characters and escape sequences, good and bad. */

#include "support/terminal.h"

static void the_first_write_clears_the_greeting(void **state)
{
	terminal_start(8, 2, DP_ENCODING_UTF8);
	dp_terminal_greet(&terminal, "dotpanel");
	dp_terminal_set_encoding(&terminal, DP_ENCODING_RAW);
	terminal_type("");
	assert_shows("dotpanel|");
	assert_true(terminal_view()->on);
	assert_false(terminal_view()->cursor.underline || terminal_view()->cursor.blink);

	terminal_type("a");
	terminal_type("b");
	assert_shows("<61><62>|");
}

static void control_characters_act_as_in_mainline(void **state)
{
	assert_typing("0123456789\nab", "01234567|ab");
	assert_typing("abcdef\nx\ny\n", "y|x");
	assert_typing("abc\rX", "Xbc|");
	assert_typing("abc\r\t", " bc|");
	assert_typing("abc\b\bX", "aX|");
	assert_typing("abc\r\b", " bc|");
	assert_typing("0123456789\bX", "0123456X|");
	assert_typing("ab\ncd\fX", "X|");
}

static void the_cursor_steps_within_its_row(void **state)
{
	assert_typing("ab\e[Ll\e[Ll\e[LlX\e[Lr\e[LrY", "Xb Y|");
	assert_typing("0123456\e[Lr\e[Lr\e[LrX\e[LlY", "0123456Y|");
}

static void positions_are_taken_and_clamped(void **state)
{
	assert_typing("\e[Lx003y001;X", "|   X");
	assert_typing("a\e[Ly1;b\e[Lx4;c", "a| b  c");
	assert_typing("\e[Lx1y1x5;X", "|     X");
	assert_typing("\e[Lx8;X", "       X|");
	assert_typing("\e[Lx4294967297y256;X", "|       X");
	assert_typing("ab\ncd\e[HX", "Xb|cd");
	assert_typing("\e[2;3HX\e[;2fY\e[2HZ\e[0;0HW", "WY|Z X");
	assert_typing("\e[99999999999;257HX", "|       X");
}

static void erasing_leaves_the_cursor(void **state)
{
	assert_typing("abcde\e[Lx2;\e[LkX", "abX|");
	assert_typing("abcde\e[Lx2;\e[KX", "abX|");
	assert_typing("abcde\e[Lx2;\e[1K", "   de|");
	assert_typing("abcde\e[Lx2;\e[2KX", "  X|");
	assert_typing("abcde\e[Lx2;\e[3K", "abcde|");
	assert_typing("01234567\e[K", "01234567|");
	assert_typing("abc\ndef\e[1;2H\e[J", "a|");
	assert_typing("abc\ndef\e[2;2H\e[1J", "|  f");
}

static void erasing_the_display_goes_home(void **state)
{
	assert_typing("abc\ndef\e[2JX", "X|");
}

static void modes_reach_the_view(void **state)
{
	const struct dp_view *view;

	assert_typing("a\e[Ld\e[LC\e[LF", "a|");
	view = terminal_view();
	assert_true(!view->on && view->cursor.underline && !view->cursor.blink && !view->tall);

	terminal_type("\e[Ln");
	assert_true(terminal_view()->tall);

	terminal_type("\e[LD\e[Lc\e[LB\e[Lf");
	view = terminal_view();
	assert_true(view->on && !view->cursor.underline && view->cursor.blink && !view->tall);

	terminal_type("\e[Lb");
	assert_false(terminal_view()->cursor.blink);
}

static void the_last_backlight_request_wins(void **state)
{
	terminal_start(8, 2, DP_ENCODING_UTF8);
	assert_int_equal(terminal_type("\e[L-\e[L+"), DP_REQUEST_LIGHT_ON);
	assert_int_equal(terminal_type("\e[L+\e[L*\e[L-"), DP_REQUEST_LIGHT_OFF | DP_REQUEST_FLASH);
	assert_int_equal(terminal_type("text"), 0);
	assert_int_equal(terminal_type("\e[L+\e[LI"), DP_REQUEST_REINIT | DP_REQUEST_LIGHT_OFF);
	assert_int_equal(terminal_type("\e[LI\e[L+"), DP_REQUEST_REINIT | DP_REQUEST_LIGHT_ON);
}

static void reinitialising_resets_all_but_the_glyphs(void **state)
{
	const struct dp_view *view;

	assert_typing("abc\e[LG21f;\e[Ld\e[LF\e[Ln\e[LL\e[LIX\nY", "X|Y");
	view = terminal_view();
	assert_true(view->on && view->cursor.underline && view->cursor.blink);
	assert_false(view->tall || view->one_line);
	assert_int_equal(view->glyphs_defined, BIT(2));
}

static void glyphs_are_defined_from_the_top(void **state)
{
	assert_typing("A\e[LG11f11111111111f00;\1B", "A<01>B|");
	assert_int_equal(terminal_view()->glyphs_defined, BIT(1));
	assert_memory_equal(terminal_view()->glyphs[1], "\x1f\x11\x11\x11\x11\x11\x1f\x00", 8);

	terminal_type("\e[LG1EA0b7;");
	assert_memory_equal(terminal_view()->glyphs[1], "\x0a\x0b\x11\x11\x11\x11\x1f\x00", 8);

	terminal_type("\e[LG70102030405060708090;");
	assert_memory_equal(terminal_view()->glyphs[7], "\1\2\3\4\5\6\7\10", 8);
}

static void bad_glyphs_define_nothing(void **state)
{
	assert_typing("\e[LG81f;\e[LGa1f;\e[LG;\e[LG0;\e[LG01;\e[LG01fzz;ok", "ok|");
	terminal_type("\e[LG701020304050607080900;!");
	assert_shows("ok!|");
	assert_int_equal(terminal_view()->glyphs_defined, 0);
}

static void other_ansi_sequences_are_swallowed_whole(void **state)
{
	assert_typing("a\e[1;31mb\e[mc\e[?25ld\e[2 qe\e[?2Jf\e[2Lg", "abcdefg|");
	assert_typing("a\e[38;2;255;255;255;48;2;100;100;100mb\e[38:5:1mc", "abc|");
	assert_typing("a\e]0;Zażółć; gęślą\ab\e]8;;file:///a\e\\c\ePq#0\e\\d", "abcd|");
	assert_typing("a\e(Bb\e%Gc\e$)Cd\e7e\e=f\ecg", "abcdefg|");
}

static void text_after_a_malformed_escape_shows(void **state)
{
	assert_typing("\e[LZok", "ok|");
	assert_typing("\e[Lx;\e[Lxy1;\e[Lx1yy1;\e[Lx-1;\e[Lx1,y1;ok", "ok|");
	assert_typing("\e[Lx3\nok", "|ok");
	assert_typing("\e[1\e[2;1Hok", "|ok");
	assert_typing("\e[1é\e\eé", "éé|");
	assert_typing("\e]0;no end\nok", "|ok");
	assert_typing("\e[Lx3Hello\nok", "Hello|ok");
	assert_typing("\e[Lx3Hello, this goes on and on; and on", "Hello, t|");
}

static void text_after_an_over_long_escape_shows(void **state)
{
	assert_typing("\e[Lx00000000000000000003;X", "   X|");
	assert_typing("\e[Lx000000000000000000003;X", "X|");
	assert_typing("\e[Lx000000000000000000000000003X", "X|");
	assert_typing("\e[000000000000000000000000002HX", "X|");

	terminal_type("\f\e[LG0");
	for (int i = 0; i < 1000; i++)
		terminal_type("1f");
	terminal_type(";ok");
	assert_shows("ok|");
}

static void settling_releases_stray_text_but_not_a_good_start(void **state)
{
	assert_typing("\e[Lx3Hi", "|");
	assert_true(dp_terminal_settle(&terminal, &terminal.shared));
	assert_shows("Hi|");

	terminal_type("\e[Lx5");
	assert_false(dp_terminal_settle(&terminal, &terminal.shared));
	terminal_type(";X");
	assert_shows("Hi   X|");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_first_write_clears_the_greeting),
		cmocka_unit_test(control_characters_act_as_in_mainline),
		cmocka_unit_test(the_cursor_steps_within_its_row),
		cmocka_unit_test(positions_are_taken_and_clamped),
		cmocka_unit_test(erasing_leaves_the_cursor),
		cmocka_unit_test(erasing_the_display_goes_home),
		cmocka_unit_test(modes_reach_the_view),
		cmocka_unit_test(the_last_backlight_request_wins),
		cmocka_unit_test(reinitialising_resets_all_but_the_glyphs),
		cmocka_unit_test(glyphs_are_defined_from_the_top),
		cmocka_unit_test(bad_glyphs_define_nothing),
		cmocka_unit_test(other_ansi_sequences_are_swallowed_whole),
		cmocka_unit_test(text_after_a_malformed_escape_shows),
		cmocka_unit_test(text_after_an_over_long_escape_shows),
		cmocka_unit_test(settling_releases_stray_text_but_not_a_good_start),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
