// SPDX-License-Identifier: GPL-2.0-only
/* A panel on GPIO lines, which is a platform device. */

#include <linux/platform_device.h>

#include "bus/create.h"
#include "controllers/controller.h"
#include "driver/assemble.h"
#include "driver/buses.h"
#include "driver/match.h"

static int parallel_probe(struct platform_device *pdev)
{
	const struct dp_model *model = dp_match(&pdev->dev, DP_HAS_PARALLEL, "parallel bus");
	struct dp_bus *bus;

	if (IS_ERR(model))
		return PTR_ERR(model);

	bus = dp_parallel_create(&pdev->dev, &model->interface);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return dp_assemble(bus, model, dev_name(&pdev->dev));
}

static struct platform_driver driver = {
	.driver = {
		.name = "dotpanel-parallel",
		.of_match_table = dp_of_match,
	},
	.probe = parallel_probe,
};

static int add_driver(void)
{
	return platform_driver_register(&driver);
}

static void remove_driver(void)
{
	platform_driver_unregister(&driver);
}

const struct dp_bus_driver dp_parallel_driver = { add_driver, remove_driver };
