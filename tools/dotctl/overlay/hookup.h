/* SPDX-License-Identifier: GPL-2.0-only */
/* How an entry of config.txt says that a module is connected. */
#ifndef DOTCTL_OVERLAY_HOOKUP_H
#define DOTCTL_OVERLAY_HOOKUP_H

#include "catalogue/leads.h"
#include "overlay/entry.h"

struct hookup {
	const struct overlay *overlay;	/* NULL if there is none of that name */
	const struct pin_map *pin_map;	/* NULL unless it is on a backpack */
	enum bus bus;
	char port[128];		/* an alias or a path, or "" for the bus on the header */
	unsigned int address;	/* on I2C, or SPI's chip select */
	char place[160];	/* "I2C address 0x27". No two panels have the same */
	bool reads_back;
	struct leads leads;
};

/*
 * Returns NULL, or else why the driver would refuse the entry or config.txt could not hold it,
 * which the caller frees. @hookup is of use even then, as long as the overlay exists.
 */
char *hookup_read(const struct entry *entry, struct hookup *hookup);

const struct lead *hookup_lead(const struct hookup *hookup, const char *pin);
/* A lead of @one whose GPIO @other needs for itself, or NULL. */
const struct lead *hookup_clash(const struct hookup *one, const struct hookup *other);

/* Whether a backpack's chip, or a controller with I2C of its own, can answer there. */
bool is_display_address(unsigned int address);

#endif
