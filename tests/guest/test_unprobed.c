// SPDX-License-Identifier: GPL-2.0-only
/* Bluetooth keeps its UART, and the log explains a panel that gets no device or no pin. */
#include "await.h"
#include "guest.h"

#define UART_CHILD	"/sys/bus/serial/devices/serial0-0/of_node"

static bool is_on_uart(struct panel *panel)
{
	return panel_is_wired(panel, "uart=0");
}

static bool is_on_spi_gpio(struct panel *panel)
{
	return panel_is_wired(panel, "sck=*");
}

static void bluetooth_has_the_uart_and_the_log_says_so(void)
{
	AWAIT(file_exists(UART_CHILD "/compatible") && !file_exists(UART_CHILD "/current-speed"));
	assert_string_equal(file_read(UART_CHILD "/name"), "bluetooth");
	assert_int_equal(log_count_since_boot("dotpanel*Bluetooth has this UART (/rig-uart); "
					      "add dtoverlay=disable-bt"), 1);
}

static void sends_nothing_to_the_radio(struct panel *panel)
{
	assert_int_equal(glass_number(panel, "writes"), 0);
}

/* Nothing but the failed host is there to load the driver. */
static void the_log_names_who_has_each_of_its_hosts_pins(struct panel *panel)
{
	static const char * const lines[] = {
		"sck-gpios: GPIO 11", "mosi-gpios: GPIO 10", "cs-gpios: GPIO 8",
	};

	assert_int_equal(glass_number(panel, "writes"), 0);
	for (size_t i = 0; i < sizeof(lines) / sizeof(*lines); i++) {
		const char *line = format_text("dotpanel-spi@8: %s also belongs to SPI (/spi@0)*"
					       "choose a free GPIO", lines[i]);

		assert_int_equal(log_count_since_boot(line), 1);
	}
}

static bool is_on_a_muxed_pin(struct panel *panel)
{
	return panel_is_wired(panel, "backlight=1");
}

static void the_log_names_who_has_a_pin_that_is_refused(struct panel *panel)
{
	assert_false(panel_is_bound(panel));
	assert_int_equal(log_count_since_boot("backlight-gpios: GPIO 1 also belongs to I2C "
					      "(/i2c@0), and only one of the two can use it"), 1);
	assert_int_equal(log_count_since_boot("backlight-gpios: cannot get line 0"), 1);
}

RUN_BEHAVIOURS(ONCE(bluetooth_has_the_uart_and_the_log_says_so),
	       EACH_PANEL_IF(is_on_uart, sends_nothing_to_the_radio),
	       EACH_PANEL_IF(is_on_spi_gpio, the_log_names_who_has_each_of_its_hosts_pins),
	       EACH_PANEL_IF(is_on_a_muxed_pin, the_log_names_who_has_a_pin_that_is_refused))
