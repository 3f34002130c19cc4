// SPDX-License-Identifier: GPL-2.0-only
/* A panel on SPI. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "base/pinmux.h"
#include "bus/create.h"
#include "controllers/controller.h"
#include "driver/assemble.h"
#include "driver/buses.h"
#include "driver/match.h"

static bool is_spi_gpio(const struct device_node *host)
{
	return of_device_is_compatible(host, "spi-gpio");
}

static void warn_of_host_pins(struct device *host)
{
	dp_pinmux_warn(host, "sck-gpios");
	dp_pinmux_warn(host, "mosi-gpios");
	dp_pinmux_warn(host, "cs-gpios");
}

static int dp_spi_probe(struct spi_device *spi)
{
	const struct dp_model *model = dp_match(&spi->dev, DP_HAS_SPI, "SPI");
	struct dp_bus *bus;

	if (IS_ERR(model))
		return PTR_ERR(model);

	if (is_spi_gpio(spi->controller->dev.of_node))
		warn_of_host_pins(spi->controller->dev.parent);

	bus = dp_spi_create(spi, &model->interface);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return dp_assemble(bus, model, dev_name(&spi->dev));
}

/* SPI loads modules by these names, not by compatible, and wants one for each. */
static const struct spi_device_id dp_spi_ids[] = {
#define DP_MODEL(built, vendor, name, model)	{ name },
#include "controllers/model-list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, dp_spi_ids);

static struct spi_driver driver = {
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

static int add_driver(void)
{
	explain_missing_hosts();

	return spi_register_driver(&driver);
}

static void remove_driver(void)
{
	spi_unregister_driver(&driver);
}

const struct dp_bus_driver dp_spi_driver = { add_driver, remove_driver };
