// SPDX-License-Identifier: GPL-2.0-only
/* The pins of an spi-gpio host, which that driver requests before a panel is probed. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "driver/pi/pi.h"
#include "driver/pi/pinmux.h"

static bool is_spi_gpio(const struct device_node *host)
{
	return of_device_is_compatible(host, "spi-gpio");
}

void dp_pi_warn_of_spi_pins(struct spi_device *spi)
{
	if (is_spi_gpio(spi->controller->dev.of_node))
		dp_pinmux_warn(spi->controller->dev.parent);
}

/*
 * A host that is refused a line fails, and its panel is then never probed, so this has to say
 * why. Any pin controller refuses a chip select that SPI has, and a strict one its other pins too.
 */
void dp_pi_explain_missing_spi(const struct of_device_id *panels)
{
	struct device_node *panel;

	for_each_matching_node(panel, panels) {
		struct platform_device *host;

		if (!of_device_is_available(panel) || !is_spi_gpio(panel->parent))
			continue;

		host = of_find_device_by_node(panel->parent);
		if (!host)
			continue;

		if (!READ_ONCE(host->dev.driver))
			dp_pinmux_warn(&host->dev);
		put_device(&host->dev);
	}
}

/* To explain that, the module must be loaded for the overlays' own host, even without a panel. */
MODULE_ALIAS("of:Ndotpanel-spiT*Cspi-gpio");
