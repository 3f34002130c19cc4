// SPDX-License-Identifier: GPL-2.0-only
/* Sitronix ST7032: an HD44780 relative with I2C of its own, which makes its own contrast. */

#include <linux/device.h>
#include <linux/property.h>

#include "controllers/generated/charts.h"
#include "controllers/hd44780/hd44780.h"

/* In a function set: the commands below take the place of those for shifts and CG RAM. */
#define ST7032_EXTENDED		BIT(0)

#define ST7032_OSCILLATOR	0x14	/* a bias of 1/5, and the usual frame rate */
#define ST7032_POWER		0x50
#define   ST7032_BOOSTER	BIT(2)
#define ST7032_FOLLOWER		0x6c	/* on, at a ratio of 4 */
#define ST7032_CONTRAST		0x70
#define   CONTRAST_LOW_BITS	4

#define NO_BOOSTER		"dotpanel,no-booster"

/* For the LCD's voltage to settle once the follower is on. */
#define SETTLE_US		200000

enum { CONTRAST };

/**
 * struct dp_st7032 - the controller's state
 * @hd: what the family shares
 * @power: the power command, but for the contrast
 */
struct dp_st7032 {
	struct dp_hd44780 hd;
	u8 power;
};

static int st7032_probe(struct dp_controller *ctl)
{
	struct dp_st7032 *st = ctl->state;

	st->power = ST7032_POWER;
	if (!device_property_present(ctl->bus->dev, NO_BOOSTER))
		st->power |= ST7032_BOOSTER;

	return dp_hd44780_read_size(ctl);
}

/* The contrast is spread over two of these commands, so they all go together. */
static void set_voltage(struct dp_controller *ctl, const struct dp_frame *frame, u32 settle_us)
{
	u8 function = dp_hd44780_function(ctl, frame), contrast = frame->settings[CONTRAST];
	const struct dp_st7032 *st = ctl->state;
	struct dp_bus *bus = ctl->bus;

	dp_bus_write(bus, function, DP_WAIT_ORDINARY);
	dp_bus_write(bus, function | ST7032_EXTENDED, DP_WAIT_ORDINARY);
	dp_bus_write(bus, ST7032_OSCILLATOR, DP_WAIT_ORDINARY);
	dp_bus_write(bus, ST7032_CONTRAST | (contrast & GENMASK(CONTRAST_LOW_BITS - 1, 0)),
		     DP_WAIT_ORDINARY);
	dp_bus_write(bus, st->power | contrast >> CONTRAST_LOW_BITS, DP_WAIT_ORDINARY);
	dp_bus_write_us(bus, ST7032_FOLLOWER, bus->wait_us[DP_WAIT_ORDINARY] + settle_us);
	dp_bus_write(bus, function, DP_WAIT_ORDINARY);
	ctl->shown->settings[CONTRAST] = contrast;
}

static void update_voltage(struct dp_controller *ctl, const struct dp_frame *frame)
{
	set_voltage(ctl, frame, 0);
}

static void st7032_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	set_voltage(ctl, wanted, SETTLE_US);
	dp_hd44780_finish_start(ctl);
}

static void st7032_show_text(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (wanted->settings[CONTRAST] != ctl->shown->settings[CONTRAST])
		update_voltage(ctl, wanted);
	dp_hd44780_show_text(ctl, wanted);
}

static bool st7032_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
				unsigned int step)
{
	return dp_hd44780_resend_modes(ctl, frame, step, update_voltage);
}

static const struct dp_controller_ops st7032_ops = {
	.state_size = sizeof(struct dp_st7032),
	.probe = st7032_probe,
	.start = st7032_start,
	.show_text = st7032_show_text,
	.resend_modes = st7032_resend_modes,
	.verify = dp_hd44780_verify,
};

static const struct dp_rom st7032_roms[] = {
	{ "st7032", &dp_chart_st7032 },
	{ }
};

const struct dp_model dp_st7032 = {
	.name = "ST7032",
	.ops = &st7032_ops,
	.interface = {
		.has = DP_HAS_I2C,
		.serial = HD44780_I2C_FRAMING,
		.waits = {
			[DP_WAIT_ORDINARY] = DP_WAIT("ordinary", 27),
			[DP_WAIT_POWER_ON] = DP_WAIT("power-on", 40000),
			[HD44780_WAIT_CLEAR] = DP_WAIT("clear", 1080),
			[HD44780_WAIT_HOME] = DP_WAIT("home", 1080),
		},
	},
	.display.fonts = dp_hd44780_fonts,
	.roms = st7032_roms,
	.settings[CONTRAST] = {
		.name = "contrast",
		.property = "dotpanel,contrast",
		.most = 63,
		.initial = 32,
	},
	.properties = { HD44780_LINEAR_ROW, NO_BOOSTER },
};
