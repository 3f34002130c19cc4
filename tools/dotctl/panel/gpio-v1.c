// SPDX-License-Identifier: GPL-2.0-only

#include <gpiod.h>

/* The library states no version for the preprocessor, but only version 1 has this. */
#ifdef GPIOD_LINE_BULK_MAX_LINES

#include <errno.h>
#include <stdio.h>

#include "common/util.h"
#include "panel/gpio.h"

struct gpio {
	struct gpiod_chip *chip;
	struct gpiod_line *line;
};

void gpio_release(struct gpio *gpio)
{
	if (gpio->chip)
		gpiod_chip_close(gpio->chip);
	free(gpio);
}

static struct gpio *find(const char *path, unsigned int offset)
{
	struct gpio *gpio = allocate(1, sizeof(*gpio));

	gpio->chip = gpiod_chip_open(path);
	gpio->line = gpio->chip ? gpiod_chip_get_line(gpio->chip, offset) : NULL;
	if (gpio->line)
		return gpio;

	/* An ioctl that the kernel lacks gives the same error as a line that the chip lacks. */
	if (gpio->chip && errno == EINVAL && offset < gpiod_chip_num_lines(gpio->chip))
		errx(EXIT_FAILURE, "libgpiod 1 needs a kernel with GPIO_CDEV_V1: "
				   "build dotctl with libgpiod 2");

	gpio_release(gpio);

	return NULL;
}

int gpio_describe(const char *path, unsigned int offset, struct gpio_info *info)
{
	struct gpio *gpio = find(path, offset);

	if (!gpio)
		return -1;

	info->used = gpiod_line_is_used(gpio->line);
	snprintf(info->name, sizeof(info->name), "%s", gpiod_line_name(gpio->line) ?: "");
	snprintf(info->consumer, sizeof(info->consumer), "%s",
		 gpiod_line_consumer(gpio->line) ?: "");
	gpio_release(gpio);

	return 0;
}

struct gpio *gpio_take(const char *path, unsigned int offset, enum gpio_state state)
{
	struct gpio *gpio = find(path, offset);

	if (!gpio)
		return NULL;

	if (state == GPIO_INPUT ? gpiod_line_request_input(gpio->line, "dotctl") :
				  gpiod_line_request_output(gpio->line, "dotctl", state)) {
		gpio_release(gpio);
		return NULL;
	}

	return gpio;
}

int gpio_set(struct gpio *gpio, bool high)
{
	return gpiod_line_set_value(gpio->line, high);
}

int gpio_get(struct gpio *gpio)
{
	return gpiod_line_get_value(gpio->line);
}

#endif
