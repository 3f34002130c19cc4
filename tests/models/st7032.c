// SPDX-License-Identifier: GPL-2.0-only
/* Sitronix's ST7032 on I2C: an HD44780 with a second instruction table for its own LCD supply. */
#include "controller.h"
#include "page.h"

#define LINE_LENGTH		40
#define SUPPLY_SETTLES		MILLISECONDS(200)
#define FIRST_CONTRAST		32

#define FUNCTION_8_BIT		BIT(4)
#define FUNCTION_EXTENDED	BIT(0)
#define POWER_BOOSTER		BIT(2)
#define FOLLOWER_ON		BIT(3)

/* The second table's instructions, by their high nibble. */
enum { BIAS = 1, ICON_ADDRESS = 4, POWER, FOLLOWER, CONTRAST };

static int st7032_configure(struct model_spec *spec)
{
	return spec->width || spec->height ? -EINVAL : hd44780_configure_glass(spec);
}

static void st7032_power_on(struct chip *chip)
{
	hd44780_power_on(chip, LINE_LENGTH);
	chip->hd44780.st7032.contrast = FIRST_CONTRAST;
}

/* Returns whether the second table has @byte. */
static bool execute_extended(struct chip *chip, u8 byte)
{
	struct st7032_state *own = &chip->hd44780.st7032;

	switch (byte >> 4) {
	case BIAS:
		return true;
	case ICON_ADDRESS:
		own->in_icon_ram = true;
		return true;
	case POWER:
		own->booster = byte & POWER_BOOSTER;
		own->contrast = (byte & 0x03) << 4 | (own->contrast & 0x0f);
		return true;
	case FOLLOWER:
		if (!own->follower)
			own->settled_at = chip_now(chip) + SUPPLY_SETTLES;
		own->follower = byte & FOLLOWER_ON;
		return true;
	case CONTRAST:
		own->contrast = (own->contrast & 0x30) | (byte & 0x0f);
		return true;
	default:
		return false;
	}
}

static void execute_ordinary(struct chip *chip, bool rs, u8 byte)
{
	struct st7032_state *own = &chip->hd44780.st7032;

	switch (hd44780_decode(rs, byte)) {
	case HD44780_FUNCTION_SET:
		if (!(byte & FUNCTION_8_BIT))
			chip_breach(chip, "function set: %02x asks for a 4-bit bus", byte);
		own->extended = byte & FUNCTION_EXTENDED;
		byte &= ~FUNCTION_EXTENDED;
		break;
	case HD44780_DISPLAY_CONTROL:
		if (byte & BIT(2) && own->follower && chip_now(chip) < own->settled_at)
			chip_breach(chip, "supply: the display is switched on %llu ns early",
				    own->settled_at - chip_now(chip));
		break;
	case HD44780_CLEAR:
	case HD44780_HOME:
	case HD44780_CG_ADDRESS:
	case HD44780_DD_ADDRESS:
		own->in_icon_ram = false;
		break;
	case HD44780_DATA:
		if (own->in_icon_ram)
			return;
		break;
	default:
		break;
	}
	hd44780_execute(chip, rs, byte);
}

static u32 st7032_write(struct chip *chip, bool rs, u8 byte)
{
	enum hd44780_instruction instruction = hd44780_decode(rs, byte);

	if (rs || !chip->hd44780.st7032.extended || !execute_extended(chip, byte))
		execute_ordinary(chip, rs, byte);

	if (instruction == HD44780_CLEAR || instruction == HD44780_HOME)
		return MICROSECONDS(1080);
	return MICROSECONDS(27);
}

static int st7032_leave(struct chip *chip, const char *state)
{
	if (strcmp(state, "extended") != 0)
		return hd44780_leave(chip, state);
	chip->hd44780.st7032.extended = true;
	return 0;
}

/* Without its supply the glass is blank. On 3.3 V that takes the booster as well. */
static void st7032_look(const struct chip *chip, struct model_glass *glass)
{
	const struct st7032_state *own = &chip->hd44780.st7032;

	hd44780_look(chip, glass, CHART_ST7032);
	glass->on &= own->follower && (own->booster || chip->spec->five_volts);
}

static void st7032_report(const struct chip *chip, struct page *page)
{
	const struct st7032_state *own = &chip->hd44780.st7032;

	print(page, "contrast %u\nbooster %d\n", own->contrast, own->booster);
}

const struct controller st7032_model = {
	.name = "st7032",
	.buses = BIT(MODEL_I2C),
	.power_on_time = MILLISECONDS(40),
	.configure = st7032_configure,
	.power_on = st7032_power_on,
	.write = st7032_write,
	.leave = st7032_leave,
	.look = st7032_look,
	.report = st7032_report,
};
