// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 4-bit parallel bus behind an I2C expander. Each byte on the wire sets all
 * eight pins, so whole runs of words go in one transfer. A nibble is two bytes:
 *
 *	RS, if it changes | DB7-DB4, E high | E low | DB3-DB0, E high | E low
 *
 * RS must be steady before E rises, but the data only before E falls. A short
 * wait is filled by repeating a byte, and a long one ends the transfer.
 */

#include <linux/property.h>

#include "bus/create.h"
#include "bus/i2c-pins.h"
#include "bus/i2c.h"
#include "bus/pace.h"
#include "bus/setup.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define   MCP23008_SEQOP	BIT(5)	/* stay on one register */
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

#define NIBBLE_BYTES		2
#define NIBBLE_BITS		4

/* Beyond this, sleeping is as quick, and leaves the bus to others. */
#define LONGEST_FILLED_WAIT_US	300

/**
 * struct dp_backpack - the bus
 * @link: its bytes
 * @map: its wiring
 * @data_pins: all of the map's data pins
 * @idle: the pins that no word moves: the backlight's, and unused ones, which stay high
 * @port: the last byte, whether sent or not
 * @known: the expander does hold @port, or will
 * @longest_stream: the bytes in a transfer, if the expander takes more than one
 * @addressed: the enables that carried the last word, and so whose flags to read
 * @error: the first failure while a word was being sent
 */
struct dp_backpack {
	struct dp_i2c link;
	struct dp_pin_map map;
	u8 data_pins;
	u8 idle;
	u8 port;
	bool known;
	unsigned int longest_stream;
	u8 addressed;
	int error;
};

static struct dp_backpack *to_backpack(struct dp_bus *bus)
{
	return container_of(bus, struct dp_backpack, link.bus);
}

/* After a failure, bytes are dropped until take_error(). */
static void put(struct dp_backpack *pack, u8 port)
{
	struct dp_i2c *link = &pack->link;

	if (!pack->error && link->count == link->most)
		pack->error = dp_i2c_send(link);
	if (pack->error)
		return;

	if (!link->count && pack->map.expander == DP_MCP23008)
		link->buffer[link->count++] = MCP23008_GPIO;
	link->buffer[link->count++] = port;
	pack->port = port;
}

static int take_error(struct dp_backpack *pack)
{
	int error = pack->error;

	pack->error = 0;
	if (error)
		pack->known = false;

	return error;
}

static void end_stream(struct dp_backpack *pack)
{
	if (!pack->error)
		pack->error = dp_i2c_end_stream(&pack->link);
}

static u8 to_pins(const struct dp_backpack *pack, unsigned int nibble)
{
	u8 pins = 0;

	for (unsigned int n = 0; n < NIBBLE_BITS; n++)
		if (nibble & BIT(n))
			pins |= pack->map.data[n];

	return pins;
}

static u8 from_pins(const struct dp_backpack *pack, u8 pins)
{
	u8 nibble = 0;

	for (unsigned int n = 0; n < NIBBLE_BITS; n++)
		if (pins & pack->map.data[n])
			nibble |= BIT(n);

	return nibble;
}

static u8 selected_enables(const struct dp_backpack *pack)
{
	u8 selected = pack->link.bus.selected;

	return (selected & BIT(0) ? pack->map.enable[0] : 0) |
	       (selected & BIT(1) ? pack->map.enable[1] : 0);
}

/* Sets @pins with E low, as often as it takes for the next strobe to end @wait_us from now. */
static void lead_in(struct dp_backpack *pack, u8 pins, u32 wait_us)
{
	unsigned int bytes = dp_i2c_bytes_in(&pack->link, wait_us);

	if ((pins ^ pack->port) & (pack->map.rs | pack->map.rw))
		bytes = max_t(unsigned int, bytes, NIBBLE_BYTES + 1);
	for (; bytes > NIBBLE_BYTES; bytes--)
		put(pack, pins);
}

static void write_nibble(struct dp_backpack *pack, unsigned int word, unsigned int nibble,
			 u32 wait_us)
{
	u8 pins = pack->idle | (word & DP_RS ? pack->map.rs : 0) | to_pins(pack, nibble);

	lead_in(pack, pins, wait_us);
	put(pack, pins | pack->addressed);
	put(pack, pins);
}

static bool goes_by_clock(const struct dp_pace *pace)
{
	return pace->by == DP_PACE_BY_CLOCK || (pace->by == DP_PACE_BY_FLAG && pace->skip_flag);
}

static int backpack_write(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	struct dp_backpack *pack = to_backpack(bus);
	struct dp_i2c *link = &pack->link;
	int ret;

	ret = dp_bus_await(bus);
	if (ret)
		return ret;

	pack->addressed = selected_enables(pack);
	write_nibble(pack, word, word >> NIBBLE_BITS, link->streaming ? link->wait_us : 0);
	if (!(word & DP_ONE_STROBE))
		write_nibble(pack, word, word, bus->nibble_gap_us);

	link->wait_us = wait_us;
	link->streaming = !pack->error;
	if (wait_us > LONGEST_FILLED_WAIT_US || !goes_by_clock(&bus->pace))
		end_stream(pack);

	return take_error(pack);
}

static int backpack_flush(struct dp_bus *bus)
{
	struct dp_backpack *pack = to_backpack(bus);

	if (pack->known && ((pack->port ^ pack->idle) & pack->map.backlight))
		put(pack, pack->port ^ pack->map.backlight);
	end_stream(pack);

	return take_error(pack);
}

/* A PCF8574's high pins are only pulled up, so the module can drive them. */
static u8 read_nibble(struct dp_backpack *pack, u8 pins, u8 enable, u32 wait_us)
{
	int levels = 0;

	lead_in(pack, pins, wait_us);
	put(pack, pins | enable);
	end_stream(pack);
	if (!pack->error) {
		levels = dp_i2c_check(&pack->link, i2c_smbus_read_byte(pack->link.client));
		pack->error = min(levels, 0);
	}
	put(pack, pins);

	return from_pins(pack, levels);
}

/* Even the flag takes both nibbles, or the module would be out of step. */
static int read_byte(struct dp_backpack *pack, bool rs, u8 enable)
{
	u8 pins = pack->idle | pack->data_pins | pack->map.rw | (rs ? pack->map.rs : 0);
	u8 high, low;
	int ret;

	high = read_nibble(pack, pins, enable, 0);
	low = read_nibble(pack, pins, enable, pack->link.bus.nibble_gap_us);
	end_stream(pack);

	ret = take_error(pack);
	if (ret)
		return ret;

	return high << NIBBLE_BITS | low;
}

static int backpack_read_busy(struct dp_bus *bus)
{
	struct dp_backpack *pack = to_backpack(bus);

	for (size_t n = 0; n < ARRAY_SIZE(pack->map.enable); n++) {
		int status;

		if (!(pack->addressed & pack->map.enable[n]))
			continue;

		status = read_byte(pack, bus->interface->status_rs, pack->map.enable[n]);
		if (status < 0)
			return status;
		if (status & BIT(7))
			return 1;
	}

	return 0;
}

static int backpack_read(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	struct dp_backpack *pack = to_backpack(bus);
	int ret;

	ret = backpack_flush(bus);
	if (ret)
		return ret;

	ret = dp_bus_await(bus);
	if (ret)
		return ret;

	pack->addressed = selected_enables(pack);
	ret = read_byte(pack, word & DP_RS, pack->addressed);
	dp_bus_latched(bus, wait_us);

	return ret;
}

static bool can_read(const struct i2c_client *client)
{
	return i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE);
}

/* Returns what the expander was last told, or an error. Power-on leaves a PCF8574 all high. */
static int read_port(struct dp_backpack *pack)
{
	struct i2c_client *client = pack->link.client;

	if (pack->map.expander == DP_MCP23008)
		return i2c_smbus_read_byte_data(client, MCP23008_OLAT);
	if (can_read(client))
		return i2c_smbus_read_byte(client);

	return pack->known ? pack->port : U8_MAX;
}

static int set_up_mcp23008(struct i2c_client *client, u8 port)
{
	int ret;

	ret = i2c_smbus_write_byte_data(client, MCP23008_IOCON, MCP23008_SEQOP);
	if (ret)
		return ret;

	ret = i2c_smbus_write_byte_data(client, MCP23008_OLAT, port);
	if (ret)
		return ret;

	return i2c_smbus_write_byte_data(client, MCP23008_IODIR, 0);
}

/*
 * NXP's PCF8574 takes any number of bytes in a write, but TI's sheet says that its own
 * ignores all but the first. With E low, send the data pins low and then high, and
 * see which stayed. A pin that something holds low errs towards single bytes.
 */
static void try_streaming(struct dp_backpack *pack)
{
	struct dp_i2c *link = &pack->link;
	int held;

	link->most = pack->longest_stream;
	if (link->most == 1 || !can_read(link->client))
		return;

	put(pack, pack->port & ~pack->data_pins);
	put(pack, pack->port | pack->data_pins);
	end_stream(pack);
	if (pack->error)
		return;

	held = dp_i2c_check(link, read_port(pack));
	if (held < 0)
		pack->error = held;
	else if (!(held & pack->data_pins))
		link->most = 1;
}

/* E may be high, after power-on or a failed transfer. It must fall before any other pin moves. */
static int backpack_reinit(struct dp_bus *bus)
{
	struct dp_backpack *pack = to_backpack(bus);
	u8 kept = pack->data_pins | pack->map.rs | pack->map.rw;
	struct dp_i2c *link = &pack->link;
	bool was_known = pack->known;
	int held;
	u8 port;

	held = dp_i2c_check(link, read_port(pack));
	pack->known = false;
	if (held < 0)
		return held;

	/* In a read the data pins show the module's levels, not the expander's. */
	if (held & pack->map.rw)
		held |= pack->data_pins;

	port = pack->idle | (held & kept);
	pack->port = port;
	if (pack->map.expander == DP_MCP23008)
		pack->error = dp_i2c_check(link, set_up_mcp23008(link->client, port));
	else if (port != held)
		put(pack, port);
	end_stream(pack);

	/* One that has been away may be another chip. */
	if (pack->map.expander == DP_PCF8574 && (!was_known || held & pack->map.enable[0]))
		try_streaming(pack);
	if (pack->error)
		return take_error(pack);

	pack->known = true;
	dp_i2c_found(link);

	return 0;
}

/* E rests low. Power-on makes it high on a PCF8574, and an input on an MCP23008. */
static bool backpack_lost_power(struct dp_bus *bus)
{
	struct dp_backpack *pack = to_backpack(bus);
	struct dp_i2c *link = &pack->link;
	int held;

	if (pack->map.expander == DP_MCP23008)
		held = i2c_smbus_read_byte_data(link->client, MCP23008_IODIR);
	else
		held = read_port(pack);
	if (held < 0 || held & pack->map.enable[0])
		link->lost = true;

	return link->lost;
}

static void backpack_set_backlight(struct dp_bus *bus, bool on)
{
	struct dp_backpack *pack = to_backpack(bus);

	pack->idle &= ~pack->map.backlight;
	if (on != pack->map.backlight_low)
		pack->idle |= pack->map.backlight;
}

static const struct dp_bus_ops backpack_ops = {
	.name = "parallel",
	.write = backpack_write,
	.flush = backpack_flush,
	.reinit = backpack_reinit,
	.lost_power = backpack_lost_power,
	.set_backlight = backpack_set_backlight,
	.read_busy = backpack_read_busy,
	.read = backpack_read,
};

static int set_up(struct dp_backpack *pack, struct i2c_client *client)
{
	const struct dp_pin_map *map = &pack->map;
	unsigned int least = map->expander == DP_MCP23008 ? 2 : 1;
	struct dp_bus *bus = &pack->link.bus;
	int ret;

	ret = dp_i2c_init(&pack->link, client, least);
	if (ret)
		return ret;

	if (device_property_present(bus->dev, "dotpanel,single-byte-transfers"))
		pack->link.most = least;
	pack->longest_stream = pack->link.most;

	pack->data_pins = to_pins(pack, GENMASK(NIBBLE_BITS - 1, 0));
	pack->idle = ~(pack->data_pins | map->rs | map->rw | map->enable[0] | map->enable[1]);
	bus->four_bit = true;
	bus->slow = true;
	bus->has_backlight = map->backlight;
	bus->enables = map->enable[1] ? 2 : 1;
	bus->enables_property = DP_ENABLE_PINS;
	bus->pace.lead_ns = NIBBLE_BYTES * pack->link.byte_ns;
	bus->low_nibble_us = bus->pace.lead_ns / NSEC_PER_USEC;

	return dp_bus_allow_reads(bus, map->expander == DP_PCF8574 && map->rw,
				  "needs a PCF8574 with a bit for R/W");
}

struct dp_bus *dp_backpack_create(struct i2c_client *client, const struct dp_interface *interface,
				  bool backlit)
{
	struct dp_backpack *pack = devm_kzalloc(&client->dev, sizeof(*pack), GFP_KERNEL);
	int ret;

	if (!pack)
		return ERR_PTR(-ENOMEM);

	ret = dp_pin_map_read(&pack->map, client, interface, backlit);
	if (ret)
		return ERR_PTR(ret);

	ret = dp_bus_init(&pack->link.bus, &client->dev, &backpack_ops, interface);
	if (ret)
		return ERR_PTR(ret);

	ret = set_up(pack, client);
	if (ret)
		return ERR_PTR(ret);

	return &pack->link.bus;
}
