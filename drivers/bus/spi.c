// SPDX-License-Identifier: GPL-2.0-only
/* SPI: one byte, or one 10-bit frame of RS, R/W and a byte, for each chip select. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../controllers/controller.h"
#include "../core/compat.h"
#include "../core/pinmux.h"
#include "../core/probe.h"
#include "../core/property.h"
#include "drivers.h"

#define FRAME_BITS		10
#define FRAME_RS		BIT(9)

#define DEFAULT_HZ		250000
#define SLOWEST_HZ		1000

/* The WS0010's tCSS and tCHS. */
#define CHIP_SELECT_NS		150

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
	u16 frame = (word & 0xff) | (word & DP_RS ? FRAME_RS : 0);

	if (link->bus.escaped) {
		link->tx->byte = word;
		return sizeof(link->tx->byte);
	}

	if (link->spi->bits_per_word == FRAME_BITS)
		link->tx->frame = frame;
	else
		link->tx->padded_frame = cpu_to_be16(frame << (16 - FRAME_BITS));

	return sizeof(frame);
}

static int dp_spi_write(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	struct dp_spi *link = container_of(bus, struct dp_spi, bus);
	size_t length = pack(link, word);
	int ret;

	ret = dp_bus_await(bus) ?: spi_write(link->spi, link->tx, length);
	/* The last write of a host that is made of GPIOs. */
	dp_gpio_settle(dp_spi_chip_select(link->spi));
	dp_bus_latched(bus, wait_us);

	return ret;
}

static const struct dp_bus_ops dp_spi_ops = {
	.name = "spi",
	.write = dp_spi_write,
};

static void at_least_chip_select_time(struct spi_delay *delay)
{
	if (!delay->value)
		*delay = (struct spi_delay){ CHIP_SELECT_NS, SPI_DELAY_UNIT_NSECS };
}

static bool is_spi_gpio(const struct device_node *host)
{
	return of_device_is_compatible(host, "spi-gpio");
}

static int set_up(struct dp_spi *link)
{
	const struct dp_interface *interface = link->bus.interface;
	unsigned int bits = interface->rs_prefix ? BITS_PER_BYTE : FRAME_BITS;
	struct spi_device *spi = link->spi;
	u32 hz = DEFAULT_HZ;
	int ret;

	ret = dp_property_number(&spi->dev, "spi-max-frequency", SLOWEST_HZ, interface->spi_max_hz,
				 &hz);
	if (ret)
		return ret;

	spi->max_speed_hz = hz;
	spi->mode = (spi->mode & ~SPI_MODE_X_MASK) | interface->spi_mode;
	spi->bits_per_word = spi_is_bpw_supported(spi, bits) ? bits : BITS_PER_BYTE;
	at_least_chip_select_time(&spi->cs_setup);
	at_least_chip_select_time(&spi->cs_hold);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the SPI host refuses mode %u at %u Hz\n",
				     interface->spi_mode, hz);

	/* A host may clock slower than asked, but only spi-gpio clocks faster. */
	if (!is_spi_gpio(spi->controller->dev.of_node))
		link->bus.pace.lead_ns = (bits - 1) * (NSEC_PER_SEC / hz);
	link->bus.serial = true;
	link->bus.escaped = interface->rs_prefix;

	return 0;
}

static void warn_of_host_pins(struct device *host)
{
	dp_pinmux_warn(host, "sck-gpios");
	dp_pinmux_warn(host, "mosi-gpios");
	dp_pinmux_warn(host, "cs-gpios");
}

static int dp_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	const struct dp_model *model = device_get_match_data(dev);
	struct dp_spi *link;

	if (!model)
		return -ENODEV;
	if (!(model->interface.has & DP_HAS_SPI))
		return dev_err_probe(dev, -EINVAL, "compatible: the %s has no SPI\n", model->name);

	if (is_spi_gpio(spi->controller->dev.of_node))
		warn_of_host_pins(spi->controller->dev.parent);

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return -ENOMEM;

	link->spi = spi;
	link->tx = devm_kzalloc(dev, sizeof(*link->tx), GFP_KERNEL);
	if (!link->tx)
		return -ENOMEM;

	return dp_property_refuse(dev, "read-back", "needs a parallel bus") ?:
	       dp_bus_init(&link->bus, dev, &dp_spi_ops, &model->interface) ?:
	       set_up(link) ?:
	       dp_panel_probe(&link->bus, model);
}

/* SPI loads modules by these names, not by compatible, and wants one for each. */
static const struct spi_device_id dp_spi_ids[] = {
	{ "hd44780u" },
	{ "gu128x32f-7806a" },
	{ "gu160x64d-7806a" },
	{ "16t202da1j" },
	{ "lc7981" },
	{ "g16080-2" },
	{ "ws0010" },
	{ }
};
MODULE_DEVICE_TABLE(spi, dp_spi_ids);

static struct spi_driver dp_spi_driver = {
	.driver = {
		.name = "dotpanel-spi",
		.of_match_table = dp_of_match,
	},
	.id_table = dp_spi_ids,
	.probe = dp_spi_probe,
};

/*
 * An spi-gpio host that finds its chip select taken fails, having already taken
 * its other pins. Its panel is then never probed, so this has to say why.
 */
static void explain_missing_hosts(void)
{
	struct device_node *panel;

	for_each_matching_node(panel, dp_of_match) {
		struct platform_device *host;

		if (!of_device_is_available(panel) || !is_spi_gpio(panel->parent))
			continue;

		host = of_find_device_by_node(panel->parent);
		if (!host)
			continue;

		if (!READ_ONCE(host->dev.driver))
			dp_pinmux_warn(&host->dev, "cs-gpios");
		put_device(&host->dev);
	}
}

/* For that, the overlays' own host must load the module even without a panel. */
MODULE_ALIAS("of:Ndotpanel-spiT*Cspi-gpio");

int dp_spi_register(void)
{
	explain_missing_hosts();

	return spi_register_driver(&dp_spi_driver);
}

void dp_spi_unregister(void)
{
	spi_unregister_driver(&dp_spi_driver);
}
