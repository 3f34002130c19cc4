/* SPDX-License-Identifier: GPL-2.0-only */
/* The virtual board: hosts like a Raspberry Pi's, wired to the models. */
#ifndef DOTPANEL_BOARD_BOARD_H
#define DOTPANEL_BOARD_BOARD_H

#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/platform_device.h>

#include "../models/expander.h"
#include "../models/model.h"

#define BOARD_GPIOS		400
#define BOARD_CHIP_SELECTS	2
#define BOARD_PWM_CHANNELS	2
#define BOARD_I2C_BUSES		16
#define BOARD_I2C_FIRST		0x20
#define BOARD_I2C_ADDRESSES	32

/* Every place that a wire can start from. */
enum {
	PORT_GPIO,
	PORT_PWM = PORT_GPIO + BOARD_GPIOS,
	PORT_I2C = PORT_PWM + BOARD_PWM_CHANNELS,
	PORT_SPI = PORT_I2C + BOARD_I2C_BUSES * BOARD_I2C_ADDRESSES,
	PORT_UART = PORT_SPI + BOARD_CHIP_SELECTS,
	PORT_COUNT
};

#define SPI_PINS	(BIT(PIN_CS) | BIT(PIN_SCK) | BIT(PIN_SIN))

/**
 * struct i2c_chip - what answers at a panel's I2C address
 * @bus: the adapter's number
 * @address: 0 if the panel is not on I2C
 * @plugged: it answers
 * @has_expander: it is @expander, and not the module itself
 * @expander: the chip in front of the module
 * @leads_to: the module's pin, as a set, for each of the expander's
 * @inverted: the module's pins that have an inverter in front
 * @grounded: the expander's pins that a button holds low
 * @fail_offset: the bytes that a failing write delivers before its NAK
 * @writes: bytes written to it
 * @transfers: transfers addressed to it
 * @longest_ns: the longest that one of those held the bus
 */
struct i2c_chip {
	unsigned int bus;
	unsigned int address;
	bool plugged;
	bool has_expander;
	struct expander expander;
	u32 leads_to[EXPANDER_MAX_PINS];
	u32 inverted;
	u16 grounded;
	u32 fail_offset;
	unsigned long writes;
	unsigned long transfers;
	u64 longest_ns;
};

/**
 * struct panel - a model and the board's end of its wires
 * @node: in the list of all panels
 * @model: the module
 * @time: the latest time that the model has been told
 * @wired: the pins that lead to the board
 * @driven: the pins that the host drives
 * @levels: their levels
 * @weak: the pins that an expander only pulls up
 * @is_8080: the bus jumper, which says what a read looks like
 * @changes: how often a line has changed its level
 * @turns: how often an output has become an input
 * @i2c: its place on an I2C bus
 * @pwm_high_ns: how long its PWM line is high in each period
 * @pwm_period_ns: that period
 * @pwm_error: the errno with which the PWM refuses every setting, or 0
 * @fail_after: transfers that succeed before @fail counts
 * @fail: transfers that are yet to fail
 */
struct panel {
	struct list_head node;
	struct model *model;
	u64 time;
	u32 wired;
	u32 driven;
	u32 levels;
	u32 weak;
	bool is_8080;
	unsigned long changes;
	unsigned long turns;
	struct i2c_chip i2c;
	u64 pwm_high_ns;
	u64 pwm_period_ns;
	u32 pwm_error;
	u32 fail_after;
	u32 fail;
};

/* Where a port leads. @panel is NULL if nowhere. */
struct wire {
	struct panel *panel;
	u32 pins;
};

extern struct wire board_wires[PORT_COUNT];

/* Guards the wires, the panels and every host's state. The UART takes it in its interrupt. */
unsigned long board_lock(void);
void board_unlock(unsigned long flags);
DEFINE_LOCK_GUARD_0(board, _T->flags = board_lock(), board_unlock(_T->flags), unsigned long flags)

/* Returns the port, or -EINVAL. */
static inline int board_i2c_port(unsigned int bus, unsigned int address)
{
	if (bus >= BOARD_I2C_BUSES || address - BOARD_I2C_FIRST >= BOARD_I2C_ADDRESSES)
		return -EINVAL;
	return PORT_I2C + bus * BOARD_I2C_ADDRESSES + address - BOARD_I2C_FIRST;
}

/* The SPI and I2C hosts hand over edges ahead of the clock, and a model's time never goes back. */
static inline u64 panel_time(struct panel *panel, u64 now)
{
	panel->time = max(panel->time, now);
	return panel->time;
}

/* These need the lock. */
void panel_drive(struct panel *panel, u64 now, u32 pins, u32 driven, u32 levels);
bool panel_sense(struct panel *panel, u32 pins, bool undriven);
bool panel_transfer_fails(struct panel *panel);
void i2c_chip_power_on(struct panel *panel);
bool i2c_chip_start(struct panel *panel, u64 now, bool reading);
void i2c_chip_write(struct panel *panel, u64 now, u8 byte);
u8 i2c_chip_read(struct panel *panel, u64 now);
size_t i2c_chip_report(const struct panel *panel, char *text, size_t size);

void i2c_chip_add_files(struct panel *panel, struct dentry *dir);

int panel_attach(char *line, struct dentry *root);
void panel_print_all(void);
void panel_detach_all(void);

int wiring_parse(char *words, struct wire *wires, struct panel *panel);

void board_overlay_add_files(struct dentry *root);
void board_wait_until(u64 time);

/* Each shows a newly attached panel the lines as they stand. These need the lock. */
void board_gpio_present(struct panel *panel);
void board_spi_present(struct panel *panel);

extern struct platform_driver board_gpio_driver;
extern struct platform_driver board_i2c_driver;
extern struct platform_driver board_monitor_driver;
extern struct platform_driver board_pwm_driver;
extern struct platform_driver board_spi_driver;
extern struct platform_driver board_uart_driver;

#endif
