// SPDX-License-Identifier: GPL-2.0-only
/* SPI: one frame, a byte with or without its RS, for each chip select. */

#include <linux/of.h>
#include <linux/spi/spi.h>

#include "base/compat.h"
#include "base/property.h"
#include "bus/create.h"
#include "bus/pace.h"
#include "bus/setup.h"

#define DEFAULT_HZ		250000
#define SLOWEST_HZ		1000

/**
 * struct dp_spi - an SPI bus
 * @bus: the common part
 * @spi: the device
 * @tx: the word on its way, in memory of its own for DMA
 */
struct dp_spi {
	struct dp_bus bus;
	struct spi_device *spi;
	union {
		u8 byte;
		u16 frame;
		__be16 padded_frame;
	} *tx;
};

/* Returns the length. */
static size_t pack(struct dp_spi *link, unsigned int word)
{
	const struct dp_serial *serial = &link->bus.interface->serial;
	u16 frame = (word & 0xff) | (word & DP_RS ? serial->rs_high : 0);

	if (serial->frame_bits == BITS_PER_BYTE) {
		link->tx->byte = frame;
		return sizeof(link->tx->byte);
	}

	if (link->spi->bits_per_word == serial->frame_bits)
		link->tx->frame = frame;
	else
		link->tx->padded_frame = cpu_to_be16(frame << (16 - serial->frame_bits));

	return sizeof(frame);
}

static int dp_spi_write(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	struct dp_spi *link = container_of(bus, struct dp_spi, bus);
	size_t length = pack(link, word);
	int ret;

	ret = dp_bus_await(bus);
	if (ret)
		return ret;

	ret = spi_write(link->spi, link->tx, length);
	/* The last write of a host that is made of GPIOs. */
	dp_gpio_settle(dp_spi_chip_select(link->spi));
	dp_bus_latched(bus, wait_us);

	return ret;
}

static const struct dp_bus_ops dp_spi_ops = {
	.name = "spi",
	.write = dp_spi_write,
};

static void default_delay(struct spi_delay *delay, u16 ns)
{
	if (!delay->value)
		*delay = (struct spi_delay){ ns, SPI_DELAY_UNIT_NSECS };
}

static int set_up(struct dp_spi *link)
{
	const struct dp_serial *serial = &link->bus.interface->serial;
	unsigned int bits = serial->frame_bits;
	struct spi_device *spi = link->spi;
	u32 hz = DEFAULT_HZ;
	int ret;

	ret = dp_property_number(&spi->dev, "spi-max-frequency", SLOWEST_HZ, serial->spi_max_hz,
				 &hz);
	if (ret)
		return ret;

	spi->max_speed_hz = hz;
	spi->mode = (spi->mode & ~SPI_MODE_X_MASK) | serial->spi_mode;
	spi->bits_per_word = spi_is_bpw_supported(spi, bits) ? bits : BITS_PER_BYTE;
	default_delay(&spi->cs_setup, serial->spi_select_ns);
	default_delay(&spi->cs_hold, serial->spi_select_ns);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the SPI host refuses mode %u at %u Hz\n",
				     serial->spi_mode, hz);

	/* A host may clock slower than asked, but only spi-gpio clocks faster. */
	if (!of_device_is_compatible(spi->controller->dev.of_node, "spi-gpio"))
		link->bus.pace.lead_ns = (bits - 1) * (NSEC_PER_SEC / hz);

	return 0;
}

struct dp_bus *dp_spi_create(struct spi_device *spi, const struct dp_interface *interface)
{
	struct device *dev = &spi->dev;
	struct dp_spi *link;
	int ret;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return ERR_PTR(-ENOMEM);

	link->spi = spi;
	link->tx = devm_kzalloc(dev, sizeof(*link->tx), GFP_KERNEL);
	if (!link->tx)
		return ERR_PTR(-ENOMEM);

	ret = dp_bus_init_serial(&link->bus, dev, &dp_spi_ops, interface);
	if (ret)
		return ERR_PTR(ret);

	ret = set_up(link);
	if (ret)
		return ERR_PTR(ret);

	return &link->bus;
}
