// SPDX-License-Identifier: GPL-2.0-only
/* The port of a controller with I2C of its own: control bytes, and the bytes that they announce. */
#include "frame.h"

#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_RS		BIT(6)

bool model_i2c_start(struct model *model, u64 now, bool reading)
{
	struct i2c_port *port = &model->i2c;

	model->now = now;
	port->has_control = false;
	if (reading) {
		chip_breach(&model->sockets[0].chip, "read: this controller cannot be read");
		port->hung |= model->spec.controller->hangs_if_read;
	}
	return !reading && !port->hung;
}

void model_i2c_byte(struct model *model, u64 now, u8 byte)
{
	struct chip *chip = &model->sockets[0].chip;
	struct i2c_port *port = &model->i2c;
	u32 word = byte;

	model->now = now;
	if (!port->has_control) {
		if (byte & ~(CONTROL_ONE_BYTE | CONTROL_RS))
			chip_breach(chip, "control byte: %02x has bits that mean nothing", byte);
		port->control = byte;
		port->has_control = true;
		return;
	}

	port->has_control = !(port->control & CONTROL_ONE_BYTE);
	if (port->control & CONTROL_RS)
		word |= MODEL_WORD_RS;
	if (noise_lets_through(model, &word))
		model_serial_take(chip, word);
}
