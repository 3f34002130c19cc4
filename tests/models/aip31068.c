// SPDX-License-Identifier: GPL-2.0-only
/* Wuxi I-Core's AiP31068, as its vendors' libraries drive it. The function set's DL is ignored. */
#include "controller.h"

#define LINE_LENGTH	40

/* The libraries start it as an HD44780U, whose first two function sets are slow. */
static const u32 start_times[] = { MICROSECONDS(4100), MICROSECONDS(100) };

static int aip31068_configure(struct model_spec *spec)
{
	return spec->width || spec->height ? -EINVAL : hd44780_configure_glass(spec);
}

static void aip31068_power_on(struct chip *chip)
{
	hd44780_power_on(chip, LINE_LENGTH);
}

static u32 aip31068_write(struct chip *chip, bool rs, u8 byte)
{
	enum hd44780_instruction instruction = hd44780_decode(rs, byte);
	struct hd44780_state *lcd = &chip->hd44780;

	hd44780_execute(chip, rs, byte);

	if (instruction == HD44780_FUNCTION_SET && lcd->start_step < ARRAY_SIZE(start_times))
		return start_times[lcd->start_step++];
	lcd->start_step = ARRAY_SIZE(start_times);

	if (instruction == HD44780_CLEAR || instruction == HD44780_HOME)
		return MICROSECONDS(1530);
	return MICROSECONDS(43);
}

static void aip31068_look(const struct chip *chip, struct model_glass *glass)
{
	hd44780_look(chip, glass, CHART_A00);
}

const struct controller aip31068_model = {
	.name = "aip31068",
	.buses = BIT(MODEL_I2C),
	.power_on_time = MILLISECONDS(50),
	.hangs_if_read = true,
	.configure = aip31068_configure,
	.power_on = aip31068_power_on,
	.write = aip31068_write,
	.leave = hd44780_leave,
	.look = aip31068_look,
};
