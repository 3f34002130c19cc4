// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter that gives each byte its time on the wire. It can be as limited as real ones. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "board.h"

#define CLOCKS_PER_BYTE	9	/* with the acknowledge */

#define SMBUS_BYTES	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)
#define SMBUS_BLOCKS	(SMBUS_BYTES | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)

struct i2c_host {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 clock_ns;
};

static struct panel *panel_at(const struct i2c_host *host, unsigned int address)
{
	int port = board_i2c_port(host->adapter.nr, address);

	return port < 0 ? NULL : board_wires[port].panel;
}

/*
 * Hands over a message's bytes ahead of the clock, and moves @time on to its end. Pins are sampled
 * at the acknowledge before a byte, and change at the one after it. Returns false after a NAK.
 */
static bool run_message(const struct i2c_host *host, struct i2c_msg *msg, u64 *time)
{
	u64 byte_ns = (u64)CLOCKS_PER_BYTE * host->clock_ns;
	bool reading = msg->flags & I2C_M_RD;
	struct panel *panel;
	unsigned int i;
	bool fails;

	guard(board)();
	*time += host->clock_ns + byte_ns;
	panel = panel_at(host, msg->addr);
	if (!panel || !panel->i2c.plugged)
		return false;

	fails = panel_transfer_fails(panel);
	if (fails && (reading || !panel->i2c.fail_offset))
		return false;
	if (!i2c_chip_start(panel, *time, reading))
		return false;

	for (i = 0; i < msg->len; i++) {
		if (reading)
			msg->buf[i] = i2c_chip_read(panel, *time);
		*time += byte_ns;
		if (fails && i == panel->i2c.fail_offset)
			break;
		if (!reading)
			i2c_chip_write(panel, *time, msg->buf[i]);
	}
	return !fails;
}

static void record_transfer(const struct i2c_host *host, unsigned int address, u64 took)
{
	struct panel *panel;

	guard(board)();
	panel = panel_at(host, address);
	if (!panel)
		return;
	panel->i2c.transfers++;
	panel->i2c.longest_ns = max(panel->i2c.longest_ns, took);
}

static int host_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	const struct i2c_host *host = i2c_get_adapdata(adapter);
	u64 start = ktime_get_ns(), time = start;
	int done = 0;

	while (done < count && run_message(host, &msgs[done], &time))
		done++;
	time += host->clock_ns;
	record_transfer(host, msgs->addr, time - start);
	board_wait_until(time);
	return done == count ? count : -EREMOTEIO;
}

static int host_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			       char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	const struct i2c_host *host = i2c_get_adapdata(adapter);
	bool reading = direction == I2C_SMBUS_READ;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = bytes },
		{ .addr = address, .flags = I2C_M_RD, .len = 1 },
	};
	int ret;

	if (reading && data)
		msgs[1].buf = &data->byte;

	if (kind == I2C_SMBUS_BYTE) {
		ret = host_transfer(adapter, &msgs[reading], 1);
	} else if (kind == I2C_SMBUS_BYTE_DATA && reading) {
		ret = host_transfer(adapter, msgs, 2);
	} else if (kind == I2C_SMBUS_BYTE_DATA) {
		bytes[msgs->len++] = data->byte;
		ret = host_transfer(adapter, msgs, 1);
	} else if (kind == I2C_SMBUS_I2C_BLOCK_DATA && !reading &&
		   host->functionality == SMBUS_BLOCKS) {
		memcpy(&bytes[1], &data->block[1], data->block[0]);
		msgs->len += data->block[0];
		ret = host_transfer(adapter, msgs, 1);
	} else {
		ret = -EOPNOTSUPP;
	}
	return min(ret, 0);
}

static u32 host_functionality(struct i2c_adapter *adapter)
{
	const struct i2c_host *host = i2c_get_adapdata(adapter);

	return host->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = host_transfer,
	.functionality = host_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = host_smbus_transfer,
	.functionality = host_functionality,
};

static void read_limits(struct device *dev, struct i2c_host *host)
{
	u32 length;

	host->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (device_property_present(dev, "dotpanel,smbus-blocks"))
		host->functionality = SMBUS_BLOCKS;
	if (device_property_present(dev, "dotpanel,smbus-bytes"))
		host->functionality = SMBUS_BYTES;
	host->adapter.algo = host->functionality & I2C_FUNC_I2C ? &plain_algorithm :
								  &smbus_algorithm;

	if (!device_property_read_u32(dev, "dotpanel,max-write-length", &length)) {
		host->quirks.max_write_len = length;
		host->adapter.quirks = &host->quirks;
	}
}

static void remove_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

static int board_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct i2c_timings timings;
	struct i2c_host *host;
	u32 number = 0, delay_us;
	int err;

	host = devm_kzalloc(dev, sizeof(*host), GFP_KERNEL);
	if (!host)
		return -ENOMEM;

	i2c_parse_fw_timings(dev, &timings, true);
	if (!timings.bus_freq_hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency is 0\n");
	host->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, timings.bus_freq_hz);
	/* The fastest that i2c-gpio can go, on lines that take no time to move. */
	if (!device_property_read_u32(dev, "i2c-gpio,delay-us", &delay_us))
		host->clock_ns = 2 * delay_us * NSEC_PER_USEC;
	read_limits(dev, host);
	device_property_read_u32(dev, "dotpanel,bus-number", &number);

	strscpy(host->adapter.name, "rig-i2c", sizeof(host->adapter.name));
	host->adapter.nr = number;
	host->adapter.owner = THIS_MODULE;
	host->adapter.dev.parent = dev;
	host->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&host->adapter, host);
	err = i2c_add_numbered_adapter(&host->adapter);
	if (err)
		return err;
	return devm_add_action_or_reset(dev, remove_adapter, &host->adapter);
}

static const struct of_device_id board_i2c_ids[] = {
	{ .compatible = "dotpanel,rig-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, board_i2c_ids);

struct platform_driver board_i2c_driver = {
	.probe = board_i2c_probe,
	.driver = {
		.name = "rig-i2c",
		.of_match_table = board_i2c_ids,
	},
};
