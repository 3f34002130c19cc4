// SPDX-License-Identifier: GPL-2.0-only
/* lcd4linux through the bridge. It has no big digits. */

#include <stdio.h>

#include "lib/bridge.h"

/* With no Model, lcd4linux asks the display. */
static const char display[] =
	"Display d {\n Driver 'MatrixOrbital'\n Port '/run/dotpanel-bridge/lcd'\n Icons 1\n}\n"
	"Display 'd'\nLayout 'l'\n";

static pid_t lcd4linux;

static void launch(const char *options)
{
	lcd4linux = job_start("chmod 600 lcd4linux.conf; exec lcd4linux -F -f lcd4linux.conf %s",
			      options);
}

static void write_configuration(const char *layout)
{
	FILE *file = fopen("lcd4linux.conf", "w");

	assert_non_null(file);
	(void)fprintf(file, "%s%s", display, layout);
	assert_int_equal(fclose(file), 0);
}

/* Puts one widget at a cell, counted from 1. */
static void start(struct panel *panel, int column, int row, const char *widget)
{
	write_configuration(format_text("Widget w {\n%s\n}\nLayout l {\n Row%d {\n Col%d 'w'\n}\n}\n",
					widget, row, column));
	bridge_start(panel);
	launch("-q");
}

static void text_reaches_the_corner_of_the_detected_model(struct panel *panel)
{
	int columns = panel_number(panel, "columns"), rows = panel_number(panel, "rows");

	start(panel, columns - 2, rows, "class 'Text'\nexpression 6 * 7 . '!'\nwidth 3");
	await_rows(panel, format_text("%.*s%*s", rows - 1, "\n\n\n", columns, "42!"));
}

/* The second widget is only one blank away from the first one's seven bytes. */
static void utf8_shows_and_a_later_widget_stays(struct panel *panel)
{
	write_configuration("Widget a {\n class 'Text'\n expression '21.5°C'\n width 7\n}\n"
			    "Widget b {\n class 'Text'\n expression '45%'\n width 3\n}\n"
			    "Layout l {\n Row1 {\n Col1 'a'\n Col9 'b'\n}\n}\n");
	bridge_start(panel);
	launch("-q");
	await_rows(panel, "21.5°C  45%");
}

static void a_horizontal_bar_is_right_to_the_dot(struct panel *panel)
{
	start(panel, 3, 2, "class 'Bar'\nexpression 23\nmin 0\nmax 50\nlength 10\ndirection 'E'");
	await_horizontal_bar(panel, 2, 1, 10, 23);
}

static void a_vertical_bar_is_right_to_the_dot(struct panel *panel)
{
	start(panel, 3, 1, "class 'Bar'\nexpression 11\nmin 0\nmax 16\nlength 2\ndirection 'N'");
	await_vertical_bar(panel, 2, 1, 2, 11);
}

static void a_split_bar_has_two_lengths(struct panel *panel)
{
	start(panel, 1, 1, "class 'Bar'\nexpression 7\nexpression2 3\nmin 0\nmax 10\nlength 2\n"
			   "direction 'E'");
	await_cell(panel, 0, 0, "1f 1f 1f 1f 1c 1c 1c 1c");
	await_cell(panel, 1, 0, "18 18 18 18 00 00 00 00");
}

static void the_example_shows_a_moving_icon_and_a_bar(struct panel *panel)
{
	bridge_start(panel);
	job_run("echo pi >/proc/sys/kernel/hostname; sed '%s' " EXAMPLES "/lcd4linux.conf "
		">lcd4linux.conf",
		panel_number(panel, "rows") < 4 ? "" : "/^ *Model/s/LK162-12/LK204-25/");
	launch("");
	for (int beat = 0; beat < 2; beat++) {
		await_cell(panel, 15, 0, "00 00 04 0e 04 00 00 00");
		await_cell(panel, 15, 0, "00 0e 11 11 11 0e 00 00");
	}
	await_cell(panel, 4, 1, FULL_CELL);
	await_cell(panel, 15, 1, BLANK_CELL);
	if (shows_letters(panel))
		await_rows(panel, "pi *\nRAM *");
	assert_int_equal(job_stop(lcd4linux), 0);
}

RUN_IN_DEBIAN(EACH_PANEL_IF(shows_letters, text_reaches_the_corner_of_the_detected_model),
	      ON_PANEL("hd44780u-a02", utf8_shows_and_a_later_widget_stays),
	      EACH_PANEL(a_horizontal_bar_is_right_to_the_dot),
	      EACH_PANEL(a_vertical_bar_is_right_to_the_dot),
	      ON_PANEL("hd44780u-a02", a_split_bar_has_two_lengths),
	      EACH_PANEL(the_example_shows_a_moving_icon_and_a_bar))
