// SPDX-License-Identifier: GPL-2.0-only
/* Reads a panel's wiring: words such as rs=20, e=0x27.2, i2c=0x3e, spi=0 and uart=0. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kstrtox.h>
#include <linux/printk.h>
#include <linux/string.h>

#include "board.h"

static const char *const pin_names[PIN_COUNT] = {
	"db0", "db1", "db2", "db3", "db4", "db5", "db6", "db7",
	[PIN_RS] = "rs",
	[PIN_RW] = "rw",
	[PIN_E] = "e",
	[PIN_E2] = "e2",
	[PIN_CS] = "cs",
	[PIN_RES] = "res",
	[PIN_BACKLIGHT] = "backlight",
	[PIN_BUSY] = "busy",
	[PIN_SCK] = "sck",
	[PIN_SIN] = "sin",
};

static const char *const expander_names[] = {
	[EXPANDER_PCF8574] = "pcf8574",
	[EXPANDER_PCF8574_TI] = "pcf8574-ti",
	[EXPANDER_MCP23008] = "mcp23008",
	[EXPANDER_MCP23017] = "mcp23017",
};

/* Returns the port that @number picks from the @count that start at @first, or -EINVAL. */
static int numbered_port(const char *number, unsigned int first, unsigned int count)
{
	unsigned int n;

	if (kstrtouint(number, 10, &n) || n >= count)
		return -EINVAL;
	return first + n;
}

static int lead_port(struct wire *wires, int port, struct panel *panel, u32 pins)
{
	if (port < 0 || wires[port].panel || panel->wired & pins)
		return -EINVAL;
	wires[port].panel = panel;
	wires[port].pins = pins;
	panel->wired |= pins;
	return 0;
}

/* @line is "0x27.4", or "!0x27.4" through an inverter. */
static int lead_expander_pin(struct panel *panel, const char *line, u32 pins)
{
	struct i2c_chip *chip = &panel->i2c;
	bool inverted = *line == '!';
	unsigned int address, pin;
	char extra;

	if (sscanf(line + inverted, "0x%x.%u%c", &address, &pin, &extra) != 2)
		return -EINVAL;
	if (chip->address && chip->address != address)
		return -EINVAL;
	if (!expander_can_have_address(chip->expander.kind, address) ||
	    pin >= expander_pin_count(chip->expander.kind))
		return -EINVAL;
	if (chip->leads_to[pin] || panel->wired & pins)
		return -EINVAL;

	chip->address = address;
	chip->has_expander = true;
	chip->leads_to[pin] = pins;
	chip->inverted |= inverted ? pins : 0;
	panel->wired |= pins;
	return 0;
}

static int lead_pin(struct wire *wires, struct panel *panel, const char *name, const char *line)
{
	int pin = match_string(pin_names, PIN_COUNT, name);
	int port;

	if (pin < 0)
		return pin;
	if (strchr(line, '.'))
		return lead_expander_pin(panel, line, BIT(pin));
	if (str_has_prefix(line, "pwm"))
		port = numbered_port(line + strlen("pwm"), PORT_PWM, BOARD_PWM_CHANNELS);
	else
		port = numbered_port(line, PORT_GPIO, BOARD_GPIOS);
	return lead_port(wires, port, panel, BIT(pin));
}

static int choose_expander(struct i2c_chip *chip, const char *name)
{
	int kind = match_string(expander_names, ARRAY_SIZE(expander_names), name);

	if (kind < 0 || chip->address)
		return -EINVAL;
	chip->expander.kind = kind;
	return 0;
}

static int take_word(struct wire *wires, struct panel *panel, const char *name, const char *value)
{
	if (!strcmp(name, "spi"))
		return lead_port(wires, numbered_port(value, PORT_SPI, BOARD_CHIP_SELECTS), panel,
				 SPI_PINS);
	if (!strcmp(name, "uart"))
		return lead_port(wires, numbered_port(value, PORT_UART, 1), panel, BIT(PIN_SIN));
	if (!strcmp(name, "i2c"))
		return kstrtouint(value, 16, &panel->i2c.address);
	if (!strcmp(name, "i2c-bus"))
		return kstrtouint(value, 10, &panel->i2c.bus);
	if (!strcmp(name, "plugged"))
		return kstrtobool(value, &panel->i2c.plugged);
	if (!strcmp(name, "expander"))
		return choose_expander(&panel->i2c, value);
	return lead_pin(wires, panel, name, value);
}

/* Leads each port of @wires that @words names to @panel. */
int wiring_parse(char *words, struct wire *wires, struct panel *panel)
{
	struct i2c_chip *chip = &panel->i2c;

	chip->plugged = true;
	while (words) {
		char *value = strsep(&words, " ");
		char *name = strsep(&value, "=");

		if (!*name && !value)
			continue;
		if (!value || take_word(wires, panel, name, value)) {
			pr_err("%s=%s: no such pin or line, or wired twice\n", name, value ?: "");
			return -EINVAL;
		}
	}

	if (chip->address && lead_port(wires, board_i2c_port(chip->bus, chip->address), panel, 0)) {
		pr_err("I2C bus %u has no address %#x\n", chip->bus, chip->address);
		return -EINVAL;
	}
	return 0;
}
