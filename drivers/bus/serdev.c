// SPDX-License-Identifier: GPL-2.0-only
/*
 * A UART. Most waits are shorter than a byte on the wire, so bytes go in
 * bursts, and a burst ends at a byte that needs a pause after it.
 */

#include <linux/serdev.h>

#include "base/property.h"
#include "bus/create.h"
#include "bus/pace.h"
#include "bus/setup.h"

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
	const u32 *bauds = link->bus.interface->serial.bauds;
	struct serdev_device *serdev = link->serdev;
	struct device *dev = &serdev->dev;
	u32 baud = bauds[0], actual;
	int ret;

	ret = dp_property_number(dev, "current-speed", 0, U32_MAX, &baud);
	if (ret)
		return ret;
	if (baud != bauds[0] && baud != bauds[1] && baud != bauds[2])
		return dev_err_probe(dev, -EINVAL,
				     "current-speed: is %u, but must be %u, %u or %u\n", baud,
				     bauds[0], bauds[1], bauds[2]);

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

	return 0;
}

struct dp_bus *dp_serdev_create(struct serdev_device *serdev, const struct dp_interface *interface)
{
	struct dp_serdev *link = devm_kzalloc(&serdev->dev, sizeof(*link), GFP_KERNEL);
	int ret;

	if (!link)
		return ERR_PTR(-ENOMEM);

	link->serdev = serdev;
	ret = dp_bus_init_serial(&link->bus, &serdev->dev, &dp_serdev_ops, interface);
	if (ret)
		return ERR_PTR(ret);

	ret = open_port(link);
	if (ret)
		return ERR_PTR(ret);

	return &link->bus;
}
