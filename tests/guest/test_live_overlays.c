// SPDX-License-Identifier: GPL-2.0-only
/* Overlays that come and go at run time, as they do while dotctl setup tries a module. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "await.h"
#include "dotctl.h"
#include "guest.h"

#define ROUNDS	3

static void apply(struct panel *panel)
{
	shell(NULL, format_text("dtoverlay %s", panel->name));
	AWAIT(file_exists("/dev/lcd"));
}

static void take_back(struct panel *panel)
{
	shell(NULL, "dtoverlay -r");
	assert_false(file_exists("/dev/lcd"));
	assert_false(file_exists(panel_device(panel)));

	/* An SPI host may come back under another number. */
	free(panel->device);
	panel->device = NULL;
}

static void comes_and_goes_with_its_overlay(struct panel *panel)
{
	for (int round = 0; round < ROUNDS; round++) {
		set_context("round %d", round);
		apply(panel);
		assert_panel_works(panel);
		take_back(panel);
	}
	assert_int_equal(log_count("expected refcount"), 0);
}

static void goes_from_under_a_program(struct panel *panel)
{
	int lcd;

	apply(panel);
	lcd = panel_open_lcd(panel);
	if (panel_has_dots(panel))
		panel_open_fb(panel);
	file_put(lcd, "\flast");
	take_back(panel);

	assert_int_equal(write(lcd, "x", 1), -1);
	assert_int_equal(errno, ENODEV);
	assert_rows(panel, "last");
}

static void setup_finds_the_pin_map(struct panel *panel)
{
	int terminal = converse_on_terminal("dotctl setup hd44780u-i2c");

	answer(terminal, "like this?", "");
	answer(terminal, "Which address?", "");
	answer(terminal, "Try it now?", "y");

	/* The common map has sent the module rubbish. */
	assert_true(await_prompt("What do you see?"));
	assert_null(strstr(glass_rows(panel), "Hello"));
	file_put(terminal, "3\n");

	assert_true(await_prompt("What do you see?"));
	assert_printed("*Trying the pin map of an mjkdz*");
	assert_rows(panel, "Hello °äñ 123");
	panel_control(panel, "forget");
	file_put(terminal, "1\n");
	answer(terminal, "Make this change?", "y");
	assert_int_equal(hang_up(0), 0);
	assert_string_equal(file_read("/boot/firmware/config.txt"),
			    "[all]\ndtoverlay=dotpanel-hd44780u-i2c,mjkdz");

	shell(NULL, "echo Hello >/dev/lcd && dtoverlay -r");
	assert_rows(panel, "Hello");
}

RUN_BEHAVIOURS(ON_PANEL("mjkdz", setup_finds_the_pin_map),
	       EACH_PANEL(comes_and_goes_with_its_overlay),
	       EACH_PANEL(goes_from_under_a_program))
