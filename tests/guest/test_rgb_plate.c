// SPDX-License-Identifier: GPL-2.0-only
/* The lights and the buttons of Adafruit's RGB plate, which are the kernel's own drivers'. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "guest.h"

#define BUTTONS		5
#define ALL_BUTTONS	((1 << BUTTONS) - 1)
#define RED		(1 << 6)
#define ALL_LIGHTS	(7 * RED)

static void each_colour_is_a_led_that_starts_on(struct panel *panel)
{
	static const char *const colours[] = { "red", "green", "blue" };

	assert_int_equal(glass_number(panel, "expander-low") & ALL_LIGHTS, ALL_LIGHTS);
	for (int i = 0; i < 3; i++) {
		const char *led = format_text("/sys/class/leds/rgb-plate:%s/brightness", colours[i]);

		file_write(led, "0");
		sleep_ms(10);
		assert_text_shows(panel);
		assert_int_equal(glass_number(panel, "expander-high") & ALL_LIGHTS, RED << i);
		file_write(led, "1");
	}
}

static int open_chip(void)
{
	glob_t found;
	int chip;

	assert_int_equal(glob("/sys/bus/i2c/drivers/mcp230xx/*/gpiochip*", 0, NULL, &found), 0);
	chip = file_open(format_text("/dev%s", strrchr(found.gl_pathv[0], '/')), O_RDWR);
	globfree(&found);
	return chip;
}

static void a_program_can_read_the_buttons(struct panel *panel)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4 },
		.num_lines = BUTTONS,
		.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW,
	};

	assert_return_code(ioctl(open_chip(), GPIO_V2_GET_LINE_IOCTL, &request), errno);
	file_track(request.fd);
	for (int pressed = 1 << (BUTTONS - 1); pressed; pressed >>= 1) {
		struct gpio_v2_line_values values = { .mask = ALL_BUTTONS };

		file_write(panel_board_file(panel, "grounded"), format_text("%d", pressed));
		assert_return_code(ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values), errno);
		assert_int_equal(values.bits, pressed);
	}
	assert_text_shows(panel);
}

RUN_BEHAVIOURS(ON_PANEL("plate", each_colour_is_a_led_that_starts_on),
	       ON_PANEL("plate", a_program_can_read_the_buttons))
