// SPDX-License-Identifier: GPL-2.0-only
/*
 * A UART. Most waits are shorter than a byte on the wire, so bytes go in
 * bursts, and a burst ends at a byte that needs a pause after it.
 */

#include <linux/property.h>
#include <linux/serdev.h>

#include "../controllers/controller.h"
#include "../core/probe.h"
#include "../core/property.h"
#include "drivers.h"
#include "serdev-share.h"

#define BITS_ON_THE_WIRE	10	/* 8N1 */
#define BURST_BYTES		256
#define TIMEOUT			HZ

/**
 * struct dp_serdev - a UART
 * @bus: the common part
 * @serdev: the device
 * @bit_ns: one bit on the wire
 * @wait_us: the wait after the last byte in @burst
 * @count: bytes in @burst
 * @burst: bytes not yet sent
 */
struct dp_serdev {
	struct dp_bus bus;
	struct serdev_device *serdev;
	u32 bit_ns;
	u32 wait_us;
	unsigned int count;
	u8 burst[BURST_BYTES];
};

static int dp_serdev_flush(struct dp_bus *bus)
{
	struct dp_serdev *link = container_of(bus, struct dp_serdev, bus);
	unsigned int count = link->count, bits = count * BITS_ON_THE_WIRE;
	ktime_t sent_at;
	ssize_t ret;

	if (!count)
		return 0;

	link->count = 0;
	ret = dp_bus_await(bus);
	if (ret)
		return ret;

	/* Two bits for the UART to start, and 1% for its clock. */
	sent_at = ktime_add_ns(ktime_get(), (u64)(bits + 2 + bits / 100) * link->bit_ns);
	ret = serdev_device_write(link->serdev, link->burst, count, TIMEOUT);

	/* Serial core polls by the jiffy, so ask it only when the answer should be yes. */
	dp_bus_sleep_until(bus, sent_at);
	serdev_device_wait_until_sent(link->serdev, TIMEOUT);
	dp_bus_latched(bus, link->wait_us);

	if (ret == count)
		return 0;

	serdev_device_write_flush(link->serdev);

	return ret < 0 ? ret : -ETIMEDOUT;
}

static int dp_serdev_write(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	struct dp_serdev *link = container_of(bus, struct dp_serdev, bus);

	link->burst[link->count++] = word;
	link->wait_us = wait_us;

	if (link->count == BURST_BYTES || bus->pace.by == DP_PACE_BY_PIN ||
	    wait_us > bus->pace.lead_ns / NSEC_PER_USEC)
		return dp_serdev_flush(bus);

	return 0;
}

static const struct dp_bus_ops dp_serdev_ops = {
	.name = "uart",
	.write = dp_serdev_write,
	.flush = dp_serdev_flush,
};

static const struct serdev_device_ops dp_serdev_client_ops = {
	.write_wakeup = serdev_device_write_wakeup,
};

static int open_port(struct dp_serdev *link)
{
	struct serdev_device *serdev = link->serdev;
	struct device *dev = &serdev->dev;
	u32 baud = 9600, actual;
	int ret;

	ret = dp_property_number(dev, "current-speed", 0, U32_MAX, &baud);
	if (ret)
		return ret;
	if (baud != 9600 && baud != 19200 && baud != 38400)
		return dev_err_probe(dev, -EINVAL,
				     "current-speed: is %u, but must be 9600, 19200 or 38400\n",
				     baud);

	serdev_device_set_client_ops(serdev, &dp_serdev_client_ops);
	ret = devm_serdev_device_open(dev, serdev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot open the UART\n");

	/* A receiver tolerates about 2%. */
	actual = serdev_device_set_baudrate(serdev, baud);
	if (actual < baud - baud / 50 || actual > baud + baud / 50)
		return dev_err_probe(dev, -EINVAL, "current-speed: the UART gives %u, not %u\n",
				     actual, baud);

	serdev_device_set_flow_control(serdev, false);
	ret = serdev_device_set_parity(serdev, SERDEV_PARITY_NONE);
	if (ret)
		return dev_err_probe(dev, ret, "cannot turn the UART's parity off\n");

	link->bit_ns = NSEC_PER_SEC / actual;
	link->bus.pace.lead_ns = BITS_ON_THE_WIRE * link->bit_ns;
	link->bus.serial = true;
	link->bus.escaped = link->bus.interface->rs_prefix;

	return 0;
}

static int dp_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	const struct dp_model *model = device_get_match_data(dev);
	struct dp_serdev *link;
	int ret;

	if (!model)
		return -ENODEV;
	if (!(model->interface.has & DP_HAS_UART))
		return dev_err_probe(dev, -EINVAL, "compatible: the %s has no UART\n", model->name);

	ret = dp_serdev_check_port(serdev);
	if (ret)
		return ret;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	link->serdev = serdev;

	return dp_property_refuse(dev, "read-back", "needs a parallel bus") ?:
	       dp_bus_init(&link->bus, dev, &dp_serdev_ops, &model->interface) ?:
	       open_port(link) ?:
	       dp_panel_probe(&link->bus, model);
}

static struct serdev_device_driver dp_serdev_driver = {
	.driver = {
		.name = "dotpanel-serdev",
		.of_match_table = dp_of_match,
	},
	.probe = dp_serdev_probe,
};

int dp_serdev_register(void)
{
	dp_serdev_explain_missing(dp_of_match);

	return serdev_device_driver_register(&dp_serdev_driver);
}

void dp_serdev_unregister(void)
{
	serdev_device_driver_unregister(&dp_serdev_driver);
	dp_serdev_finish_handover();
}
