// SPDX-License-Identifier: GPL-2.0-only
/* A pin or a UART that another device has is named in the log, and left alone if it is needed. */
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "guest.h"

/* A pattern for the name that the log has: an spi-gpio host speaks for its panel. */
static const char *speaker_of(struct panel *panel)
{
	return panel_is_wired(panel, "sck=*") ? "dotpanel-spi@*" : panel_device_name(panel);
}

/* The node carries the patterns of the messages that it deserves, and it gets no others. */
static void assert_messages(struct panel *panel)
{
	const char *speaker = speaker_of(panel);
	char messages[512];
	size_t length = 0;
	int count = 0;

	if (panel_has_property(panel, "rig,messages"))
		length = file_load(format_text("%s/of_node/rig,messages", panel_device(panel)),
				   messages, sizeof(messages));
	for (size_t at = 0; at < length; at += strlen(messages + at) + 1, count++) {
		const char *line = format_text(" %s: *%s", speaker, messages + at);

		if (log_count_warnings(line) != 1)
			give_up("the log should have one warning like \"%s\"", line);
	}
	assert_int_equal(log_count_warnings(format_text(" %s: *; ", speaker)), count);
}

static bool has_a_device(struct panel *panel)
{
	return strcmp(panel->name, "displaced") != 0;
}

static bool should_work(struct panel *panel)
{
	return has_a_device(panel) && panel_has_property(panel, "rig,works");
}

static bool should_be_refused(struct panel *panel)
{
	return has_a_device(panel) && panel_has_property(panel, "rig,refused");
}

static void works_and_warns_of_each_shared_pin(struct panel *panel)
{
	assert_true(panel_is_bound(panel));
	panel_restart(panel);
	assert_messages(panel);
	panel_print(panel, "\fstill here");
	assert_rows(panel, "still here");
}

static int open_gpio_chip(void)
{
	glob_t chips;
	int chip;

	assert_int_equal(glob("/sys/bus/platform/devices/rig-gpio/gpiochip*", 0, NULL, &chips), 0);
	chip = file_open(format_text("/dev%s", strrchr(chips.gl_pathv[0], '/')), O_RDONLY);
	globfree(&chips);
	return chip;
}

/* A freed line of the rig's chip stays an output, so a request would show. */
static void is_refused_before_it_takes_any_line(struct panel *panel)
{
	int chip = open_gpio_chip();

	assert_false(panel_is_bound(panel));
	assert_int_not_equal(panel_try_bind(panel), 0);
	assert_messages(panel);
	for (const char *wire = panel->wiring; (wire = strchr(wire, '='));) {
		struct gpio_v2_line_info line = { .offset = strtoul(++wire, NULL, 10) };

		assert_int_equal(ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &line), 0);
		assert_false(line.flags & GPIO_V2_LINE_FLAG_OUTPUT);
	}
}

RUN_BEHAVIOURS(EACH_PANEL_IF(should_work, works_and_warns_of_each_shared_pin),
	       EACH_PANEL_IF(should_be_refused, is_refused_before_it_takes_any_line))
