// SPDX-License-Identifier: GPL-2.0-only
/* Text on a backpack, through the Python package's CharLCD and from C. */
#include <stdlib.h>

#include "lib/measure.h"
#include "tests/clients/lib/python.h"

#define TURNS	16

/* Each is a way to show the rows "top" and "bottom". */
static const char *const habits[][2] = {
	{ "python-string", "lcd.home(); lcd.write_string(top + bottom)" },
	{ "python-rows", "lcd.cursor_pos = 0, 0; lcd.write_string(top); "
			 "lcd.cursor_pos = 1, 0; lcd.write_string(bottom)" },
	{ "python-clear", "lcd.clear(); lcd.write_string(top); lcd.crlf(); "
			  "lcd.write_string(bottom); lcd.flush()" },
};

static const char *rows_of_text(unsigned int turn)
{
	return screen_of_text(turn) + sizeof("\033[H") - 1;
}

static void from_c(struct panel *panel)
{
	int lcd = panel_open_lcd(panel);
	uint64_t sum = 0;

	time_text(lcd, screen_of_text(0));
	for (unsigned int turn = 1; turn <= TURNS; turn++) {
		sleep_ms(REST_MS);
		sum += time_text(lcd, screen_of_text(turn));
		assert_rows(panel, rows_of_text(turn));
	}
	figure(panel, "python-c", sum / TURNS);
}

static uint64_t show(struct panel *panel, unsigned int turn)
{
	uint64_t time;

	sleep_ms(REST_MS);
	time = strtoull(python("timed(*'''%s'''.split())", rows_of_text(turn)), NULL, 10);
	assert_rows(panel, rows_of_text(turn));
	return time;
}

static void define(const char *habit)
{
	python("def timed(top, bottom):\n"
	       "    start = time.monotonic_ns(); %s\n"
	       "    return time.monotonic_ns() - start", habit);
}

static void from_python(struct panel *panel)
{
	python("lcd = dotpanel.CharLCD('PCF8574', 0x27, cols=16, rows=2)");
	for (size_t i = 0; i < sizeof(habits) / sizeof(*habits); i++) {
		uint64_t sum = 0;

		define(habits[i][1]);
		for (unsigned int turn = 1; turn <= TURNS; turn++)
			sum += show(panel, turn);
		figure(panel, habits[i][0], sum / TURNS);
	}
}

static void clear_then_the_same_text(struct panel *panel)
{
	long long writes;

	define("lcd.clear(); lcd.write_string(top); lcd.crlf(); lcd.write_string(bottom)");
	show(panel, 0);
	writes = glass_number(panel, "writes");
	/* With ever longer rests, so that each way to finish a clear has its turn. */
	for (unsigned int turn = 0; turn < TURNS; turn++) {
		show(panel, 0);
		sleep_ms(turn * REST_MS);
	}
	figure(panel, "python-same", glass_number(panel, "writes") - writes);
}

RUN_IN_DEBIAN(EACH_PANEL(from_c),
	      EACH_PANEL(from_python),
	      EACH_PANEL(clear_then_the_same_text))
