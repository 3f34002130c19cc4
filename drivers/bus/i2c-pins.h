/* SPDX-License-Identifier: GPL-2.0-only */
/* Which chip is on a backpack, and which of its bits leads to which pin of the module. */
#ifndef DOTPANEL_BUS_I2C_PINS_H
#define DOTPANEL_BUS_I2C_PINS_H

#include <linux/i2c.h>

#include "bus/bus.h"

#define DP_BACKPACK_DATA_PINS	4
#define DP_ENABLE_PINS		"dotpanel,enable-pins"

enum dp_expander {
	DP_PCF8574,
	DP_MCP23008,
};

/**
 * struct dp_pin_map - a backpack. Each pin is a mask of one bit, or 0 if it is not wired.
 * @expander: its chip
 * @data: DB4 to DB7
 * @rs: RS
 * @rw: R/W
 * @enable: E, and the second E of a 40x4
 * @backlight: the backlight's switch
 * @backlight_low: the backlight is on while that is low
 */
struct dp_pin_map {
	enum dp_expander expander;
	u8 data[DP_BACKPACK_DATA_PINS];
	u8 rs;
	u8 rw;
	u8 enable[2];
	u8 backlight;
	bool backlight_low;
};

int dp_pin_map_read(struct dp_pin_map *map, struct i2c_client *client,
		    const struct dp_interface *interface, bool backlit);

#endif
