/* SPDX-License-Identifier: GPL-2.0-only */
/* How an overlay and its parameters say that a module is connected. */
#ifndef DOTCTL_OVERLAY_HOOKUP_H
#define DOTCTL_OVERLAY_HOOKUP_H

#include "overlay/entry.h"
#include "panel/tree.h"

enum bus { BUS_GPIO, BUS_I2C, BUS_SPI, BUS_UART };

struct hookup {
	enum bus bus;
	char port[128];		/* an alias or a path, or "" for the bus on the header */
	unsigned int address;	/* on I2C, or SPI's chip select */
	char place[160];	/* "I2C address 0x27". No two panels have the same */
	char compatible[64];
	unsigned int columns, rows;	/* 0 if the font decides */
	bool reads_back;
	/* The first @shared are the bus's own, which its other devices use too. */
	size_t count, shared;
	struct wire wires[WIRES_MAX];
};

/*
 * Returns NULL, or else what is wrong with the entry, which the caller frees. Like the firmware,
 * it passes over a bad parameter, so @hookup is of use as long as the overlay exists.
 */
char *hookup_read(const struct entry *entry, struct hookup *hookup);

const struct wire *hookup_wire(const struct hookup *hookup, const char *pin);
/* A wire of @one whose GPIO @other needs for itself, or NULL. */
const struct wire *hookup_clash(const struct hookup *one, const struct hookup *other);

/* Where the backpacks' chips and the controllers with I2C of their own can answer. */
static inline bool is_display_address(unsigned int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

#endif
