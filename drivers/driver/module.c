// SPDX-License-Identifier: GPL-2.0-only

#include <linux/module.h>

#include "core/class.h"
#include "driver/buses.h"

static const struct dp_bus_driver * const bus_drivers[] = {
	PTR_IF(IS_ENABLED(CONFIG_DOTPANEL_PARALLEL), &dp_parallel_driver),
	PTR_IF(IS_ENABLED(CONFIG_DOTPANEL_SPI), &dp_spi_driver),
	PTR_IF(IS_ENABLED(CONFIG_DOTPANEL_SERDEV), &dp_serdev_driver),
	PTR_IF(IS_ENABLED(CONFIG_DOTPANEL_I2C), &dp_i2c_driver),
};

static void unregister_all(size_t count)
{
	while (count--)
		if (bus_drivers[count])
			bus_drivers[count]->remove();
	dp_class_unregister();
}

static int __init dotpanel_init(void)
{
	int ret = dp_class_register();

	if (ret)
		return ret;

	for (size_t n = 0; n < ARRAY_SIZE(bus_drivers); n++) {
		if (!bus_drivers[n])
			continue;

		ret = bus_drivers[n]->add();
		if (ret) {
			unregister_all(n);
			return ret;
		}
	}

	return 0;
}
module_init(dotpanel_init);

static void __exit dotpanel_exit(void)
{
	unregister_all(ARRAY_SIZE(bus_drivers));
}
module_exit(dotpanel_exit);

MODULE_DESCRIPTION("Small VFD, OLED and LCD modules as /dev/lcd and a framebuffer");
MODULE_LICENSE("GPL");
