// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each colour of a backlight is an entry in the LED class. Those only choose the colour,
 * so the backlight can go out and come back without losing it.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "core/colours.h"

/**
 * struct dp_colour - one LED
 * @led: its entry in the class
 * @colours: the choice that it is part of
 * @mask: its bit there
 */
struct dp_colour {
	struct led_classdev led;
	struct dp_colours *colours;
	unsigned long mask;
};

static int choose_colour(struct led_classdev *led, enum led_brightness brightness)
{
	struct dp_colour *colour = container_of(led, struct dp_colour, led);
	struct dp_colours *colours = colour->colours;

	mutex_lock(colours->worker->lock);
	WRITE_ONCE(colours->chosen,
		   brightness ? colours->chosen | colour->mask : colours->chosen & ~colour->mask);
	dp_worker_request(colours->worker);
	mutex_unlock(colours->worker->lock);

	return 0;
}

/* Returns how many colours the device tree names, or an error. */
int dp_colours_count(struct device *dev)
{
	int count;

	if (!device_property_present(dev, DP_COLOUR_NAMES))
		return 0;

	count = device_property_string_array_count(dev, DP_COLOUR_NAMES);
	if (count < 1 || count > DP_MAX_COLOURS)
		return dev_err_probe(dev, -EINVAL, "%s: must be from 1 to %d strings\n",
				     DP_COLOUR_NAMES, DP_MAX_COLOURS);

	return count;
}

static int add_led(struct dp_colours *colours, const char *name, unsigned long mask)
{
	struct device *dev = colours->worker->dev;
	struct dp_colour *colour = devm_kzalloc(dev, sizeof(*colour), GFP_KERNEL);

	if (!colour)
		return -ENOMEM;

	colour->colours = colours;
	colour->mask = mask;
	colour->led.name = name;
	colour->led.brightness = 1;
	colour->led.max_brightness = 1;
	colour->led.flags = LED_RETAIN_AT_SHUTDOWN;
	colour->led.brightness_set_blocking = choose_colour;

	return devm_led_classdev_register(dev, &colour->led);
}

/* All colours start on, and stay so on a kernel without the LED class. */
int dp_colours_probe(struct dp_colours *colours, struct dp_worker *worker)
{
	const char *names[DP_MAX_COLOURS];
	int count;

	colours->worker = worker;
	colours->chosen = GENMASK(DP_MAX_COLOURS - 1, 0);
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;

	count = device_property_read_string_array(worker->dev, DP_COLOUR_NAMES, names,
						  DP_MAX_COLOURS);
	for (int n = 0; n < count; n++) {
		int ret = add_led(colours, names[n], BIT(n));

		if (ret)
			return dev_err_probe(worker->dev, ret, "%s: cannot add \"%s\"\n",
					     DP_COLOUR_NAMES, names[n]);
	}

	return 0;
}
