/* SPDX-License-Identifier: GPL-2.0-only */
/* The instruction set that the HD44780U and its relatives share. */
#ifndef DOTPANEL_MODELS_HD44780_H
#define DOTPANEL_MODELS_HD44780_H

#include <linux/types.h>

#include "rom.h"

#define HD44780_SECOND_LINE	0x40
#define WS0010_WIDTH		100
#define WS0010_PAGES		2

struct chip;
struct model_glass;
struct model_spec;

struct samsung_state {
	u8 dimming;		/* BR1 and BR0 */
	bool untouched;		/* no instruction has come since power or a reset did */
};

struct ws0010_state {
	u8 picture[WS0010_PAGES][WS0010_WIDTH];
	u8 x, page;
	bool graphic, converter;
	u8 zeroes;		/* instruction nibbles of 0 in a row */
	u8 table, next_table;
	enum { TABLE_FREE, TABLE_FIXED, TABLE_NAMED, TABLE_MODE_SET } table_step;
};

struct st7032_state {
	bool extended;		/* IS: the second instruction table */
	bool in_icon_ram;
	bool booster, follower;
	u8 contrast;
	u64 settled_at;		/* the LCD supply, once the follower is on */
};

struct hd44780_state {
	u8 dd_ram[128];
	u8 cg_ram[64];
	u8 line_length;		/* of each of two lines; a single line is twice as long */
	u8 address;
	bool in_cg_ram;
	bool read_ready;	/* the data register holds the byte at the address */
	u8 shift;		/* cells to the left */
	bool increment, entry_shift;
	bool on, underline, blink;
	bool two_lines;
	bool tall;		/* F, for the 5x10 font */
	u8 function;		/* the low nibble of the last function set */

	union {
		u8 start_step;	/* HD44780U, AiP31068: function sets since power came */
		struct samsung_state samsung;
		struct ws0010_state ws0010;
		struct st7032_state st7032;
	};
};

enum hd44780_instruction {
	HD44780_NOTHING,
	HD44780_CLEAR,
	HD44780_HOME,
	HD44780_ENTRY_MODE,
	HD44780_DISPLAY_CONTROL,
	HD44780_SHIFT,
	HD44780_FUNCTION_SET,
	HD44780_CG_ADDRESS,
	HD44780_DD_ADDRESS,
	HD44780_DATA,
};

/* An instruction is named by its highest bit. */
static inline enum hd44780_instruction hd44780_decode(bool rs, u8 byte)
{
	if (rs)
		return HD44780_DATA;
	return byte ? 32 - __builtin_clz(byte) : HD44780_NOTHING;
}

void hd44780_power_on(struct chip *chip, u8 line_length);
void hd44780_execute(struct chip *chip, bool rs, u8 byte);
u8 hd44780_status(struct chip *chip);
u8 hd44780_read(struct chip *chip);
int hd44780_leave(struct chip *chip, const char *state);

int hd44780_configure_glass(struct model_spec *spec);
void hd44780_size_glass(const struct model_spec *spec, struct model_glass *glass);
void hd44780_look(const struct chip *chip, struct model_glass *glass, enum chart chart);

#endif
