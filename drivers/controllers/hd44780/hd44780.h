/* SPDX-License-Identifier: GPL-2.0-only */
/* What the HD44780 and its relatives share: the instruction set, and text through it. */
#ifndef DOTPANEL_CONTROLLERS_HD44780_HD44780_H
#define DOTPANEL_CONTROLLERS_HD44780_HD44780_H

#include "controllers/controller.h"

#define HD44780_CLEAR_DISPLAY		0x01
#define HD44780_RETURN_HOME		0x02
#define HD44780_ENTRY_MODE		0x04
#define   HD44780_INCREMENT		BIT(1)
#define HD44780_DISPLAY_CONTROL		0x08
#define   HD44780_DISPLAY_ON		BIT(2)
#define   HD44780_CURSOR_ON		BIT(1)
#define   HD44780_BLINK_ON		BIT(0)
#define HD44780_FUNCTION_SET		0x20
#define   HD44780_8BIT			BIT(4)
#define   HD44780_TWO_LINES		BIT(3)
#define   HD44780_5X10			BIT(2)
#define HD44780_SET_CGRAM_ADDRESS	0x40
#define HD44780_SET_DDRAM_ADDRESS	0x80

/* The HD44780U's, which also suits a relative whose sheet gives no figures. */
#define HD44780_STROBE_TIMING		.setup_ns = 60, .width_ns = 450, .cycle_ns = 1000

enum {
	HD44780_WAIT_CLEAR = DP_WAIT_OWN,
	HD44780_WAIT_HOME,
	HD44780_WAIT_OWN,
};

/* The property that dp_hd44780_read_size() reads besides the size. */
#define HD44780_LINEAR_ROW		"dotpanel,linear-row"

/* The relatives with I2C of their own agree on its address and its control byte. */
#define HD44780_I2C_FRAMING	{ .i2c_address = 0x3e, .rs_high = BIT(6), .i2c_more = BIT(7) }

/* No row of a glyph can be this. */
#define DP_HD44780_UNKNOWN_ROW		0xff

/* A unit is a controller of a 40x4, or a bank of a 7806A. */
#define DP_HD44780_UNITS		2

/**
 * struct dp_hd44780 - the state of a relative; first in its controller's state
 * @split: the one row is wired as two lines
 * @third_row: the address of the third row, if that is not the width of a row
 * @select_bank: the command for the first of two banks of four rows, or 0
 * @block_cursor: the only cursor is a blinking block
 * @cursor_wait_us: what that cursor adds to every wait
 * @control_wait: the wait after a display control, if it has one of its own
 * @unit: the unit that takes data, or -1 if unknown
 * @address: its DD RAM address counter, or -1 if unknown
 * @control: each controller's last display control, or 0 if unknown
 * @cgram: what each controller's CG RAM holds, or %DP_HD44780_UNKNOWN_ROW
 */
struct dp_hd44780 {
	bool split;
	u8 third_row;
	u8 select_bank;
	bool block_cursor;
	u32 cursor_wait_us;
	u8 control_wait;
	int unit;
	int address;
	u8 control[DP_HD44780_UNITS];
	u8 cgram[DP_GLYPH_SETS * DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
};

typedef void dp_hd44780_set_modes(struct dp_controller *ctl, const struct dp_frame *frame);

extern const struct dp_font dp_hd44780_fonts[];

/* setup.c */
int dp_hd44780_read_size(struct dp_controller *ctl);
void dp_hd44780_sync(struct dp_controller *ctl, u8 modes);
u8 dp_hd44780_function(const struct dp_controller *ctl, const struct dp_frame *frame);
void dp_hd44780_write_control(struct dp_controller *ctl, u8 control);
void dp_hd44780_switch_off(struct dp_controller *ctl);
void dp_hd44780_address_all(struct dp_controller *ctl);
void dp_hd44780_clear(struct dp_controller *ctl);
void dp_hd44780_finish_start(struct dp_controller *ctl);

/* text.c */
bool dp_hd44780_needs_glyph(const struct dp_text *text, unsigned int slot);
unsigned int dp_hd44780_stretch(const struct dp_controller *ctl, const struct dp_text *text);
void dp_hd44780_seek(struct dp_controller *ctl, const struct dp_text *text, unsigned int col,
		     unsigned int row);
void dp_hd44780_control(struct dp_controller *ctl, const struct dp_frame *wanted);
void dp_hd44780_show_text(struct dp_controller *ctl, const struct dp_frame *wanted);

/* repair.c */
void dp_hd44780_invalidate_control(struct dp_controller *ctl);
void dp_hd44780_go_home(struct dp_controller *ctl);
bool dp_hd44780_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int step, dp_hd44780_set_modes *set_modes);
unsigned int dp_hd44780_verify(struct dp_controller *ctl, const struct dp_frame *frame,
			       unsigned int at, unsigned int count);

#endif
