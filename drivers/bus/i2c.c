// SPDX-License-Identifier: GPL-2.0-only

#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/property.h>

#include "bus/i2c.h"
#include "bus/pace.h"

#define BITS_ON_THE_WIRE	9
#define BUFFER_SIZE		256U
#define SLOWEST_CLOCK_HZ	100

/* Others share the bus. This leaves a margin below 5 ms for the start, the stop and the clock. */
#define LONGEST_TRANSFER_NS	(4750 * NSEC_PER_USEC)

/* So that a module which is plugged in shows its content within 5 s, however slow it is. */
#define LONGEST_RETRY_MS	1600

/* Takes a transfer's result, and returns it. An adapter does not say which byte failed. */
int dp_i2c_check(struct dp_i2c *link, int result)
{
	if (result < 0) {
		link->lost = true;
		link->streaming = false;
	}

	return result;
}

/* Each of these SMBus calls puts the same bytes on the wire as a plain write. */
static int transfer(const struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return i2c_master_send_dmasafe(client, bytes, count);
	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (count == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
}

/* Sends the buffer, and empties it whatever happens. */
int dp_i2c_send(struct dp_i2c *link)
{
	unsigned int count = link->count;

	if (!count)
		return 0;

	link->count = 0;

	return min(dp_i2c_check(link, transfer(link->client, link->buffer, count)), 0);
}

/* Sends the buffer, and starts the wait of its last word. */
int dp_i2c_end_stream(struct dp_i2c *link)
{
	int ret = dp_i2c_send(link);

	if (link->streaming)
		dp_bus_latched(&link->bus, link->wait_us);
	link->streaming = false;

	return ret;
}

/* The chip has answered. If it was missing before, its power may have come a moment ago. */
void dp_i2c_found(struct dp_i2c *link)
{
	if (link->lost)
		dp_bus_latched(&link->bus, link->bus.wait_us[DP_WAIT_POWER_ON]);
	link->lost = false;
}

static unsigned int longest_write(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;
	unsigned int most = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		most = BUFFER_SIZE;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
					 I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		most = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		most = 2;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		most = 1;

	if (quirks && quirks->max_write_len)
		most = min_t(unsigned int, most, quirks->max_write_len);

	return most;
}

/**
 * struct bus_clock - what the device tree says of an adapter's speed
 * @fastest_hz: the adapter never runs faster, so waits are counted at this rate
 * @usual_hz: the length of a transfer is judged at this rate
 */
struct bus_clock {
	u32 fastest_hz;
	u32 usual_hz;
};

/*
 * i2c-gpio ignores clock-frequency. It waits twice in each bit, and takes
 * longer by whatever moving the lines costs on this machine.
 */
static struct bus_clock bit_banged_clock(struct device *adapter)
{
	u32 delay_us, hz = I2C_MAX_STANDARD_MODE_FREQ;

	if (!device_property_read_u32(adapter, "i2c-gpio,delay-us", &delay_us) && delay_us)
		hz = max_t(u32, USEC_PER_SEC / 2 / delay_us, SLOWEST_CLOCK_HZ);

	return (struct bus_clock){ hz, min_t(u32, hz, I2C_MAX_STANDARD_MODE_FREQ) };
}

/* A multiplexer's channel states no clock, so that of the adapter above it counts. */
static struct bus_clock clock_of(struct i2c_adapter *adapter)
{
	for (struct device *dev = &adapter->dev; dev; dev = dev->parent) {
		u32 hz;

		if (!i2c_verify_adapter(dev))
			continue;
		if (of_device_is_compatible(dev->of_node, "i2c-gpio"))
			return bit_banged_clock(dev);
		if (!device_property_read_u32(dev, "clock-frequency", &hz) && hz) {
			hz = clamp_t(u32, hz, SLOWEST_CLOCK_HZ, I2C_MAX_ULTRA_FAST_MODE_FREQ);
			return (struct bus_clock){ hz, hz };
		}
	}

	return (struct bus_clock){ I2C_MAX_STANDARD_MODE_FREQ, I2C_MAX_STANDARD_MODE_FREQ };
}

static u32 byte_ns_at(u32 hz)
{
	return BITS_ON_THE_WIRE * (NSEC_PER_SEC / hz);
}

/* After dp_bus_init(). The chip needs transfers of @least bytes, and need not be there yet. */
int dp_i2c_init(struct dp_i2c *link, struct i2c_client *client, unsigned int least)
{
	unsigned int most = longest_write(client->adapter), in_time;
	struct bus_clock clock = clock_of(client->adapter);

	if (most < least)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot write %u bytes at once\n", least);

	link->client = client;
	link->byte_ns = byte_ns_at(clock.fastest_hz);
	link->bus.pluggable = true;
	link->bus.longest_retry_ms = LONGEST_RETRY_MS;

	/* The address takes a byte's time too. */
	in_time = LONGEST_TRANSFER_NS / byte_ns_at(clock.usual_hz);
	link->most = clamp(in_time, least + 1, most + 1) - 1;

	link->buffer = devm_kmalloc(&client->dev, link->most, GFP_KERNEL);

	return link->buffer ? 0 : -ENOMEM;
}
