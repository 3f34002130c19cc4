// SPDX-License-Identifier: GPL-2.0-only
/* Samsung 16T202DA1J, a VFD whose brightness rides on the function set. */

#include <linux/kernel.h>

#include "controllers/generated/charts.h"
#include "controllers/hd44780/hd44780.h"

#define LEVELS		4

/* BR1 and BR0 count down from 100%. */
static u8 function_of(const struct dp_controller *ctl, const struct dp_frame *frame)
{
	return dp_hd44780_function(ctl, frame) | (LEVELS - frame->brightness);
}

static void set_function(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	dp_bus_write(ctl->bus, function_of(ctl, wanted), DP_WAIT_ORDINARY);
	ctl->shown->brightness = wanted->brightness;
}

/*
 * The first instruction after power-on must be a function set, so on 4 bits one goes ahead
 * of the nibbles below. To a module that is half a byte out, its first half may end a
 * Return Home.
 */
static void lead_with_function(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	u8 function = function_of(ctl, wanted), low_nibble = function << 4;
	struct dp_bus *bus = ctl->bus;

	if (!bus->four_bit || bus->synced)
		return;

	dp_bus_write(bus, function | DP_ONE_STROBE, HD44780_WAIT_HOME);
	dp_bus_write(bus, low_nibble | DP_ONE_STROBE, DP_WAIT_ORDINARY);
}

/*
 * The usual 3, 3, 3, 2 would leave the brightness and the line count to the
 * levels of DB0-DB3 for a moment. A module that is in step reads 8, 3, 8, 2
 * as two addresses instead. One that is half a byte out reads 38, which selects
 * 8 bits, and on 8 bits the last nibble selects 4.
 */
static void synchronise_nibbles(struct dp_bus *bus)
{
	static const u8 nibbles[] = { 0x8, 0x3, 0x8, 0x2 };

	for (size_t i = 0; i < ARRAY_SIZE(nibbles); i++)
		dp_bus_write(bus, nibbles[i] << 4 | DP_ONE_STROBE, DP_WAIT_ORDINARY);
	bus->synced = true;
}

static void set_interface(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (!ctl->bus->four_bit)
		dp_hd44780_sync(ctl, function_of(ctl, wanted));
	else if (!ctl->bus->synced)
		synchronise_nibbles(ctl->bus);
	set_function(ctl, wanted);
}

static void samsung_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	lead_with_function(ctl, wanted);
	set_interface(ctl, wanted);
	dp_hd44780_finish_start(ctl);
}

static void samsung_show_text(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (wanted->brightness != ctl->shown->brightness)
		set_function(ctl, wanted);
	dp_hd44780_show_text(ctl, wanted);
}

static bool samsung_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
				 unsigned int step)
{
	if (step)
		return dp_hd44780_resend_modes(ctl, frame, step - 1, set_interface);

	/* Its long wait has a step to itself, so that no update waits longer than that. */
	lead_with_function(ctl, frame);

	return true;
}

static const struct dp_controller_ops samsung_ops = {
	.state_size = sizeof(struct dp_hd44780),
	.start = samsung_start,
	.show_text = samsung_show_text,
	.resend_modes = samsung_resend_modes,
	.verify = dp_hd44780_verify,
};

static const struct dp_rom samsung_roms[] = {
	{ "nec-002", &dp_chart_16t202 },
	{ }
};

const struct dp_model dp_16t202 = {
	.name = "16T202DA1J",
	.ops = &samsung_ops,
	.interface = {
		/* Its busy flag always reads 0. */
		.has = DP_HAS_PARALLEL | DP_HAS_4BIT | DP_HAS_4BIT_READ | DP_HAS_8080 |
		       DP_HAS_RESET,
		.strobe = { .setup_ns = 80, .width_ns = 230, .cycle_ns = 500 },
		.waits = {
			[DP_WAIT_ORDINARY] = DP_WAIT("ordinary", 40),
			[HD44780_WAIT_CLEAR] = DP_WAIT("clear", 2000),
			[HD44780_WAIT_HOME] = DP_WAIT("home", 2000),
			[DP_WAIT_POWER_ON] = DP_WAIT("power-on", 100),
			[DP_WAIT_RESET] = DP_WAIT("reset", 100),
		},
	},
	.display = { .cols = 16, .rows = 2, .fonts = dp_hd44780_fonts },
	.roms = samsung_roms,
	.levels = LEVELS,
};
