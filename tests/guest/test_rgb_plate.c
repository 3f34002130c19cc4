// SPDX-License-Identifier: GPL-2.0-only
/* The lights and the buttons of Adafruit's RGB plate. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "await.h"
#include "guest.h"

#define BUTTONS		5
#define ALL_BUTTONS	((1 << BUTTONS) - 1)
#define RED		(1 << 6)
#define GREEN		(1 << 7)
#define BLUE		(1 << 8)
#define ALL_LIGHTS	(7 * RED)

static long long lights(struct panel *panel)
{
	return glass_number(panel, "expander-low") & ALL_LIGHTS;
}

static const char *led(const char *colour)
{
	return format_text("/sys/class/leds/rgb-plate:%s/brightness", colour);
}

static void each_colour_is_a_led_that_starts_on(struct panel *panel)
{
	static const char *const colours[] = { "red", "green", "blue" };

	assert_int_equal(lights(panel), ALL_LIGHTS);
	for (int i = 0; i < 3; i++) {
		file_write(led(colours[i]), "0");
		sleep_ms(10);
		assert_text_shows(panel);
		assert_int_equal(glass_number(panel, "expander-high") & ALL_LIGHTS, RED << i);
		file_write(led(colours[i]), "1");
	}
}

static void set_power(struct panel *panel, int power)
{
	file_write(panel_backlight_file(panel, "bl_power"), format_text("%d", power));
	panel_sync(panel);
}

static void the_light_goes_out_with_the_panel_and_keeps_its_colour(struct panel *panel)
{
	file_write(led("green"), "0");
	AWAIT(lights(panel) == (RED | BLUE));

	set_power(panel, FB_BLANK_POWERDOWN);
	assert_int_equal(lights(panel), 0);
	set_power(panel, FB_BLANK_UNBLANK);
	assert_int_equal(lights(panel), RED | BLUE);

	panel_print(panel, "\e[L-");
	assert_int_equal(lights(panel), 0);
	panel_print(panel, "\e[L+");
	assert_int_equal(lights(panel), RED | BLUE);
	panel_restart(panel);
}

static void a_colour_that_is_chosen_in_the_dark_waits_for_the_light(struct panel *panel)
{
	file_write(led("green"), "0");
	file_write(panel_file(panel, "idle_timeout"), "2");
	sleep_ms(3000);
	assert_int_equal(lights(panel), 0);

	file_write(led("red"), "0");
	file_write(led("green"), "1");
	sleep_ms(100);
	assert_int_equal(lights(panel), 0);
	assert_int_equal(file_number(led("blue")), 1);

	panel_print(panel, "\fawake");
	assert_int_equal(lights(panel), GREEN | BLUE);
	panel_unbind(panel);
	assert_int_equal(lights(panel), GREEN | BLUE);
	panel_restart(panel);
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
	       ON_PANEL("plate", the_light_goes_out_with_the_panel_and_keeps_its_colour),
	       ON_PANEL("plate", a_colour_that_is_chosen_in_the_dark_waits_for_the_light),
	       ON_PANEL("plate", a_program_can_read_the_buttons))
