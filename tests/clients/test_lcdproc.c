// SPDX-License-Identifier: GPL-2.0-only
/* LCDd through the bridge, with the example configuration. Its widgets count cells from 1. */

#include <string.h>
#include <unistd.h>

#include "lib/lcdd.h"

#define DIGIT_COLUMNS	3

static pid_t server;
static int client = -1;

static void start_server(struct panel *panel)
{
	bridge_start(panel);
	client = lcdd_start(panel, &server);
}

static void start(struct panel *panel)
{
	start_server(panel);
	file_put(client, "hello\nscreen_add s\nscreen_set s -heartbeat off\n");
}

static void add(const char *type, const char *settings)
{
	static int widgets;

	widgets++;
	file_put(client, format_text("widget_add s w%d %s\nwidget_set s w%d %s\n", widgets, type,
				     widgets, settings));
}

static void text_shows_and_then_the_goodbye(struct panel *panel)
{
	start(panel);
	add("string", "1 1 {21\260C in M\374nster}");
	add("string", "14 2 end");
	await_rows(panel, "21°C in Münster\n             end");
	job_stop(server);
	await_rows(panel, "*Thanks for*LCDproc*");
}

static void utf8_shows_and_later_widgets_stay(struct panel *panel)
{
	start(panel);
	add("string", "1 1 {21.5°C}");
	add("string", "12 1 45%");
	add("string", "1 2 {Grüße aus Ulm}");
	await_rows(panel, "21.5°C     45%\nGrüße aus Ulm");
}

static void horizontal_bars_are_right_to_the_dot(struct panel *panel)
{
	start(panel);
	file_put(client, "widget_add s bar hbar\n");
	for (int dots = 26; dots > 20; dots--) {
		file_put(client, format_text("widget_set s bar 2 2 %d\n", dots));
		await_horizontal_bar(panel, 1, 1, 7, dots);
	}
}

/* On ten rows, LCDd itself rounds some shorter bars down. */
static void vertical_bars_are_right_to_the_dot(struct panel *panel)
{
	start(panel);
	for (int dots = 7; dots <= 16; dots++)
		add("vbar", format_text("%d 2 %d", dots, dots));
	for (int dots = 7; dots <= 16; dots++)
		await_vertical_bar(panel, dots - 1, 1, 2, dots);
}

static void icons_show(struct panel *panel)
{
	start(panel);
	add("icon", "1 1 ARROW_UP");
	add("icon", "2 1 CHECKBOX_OFF");
	add("icon", "3 1 BLOCK_FILLED");
	await_cell(panel, 0, 0, "04 0e 15 04 04 04 04 00");
	await_cell(panel, 1, 0, "00 00 1f 11 11 11 1f 00");
	await_cell(panel, 2, 0, FULL_CELL);
}

static void the_roms_arrows_show(struct panel *panel)
{
	start(panel);
	add("icon", "1 1 ARROW_LEFT");
	add("icon", "2 1 ARROW_RIGHT");
	await_rows(panel, "←→");
}

static void the_heart_beats(struct panel *panel)
{
	int corner = panel_number(panel, "columns") - 1;

	start(panel);
	file_put(client, "screen_set s -heartbeat on\n");
	for (int beat = 0; beat < 2; beat++) {
		await_cell(panel, corner, 0, "1f 15 00 00 00 11 1b 1f");
		await_cell(panel, corner, 0, "1f 15 0a 0e 0e 15 1b 1f");
	}
}

/* The cells of LCDproc's 8, which has two rows or four. */
static void await_big_eight(struct panel *panel, int column)
{
	static const char *const two_rows[] = {
		"07 07 07 07 07 07 07 07", "1f 1f 00 00 00 00 1f 1f", "1c 1c 1c 1c 1c 1c 1c 1c",
		"07 07 07 07 07 07 07 07", "1f 00 00 00 00 1f 1f 1f", "1c 1c 1c 1c 1c 1c 1c 1c",
		NULL
	}, *const four_rows[] = {
		"03 03 03 03 18 18 18 18", "1b 1b 1b 1b 00 00 00 00", "00 00 00 00 18 18 18 18",
		"18 18 18 18 03 03 03 03", "00 00 00 00 1b 1b 1b 1b", "18 18 18 18 00 00 00 00",
		"18 18 18 18 18 18 18 18", BLANK_CELL, "18 18 18 18 18 18 18 18",
		"03 03 03 03 00 00 00 00", "1b 1b 1b 1b 00 00 00 00", BLANK_CELL,
		NULL
	};
	const char *const *cells = panel_number(panel, "rows") < 4 ? two_rows : four_rows;

	for (int i = 0; cells[i]; i++)
		await_cell(panel, column + i % DIGIT_COLUMNS, i / DIGIT_COLUMNS, cells[i]);
}

static void big_digits_show(struct panel *panel)
{
	start(panel);
	for (int digit = 5; digit < 10; digit++)
		add("num", format_text("%d %d", 1 + (digit - 5) * DIGIT_COLUMNS, digit));
	await_big_eight(panel, 3 * DIGIT_COLUMNS);
}

static void the_cursor_shows_where_asked(struct panel *panel)
{
	start(panel);
	file_put(client, "screen_set s -cursor under -cursor_x 5 -cursor_y 2\n");
	AWAIT(!strcmp(glass_line(panel, "cursor", 0), "4 1 1 0"));
}

static void the_light_goes_off_and_on(struct panel *panel)
{
	const char *light = panel_is_wired(panel, "backlight=*") ? "backlight" : "on";

	start(panel);
	file_put(client, "screen_set s -backlight off\n");
	AWAIT(!glass_number(panel, light));
	file_put(client, "screen_set s -backlight on\n");
	AWAIT(glass_number(panel, light));
}

static void debians_own_client_shows_the_memory(struct panel *panel)
{
	start_server(panel);
	job_start("exec lcdproc -f -c /dev/null -s 127.0.0.1 M");
	await_rows(panel, "*MEM*Totl*Free*");
}

RUN_IN_DEBIAN(EACH_PANEL(horizontal_bars_are_right_to_the_dot),
	      EACH_PANEL(vertical_bars_are_right_to_the_dot),
	      EACH_PANEL(icons_show),
	      EACH_PANEL(big_digits_show),
	      EACH_PANEL_IF(shows_letters, text_shows_and_then_the_goodbye),
	      ON_PANEL("hd44780u-a02", utf8_shows_and_later_widgets_stay),
	      ON_PANEL("hd44780u-*", the_roms_arrows_show),
	      ON_PANEL("ws0010", the_heart_beats),
	      ON_PANEL("16t202", the_cursor_shows_where_asked),
	      ON_PANEL("16t202", the_light_goes_off_and_on),
	      ON_PANEL("hd44780u-20x4", the_light_goes_off_and_on),
	      ON_PANEL("hd44780u-20x4", debians_own_client_shows_the_memory))
