// SPDX-License-Identifier: GPL-2.0-only
/* The drawn font, and the text as UTF-8. */
#include "support/charset.h"

#include <stdlib.h>

#include "drivers/lcd/charset/scroll.h"

static struct dp_view view;

static int clear_view(void **state)
{
	memset(&view, 0, sizeof(view));
	return 0;
}

/* @art has a line for each row of dots. The bitmap is on the heap, so that overruns are caught. */
static void assert_drawing_in(struct dp_cells cells, const char *art)
{
	struct dp_bitmap bitmap = { .width = strcspn(art, "\n") };

	bitmap.height = strlen(art) / (bitmap.width + 1);
	bitmap.stride = DIV_ROUND_UP(bitmap.width, 8);
	bitmap.bits = malloc(dp_bitmap_size(&bitmap));
	memset(bitmap.bits, 0, dp_bitmap_size(&bitmap));
	dp_charset_draw(&dp_chart_hd44780_a00, &view, &cells, &bitmap);

	for (unsigned int y = 0; y < bitmap.height; y++, art += bitmap.width + 1)
		for (unsigned int x = 0; x < bitmap.stride * 8; x++)
			if (dp_bitmap_dot(&bitmap, x, y) != (x < bitmap.width && art[x] == '#'))
				fail_msg("the dot at %u,%u is wrong", x, y);
	free(bitmap.bits);
}

static void assert_drawing(u8 cell_width, const char *art)
{
	assert_drawing_in((struct dp_cells){ cell_width, 8, .scale_x = 1, .scale_y = 1 }, art);
}

static void glyphs_are_scaled_placed_and_turned(void **state)
{
	fill_row(&view, U"T");
	assert_drawing_in((struct dp_cells){ 11, 20, 1, 2, 2, false },
			  "...........\n##########.\n##########.\n....##.....\n");
	assert_drawing_in((struct dp_cells){ 6, 8, 0, 1, 1, true }, "....#..\n..#####\n");
}

static void low_cells_get_capitals_of_five_rows(void **state)
{
	fill_row(&view, U"éбs-ｱ");
	assert_drawing_in((struct dp_cells){ 6, 6, 0, 1, 1, false },
			  "#####.####...###.........###..\n"
			  "#.....#.....#...#.......#...#.\n"
			  "####..####...###...###.....#..\n"
			  "#.....#...#.#...#.........#...\n"
			  "#####.####...###..........#...\n"
			  "..............................\n");
	assert_string_equal(printed(&view), "EБS-?");
}

static bool scrolls(const char32_t *from, const char32_t *to, int rows)
{
	struct dp_screen last;

	fill_row(&view, from);
	dp_screen_keep(&last, &view);
	fill_row(&view, to);
	view.cols /= rows;
	view.rows = rows;
	return dp_has_scrolled(&last, &view);
}

static void a_scroll_is_told_from_new_text(void **state)
{
	assert_true(scrolls(U"ж abcdef", U" abcdefg", 1));
	assert_true(scrolls(U"abcdef ж", U"xyzabcde", 1));
	assert_true(scrolls(U"жabc1:00", U"abcd1:01", 2));
	assert_true(scrolls(U"жжж two ", U"two next", 2));
	assert_false(scrolls(U"Привет  ", U"Hello   ", 1));
	assert_false(scrolls(U"ж       ", U"        ", 1));
	assert_false(scrolls(U"--------", U"--------", 1));
	assert_false(scrolls(U"жжж ----", U"new ----", 2));
}

static void letters_keep_apart_and_blocks_join(void **state)
{
	fill_row(&view, U"FЦ▂▂▏");
	assert_drawing(6, "#####.#..#..............#.......\n"
			  "#.....#..#..............#.......\n"
			  "#.....#..#..............#.......\n"
			  "####..#..#..............#.......\n"
			  "#.....#..#..............#.......\n"
			  "#.....#..#..............#.......\n"
			  "#.....#####.#############.......\n"
			  "..........#.#############.......\n"
			  "................................\n");
}

static void the_programs_glyphs_and_the_cursor_are_drawn(void **state)
{
	fill_row(&view, U"\uf009L _");
	view.cols = view.rows = 2;
	view.cursor = (struct dp_cursor){ .col = 1, .underline = true };
	memcpy(view.glyphs[1], "\x10\x08\x04\x02\x01\0\0\x11", DP_GLYPH_HEIGHT);
	assert_drawing(5, "#....#....\n.#...#....\n..#..#....\n...#.#....\n"
			  "....##....\n.....#....\n.....#####\n#...######\n"
			  "..........\n..........\n..........\n..........\n"
			  "..........\n..........\n.....#####\n..........\n");
	assert_string_equal(printed(&view), "\ue001L\n _");
}

static void a_bitmap_too_small_for_the_grid_is_not_overrun(void **state)
{
	fill_row(&view, U"████");
	view.cols = view.rows = 2;
	view.cursor = (struct dp_cursor){ .col = 1, .row = 1, .underline = true };
	assert_drawing(6, "#######\n#######\n");
}

static void every_known_glyph_shows_at_once(void **state)
{
	fill_row(&view, U"ДЖЛФЫЮΔΛΨàáâ\uf05c\uf080アệ漢");
	assert_drawing(6, ".\n");
	assert_string_equal(printed(&view), "ДЖЛФЫЮΔΛΨàáâ¥?ｱệ?");
}

static void printing_stops_at_a_whole_character(void **state)
{
	static const size_t lengths[] = { 0, 0, 1, 1, 3, 4, 4, 4, 7, 8, 9, 9 };

	fill_row(&view, U"aé€b");
	view.cols = view.rows = 2;
	assert_int_equal(dp_charset_utf8(&view, NULL, 0), 0);
	for (size_t size = 1; size < ARRAY_SIZE(lengths); size++) {
		char *buffer = malloc(size);

		assert_int_equal(dp_charset_utf8(&view, buffer, size), lengths[size]);
		assert_int_equal(strlen(buffer), lengths[size]);
		assert_memory_equal(buffer, "aé\n€b\n", lengths[size]);
		free(buffer);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_setup(glyphs_are_scaled_placed_and_turned, clear_view),
		cmocka_unit_test_setup(low_cells_get_capitals_of_five_rows, clear_view),
		cmocka_unit_test_setup(a_scroll_is_told_from_new_text, clear_view),
		cmocka_unit_test_setup(letters_keep_apart_and_blocks_join, clear_view),
		cmocka_unit_test_setup(the_programs_glyphs_and_the_cursor_are_drawn, clear_view),
		cmocka_unit_test_setup(a_bitmap_too_small_for_the_grid_is_not_overrun, clear_view),
		cmocka_unit_test_setup(every_known_glyph_shows_at_once, clear_view),
		cmocka_unit_test_setup(printing_stops_at_a_whole_character, clear_view),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
