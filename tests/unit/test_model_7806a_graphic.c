// SPDX-License-Identifier: GPL-2.0-only
/* The 7806A models' extended commands: areas, images and text in graphic mode. */
#include "support/dots.h"

static int attach(void **state)
{
	host_attach("gu128x32", HOST_8_BIT);
	return 0;
}

static void area(u8 left, u8 top, u8 right, u8 bottom, char letter)
{
	const u8 parameters[] = { left, top, right, bottom, letter };

	host_write(false, 0xf1);
	for (size_t i = 0; i < sizeof(parameters); i++)
		host_write(true, parameters[i]);
}

static void style(const char *letters)
{
	for (; *letters; letters++) {
		host_write(false, 0xf2);
		host_write(true, *letters);
	}
}

static void print_at(u8 x, u8 y, const char *text)
{
	host_write(false, 0xf0);
	host_write(true, x);
	host_write(true, y);
	host_print(text);
}

static void the_sheets_box_with_a_shadow_is_drawn_and_selected(void **state)
{
	area(1, 1, 5, 4, 'O');
	area(2, 5, 6, 5, 'F');
	area(6, 2, 6, 5, 'F');
	assert_report("mode", "graphic");
	assert_dots(0, 1, ".#####..");
	assert_dots(0, 2, ".#...##.");
	assert_dots(0, 4, ".######.");
	assert_dots(0, 5, "..#####.");
	assert_int_equal(dots_lit(), 22);

	area(2, 2, 5, 3, 'I');
	assert_dots(0, 2, ".####.#.");
	area(1, 1, 5, 4, 'o');
	assert_dots(0, 2, "..###.#.");
	area(0, 0, 127, 31, 'C');
	assert_int_equal(dots_lit(), 0);
	assert_no_breach();
}

static void image_bytes_replace_dots_from_the_highest_bit(void **state)
{
	for (const char *letter = "VvHh"; *letter; letter++) {
		bool vertical = *letter == 'V' || *letter == 'v';

		area(0, 0, 127, 31, 'F');
		area(3, 5, 5, 7, *letter);
		host_print("\xc0\x20\x1f");
		assert_dots(2, 5, vertical ? "##..#" : "###.#");
		assert_dots(2, 6, vertical ? "##..#" : "#..##");
		assert_dots(2, 7, vertical ? "#.#.#" : "#...#");
		assert_int_equal(dots_lit(), 128 * 32 - 6);
		assert_no_breach();
	}
}

static void text_stands_above_the_cursor(void **state)
{
	style("B");
	print_at(0, 7, "HH");
	assert_report("string", "0 7 5x7 1 M |HH|");
	assert_dots(0, 0, "#...#.#...#.");
	assert_dots(0, 6, "#...#.#...#.");
	assert_dots(0, 7, "............");
	assert_no_breach();
}

static void each_font_has_its_size_and_spacing(void **state)
{
	static const struct {
		const char *letters, *string;
		int height, pitch;
	} cases[] = {
		{ "A1", "0 30 mini 1 M |HH|", 5, 6 },
		{ "B2", "0 30 5x7 2 M |HH|", 7, 7 },
		{ "C1", "0 30 10x14 1 M |HH|", 14, 11 },
		{ "d1", "0 30 7x7 1 M |HH|", 7, 8 },
		{ "E2", "0 30 7x15 2 M |HH|", 15, 9 },
		{ "f2", "0 30 20x28 2 M |HH|", 28, 24 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		area(0, 0, 127, 31, 'C');
		style(cases[i].letters);
		print_at(0, 30, "HH");
		assert_report("string", cases[i].string);
		assert_dots(cases[i].pitch - 1, 29 - cases[i].height, "..");
		assert_dots(cases[i].pitch - 1, 30 - cases[i].height, ".#");
	}
	assert_no_breach();
}

static void proportional_text_closes_up_and_the_sets_differ(void **state)
{
	style("BP");
	print_at(0, 7, "IH\xd1");
	style("bM");
	print_at(0, 15, "IH\xd1");
	assert_line("string", 0, "0 7 5x7 1 P |IHﾑ|");
	assert_line("string", 1, "0 15 5x7 1 M |IHÑ|");
	assert_dots(0, 6, "###.#...#.");
	assert_dots(0, 14, ".###..#...#.");
}

static void only_whole_characters_are_reported(void **state)
{
	style("B");
	print_at(0, 7, "ABC");
	print_at(6, 7, " ");
	assert_report("string", "0 7 5x7 1 M |ABC|");

	print_at(6, 7, "X");
	assert_line("string", 0, "0 7 5x7 1 M |A|");
	assert_line("string", 1, "12 7 5x7 1 M |C|");

	area(6, 0, 11, 7, 'C');
	print_at(6, 7, "X");
	assert_report("string", "0 7 5x7 1 M |AXC|");
	assert_null(host_report("string", 1));
}

static void an_lcd_command_repaints_but_a_status_read_does_not(void **state)
{
	int text;

	host_print("Hi");
	text = dots_lit();
	assert_true(text > 0);
	area(127, 31, 127, 31, 'F');
	host_read(false);
	assert_int_equal(dots_lit(), text + 1);

	host_write(false, 0x0c);
	assert_report("mode", "text");
	assert_row_starts(0, "Hi ");
	assert_int_equal(dots_lit(), text);
	assert_no_breach();
}

static void a_command_abandons_a_half_sent_one(void **state)
{
	area(0, 0, 9, 0, 'V');
	host_print("\x80\x80");
	area(5, 0, 5, 0, 'F');
	assert_dots(0, 0, "##...#....");
	assert_no_breach();
}

static void malformed_areas_are_breaches(void **state)
{
	area(0, 0, 128, 0, 'F');
	assert_breach("area");
	area(0, 0, 0, 32, 'F');
	assert_breach("area");
	area(2, 0, 1, 0, 'F');
	assert_breach("area");
	area(0, 0, 1, 1, 'X');
	assert_breach("unknown area letter");
	area(0, 0, 1, 8, 'V');
	assert_breach("image V of several bands");
	area(0, 0, 8, 1, 'h');
	assert_breach("image h of several bands");
	assert_int_equal(dots_lit(), 0);

	print_at(0, 7, "");
	area(0, 0, 0, 7, 'V');
	host_print("AB");
	assert_breach("character 42 with no graphic cursor");
}

static void malformed_text_is_a_breach(void **state)
{
	print_at(121, 7, "A");
	print_at(0, 47, "A");
	assert_no_breach();

	print_at(122, 15, "A");
	assert_breach("character 41 at 122,15 runs off");
	print_at(0, 6, "A");
	assert_breach("character 41 at 0,6 runs off");
	print_at(0, 48, "");
	assert_breach("graphic cursor");
	print_at(0, 15, "\x01");
	assert_breach("no character 01");
	style("A");
	print_at(0, 15, "a");
	assert_breach("no character 61");
	style("8");
	assert_breach("unknown font or line letter");
	host_read(true);
	assert_breach("data read in graphic mode");
}

#define test(name) cmocka_unit_test_setup(name, attach)

int main(void)
{
	const struct CMUnitTest tests[] = {
		test(the_sheets_box_with_a_shadow_is_drawn_and_selected),
		test(image_bytes_replace_dots_from_the_highest_bit),
		test(text_stands_above_the_cursor),
		test(each_font_has_its_size_and_spacing),
		test(proportional_text_closes_up_and_the_sets_differ),
		test(only_whole_characters_are_reported),
		test(an_lcd_command_repaints_but_a_status_read_does_not),
		test(a_command_abandons_a_half_sent_one),
		test(malformed_areas_are_breaches),
		test(malformed_text_is_a_breach),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
