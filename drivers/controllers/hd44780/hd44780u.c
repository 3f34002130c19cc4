// SPDX-License-Identifier: GPL-2.0-only
/* Hitachi HD44780U, and the LCDs built on it. */

#include "controllers/generated/charts.h"
#include "controllers/hd44780/hd44780.h"

static void set_interface(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	u8 function = dp_hd44780_function(ctl, wanted) | (wanted->text.tall ? HD44780_5X10 : 0);

	dp_hd44780_sync(ctl, function);
	dp_bus_write(ctl->bus, function, DP_WAIT_ORDINARY);
}

static void hd44780u_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	set_interface(ctl, wanted);
	dp_hd44780_finish_start(ctl);
}

static bool hd44780u_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
				  unsigned int step)
{
	return dp_hd44780_resend_modes(ctl, frame, step, set_interface);
}

static const struct dp_controller_ops hd44780u_ops = {
	.state_size = sizeof(struct dp_hd44780),
	.probe = dp_hd44780_read_size,
	.start = hd44780u_start,
	.show_text = dp_hd44780_show_text,
	.resend_modes = hd44780u_resend_modes,
	.verify = dp_hd44780_verify,
};

static const struct dp_rom hd44780u_roms[] = {
	{ "a00", &dp_chart_hd44780_a00 },
	{ "a02", &dp_chart_hd44780_a02 },
	{ "russian", &dp_chart_hd44780_russian },
	{ }
};

const struct dp_model dp_hd44780u = {
	.name = "HD44780U",
	.ops = &hd44780u_ops,
	.interface = {
		.has = DP_HAS_PARALLEL | DP_HAS_4BIT | DP_HAS_4BIT_READ | DP_HAS_BUSY_FLAG |
		       DP_HAS_SECOND_ENABLE,
		.strobe = { HD44780_STROBE_TIMING, .late_data = true },
		/* At its slowest clock, 190 kHz. */
		.waits = {
			[DP_WAIT_ORDINARY] = DP_WAIT("ordinary", 58),
			[HD44780_WAIT_CLEAR] = DP_WAIT("clear", 2200),
			[HD44780_WAIT_HOME] = DP_WAIT("home", 2200),
			[DP_WAIT_POWER_ON] = DP_WAIT("power-on", 40000),
		},
	},
	.display.fonts = dp_hd44780_fonts,
	.roms = hd44780u_roms,
	.has_5x10 = true,
	.properties = { HD44780_LINEAR_ROW },
};
