// SPDX-License-Identifier: GPL-2.0-only
/* Hitachi's HD44780U: at its slowest clock, 190 kHz, or when fast at the typical 270 kHz. */
#include "controller.h"

#define LINE_LENGTH	40

/* Initializing by instruction: the first two function sets after power are slow. */
static const u32 start_times[] = { MICROSECONDS(4100), MICROSECONDS(100) };

static int hd44780u_configure(struct model_spec *spec)
{
	return spec->width || spec->height ? -EINVAL : hd44780_configure_glass(spec);
}

static void hd44780u_power_on(struct chip *chip)
{
	hd44780_power_on(chip, LINE_LENGTH);
}

static u32 hd44780u_write(struct chip *chip, bool rs, u8 byte)
{
	enum hd44780_instruction instruction = hd44780_decode(rs, byte);
	struct hd44780_state *lcd = &chip->hd44780;

	hd44780_execute(chip, rs, byte);

	if (instruction == HD44780_FUNCTION_SET && !chip->four_bit &&
	    lcd->start_step < ARRAY_SIZE(start_times))
		return start_times[lcd->start_step++];
	lcd->start_step = ARRAY_SIZE(start_times);

	if (instruction == HD44780_CLEAR || instruction == HD44780_HOME)
		return chip_time(chip, MICROSECONDS(2200), MICROSECONDS(1520));
	return chip_time(chip, MICROSECONDS(58), MICROSECONDS(37));
}

static int hd44780u_leave(struct chip *chip, const char *state)
{
	int err = hd44780_leave(chip, state);

	if (!err)
		chip->hd44780.start_step = ARRAY_SIZE(start_times);
	return err;
}

static void hd44780u_look(const struct chip *chip, struct model_glass *glass)
{
	static const enum chart roms[] = { CHART_A00, CHART_A02, CHART_RUSSIAN_CLONE };

	hd44780_look(chip, glass, roms[chip->spec->rom]);
}

const struct controller hd44780u_model = {
	.name = "hd44780u",
	.buses = BIT(MODEL_6800),
	/* The sheet's figures for 2.7 to 4.5 V, which are the slower. */
	.parallel = {
		.strobe = 450,
		.cycle = 1000,
		.address_setup = 60,
		.data_setup = 195,
		.hold = 10,
		.access = 360,
		.after_read = MICROSECONDS(58),
		.late_data = true,
	},
	.power_on_time = MILLISECONDS(40),
	.pulls_data_up = true,
	.configure = hd44780u_configure,
	.power_on = hd44780u_power_on,
	.write = hd44780u_write,
	.status = hd44780_status,
	.read = hd44780_read,
	.leave = hd44780u_leave,
	.look = hd44780u_look,
};
