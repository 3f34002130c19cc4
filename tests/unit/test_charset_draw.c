// SPDX-License-Identifier: GPL-2.0-only
/* The drawn font, and the text as UTF-8. */
#include "support/charset.h"

#include <stdlib.h>

static struct dp_view view;

static int clear_view(void **state)
{
	memset(&view, 0, sizeof(view));
	return 0;
}

/* @art has a line for each row of dots. The bitmap is on the heap, so that overruns are caught. */
static void assert_drawing(unsigned int cell_width, const char *art)
{
	struct dp_bitmap bitmap = { .width = strcspn(art, "\n") };

	bitmap.height = strlen(art) / (bitmap.width + 1);
	bitmap.stride = DIV_ROUND_UP(bitmap.width, 8);
	bitmap.bits = malloc(dp_bitmap_size(&bitmap));
	memset(bitmap.bits, 0xff, dp_bitmap_size(&bitmap));
	dp_charset_draw(&dp_chart_hd44780_a00, &view, cell_width, &bitmap);

	for (unsigned int y = 0; y < bitmap.height; y++, art += bitmap.width + 1)
		for (unsigned int x = 0; x < bitmap.stride * 8; x++)
			if (dp_bitmap_dot(&bitmap, x, y) != (x < bitmap.width && art[x] == '#'))
				fail_msg("the dot at %u,%u is wrong", x, y);
	free(bitmap.bits);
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
		cmocka_unit_test_setup(letters_keep_apart_and_blocks_join, clear_view),
		cmocka_unit_test_setup(the_programs_glyphs_and_the_cursor_are_drawn, clear_view),
		cmocka_unit_test_setup(a_bitmap_too_small_for_the_grid_is_not_overrun, clear_view),
		cmocka_unit_test_setup(every_known_glyph_shows_at_once, clear_view),
		cmocka_unit_test_setup(printing_stops_at_a_whole_character, clear_view),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
