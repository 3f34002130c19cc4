// SPDX-License-Identifier: GPL-2.0-only
/* Display shift, one-line mode, the cursor and resizing. */

#include <linux/kernel.h>

#include "support/terminal.h"

static void assert_cursor_at(int col, int row)
{
	struct dp_cursor cursor = terminal_view()->cursor;

	assert_true(cursor.underline);
	assert_int_equal(cursor.col, col);
	assert_int_equal(cursor.row, row);
}

static void shifting_moves_every_row_until_a_clear(void **state)
{
	assert_typing("abc\ndef\e[LL", "bc|ef");
	terminal_type("\e[LR\e[LR\e[HX");
	assert_shows(" Xbc| def");
	terminal_type("\fX");
	assert_shows("X|");
}

static void a_line_comes_round_after_its_length(void **state)
{
	static const struct { int cols, rows, length; } grids[] = {
		{ 16, 2, 40 }, { 20, 4, 40 }, { 40, 4, 40 }, { 26, 10, 40 },
		{ 16, 1, 80 }, { 41, 2, 80 }, { 80, 16, 80 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(grids); i++) {
		terminal_start(grids[i].cols, grids[i].rows, DP_ENCODING_UTF8);
		terminal_type("X");
		for (int shift = 1; shift <= 300; shift++) {
			terminal_type("\e[LL");
			assert_int_equal(terminal_view()->cells[0],
					 shift % grids[i].length ? ' ' : 'X');
		}
	}
}

static void the_lower_two_rows_continue_the_upper_two(void **state)
{
	terminal_start(4, 4, DP_ENCODING_UTF8);
	terminal_type("abcd\nefgh\nijkl\nmnop\e[LL");
	assert_shows("bcdi|fghm|jkl|nop");
	terminal_type("\e[LR\e[LR");
	assert_shows(" abc| efg|dijk|hmno");
}

static void a_taller_grid_has_a_line_for_each_row(void **state)
{
	terminal_start(2, 5, DP_ENCODING_UTF8);
	terminal_type("ab\ncd\nef\ngh\nij\e[LL");
	assert_shows("b|d|f|h|j");
}

static void one_line_mode_darkens_the_odd_rows(void **state)
{
	terminal_start(4, 4, DP_ENCODING_UTF8);
	terminal_type("a\nb\nc\nd\e[Ln");
	assert_shows("a||c|");
	assert_true(terminal_view()->one_line);
	terminal_type("\e[LN");
	assert_shows("a|b|c|d");
	assert_false(terminal_view()->one_line);
}

static void one_line_mode_has_the_second_row_at_address_40(void **state)
{
	assert_typing("ab\ncd\e[Ln", "ab|");
	for (int shift = 0; shift < 0x40; shift++)
		terminal_type("\e[LL");
	assert_shows("cd|");
}

static void a_single_row_never_asks_for_one_line_mode(void **state)
{
	terminal_start(16, 1, DP_ENCODING_UTF8);
	terminal_type("\e[Lnab");
	assert_shows("ab");
	assert_false(terminal_view()->one_line);
}

static void the_cursor_moves_with_its_cell(void **state)
{
	terminal_start(4, 4, DP_ENCODING_UTF8);
	terminal_type("\e[LC\nabcdef");
	assert_cursor_at(3, 1);
	terminal_type("\e[LR");
	assert_cursor_at(0, 3);
}

static void a_cursor_out_of_sight_does_not_show(void **state)
{
	assert_typing("\e[LC\e[LB\e[LL", "|");
	assert_false(terminal_view()->cursor.underline || terminal_view()->cursor.blink);
	terminal_type("\f\n\e[Ln");
	assert_false(terminal_view()->cursor.underline || terminal_view()->cursor.blink);
}

static void text_that_does_not_fit_comes_back(void **state)
{
	assert_typing("abcdefgh\nijkl\e[LC", "abcdefgh|ijkl");
	terminal_resize(3, 1);
	assert_shows("abc");
	assert_cursor_at(2, 0);
	terminal_type("\e[LL");
	assert_shows("bc");
	terminal_type("\e[LR");
	terminal_resize(10, 3);
	assert_shows("abcdefgh|ijkl|");
}

static void erased_text_does_not_come_back(void **state)
{
	assert_typing("abcdefgh\nijkl", "abcdefgh|ijkl");
	terminal_resize(3, 1);
	terminal_type("\rxyz\n");
	terminal_resize(8, 2);
	assert_shows("xyz|ijkl");

	terminal_resize(3, 1);
	terminal_type("\f");
	terminal_resize(8, 2);
	assert_shows("|");
}

static void an_impossible_size_is_clamped(void **state)
{
	terminal_start(0, 300, DP_ENCODING_UTF8);
	assert_int_equal(terminal_view()->cols, 1);
	assert_int_equal(terminal_view()->rows, DP_MAX_ROWS);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(shifting_moves_every_row_until_a_clear),
		cmocka_unit_test(a_line_comes_round_after_its_length),
		cmocka_unit_test(the_lower_two_rows_continue_the_upper_two),
		cmocka_unit_test(a_taller_grid_has_a_line_for_each_row),
		cmocka_unit_test(one_line_mode_darkens_the_odd_rows),
		cmocka_unit_test(one_line_mode_has_the_second_row_at_address_40),
		cmocka_unit_test(a_single_row_never_asks_for_one_line_mode),
		cmocka_unit_test(the_cursor_moves_with_its_cell),
		cmocka_unit_test(a_cursor_out_of_sight_does_not_show),
		cmocka_unit_test(text_that_does_not_fit_comes_back),
		cmocka_unit_test(erased_text_does_not_come_back),
		cmocka_unit_test(an_impossible_size_is_clamped),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
