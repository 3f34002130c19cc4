// SPDX-License-Identifier: GPL-2.0-only
/* Wuxi I-CORE AiP31068: an HD44780 relative with I2C of its own. */

#include "controllers/generated/charts.h"
#include "controllers/hd44780/hd44780.h"

#define START_FUNCTION_SETS	3
#define START_GAP_US		5000

/* Its vendors all leave the bit for 8 data lines clear. */
static u8 function_of(const struct dp_controller *ctl, const struct dp_frame *frame)
{
	return dp_hd44780_function(ctl, frame) & ~HD44780_8BIT;
}

static void set_function(struct dp_controller *ctl, const struct dp_frame *frame)
{
	dp_bus_write(ctl->bus, function_of(ctl, frame), DP_WAIT_ORDINARY);
}

static void aip31068_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	for (int i = 1; i < START_FUNCTION_SETS; i++)
		dp_bus_write_us(ctl->bus, function_of(ctl, wanted), START_GAP_US);
	set_function(ctl, wanted);
	dp_hd44780_finish_start(ctl);
}

static bool aip31068_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
				  unsigned int step)
{
	return dp_hd44780_resend_modes(ctl, frame, step, set_function);
}

static const struct dp_controller_ops aip31068_ops = {
	.state_size = sizeof(struct dp_hd44780),
	.probe = dp_hd44780_read_size,
	.start = aip31068_start,
	.show_text = dp_hd44780_show_text,
	.resend_modes = aip31068_resend_modes,
	.verify = dp_hd44780_verify,
};

static const struct dp_rom aip31068_roms[] = {
	{ "a00", &dp_chart_hd44780_a00 },
	{ }
};

const struct dp_model dp_aip31068 = {
	.name = "AiP31068",
	.ops = &aip31068_ops,
	.interface = {
		.has = DP_HAS_I2C,
		.serial = HD44780_I2C_FRAMING,
		.waits = {
			[DP_WAIT_ORDINARY] = DP_WAIT("ordinary", 43),
			[DP_WAIT_POWER_ON] = DP_WAIT("power-on", 50000),
			[HD44780_WAIT_CLEAR] = DP_WAIT("clear", 1530),
			[HD44780_WAIT_HOME] = DP_WAIT("home", 1530),
		},
	},
	.display.fonts = dp_hd44780_fonts,
	.roms = aip31068_roms,
	.properties = { HD44780_LINEAR_ROW },
};
