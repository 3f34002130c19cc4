// SPDX-License-Identifier: GPL-2.0-only
/* The port as a GPIO chip. */

#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/pinctrl/pinconf-generic.h>

#include "base/compat.h"
#include "port/commands.h"
#include "port/devices.h"

/**
 * struct port_gpio - the chip. The module has one bit a line for both level and pull-up.
 * @chip: as gpiolib knows it
 * @port: the port
 * @lock: guards the rest, and is held until the module has a change
 * @inputs: a bit for each line that is one
 * @levels: count only on outputs
 * @pull_ups: count only on inputs
 */
struct port_gpio {
	struct gpio_chip chip;
	struct dp_port *port;
	struct mutex lock; /* see above */
	unsigned long inputs;
	unsigned long levels;
	unsigned long pull_ups;
};

static const char * const line_names[PORT_LINES] = {
	"SCK", "RXD", "MOSI", "MISO", "TXD", "MB", "HB",
};

static void set_wanted(struct port_gpio *gpio)
{
	dp_port_want(gpio->port, PORT_IO_MODE | gpio->inputs,
		     (gpio->levels & ~gpio->inputs) | (gpio->pull_ups & gpio->inputs));
}

static int apply(struct port_gpio *gpio)
{
	set_wanted(gpio);

	return dp_port_update(gpio->port);
}

static int turn_line(struct gpio_chip *chip, unsigned int line, bool input, bool level)
{
	struct port_gpio *gpio = gpiochip_get_data(chip);
	unsigned long inputs;
	int ret;

	mutex_lock(&gpio->lock);
	inputs = gpio->inputs;
	__assign_bit(line, &gpio->inputs, input);
	if (!input)
		__assign_bit(line, &gpio->levels, level);
	ret = apply(gpio);
	if (ret) {
		/* A line whose request failed must not start to drive once the bus recovers. */
		gpio->inputs |= inputs;
		set_wanted(gpio);
	}
	mutex_unlock(&gpio->lock);

	return ret;
}

static int port_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return turn_line(chip, line, true, false);
}

static int port_direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return turn_line(chip, line, false, level);
}

static int port_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct port_gpio *gpio = gpiochip_get_data(chip);

	return dp_port_wanted_setup(gpio->port) & BIT(line) ? GPIO_LINE_DIRECTION_IN :
							      GPIO_LINE_DIRECTION_OUT;
}

static int set_levels(struct gpio_chip *chip, unsigned long mask, unsigned long levels)
{
	struct port_gpio *gpio = gpiochip_get_data(chip);
	int ret;

	mutex_lock(&gpio->lock);
	gpio->levels = (gpio->levels & ~mask) | (levels & mask);
	ret = apply(gpio);
	mutex_unlock(&gpio->lock);

	return ret;
}

static DP_GPIO_SET_RESULT port_set(struct gpio_chip *chip, unsigned int line, int level)
{
	return (DP_GPIO_SET_RESULT)set_levels(chip, BIT(line), level ? BIT(line) : 0);
}

static DP_GPIO_SET_RESULT port_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					    unsigned long *levels)
{
	return (DP_GPIO_SET_RESULT)set_levels(chip, *mask & PORT_ALL_LINES, *levels);
}

static int read_lines(void *port)
{
	dp_port_sync(port);

	return dp_port_read(port);
}

/* Returns the levels, of which only those in @mask mean anything, or an error. */
static int get_levels(struct gpio_chip *chip, unsigned long mask)
{
	struct port_gpio *gpio = gpiochip_get_data(chip);
	int ret;

	if (gpio->port->readable)
		return dp_job_call(&gpio->port->jobs, read_lines, gpio->port);

	mutex_lock(&gpio->lock);
	ret = mask & gpio->inputs ? -EOPNOTSUPP : gpio->levels;
	mutex_unlock(&gpio->lock);

	return ret;
}

static int port_get(struct gpio_chip *chip, unsigned int line)
{
	int levels = get_levels(chip, BIT(line));

	return levels < 0 ? levels : !!(levels & BIT(line));
}

static int port_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	int levels = get_levels(chip, *mask);
	unsigned long found = levels;

	if (levels < 0)
		return levels;

	bitmap_replace(bits, bits, &found, mask, PORT_LINES);

	return 0;
}

static int port_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param what = pinconf_to_config_param(config);
	struct port_gpio *gpio = gpiochip_get_data(chip);
	int ret;

	/* gpiolib passes over -ENOTSUPP in silence, and this line would be left floating. */
	if (what == PIN_CONFIG_BIAS_PULL_DOWN)
		return -EOPNOTSUPP;
	if (what != PIN_CONFIG_BIAS_PULL_UP && what != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	mutex_lock(&gpio->lock);
	__assign_bit(line, &gpio->pull_ups, what == PIN_CONFIG_BIAS_PULL_UP);
	ret = apply(gpio);
	mutex_unlock(&gpio->lock);

	return ret;
}

int dp_port_add_gpio(struct dp_port *port)
{
	struct dp_panel *panel = port->panel;
	struct port_gpio *gpio = devm_kzalloc(dp_panel_parent(panel), sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;

	gpio->port = port;
	gpio->inputs = PORT_ALL_LINES;
	mutex_init(&gpio->lock);
	gpio->chip = (struct gpio_chip){
		.label = panel->label,
		.parent = &panel->dev,
		.fwnode = port->node,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = PORT_LINES,
		.names = line_names,
		.can_sleep = true,
		.get_direction = port_get_direction,
		.direction_input = port_direction_input,
		.direction_output = port_direction_output,
		.get = port_get,
		.get_multiple = port_get_multiple,
		.set = port_set,
		.set_multiple = port_set_multiple,
		.set_config = port_set_config,
	};

	return devm_gpiochip_add_data(dp_panel_parent(panel), &gpio->chip, gpio);
}
