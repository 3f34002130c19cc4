/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the LC7981 share. */
#ifndef DOTPANEL_CONTROLLERS_LC7981_PRIVATE_H
#define DOTPANEL_CONTROLLERS_LC7981_PRIVATE_H

#include "controllers/controller.h"

enum lc7981_register {
	MODE_CONTROL		= 0x00,
	CHARACTER_PITCH		= 0x01,
	NUMBER_OF_CHARACTERS	= 0x02,
	TIME_DIVISIONS		= 0x03,
	CURSOR_POSITION		= 0x04,
	START_ADDRESS_LOW	= 0x08,
	START_ADDRESS_HIGH	= 0x09,
	CURSOR_ADDRESS_LOW	= 0x0a,
	CURSOR_ADDRESS_HIGH	= 0x0b,
	WRITE_DISPLAY_DATA	= 0x0c,
	READ_DISPLAY_DATA	= 0x0d,
};

#define LC7981_RAM_SIZE		"dotpanel,ram-size"

/* An address is two registers. */
#define LC7981_SEEK_COST	2

/**
 * struct lc7981 - what the registers and the RAM hold
 * @mode: the mode control register
 * @address: the cursor address, or -1 if unknown
 * @selected: the instruction register
 * @start: the display start address
 * @round_start: what that was when the round of repair began
 * @ram_size: as the device tree gives it, or 0 to stay within one screen
 * @spare: what the page out of sight holds, or NULL if there is no room for one
 * @stale_flips: how many of the next flips cannot trust @spare
 */
struct lc7981 {
	u8 mode;
	int address;
	int selected;
	u16 start;
	u16 round_start;
	u32 ram_size;
	u8 *spare;
	u8 stale_flips;
};

/* registers.c */
void dp_lc7981_write(struct dp_controller *ctl, enum lc7981_register reg, u8 value);
void dp_lc7981_seek(struct dp_controller *ctl, u16 address);
void dp_lc7981_write_ram(struct dp_controller *ctl, u16 address, u8 value);
void dp_lc7981_write_changes(struct dp_controller *ctl, u16 address, const u8 *held,
			     const u8 *wanted, unsigned int size);
u8 dp_lc7981_verify_ram(struct dp_controller *ctl, u16 address, u8 wanted);

/* pages.c */
int dp_lc7981_probe_ram(struct dp_controller *ctl);
void dp_lc7981_move_to(struct dp_controller *ctl, const struct dp_frame *wanted);

#endif
