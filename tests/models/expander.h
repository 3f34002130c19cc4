/* SPDX-License-Identifier: GPL-2.0-only */
/* The I/O expanders on backpacks. A set of pins has bit n for pin n, with port B from bit 8. */
#ifndef DOTPANEL_MODELS_EXPANDER_H
#define DOTPANEL_MODELS_EXPANDER_H

#include <linux/types.h>

#define EXPANDER_MAX_PINS	16
#define EXPANDER_REGISTERS	11

enum expander_kind {
	EXPANDER_PCF8574,	/* or, at its own addresses, a PCF8574A */
	EXPANDER_PCF8574_TI,	/* as TI's sheet reads: a write's further bytes are ignored */
	EXPANDER_MCP23008,
	EXPANDER_MCP23017,
};

struct expander {
	enum expander_kind kind;
	unsigned int written;	/* bytes since the address */
	u8 port;		/* a PCF8574's */
	u8 pointer;		/* an MCP230xx's, with the registers of its ports A and B */
	u8 registers[2][EXPANDER_REGISTERS];
};

/* A pin that is in none of these sets floats. */
struct expander_pins {
	u16 low, high, pulled_up;
};

bool expander_can_have_address(enum expander_kind kind, unsigned int address);
unsigned int expander_pin_count(enum expander_kind kind);

void expander_power_on(struct expander *expander, enum expander_kind kind);
/* Its address has been acknowledged. */
void expander_start(struct expander *expander);
void expander_write(struct expander *expander, u8 byte);
/* Something outside holds the pins in @driven at @levels. */
u8 expander_read(struct expander *expander, u16 driven, u16 levels);
struct expander_pins expander_pins(const struct expander *expander);

#endif
