// SPDX-License-Identifier: GPL-2.0-only
/* The instructions that the HD44780U and its relatives share. Each adds its own and the times. */
#include "controller.h"

#define CG_ADDRESS_MASK		0x3f
#define DD_ADDRESS_MASK		0x7f
#define FUNCTION_MASK		0x0f

/* Both RAMs hold junk, as they would after an earlier boot. */
void hd44780_power_on(struct chip *chip, u8 line_length)
{
	struct hd44780_state *lcd = &chip->hd44780;

	chip_junk(chip, lcd->dd_ram, sizeof(lcd->dd_ram));
	chip_junk(chip, lcd->cg_ram, sizeof(lcd->cg_ram));
	lcd->line_length = line_length;
	lcd->increment = true;
}

static bool dd_address_exists(const struct hd44780_state *lcd)
{
	if (lcd->two_lines)
		return lcd->address % HD44780_SECOND_LINE < lcd->line_length;
	return lcd->address < 2 * lcd->line_length;
}

/* In DD RAM the end of a line leads to the start of the other. */
static void step_address(struct hd44780_state *lcd, bool up)
{
	u8 mask = lcd->in_cg_ram ? CG_ADDRESS_MASK : DD_ADDRESS_MASK;

	do {
		lcd->address = (lcd->address + (up ? 1 : -1)) & mask;
	} while (!lcd->in_cg_ram && !dd_address_exists(lcd));
}

static void shift_display(struct hd44780_state *lcd, bool left)
{
	unsigned int cells = 2 * lcd->line_length;

	lcd->shift = (lcd->shift + (left ? 1 : cells - 1)) % cells;
}

static void set_address(struct hd44780_state *lcd, bool in_cg_ram, u8 address)
{
	lcd->in_cg_ram = in_cg_ram;
	lcd->address = address;
	lcd->read_ready = true;
}

static u8 *addressed_byte(struct chip *chip)
{
	struct hd44780_state *lcd = &chip->hd44780;

	if (lcd->in_cg_ram)
		return &lcd->cg_ram[lcd->address];
	if (!dd_address_exists(lcd))
		chip_breach(chip, "address: DD RAM has no %02x", lcd->address);
	return &lcd->dd_ram[lcd->address];
}

static void write_data(struct chip *chip, u8 byte)
{
	struct hd44780_state *lcd = &chip->hd44780;

	*addressed_byte(chip) = byte;
	lcd->read_ready = false;
	step_address(lcd, lcd->increment);
	if (lcd->entry_shift && !lcd->in_cg_ram)
		shift_display(lcd, lcd->increment);
}

void hd44780_execute(struct chip *chip, bool rs, u8 byte)
{
	struct hd44780_state *lcd = &chip->hd44780;

	switch (hd44780_decode(rs, byte)) {
	case HD44780_NOTHING:
		break;
	case HD44780_CLEAR:
		chip_blanks(chip);
		memset(lcd->dd_ram, ' ', sizeof(lcd->dd_ram));
		lcd->increment = true;
		fallthrough;
	case HD44780_HOME:
		set_address(lcd, false, 0);
		lcd->shift = 0;
		break;
	case HD44780_ENTRY_MODE:
		lcd->increment = byte & BIT(1);
		lcd->entry_shift = byte & BIT(0);
		break;
	case HD44780_DISPLAY_CONTROL:
		if (lcd->on && !(byte & BIT(2)))
			chip_blanks(chip);
		lcd->on = byte & BIT(2);
		lcd->underline = byte & BIT(1);
		lcd->blink = byte & BIT(0);
		break;
	case HD44780_SHIFT:
		if (byte & BIT(3)) {
			shift_display(lcd, !(byte & BIT(2)));
		} else {
			step_address(lcd, byte & BIT(2));
			lcd->read_ready = !lcd->in_cg_ram;
		}
		break;
	case HD44780_FUNCTION_SET:
		if (lcd->function != (byte & FUNCTION_MASK))
			chip_changes_function(chip);
		lcd->function = byte & FUNCTION_MASK;
		chip->four_bit = !(byte & BIT(4));
		lcd->two_lines = byte & BIT(3);
		lcd->tall = byte & BIT(2);
		break;
	case HD44780_CG_ADDRESS:
		set_address(lcd, true, byte & CG_ADDRESS_MASK);
		break;
	case HD44780_DD_ADDRESS:
		set_address(lcd, false, byte & DD_ADDRESS_MASK);
		break;
	case HD44780_DATA:
		write_data(chip, byte);
		break;
	}
}

u8 hd44780_status(struct chip *chip)
{
	return chip->hd44780.address;
}

u8 hd44780_read(struct chip *chip)
{
	struct hd44780_state *lcd = &chip->hd44780;
	u8 byte = *addressed_byte(chip);

	if (!lcd->read_ready) {
		chip_breach(chip, "read: no address has been set since the last write");
		chip_junk(chip, &byte, 1);
	}
	lcd->read_ready = true;
	step_address(lcd, lcd->increment);
	return byte;
}

int hd44780_leave(struct chip *chip, const char *state)
{
	static const struct {
		const char *state;
		u8 instructions[3];
	} states[] = {
		{ "shifted", { 0x18, 0x18, 0x18 } },
		{ "decrement", { 0x04 } },
		{ "cgram", { 0x4b } },
		{ "cursor", { 0x0f } },
		{ "off", { 0x08 } },
	};

	if (!strcmp(state, "scrambled")) {
		chip_junk(chip, chip->hd44780.dd_ram, sizeof(chip->hd44780.dd_ram));
		chip_junk(chip, chip->hd44780.cg_ram, sizeof(chip->hd44780.cg_ram));
		return 0;
	}
	if (!strcmp(state, "one-line")) {
		chip->hd44780.two_lines = false;
		return 0;
	}
	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		if (strcmp(state, states[i].state) != 0)
			continue;
		for (size_t n = 0; n < sizeof(states[i].instructions); n++)
			hd44780_execute(chip, false, states[i].instructions[n]);
		return 0;
	}
	return chip_leave_bus(chip, state);
}
