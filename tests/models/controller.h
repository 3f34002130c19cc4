/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a controller is written against. The ports turn pin levels into bytes,
 * check the timing and refuse what comes while the chip is busy; a controller
 * only gives the bytes their meaning. Times are in nanoseconds.
 */
#ifndef DOTPANEL_MODELS_CONTROLLER_H
#define DOTPANEL_MODELS_CONTROLLER_H

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "glass.h"
#include "gu7806a.h"
#include "hd44780.h"
#include "lc7981.h"
#include "model.h"
#include "rom.h"

#define MICROSECONDS(n)	((n) * 1000U)
#define MILLISECONDS(n)	((n) * 1000000U)

struct page;
struct words;

enum model_bus { MODEL_6800, MODEL_8080, MODEL_SPI, MODEL_UART, MODEL_I2C };

/* A size that the spec leaves out is 0 here. */
struct model_spec {
	const struct controller *controller;
	enum model_bus bus;
	u32 baud;
	u32 cols, rows;
	u32 width, height;
	u32 ram;
	u32 linear;
	u32 fast;
	u32 five_volts;
	u32 seed;
	int rom;	/* of an HD44780U: 0 for a00, 1 for a02, 2 for russian */
};

/* The least times that a parallel host must keep, and the chip's own. */
struct parallel_timing {
	u32 strobe, cycle;
	u32 address_setup;	/* RS, R/W and /CS, before the strobe starts */
	u32 data_setup;		/* before the strobe ends */
	u32 hold;		/* of address and data, after it ends */
	u32 nibble_gap;		/* from latching a byte's first half to latching its second */
	u32 access;		/* a read gives wrong data for this long */
	u32 after_read;		/* a data read leaves the chip busy for this long */
	bool late_data;		/* data may still change once the strobe has started */
};

/* Bits are taken as SCK rises, the highest first. */
struct spi_timing {
	u32 cycle, pulse;
	u32 select_setup, select_hold;
	u32 data_setup, data_hold;
	bool rests_high;	/* mode 3, not mode 0 */
};

struct chip {
	struct model *model;
	const struct model_spec *spec;
	unsigned int index;	/* 1 for the lower half of a 40x4 */

	/* The bus width, which the controller sets, and the parallel port's nibble phase. */
	bool four_bit;
	bool half_sent;
	u8 high_nibble;

	/* All zeroes when power_on() is called. */
	union {
		struct hd44780_state hd44780;
		struct gu7806a_state gu7806a;
		struct lc7981_state lc7981;
	};
};

struct controller {
	const char *name;
	u32 buses;			/* BIT(MODEL_6800) and so on */
	struct parallel_timing parallel;
	struct spi_timing spi;
	u32 power_on_time;		/* busy for this long after power comes */
	u32 reset_pulse, reset_time;	/* the shortest /RES; busy for this long after it */
	u32 busy_pin_lag;		/* on a serial link the busy pin rises this late */
	bool status_rs;			/* the level of RS that reads the status */
	bool no_busy_flag;		/* the flag always reads 0 */
	bool pulls_data_up;		/* DB0-DB3 read high if they lead nowhere */
	bool no_four_bit_reads;		/* a read on a 4-bit bus is a breach */
	bool hangs_if_read;		/* on I2C, until its power goes */

	/* Fills in default sizes. Returns how many chips the module has, or -EINVAL. */
	int (*configure)(struct model_spec *spec);
	void (*power_on)(struct chip *chip);
	/* Optional. /RES has risen; the bus is 8 bits wide again. */
	void (*reset)(struct chip *chip);

	/* Returns how long the byte keeps the chip busy. */
	u32 (*write)(struct chip *chip, bool rs, u8 byte);
	/* Optional; the same for SPI and UART bytes. Without it SPI carries RS, R/W and a byte. */
	u32 (*write_serial)(struct chip *chip, u8 byte);
	/* Optional. Sees each write strobe's DB7-4 first, and may move the nibble phase. */
	void (*strobe)(struct chip *chip, bool rs, u8 nibble);

	/* Bits 6-0 of the status; the port adds the busy flag. Legal while busy. */
	u8 (*status)(struct chip *chip);
	/* Called once for each data byte read. */
	u8 (*read)(struct chip *chip);

	/* Returns 0, or -EINVAL for a state that it does not have. See chip_leave_bus(). */
	int (*leave)(struct chip *chip, const char *state);
	/* Optional. Catches up with what only waiting brings about, before a report. */
	void (*settle)(struct chip *chip);
	/* Describes what is shown. The frame darkens the dots if the display is off. */
	void (*look)(const struct chip *chip, struct model_glass *glass);

	/* Optional, on a module of one chip: report keys of its own, and zeroing their counts. */
	void (*report)(const struct chip *chip, struct page *page);
	void (*forget)(struct chip *chip);
	/* Optional. Takes the controls that begin with "port". Returns 0 or -EINVAL. */
	int (*control_port)(struct chip *chip, const struct words *words);
};

extern const struct controller hd44780u_model, samsung_16t202_model, ws0010_model;
extern const struct controller gu128x32_model, gu160x64_model, lc7981_model;
extern const struct controller aip31068_model, st7032_model;

/* Counts a breach of the sheet, at the present time. */
__printf(2, 3) void chip_breach(struct chip *chip, const char *format, ...);

/* Counts a clear, or a display that is switched off. */
void chip_blanks(struct chip *chip);

/* Counts a function set that changes more than the bus width. */
void chip_changes_function(struct chip *chip);

u64 chip_now(const struct chip *chip);
bool chip_is_busy(const struct chip *chip);

/* Fills RAM with what it might hold at power-on. */
void chip_junk(struct chip *chip, u8 *ram, size_t size);

/* Handles the states 4-bit, 8-bit and half-byte, for leave(). Returns -EINVAL for any other. */
int chip_leave_bus(struct chip *chip, const char *state);

static inline u32 chip_time(const struct chip *chip, u32 slowest, u32 typical)
{
	return chip->spec->fast ? typical : slowest;
}

#endif
