// SPDX-License-Identifier: GPL-2.0-only
/* dotctl test, with the model as the owner who compares the display with the terminal. */
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "dotctl.h"
#include "guest.h"
#include "reading.h"

#define QUESTION	"[Y/n/q] "

static struct picture drawn;

static bool says(const char *words)
{
	return strstr(printed, words);
}

static void compare_glyphs(struct panel *panel)
{
	unsigned int slots = 0;

	printed_picture(&drawn);
	for (int column = 0; column < GLYPH_SLOTS; column++) {
		int code = glass_code(panel, column, 0);

		assert_in_range(code, 0, FIRST_ROM_CODE - 1);
		assert_string_equal(shape_in_slot(panel, code % GLYPH_SLOTS),
				    shape_in_picture(&drawn, 6 * column, 0));
		slots |= 1 << code % GLYPH_SLOTS;
	}
	assert_int_equal(slots, 0xff);
}

/* The model reads no text from dots. It can tell that there are some, and the driver which. */
static void compare_drawn_text(struct panel *panel)
{
	assert_sysfs_text(panel, printed_rows());
	glass_picture(panel, &drawn);
	assert_non_null(memchr(drawn.lit[1], true, drawn.width));
}

static void compare(struct panel *panel)
{
	if (says("\nglyphs:")) {
		compare_glyphs(panel);
	} else if (says("█") || says("▄")) {
		printed_picture(&drawn);
		assert_picture(panel, &drawn);
	} else if (says("\nrows:") && strcmp(glass_line(panel, "mode", 0), "text") != 0) {
		compare_drawn_text(panel);
	} else {
		/* A letter that came from a glyph slot, and not from the ROM, fails this. */
		assert_rows(panel, printed_rows());
	}
	assert_no_cursor(panel);
	assert_int_equal(glass_number(panel, "backlight"), 1);
}

static void every_screen_is_what_the_terminal_draws(struct panel *panel)
{
	int screens = 0;

	panel_restart(panel);
	converse(panel, "dotctl test");
	for (; await_prompt(QUESTION); screens++) {
		set_context("on screen %d, before %s", screens, strrchr(printed, ':') ?: "");
		compare(panel);
		reply(screens % 2 ? "y\n" : "\n");
	}
	assert_int_equal(hang_up(0), 0);
	assert_printed(format_text("*%s, * bus, Linux *: %d of %d screens confirmed\n",
				   panel_attribute(panel, "model"), screens, screens));
	assert_in_range(screens, 4, 30);
	assert_rows(panel, "");
}

static void the_levels_come_from_the_brightest_down(struct panel *panel)
{
	converse(panel, "dotctl test brightness");
	for (int percent = 100; percent; percent -= 25) {
		assert_true(await_prompt(QUESTION));
		assert_int_equal(glass_number(panel, "brightness"), percent);
		reply("y\n");
	}
	assert_int_equal(hang_up(0), 0);
}

static void a_difference_gets_a_remedy_and_is_reported(struct panel *panel)
{
	assert_exit(panel, "printf 'y\\nNo\\nq\\n' | dotctl test border columns rows", FAILED,
		    "*To try: dotctl set plain_bands=1*1 of 2 screens confirmed*\n  columns: *");
}

static void no_answer_confirms_nothing(struct panel *panel)
{
	uint64_t start = now_us();

	assert_exit(panel, "dotctl test rom </dev/null", 0, "*0 of 1 screens confirmed\n");
	assert_exit(panel, "yes | dotctl test --delay=5 rom", 0, "*0 of 1 screens confirmed\n");
	assert_in_range(now_us() - start, 7000000, 8000000);
}

static void settings_come_back_after_an_interruption(struct panel *panel)
{
	static char before[4096];

	shell(panel, "dotctl set font=mini brightness=2 invert=1 encoding=raw repair_interval=900 "
		     "rom=international && dotctl set");
	snprintf(before, sizeof(before), "%.4000s", printed);

	converse(panel, "exec dotctl test rom");
	assert_true(await_prompt(QUESTION));
	compare(panel);
	assert_int_equal(hang_up(SIGINT), 128 + SIGINT);
	shell(panel, "dotctl set");
	assert_string_equal(printed, before);
	panel_restart(panel);
}

static void a_panel_has_only_the_cards_that_suit_it(struct panel *panel)
{
	assert_exit(panel, "dotctl test --list | cut -d' ' -f1 | xargs", 0,
		    "CARD rows rom glyphs restart\n");
	shell(panel, "dotctl text kept");
	assert_exit(panel, "dotctl test rows border", NO_PANEL, "*no card \"border\"*");
	assert_rows(panel, "kept");
}

RUN_BEHAVIOURS(EACH_PANEL(every_screen_is_what_the_terminal_draws),
	       ON_PANEL("16t202", the_levels_come_from_the_brightest_down),
	       ON_PANEL("gu128x32", a_difference_gets_a_remedy_and_is_reported),
	       ON_PANEL("lcd", no_answer_confirms_nothing),
	       ON_PANEL("gu128x32", settings_come_back_after_an_interruption),
	       ON_PANEL("lcd", a_panel_has_only_the_cards_that_suit_it))
