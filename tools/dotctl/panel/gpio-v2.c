// SPDX-License-Identifier: GPL-2.0-only

#include <gpiod.h>

/* See gpio-v1.c. */
#ifndef GPIOD_LINE_BULK_MAX_LINES

#include <stdio.h>

#include "common/util.h"
#include "panel/gpio.h"

struct gpio {
	struct gpiod_line_request *request;
	unsigned int offset;
};

int gpio_describe(const char *path, unsigned int offset, struct gpio_info *info)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_info *line = chip ? gpiod_chip_get_line_info(chip, offset) : NULL;

	gpiod_chip_close(chip);
	if (!line)
		return -1;

	info->used = gpiod_line_info_is_used(line);
	snprintf(info->name, sizeof(info->name), "%s", gpiod_line_info_get_name(line) ?: "");
	snprintf(info->consumer, sizeof(info->consumer), "%s",
		 gpiod_line_info_get_consumer(line) ?: "");
	gpiod_line_info_free(line);

	return 0;
}

static enum gpiod_line_value value_of(bool high)
{
	return high ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

static struct gpiod_line_request *request_line(struct gpiod_chip *chip, unsigned int offset,
					       enum gpio_state state)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_request_config *asker = gpiod_request_config_new();
	struct gpiod_line_config *lines = gpiod_line_config_new();
	struct gpiod_line_request *request = NULL;

	if (settings && asker && lines) {
		gpiod_request_config_set_consumer(asker, "dotctl");
		gpiod_line_settings_set_direction(settings, state == GPIO_INPUT ?
						  GPIOD_LINE_DIRECTION_INPUT :
						  GPIOD_LINE_DIRECTION_OUTPUT);
		gpiod_line_settings_set_output_value(settings, value_of(state == GPIO_HIGH));
		if (!gpiod_line_config_add_line_settings(lines, &offset, 1, settings))
			request = gpiod_chip_request_lines(chip, asker, lines);
	}
	gpiod_line_config_free(lines);
	gpiod_request_config_free(asker);
	gpiod_line_settings_free(settings);

	return request;
}

struct gpio *gpio_take(const char *path, unsigned int offset, enum gpio_state state)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_request *request = chip ? request_line(chip, offset, state) : NULL;
	struct gpio *gpio;

	gpiod_chip_close(chip);
	if (!request)
		return NULL;

	gpio = allocate(1, sizeof(*gpio));
	*gpio = (struct gpio){ request, offset };

	return gpio;
}

int gpio_set(struct gpio *gpio, bool high)
{
	return gpiod_line_request_set_value(gpio->request, gpio->offset, value_of(high));
}

int gpio_get(struct gpio *gpio)
{
	return gpiod_line_request_get_value(gpio->request, gpio->offset);
}

void gpio_release(struct gpio *gpio)
{
	gpiod_line_request_release(gpio->request);
	free(gpio);
}

#endif
