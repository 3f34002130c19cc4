// SPDX-License-Identifier: GPL-2.0-only
/* Samsung's 16T202DA1J, a VFD whose controller is taken to be NEC's uPD16314. */
#include "controller.h"

#define LINE_LENGTH	40
#define DIMMING_MASK	0x03
#define ORDINARY_TIME	MICROSECONDS(40)

static int samsung_configure(struct model_spec *spec)
{
	if (spec->width || spec->height || hd44780_configure_glass(spec) < 0)
		return -EINVAL;
	return spec->cols == 16 && spec->rows == 2 ? 1 : -EINVAL;
}

static void samsung_power_on(struct chip *chip)
{
	hd44780_power_on(chip, LINE_LENGTH);
	chip->hd44780.two_lines = true;
	chip->hd44780.function = BIT(3);
	chip->hd44780.samsung.untouched = true;
}

static u32 samsung_write(struct chip *chip, bool rs, u8 byte)
{
	enum hd44780_instruction instruction = hd44780_decode(rs, byte);

	/* Section 6.2.6. */
	if (chip->hd44780.samsung.untouched && instruction != HD44780_FUNCTION_SET)
		chip_breach(chip, "start: %02x comes before any function set", byte);
	chip->hd44780.samsung.untouched = false;

	hd44780_execute(chip, rs, byte);
	chip->hd44780.tall = false;	/* Section 6.2.6: the function set has no F. */
	if (instruction == HD44780_FUNCTION_SET)
		chip->hd44780.samsung.dimming = byte & DIMMING_MASK;
	if (instruction == HD44780_CLEAR || instruction == HD44780_HOME)
		return MILLISECONDS(2);
	return ORDINARY_TIME;
}

/* Section 5.4.1: clear, display off, increment, 8 bits and two lines at full brightness. */
static void samsung_reset(struct chip *chip)
{
	static const u8 instructions[] = { 0x38, 0x01, 0x08, 0x06 };

	for (size_t i = 0; i < sizeof(instructions); i++)
		samsung_write(chip, false, instructions[i]);
	chip->hd44780.samsung.untouched = true;
}

static int samsung_leave(struct chip *chip, const char *state)
{
	chip->hd44780.samsung.untouched = false;
	if (strcmp(state, "dim") != 0)
		return hd44780_leave(chip, state);
	chip->hd44780.samsung.dimming = DIMMING_MASK;
	return 0;
}

static void samsung_look(const struct chip *chip, struct model_glass *glass)
{
	hd44780_look(chip, glass, CHART_NEC_002);
	glass->brightness = 100 - 25 * chip->hd44780.samsung.dimming;

	/* A cell's eighth row is one segment, which only a glyph's bit 4 or the cursor lights. */
	for (unsigned int row = 0; row < glass->rows; row++) {
		bool *dots = glass->dots[row * SHAPE_HEIGHT + SHAPE_HEIGHT - 1];

		for (unsigned int col = 0; col < glass->cols; col++, dots += SHAPE_WIDTH) {
			bool cursor = glass->underline && glass->cursor_col == (int)col &&
				      glass->cursor_row == (int)row;
			bool glyph = glass->cells[row][col].code < 0x10;

			memset(dots, cursor || (glyph && dots[0]), SHAPE_WIDTH);
		}
	}
}

const struct controller samsung_16t202_model = {
	.name = "16t202",
	.buses = BIT(MODEL_6800) | BIT(MODEL_8080),
	.parallel = {
		.strobe = 230,
		.cycle = 500,
		.address_setup = 20,
		.data_setup = 80,
		.hold = 10,
		.access = 160,
		.after_read = ORDINARY_TIME,
	},
	.power_on_time = MICROSECONDS(100),
	.reset_pulse = 500,
	.reset_time = MICROSECONDS(100),
	.no_busy_flag = true,
	.pulls_data_up = true,
	.configure = samsung_configure,
	.power_on = samsung_power_on,
	.reset = samsung_reset,
	.write = samsung_write,
	.status = hd44780_status,
	.read = hd44780_read,
	.leave = samsung_leave,
	.look = samsung_look,
};
