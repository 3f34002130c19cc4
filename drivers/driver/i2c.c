// SPDX-License-Identifier: GPL-2.0-only
/* A panel on I2C: a controller that speaks it, or a module on a backpack. */

#include <linux/i2c.h>

#include "base/compat.h"
#include "bus/create.h"
#include "controllers/controller.h"
#include "driver/assemble.h"
#include "driver/buses.h"
#include "driver/match.h"

static int dp_i2c_probe(struct i2c_client *client)
{
	const struct dp_model *model;
	struct dp_bus *bus;
	const char *label;

	model = dp_match(&client->dev, DP_HAS_I2C | DP_HAS_4BIT, "4-bit bus for a backpack");
	if (IS_ERR(model))
		return PTR_ERR(model);

	if (model->interface.has & DP_HAS_I2C)
		bus = dp_i2c_native_create(client, &model->interface);
	else
		bus = dp_backpack_create(client, &model->interface, !model->levels);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	/* The device's own name holds the adapter's number, which can change from boot to boot. */
	label = devm_kasprintf(&client->dev, GFP_KERNEL, "dotpanel-i2c@%x", client->addr);
	if (!label)
		return -ENOMEM;

	return dp_assemble(bus, model, label);
}

static struct i2c_driver driver = {
	.driver = {
		.name = "dotpanel-i2c",
		.of_match_table = dp_of_match,
	},
	.DP_I2C_PROBE = dp_i2c_probe,
};

static int add_driver(void)
{
	return i2c_add_driver(&driver);
}

static void remove_driver(void)
{
	i2c_del_driver(&driver);
}

const struct dp_bus_driver dp_i2c_driver = { add_driver, remove_driver };
