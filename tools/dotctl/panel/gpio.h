/* SPDX-License-Identifier: GPL-2.0-only */
/* Single GPIO lines at their physical levels, through libgpiod 1 or 2. */
#ifndef DOTCTL_PANEL_GPIO_H
#define DOTCTL_PANEL_GPIO_H

#include <stdbool.h>

struct gpio_info {
	bool used;
	char name[32];
	char consumer[32];
};

enum gpio_state { GPIO_LOW, GPIO_HIGH, GPIO_INPUT };

/* A line that we hold. */
struct gpio;

/* @path is a chip's device node. On failure these return -1 or NULL, and set errno. */
int gpio_describe(const char *path, unsigned int offset, struct gpio_info *info);
struct gpio *gpio_take(const char *path, unsigned int offset, enum gpio_state state);
int gpio_set(struct gpio *gpio, bool high);
int gpio_get(struct gpio *gpio);
void gpio_release(struct gpio *gpio);

#endif
