// SPDX-License-Identifier: GPL-2.0-only
/* A panel on a UART. */

#include <linux/serdev.h>

#include "bus/create.h"
#include "controllers/controller.h"
#include "driver/assemble.h"
#include "driver/buses.h"
#include "driver/match.h"
#include "driver/pi/pi.h"

static int dp_serdev_probe(struct serdev_device *serdev)
{
	const struct dp_model *model = dp_match(&serdev->dev, DP_HAS_UART, "UART");
	struct dp_bus *bus;
	int ret;

	if (IS_ERR(model))
		return PTR_ERR(model);

	ret = dp_pi_check_uart(serdev);
	if (ret)
		return ret;

	bus = dp_serdev_create(serdev, &model->interface);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return dp_assemble(bus, model, dev_name(&serdev->dev));
}

static struct serdev_device_driver driver = {
	.driver = {
		.name = "dotpanel-serdev",
		.of_match_table = dp_of_match,
	},
	.probe = dp_serdev_probe,
};

static int register_serdev_driver(void)
{
	dp_pi_explain_missing_uart(dp_of_match);

	return serdev_device_driver_register(&driver);
}

static void unregister_serdev_driver(void)
{
	serdev_device_driver_unregister(&driver);
	dp_pi_finish_uart_handover();
}

const struct dp_bus_driver dp_serdev_driver = {
	.add = register_serdev_driver,
	.remove = unregister_serdev_driver,
};
