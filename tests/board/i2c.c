// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with a PCF8574 at each of that chip's addresses. */
#include <linux/i2c.h>
#include <linux/module.h>

#include "board.h"

#define CLOCKS_PER_BYTE	9	/* with the acknowledge */

struct i2c_host {
	struct i2c_adapter adapter;
	u32 clock_ns;
};

/* The pins that each expander pulls down. It only pulls the others up, as all are at power-on. */
static u8 pulled_down[BOARD_EXPANDERS];

static const struct wire *expander_wires(unsigned int expander)
{
	return &board_wires[PORT_EXPANDER + expander * EXPANDER_PINS];
}

/* Gives the distinct panels that an expander leads to, and returns how many. */
static unsigned int expander_panels(unsigned int expander, struct panel *panels[EXPANDER_PINS])
{
	const struct wire *wires = expander_wires(expander);
	unsigned int pin, i, count = 0;

	for (pin = 0; pin < EXPANDER_PINS; pin++) {
		for (i = 0; i < count && panels[i] != wires[pin].panel; i++)
			;
		if (i == count && wires[pin].panel)
			panels[count++] = wires[pin].panel;
	}
	return count;
}

static void expander_present(unsigned int expander, struct panel *panel, u64 now)
{
	const struct wire *wires = expander_wires(expander);
	u32 pins = 0, high = 0;
	unsigned int pin;

	for (pin = 0; pin < EXPANDER_PINS; pin++) {
		if (wires[pin].panel != panel)
			continue;
		pins |= wires[pin].pins;
		if (!(pulled_down[expander] & BIT(pin)))
			high |= wires[pin].pins;
	}
	if (!pins)
		return;
	panel->weak = (panel->weak & ~pins) | high;
	panel_drive(panel, now, pins, pins, high);
}

/* The pins rose with the module's power, however long the guest has been held up since. */
void board_i2c_present(struct panel *panel)
{
	unsigned int expander;

	for (expander = 0; expander < BOARD_EXPANDERS; expander++)
		expander_present(expander, panel, panel->time);
}

static void expander_write(unsigned int expander, u8 byte)
{
	struct panel *panels[EXPANDER_PINS];
	unsigned int count;

	guard(board)();
	pulled_down[expander] = ~byte;
	for (count = expander_panels(expander, panels); count--;) {
		panels[count]->i2c_writes++;
		expander_present(expander, panels[count], ktime_get_ns());
	}
}

static u8 expander_read(unsigned int expander)
{
	const struct wire *wires = expander_wires(expander);
	unsigned int pin;
	u8 low;

	guard(board)();
	low = pulled_down[expander];
	for (pin = 0; pin < EXPANDER_PINS; pin++)
		if (wires[pin].panel && !panel_sense(wires[pin].panel, wires[pin].pins, true))
			low |= BIT(pin);
	return ~low;
}

static bool expander_answers(unsigned int expander)
{
	struct panel *panels[EXPANDER_PINS];
	unsigned int count;

	if (expander >= BOARD_EXPANDERS)
		return false;

	guard(board)();
	for (count = expander_panels(expander, panels); count--;)
		if (panel_transfer_fails(panels[count]))
			return false;
	return true;
}

static void run_clocks(const struct i2c_host *host, u64 *time, unsigned int clocks)
{
	*time += clocks * host->clock_ns;
	board_wait_until(*time);
}

/* The pins are sampled at the acknowledge before a byte, and change at the one after it. */
static int host_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	const struct i2c_host *host = i2c_get_adapdata(adapter);
	u64 time = ktime_get_ns();
	struct i2c_msg *msg;
	unsigned int i;

	for (msg = msgs; msg < msgs + count; msg++) {
		unsigned int expander = msg->addr - EXPANDER_FIRST_ADDRESS;

		run_clocks(host, &time, 1 + CLOCKS_PER_BYTE);
		if (!expander_answers(expander))
			return -EREMOTEIO;

		for (i = 0; i < msg->len; i++) {
			if (msg->flags & I2C_M_RD)
				msg->buf[i] = expander_read(expander);
			run_clocks(host, &time, CLOCKS_PER_BYTE);
			if (!(msg->flags & I2C_M_RD))
				expander_write(expander, msg->buf[i]);
		}
	}
	run_clocks(host, &time, 1);
	return count;
}

static u32 host_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm host_algorithm = {
	.master_xfer = host_transfer,
	.functionality = host_functionality,
};

static int board_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct i2c_timings timings;
	struct i2c_host *host;

	host = devm_kzalloc(dev, sizeof(*host), GFP_KERNEL);
	if (!host)
		return -ENOMEM;

	i2c_parse_fw_timings(dev, &timings, true);
	if (!timings.bus_freq_hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency is 0\n");
	host->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, timings.bus_freq_hz);

	strscpy(host->adapter.name, "rig-i2c", sizeof(host->adapter.name));
	host->adapter.owner = THIS_MODULE;
	host->adapter.algo = &host_algorithm;
	host->adapter.dev.parent = dev;
	host->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&host->adapter, host);
	return devm_i2c_add_adapter(dev, &host->adapter);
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
