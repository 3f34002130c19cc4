/* SPDX-License-Identifier: GPL-2.0-only */
/* The virtual board: hosts like a Raspberry Pi's, wired to the models. */
#ifndef DOTPANEL_BOARD_BOARD_H
#define DOTPANEL_BOARD_BOARD_H

#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/platform_device.h>

#include "../models/model.h"

#define BOARD_GPIOS		400
#define BOARD_CHIP_SELECTS	2
#define BOARD_EXPANDERS		8
#define EXPANDER_FIRST_ADDRESS	0x20
#define EXPANDER_PINS		8

/* Every place that a wire can start from. */
enum {
	PORT_GPIO,
	PORT_EXPANDER = PORT_GPIO + BOARD_GPIOS,
	PORT_SPI = PORT_EXPANDER + BOARD_EXPANDERS * EXPANDER_PINS,
	PORT_UART = PORT_SPI + BOARD_CHIP_SELECTS,
	PORT_COUNT
};

#define SPI_PINS	(BIT(PIN_CS) | BIT(PIN_SCK) | BIT(PIN_SIN))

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
 * @i2c_writes: bytes written to an expander that leads here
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
	unsigned long i2c_writes;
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

/* The SPI host hands over a word's edges ahead of the clock, and a model's time never goes back. */
static inline u64 panel_time(struct panel *panel, u64 now)
{
	panel->time = max(panel->time, now);
	return panel->time;
}

/* These need the lock. */
void panel_drive(struct panel *panel, u64 now, u32 pins, u32 driven, u32 levels);
bool panel_sense(struct panel *panel, u32 pins, bool undriven);
bool panel_transfer_fails(struct panel *panel);

int panel_attach(char *line, struct dentry *root);
void panel_print_all(void);
void panel_detach_all(void);

int wiring_parse(char *words, struct wire *wires, struct panel *panel);

void board_wait_until(u64 time);

/* Each shows a newly attached panel the lines as they stand. These need the lock. */
void board_gpio_present(struct panel *panel);
void board_i2c_present(struct panel *panel);
void board_spi_present(struct panel *panel);

extern struct platform_driver board_gpio_driver;
extern struct platform_driver board_i2c_driver;
extern struct platform_driver board_monitor_driver;
extern struct platform_driver board_spi_driver;
extern struct platform_driver board_uart_driver;

#endif
