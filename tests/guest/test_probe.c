// SPDX-License-Identifier: GPL-2.0-only
/* A probe that cannot have what it needs. Without fw_devlink, so that the driver has to defer. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "allocations.h"
#include "await.h"
#include "crowd.h"
#include "guest.h"
#include "provider.h"

#define LINES_MAX	16

/* The first test: the driver has not been loaded yet, so it has left no device links. */
static void waits_in_silence_for_late_gpio_chips(void)
{
	struct panel *late[] = { panel_named("lines"), panel_named("expander"), NULL };

	for (size_t i = 0; late[i]; i++)
		provider_remove(late[i]);
	driver_load();
	for (size_t i = 0; late[i]; i++) {
		/* It leaves this list for a moment whenever another device binds. */
		AWAIT(strstr(file_read("/sys/kernel/debug/devices_deferred"),
			     panel_device_name(late[i])));
		assert_no_trace(late[i]);
	}

	for (size_t i = 0; late[i]; i++)
		provider_restore(late[i]);
	await_all_bound();
	for (size_t i = 0; late[i]; i++)
		assert_panel_works(late[i]);
	assert_int_equal(log_count_warnings(""), 0);
}

static void goes_and_returns_with_its_gpio_chip(struct panel *panel)
{
	provider_remove(panel);
	assert_no_trace(panel);
	provider_restore(panel);
	await_all_bound();
	assert_panel_works(panel);
}

/* Lists those of the panel's lines that are on the board's own chip, and returns how many. */
static size_t gpio_lines(struct panel *panel, unsigned int lines[LINES_MAX])
{
	char *rest = format_text("%s", panel->wiring);
	size_t count = 0;

	while (rest) {
		char *value = strsep(&rest, " "), *name = strsep(&value, "=");
		if (value && !value[strspn(value, "0123456789")] &&
		    strcmp(name, "spi") != 0 && strcmp(name, "uart") != 0 &&
		    strcmp(name, "i2c-bus") != 0)
			lines[count++] = strtoul(value, NULL, 10);
	}
	return count;
}

static bool has_gpio_lines(struct panel *panel)
{
	unsigned int lines[LINES_MAX];

	return gpio_lines(panel, lines);
}

/* Holds a line as it stands, until the file is closed. It must be free. */
static int take_line(unsigned int line)
{
	struct gpio_v2_line_request request = { .offsets = { line }, .num_lines = 1 };
	glob_t chips;
	int chip;

	assert_int_equal(glob("/sys/bus/platform/devices/rig-gpio/gpiochip*", 0, NULL, &chips), 0);
	chip = file_open(format_text("/dev%s", strrchr(chips.gl_pathv[0], '/')), O_RDWR);
	globfree(&chips);
	assert_return_code(ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request), errno);
	close(chip);
	return request.fd;
}

static void assert_unwound(struct panel *panel)
{
	unsigned int lines[LINES_MAX];

	assert_no_trace(panel);
	for (size_t i = gpio_lines(panel, lines); i--;)
		close(take_line(lines[i]));
}

static void unwinds_when_any_one_line_is_taken(struct panel *panel)
{
	unsigned int lines[LINES_MAX];

	panel_unbind(panel);
	for (size_t i = gpio_lines(panel, lines); i--;) {
		int taken = take_line(lines[i]);

		set_context("with line %u taken", lines[i]);
		log_mark();
		assert_int_equal(panel_try_bind(panel), EBUSY);
		assert_int_equal(log_count_warnings("-gpios: cannot get line"), 1);
		close(taken);
		assert_unwound(panel);
	}
	panel_bind(panel);
	assert_panel_works(panel);
}

static void unwinds_when_any_one_allocation_fails(struct panel *panel)
{
	fail_each_allocation(panel, rounds(13, 1), assert_panel_works, assert_unwound);
}

RUN_BEHAVIOURS(ONCE(waits_in_silence_for_late_gpio_chips),
	       ON_PANEL("lines", goes_and_returns_with_its_gpio_chip),
	       EACH_PANEL_IF(has_gpio_lines, unwinds_when_any_one_line_is_taken),
	       EACH_PANEL_IF(can_fail_allocations, unwinds_when_any_one_allocation_fails))
