// SPDX-License-Identifier: GPL-2.0-only
/* Winstar's WS0010 OLED controller, with its four font tables and its graphic mode. */
#include "controller.h"

#define LINE_LENGTH	64
#define PAGE_HEIGHT	8
#define TABLE_MASK	0x03
#define X_MASK		0x7f
#define SYNC_NIBBLES	5
#define ORDINARY_TIME	MICROSECONDS(50)

/* Bits of the shift instruction. */
#define MODE_COMMAND	0x03
#define MODE_CONVERTER	BIT(2)
#define MODE_GRAPHIC	BIT(3)

static int ws0010_configure(struct model_spec *spec)
{
	if (!spec->width != !spec->height || spec->width > WS0010_WIDTH ||
	    spec->height > WS0010_PAGES * PAGE_HEIGHT)
		return -EINVAL;
	return hd44780_configure_glass(spec);
}

static void ws0010_power_on(struct chip *chip)
{
	struct ws0010_state *oled = &chip->hd44780.ws0010;

	hd44780_power_on(chip, LINE_LENGTH);
	chip->hd44780.increment = false;
	for (unsigned int page = 0; page < WS0010_PAGES; page++)
		chip_junk(chip, oled->picture[page], WS0010_WIDTH);
}

/* Section 6.2: after five nibbles of 0, the next transfer is a low nibble. */
static void ws0010_strobe(struct chip *chip, bool rs, u8 nibble)
{
	struct ws0010_state *oled = &chip->hd44780.ws0010;

	if (!chip->four_bit || rs || nibble)
		oled->zeroes = 0;
	else if (oled->zeroes < SYNC_NIBBLES)
		oled->zeroes++;

	if (oled->zeroes == SYNC_NIBBLES)
		chip->half_sent = false;
}

/*
 * A function set names the table, which is free only until another instruction
 * has run. Later it takes the rest of the start sequence: a mode command, then
 * a clear, with no data between.
 */
static void follow_table(struct ws0010_state *oled, enum hd44780_instruction instruction, u8 byte)
{
	switch (instruction) {
	case HD44780_NOTHING:
		return;
	case HD44780_FUNCTION_SET:
		oled->next_table = byte & TABLE_MASK;
		if (oled->table_step == TABLE_FREE)
			oled->table = oled->next_table;
		else
			oled->table_step = TABLE_NAMED;
		return;
	case HD44780_SHIFT:
		if (oled->table_step == TABLE_NAMED && (byte & MODE_COMMAND) == MODE_COMMAND)
			oled->table_step = TABLE_MODE_SET;
		break;
	case HD44780_CLEAR:
		if (oled->table_step == TABLE_MODE_SET)
			oled->table = oled->next_table;
		fallthrough;
	case HD44780_DATA:
		oled->table_step = TABLE_FIXED;
		break;
	default:
		break;
	}
	if (oled->table_step == TABLE_FREE)
		oled->table_step = TABLE_FIXED;
}

/* Returns the column at the graphic address, if there is one, and moves on. */
static u8 *next_column(struct chip *chip)
{
	struct ws0010_state *oled = &chip->hd44780.ws0010;
	u8 x = oled->x;

	oled->x = (x + (chip->hd44780.increment ? 1 : -1)) & X_MASK;
	if (x < WS0010_WIDTH)
		return &oled->picture[oled->page][x];
	chip_breach(chip, "address: the picture has no column %u", x);
	return NULL;
}

static void execute_graphic(struct chip *chip, bool rs, u8 byte)
{
	struct ws0010_state *oled = &chip->hd44780.ws0010;
	u8 *column;

	switch (hd44780_decode(rs, byte)) {
	case HD44780_CLEAR:
		chip_blanks(chip);
		memset(oled->picture, 0, sizeof(oled->picture));
		chip->hd44780.increment = true;
		fallthrough;
	case HD44780_HOME:
		oled->x = 0;
		oled->page = 0;
		chip->hd44780.shift = 0;
		break;
	case HD44780_CG_ADDRESS:
		oled->page = byte & 1;
		break;
	case HD44780_DD_ADDRESS:
		oled->x = byte & X_MASK;
		break;
	case HD44780_DATA:
		column = next_column(chip);
		if (column)
			*column = byte;
		break;
	default:
		hd44780_execute(chip, rs, byte);
	}
}

static u32 ws0010_write(struct chip *chip, bool rs, u8 byte)
{
	enum hd44780_instruction instruction = hd44780_decode(rs, byte);
	struct ws0010_state *oled = &chip->hd44780.ws0010;

	follow_table(oled, instruction, byte);

	if (instruction == HD44780_SHIFT && (byte & MODE_COMMAND) == MODE_COMMAND) {
		oled->graphic = byte & MODE_GRAPHIC;
		oled->converter = byte & MODE_CONVERTER;
		return ORDINARY_TIME;
	}

	if (oled->graphic)
		execute_graphic(chip, rs, byte);
	else
		hd44780_execute(chip, rs, byte);

	/* The sheet gives no other instruction a time of its own. */
	return instruction == HD44780_CLEAR ? MICROSECONDS(6200) : ORDINARY_TIME;
}

static u8 ws0010_status(struct chip *chip)
{
	const struct ws0010_state *oled = &chip->hd44780.ws0010;

	return oled->graphic ? oled->x : hd44780_status(chip);
}

static u8 ws0010_read(struct chip *chip)
{
	const u8 *column;

	if (!chip->hd44780.ws0010.graphic)
		return hd44780_read(chip);
	column = next_column(chip);
	return column ? *column : 0xff;
}

static int ws0010_leave(struct chip *chip, const char *state)
{
	struct ws0010_state *oled = &chip->hd44780.ws0010;

	if (!strcmp(state, "scrambled"))
		chip_junk(chip, (u8 *)oled->picture, sizeof(oled->picture));

	if (!strcmp(state, "graphic"))
		oled->graphic = true;
	else if (!strcmp(state, "dim"))
		oled->converter = false;
	else if (!strcmp(state, "font-table"))
		oled->table = CHART_WS0010_RUSSIAN - CHART_WS0010_JAPANESE;
	else if (hd44780_leave(chip, state))
		return -EINVAL;
	oled->table_step = TABLE_FIXED;
	return 0;
}

static void ws0010_look(const struct chip *chip, struct model_glass *glass)
{
	const struct ws0010_state *oled = &chip->hd44780.ws0010;

	/* No sheet says how dim the glass is without the converter. */
	glass->brightness = oled->converter ? 100 : 50;
	if (!oled->graphic) {
		hd44780_look(chip, glass, CHART_WS0010_JAPANESE + oled->table);
		return;
	}

	hd44780_size_glass(chip->spec, glass);
	glass->graphic = true;
	glass->on = chip->hd44780.on;
	for (unsigned int y = 0; y < WS0010_PAGES * PAGE_HEIGHT; y++)
		for (unsigned int x = 0; x < WS0010_WIDTH; x++)
			if (oled->picture[y / PAGE_HEIGHT][x] & BIT(y % PAGE_HEIGHT))
				glass_light(glass, x, y);
}

const struct controller ws0010_model = {
	.name = "ws0010",
	.buses = BIT(MODEL_6800) | BIT(MODEL_8080) | BIT(MODEL_SPI),
	.parallel = {
		.strobe = 250,
		.cycle = 500,
		.address_setup = 20,
		.data_setup = 40,
		.hold = 20,
		.access = 180,
		.after_read = ORDINARY_TIME,
	},
	.spi = {
		.cycle = 300,
		.pulse = 100,
		.select_setup = 150,
		.select_hold = 150,
		.data_setup = 100,
		.data_hold = 100,
		.rests_high = true,
	},
	.power_on_time = MILLISECONDS(500),
	.configure = ws0010_configure,
	.power_on = ws0010_power_on,
	.write = ws0010_write,
	.strobe = ws0010_strobe,
	.status = ws0010_status,
	.read = ws0010_read,
	.leave = ws0010_leave,
	.look = ws0010_look,
};
