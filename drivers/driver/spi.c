// SPDX-License-Identifier: GPL-2.0-only
/* A panel on SPI. */

#include <linux/module.h>
#include <linux/spi/spi.h>

#include "bus/create.h"
#include "controllers/controller.h"
#include "driver/assemble.h"
#include "driver/buses.h"
#include "driver/match.h"
#include "driver/pi/pi.h"

static int dp_spi_probe(struct spi_device *spi)
{
	const struct dp_model *model = dp_match(&spi->dev, DP_HAS_SPI, "SPI");
	struct dp_bus *bus;

	if (IS_ERR(model))
		return PTR_ERR(model);

	dp_pi_warn_of_spi_pins(spi);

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

static int register_spi_driver(void)
{
	dp_pi_explain_missing_spi(dp_of_match);

	return spi_register_driver(&driver);
}

static void unregister_spi_driver(void)
{
	spi_unregister_driver(&driver);
}

const struct dp_bus_driver dp_spi_driver = {
	.add = register_spi_driver,
	.remove = unregister_spi_driver,
};
