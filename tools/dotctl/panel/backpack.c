// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "common/util.h"
#include "panel/backpack.h"

#define MCP23008_DIRECTIONS	0x00
#define MCP23008_LATCH		0x0a

/* SMBus calls work on every adapter. I2C_SMBUS_BYTE sends only @command. */
static void send_smbus(const struct backpack *backpack, int size, uint8_t command, uint8_t value)
{
	union i2c_smbus_data data = { .byte = value };
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_WRITE, command, size, &data };

	if (ioctl(backpack->fd, I2C_SMBUS, &call))
		err(EXIT_FAILURE, "no backpack answers at %#x on %s: check its wires and addr",
		    backpack->wiring->address, backpack->wiring->adapter);
}

static void write_port(const struct backpack *backpack)
{
	if (backpack->wiring->is_mcp23008)
		send_smbus(backpack, I2C_SMBUS_BYTE_DATA, MCP23008_LATCH, backpack->port);
	else
		send_smbus(backpack, I2C_SMBUS_BYTE, backpack->port, 0);
}

struct backpack backpack_take(const struct wiring *wiring)
{
	struct backpack backpack = { wiring, open(wiring->adapter, O_RDWR | O_CLOEXEC), 0xff };

	if (backpack.fd < 0 && errno == ENOENT)
		errx(EXIT_FAILURE, "there is no %s: run \"sudo modprobe i2c-dev\"", wiring->adapter);
	if (backpack.fd < 0 || ioctl(backpack.fd, I2C_SLAVE, (unsigned long)wiring->address))
		err(EXIT_FAILURE, "cannot take address %#x on %s", wiring->address, wiring->adapter);

	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count; wire++)
		if (wire->on_backpack && wire->offset < BACKPACK_BITS && !wire->active_low)
			backpack.port &= ~(1U << wire->offset);
	write_port(&backpack);
	if (wiring->is_mcp23008)
		send_smbus(&backpack, I2C_SMBUS_BYTE_DATA, MCP23008_DIRECTIONS, 0);

	return backpack;
}

void backpack_set(struct backpack *backpack, unsigned int bit, bool high)
{
	backpack->port = (backpack->port & ~(1U << bit)) | high << bit;
	write_port(backpack);
}
