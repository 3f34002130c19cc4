// SPDX-License-Identifier: GPL-2.0-only
/* Hitachi HD44780U, and the LCDs built on it. */

#include "hd44780.h"

static void set_interface(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	u8 function = dp_hd44780_function(ctl, wanted) | (wanted->text.tall ? HD44780_5X10 : 0);

	dp_hd44780_wake(ctl, function);
	dp_bus_write(ctl->bus, function, DP_WAIT_ORDINARY);
}

static void hd44780u_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	set_interface(ctl, wanted);
	dp_hd44780_switch_off(ctl);
	dp_hd44780_clear(ctl);
	dp_bus_write(ctl->bus, HD44780_ENTRY_MODE | HD44780_INCREMENT, DP_WAIT_ORDINARY);
}

static bool hd44780u_restate(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int step)
{
	dp_hd44780_address_all(ctl);
	if (step) {
		dp_hd44780_go_home(ctl);
		return false;
	}
	set_interface(ctl, frame);

	return true;
}

static const struct dp_controller_ops hd44780u_ops = {
	.state_size = sizeof(struct dp_hd44780),
	.probe = dp_hd44780_read_size,
	.start = hd44780u_start,
	.show_text = dp_hd44780_show_text,
	.restate = hd44780u_restate,
	.inspect = dp_hd44780_inspect,
};

static const struct dp_rom hd44780u_roms[] = {
	{ "a00", DP_ROM_HD44780_A00 },
	{ "a02", DP_ROM_HD44780_A02 },
	{ }
};

const struct dp_model dp_hd44780u = {
	.name = "HD44780U",
	.ops = &hd44780u_ops,
	.interface = {
		.has = DP_HAS_4BIT | DP_HAS_4BIT_READ | DP_HAS_BUSY_FLAG | DP_HAS_SECOND_ENABLE,
		.strobe = { HD44780_STROBE_TIMING, .late_data = true },
		/* At its slowest clock, 190 kHz. */
		.wait_us = {
			[DP_WAIT_ORDINARY] = 58,
			[DP_WAIT_CLEAR] = 2200,
			[DP_WAIT_HOME] = 2200,
			[DP_WAIT_POWER_ON] = 40000,
		},
	},
	.glass.fonts = dp_hd44780_fonts,
	.roms = hd44780u_roms,
	.has_5x10 = true,
	.any_text_size = true,
};
