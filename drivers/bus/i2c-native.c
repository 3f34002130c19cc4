// SPDX-License-Identifier: GPL-2.0-only
/*
 * A controller with I2C of its own. A control byte gives RS, and says whether
 * another control byte follows the next byte, or the rest are all of its kind.
 * The controller never stretches the clock, so a wait must pass on the wire.
 */

#include "bus/create.h"
#include "bus/i2c.h"
#include "bus/pace.h"
#include "bus/setup.h"

/* A control byte and its byte. */
#define PAIR		2

/**
 * struct dp_i2c_native - the bus
 * @link: its bytes
 * @control: where the last control byte is in the buffer
 */
struct dp_i2c_native {
	struct dp_i2c link;
	unsigned int control;
};

static struct dp_i2c_native *to_native(struct dp_bus *bus)
{
	return container_of(bus, struct dp_i2c_native, link.bus);
}

/* Whether a word can follow the last in the same transfer, and take @bytes to do so. */
static bool has_room(const struct dp_i2c *link, unsigned int bytes)
{
	return link->count && link->count + bytes <= link->most &&
	       dp_i2c_bytes_in(link, link->wait_us) <= bytes;
}

static int native_write(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	const struct dp_serial *serial = &bus->interface->serial;
	u8 control = word & DP_RS ? serial->rs_high : 0;
	struct dp_i2c_native *native = to_native(bus);
	struct dp_i2c *link = &native->link;
	u8 *last = &link->buffer[native->control];
	int ret;

	if (!(control && has_room(link, 1) && *last == control)) {
		if (has_room(link, PAIR) && link->count == native->control + PAIR) {
			*last |= serial->i2c_more;
		} else {
			ret = dp_i2c_end_stream(link);
			if (ret)
				return ret;

			ret = dp_bus_await(bus);
			if (ret)
				return ret;
		}
		native->control = link->count;
		link->buffer[link->count++] = control;
	}
	link->buffer[link->count++] = word;
	link->wait_us = wait_us;
	link->streaming = true;

	return 0;
}

static int native_flush(struct dp_bus *bus)
{
	return dp_i2c_end_stream(&to_native(bus)->link);
}

/* A read can hang these chips, so a control byte alone finds out whether one is back. */
static int native_reinit(struct dp_bus *bus)
{
	struct dp_i2c *link = &to_native(bus)->link;
	int ret;

	if (!link->lost)
		return 0;

	link->buffer[link->count++] = 0;
	ret = dp_i2c_send(link);
	if (ret)
		return ret;

	dp_i2c_found(link);

	return 0;
}

static const struct dp_bus_ops native_ops = {
	.name = "i2c",
	.write = native_write,
	.flush = native_flush,
	.reinit = native_reinit,
};

struct dp_bus *dp_i2c_native_create(struct i2c_client *client,
				    const struct dp_interface *interface)
{
	struct device *dev = &client->dev;
	struct dp_i2c_native *native;
	struct dp_i2c *link;
	int ret;

	if (client->addr != interface->serial.i2c_address)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "reg: is %#x, but must be %#x\n",
					     client->addr, interface->serial.i2c_address));

	native = devm_kzalloc(dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return ERR_PTR(-ENOMEM);

	link = &native->link;
	ret = dp_bus_init_serial(&link->bus, dev, &native_ops, interface);
	if (ret)
		return ERR_PTR(ret);

	ret = dp_i2c_init(link, client, PAIR);
	if (ret)
		return ERR_PTR(ret);

	link->bus.pace.lead_ns = link->byte_ns;

	return &link->bus;
}
