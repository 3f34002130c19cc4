// SPDX-License-Identifier: GPL-2.0-only
/* dotctl setup on a real I2C bus and panel. Its answers come from a pseudo-terminal. */
#include "dotctl.h"
#include "guest.h"

/* Leaves the address free, as before an overlay, and /tmp/bind for the stand-in dtoverlay. */
static void take_away(struct panel *panel)
{
	panel_unbind(panel);
	shell(NULL, format_text("cd /sys/bus/i2c/devices; chip=$(echo *-0026); "
				"[ ! -e $chip/driver ] || echo $chip >$chip/driver/unbind; "
				"{ echo \"echo $chip >/sys/bus/i2c/drivers_probe\"; "
				"echo 'echo %s >%s/subsystem/drivers_probe'; } >/tmp/bind",
				panel_device_name(panel), panel_device(panel)));
}

static void a_backpack_is_found_tried_and_saved(struct panel *panel)
{
	struct panel *held = panel_named("held");
	long long writes, held_transfers;
	int terminal;

	panel_sync(held);
	take_away(panel);
	writes = glass_number(panel, "i2c-writes");
	held_transfers = glass_number(held, "i2c-transfers");

	terminal = converse_on_terminal("dotctl setup hd44780u-i2c");
	answer(terminal, "like this?", "");
	assert_true(await_prompt("Which address?"));
	assert_printed("*0x26 answers*0x27 belongs to a driver*");
	file_put(terminal, "26\n");
	assert_true(await_prompt("Try it now?"));
	assert_int_equal(glass_number(panel, "i2c-writes"), writes);

	file_put(terminal, "y\n");
	assert_true(await_prompt("What do you see?"));
	assert_rows(panel, "Hello °äñ 123");
	file_put(terminal, "1\n");
	answer(terminal, "Make this change?", "y");
	assert_int_equal(hang_up(0), 0);

	assert_string_equal(file_read("/boot/firmware/config.txt"),
			    "[all]\ndtoverlay=dotpanel-hd44780u-i2c,addr=0x26");
	assert_int_equal(glass_number(held, "i2c-transfers"), held_transfers);

	panel_print(panel, "Hi\n");
	assert_rows(panel, "Hi");
}

RUN_BEHAVIOURS(ON_PANEL("new", a_backpack_is_found_tried_and_saved))
