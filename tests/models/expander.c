// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574, MCP23008 and MCP23017, without their interrupts or the MCP23017's other bank. */
#include <linux/bits.h>
#include <linux/string.h>

#include "expander.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

#define IOCON_STAY	BIT(5)	/* SEQOP */

static bool is_pcf8574(enum expander_kind kind)
{
	return kind == EXPANDER_PCF8574 || kind == EXPANDER_PCF8574_TI;
}

bool expander_can_have_address(enum expander_kind kind, unsigned int address)
{
	return address >> 3 == 0x20 >> 3 || (is_pcf8574(kind) && address >> 3 == 0x38 >> 3);
}

unsigned int expander_pin_count(enum expander_kind kind)
{
	return kind == EXPANDER_MCP23017 ? 16 : 8;
}

static unsigned int port_count(const struct expander *expander)
{
	return expander_pin_count(expander->kind) / 8;
}

void expander_power_on(struct expander *expander, enum expander_kind kind)
{
	memset(expander, 0, sizeof(*expander));
	expander->kind = kind;
	expander->port = 0xff;
	expander->registers[0][IODIR] = 0xff;
	expander->registers[1][IODIR] = 0xff;
}

void expander_start(struct expander *expander)
{
	expander->written = 0;
}

static u16 both_ports(const struct expander *expander, unsigned int number)
{
	u16 pins = expander->registers[1][number] << 8 | expander->registers[0][number];

	return port_count(expander) == 2 ? pins : pins & 0xff;
}

struct expander_pins expander_pins(const struct expander *expander)
{
	u16 all = BIT(expander_pin_count(expander->kind)) - 1;
	u16 inputs = both_ports(expander, IODIR), latch = both_ports(expander, OLAT);

	if (is_pcf8574(expander->kind))
		return (struct expander_pins){ .low = all & ~expander->port,
					       .pulled_up = expander->port };
	return (struct expander_pins){
		.low = all & ~inputs & ~latch,
		.high = ~inputs & latch,
		.pulled_up = inputs & both_ports(expander, GPPU),
	};
}

/* Told to stay, an MCP23017 still alternates between a register's A and B. */
static void step_pointer(struct expander *expander)
{
	unsigned int ports = port_count(expander);

	if (expander->registers[0][IOCON] & IOCON_STAY)
		expander->pointer ^= ports - 1;
	else
		expander->pointer = (expander->pointer + 1) % (ports * EXPANDER_REGISTERS);
}

static void write_register(struct expander *expander, u8 byte)
{
	unsigned int number = expander->pointer / port_count(expander);
	u8 *registers = expander->registers[expander->pointer % port_count(expander)];

	if (number == IOCON) {
		expander->registers[0][IOCON] = byte;
		expander->registers[1][IOCON] = byte;
	} else if (number == GPIO || number == OLAT) {
		registers[OLAT] = byte;
	} else if (number < INTF) {
		registers[number] = byte;
	}
	step_pointer(expander);
}

void expander_write(struct expander *expander, u8 byte)
{
	bool first = !expander->written++;

	if (is_pcf8574(expander->kind)) {
		if (first || expander->kind == EXPANDER_PCF8574)
			expander->port = byte;
	} else if (first) {
		expander->pointer = byte;
	} else {
		write_register(expander, byte);
	}
}

/* A floating pin reads low. */
u8 expander_read(struct expander *expander, u16 driven, u16 levels)
{
	struct expander_pins pins = expander_pins(expander);
	u16 seen = pins.high | (~pins.low & ((driven & levels) | (~driven & pins.pulled_up)));
	unsigned int number = expander->pointer / port_count(expander);
	unsigned int port = expander->pointer % port_count(expander);
	const u8 *registers = expander->registers[port];

	if (is_pcf8574(expander->kind))
		return seen;

	step_pointer(expander);
	if (number == GPIO)
		return (seen >> 8 * port) ^ (registers[IPOL] & registers[IODIR]);
	return number < EXPANDER_REGISTERS ? registers[number] : 0;
}
