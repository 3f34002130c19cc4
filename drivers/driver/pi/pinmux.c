// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the pins that the device tree also gives to another device.
 *
 * A Raspberry Pi's pin controllers are of two kinds. Until mid-2026 they let a
 * GPIO request take a pin from I2C, SPI, a UART or I2S without a word. The strict
 * ones since then give it to whichever asks first, and the other a bare -EINVAL.
 * Neither can be asked who has a pin, and the other driver may load later, so
 * this reads the device tree instead.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/string.h>

#include "driver/pi/pi.h"
#include "driver/pi/pinmux.h"

/* In brcm,function, 0 and 1 are a GPIO's input and output. */
#define BRCM_FIRST_ALT_FUNCTION	2

/* Each SPI's MISO, each UART's RXD, and the data lines of I2S, on a Pi's header. */
#define SPI_ONE_WAY_PINS	(BIT(1) | BIT(5) | BIT(9) | BIT(13) | BIT(19))
#define UART_ONE_WAY_PINS	(BIT(1) | BIT(5) | BIT(9) | BIT(13) | BIT(15))
#define I2S_ONE_WAY_PINS	GENMASK(27, 20)

/**
 * struct bus_kind - a kind of controller that has pins
 * @node_name: part of its node's name
 * @name: for messages
 * @optional_pins: the GPIOs that a device on it may do without
 * @has_chip_selects: it requests the lines of its cs-gpios
 */
struct bus_kind {
	const char *node_name;
	const char *name;
	u32 optional_pins;
	bool has_chip_selects;
};

static const struct bus_kind bus_kinds[] = {
	{ "i2c", "I2C" },
	{ "spi", "SPI", SPI_ONE_WAY_PINS, true },
	{ "serial", "a UART", UART_ONE_WAY_PINS },
	{ "uart", "a UART", UART_ONE_WAY_PINS },
	{ "i2s", "I2S", I2S_ONE_WAY_PINS },
};

static const struct bus_kind *kind_of(const struct device_node *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(bus_kinds); i++)
		if (strstr(of_node_full_name(node), bus_kinds[i].node_name))
			return &bus_kinds[i];

	return NULL;
}

/* brcm,function has an entry for each pin, or one for all. */
static bool brcm_group_has(const struct device_node *group, u32 gpio)
{
	bool one_for_all = of_property_count_u32_elems(group, "brcm,function") == 1;
	u32 pin, function;

	for (u32 i = 0; !of_property_read_u32_index(group, "brcm,pins", i, &pin); i++) {
		if (pin != gpio)
			continue;
		if (of_property_read_u32_index(group, "brcm,function", one_for_all ? 0 : i,
					       &function))
			return false;

		return function >= BRCM_FIRST_ALT_FUNCTION;
	}

	return false;
}

static bool generic_group_has(const struct device_node *group, u32 gpio)
{
	char name[sizeof("gpio4294967295")];
	const char *function;

	/* As well as "gpio" there are "gpio_in" and "gpio_out". */
	if (of_property_read_string(group, "function", &function) || strstarts(function, "gpio"))
		return false;

	snprintf(name, sizeof(name), "gpio%u", gpio);

	return of_property_match_string(group, "pins", name) >= 0;
}

static bool group_has(const struct device_node *group, u32 gpio)
{
	struct device_node *part;

	for_each_available_child_of_node(group, part) {
		if (generic_group_has(part, gpio)) {
			of_node_put(part);
			return true;
		}
	}

	return brcm_group_has(group, gpio) || generic_group_has(group, gpio);
}

/* The groups are children of their GPIO chip. A NULL @chip stands for any. */
static bool muxes(struct device_node *owner, const struct device_node *chip, u32 gpio)
{
	struct device_node *group;
	bool found = false;

	for (int i = 0; !found && (group = of_parse_phandle(owner, "pinctrl-0", i)); i++) {
		found = (!chip || group->parent == chip) && group_has(group, gpio);
		of_node_put(group);
	}

	return found;
}

/* Whether @owner has a GPIO of this number in a function of its own. */
bool dp_pinmux_has(struct device_node *owner, u32 gpio)
{
	return muxes(owner, NULL, gpio);
}

/* The chip's node is only compared, so no reference is kept. */
static int read_line(struct device_node *node, const char *property, int index,
		     struct of_phandle_args *line)
{
	int ret = of_parse_phandle_with_args(node, property, "#gpio-cells", index, line);

	if (ret)
		return ret;

	of_node_put(line->np);

	/* With other than a number and flags, the first cell may be a bank. */
	return line->args_count == 2 ? 0 : -EINVAL;
}

static bool selects_with(struct device_node *host, const struct of_phandle_args *line)
{
	int count = of_count_phandle_with_args(host, "cs-gpios", "#gpio-cells");
	struct of_phandle_args select;

	for (int i = 0; i < count; i++)
		if (!read_line(host, "cs-gpios", i, &select) && select.np == line->np &&
		    select.args[0] == line->args[0])
			return true;

	return false;
}

static bool is_enabled(const struct device_node *node)
{
	for (; node; node = node->parent)
		if (!of_device_is_available(node))
			return false;

	return true;
}

static struct device_node *find_referrer(const struct device_node *target, const char *property)
{
	struct device_node *node;

	for_each_node_with_property(node, property) {
		struct device_node *named = of_parse_phandle(node, property, 0);

		of_node_put(named);
		if (named == target && is_enabled(node))
			return node;
	}

	return NULL;
}

/* Returns a device on the bus, with a reference. A spidev is there whether it is used or not. */
static struct device_node *find_client(const struct device_node *bus)
{
	struct device_node *client;

	for_each_available_child_of_node(bus, client)
		if (of_find_property(client, "compatible", NULL) &&
		    !of_device_is_compatible(client, "spidev"))
			return client;

	/* A sound card is no child of its I2S. */
	client = find_referrer(bus, "i2s-controller");
	if (client)
		return client;

	return find_referrer(bus, "sound-dai");
}

static bool is_optional(const struct bus_kind *kind, u32 gpio)
{
	return gpio < BITS_PER_TYPE(kind->optional_pins) && (kind->optional_pins & BIT(gpio));
}

static int check_owner(struct device *dev, const char *property,
		       const struct of_phandle_args *line, struct device_node *owner,
		       bool may_refuse)
{
	const struct bus_kind *kind = kind_of(owner);
	bool is_select = kind && kind->has_chip_selects && selects_with(owner, line);
	struct device_node *client = NULL;
	u32 gpio = line->args[0];

	if (owner == dev->of_node || !is_enabled(owner))
		return 0;
	if (!is_select && !muxes(owner, line->np, gpio))
		return 0;

	if (may_refuse && kind && (is_select || !is_optional(kind, gpio)))
		client = find_client(owner);
	if (!client) {
		dev_warn(dev, "%s: GPIO %u also belongs to %s (%pOF), and only one of the two can use it; choose a free GPIO, or turn the other off\n",
			 property, gpio, kind ? kind->name : "another device", owner);
		return 0;
	}

	dev_err_probe(dev, -EBUSY,
		      "%s: GPIO %u belongs to %s (%pOF), which %pOF needs; choose a free GPIO, or remove that device\n",
		      property, gpio, kind->name, owner, client);
	of_node_put(client);

	return -EBUSY;
}

static int check_line(struct device *dev, const char *property,
		      const struct of_phandle_args *line, bool may_refuse)
{
	struct device_node *owner;
	int result = 0;

	for_each_node_with_property(owner, "pinctrl-0")
		if (check_owner(dev, property, line, owner, may_refuse))
			result = -EBUSY;

	for_each_node_with_property(owner, "cs-gpios")
		if (!of_find_property(owner, "pinctrl-0", NULL) &&
		    check_owner(dev, property, line, owner, may_refuse))
			result = -EBUSY;

	return result;
}

static int check_property(struct device *dev, const char *property, bool may_refuse)
{
	int count = of_count_phandle_with_args(dev->of_node, property, "#gpio-cells");
	struct of_phandle_args line;
	int result = 0;

	for (int i = 0; i < count; i++)
		if (!read_line(dev->of_node, property, i, &line) &&
		    check_line(dev, property, &line, may_refuse))
			result = -EBUSY;

	return result;
}

static bool is_line_list(const char *property)
{
	const char *suffix = strrchr(property, '-');

	return suffix && !strcmp(suffix, "-gpios");
}

static int check_device(struct device *dev, bool may_refuse)
{
	struct property *property;
	int result = 0;

	if (!dev->of_node)
		return 0;

	for_each_property_of_node(dev->of_node, property)
		if (is_line_list(property->name) && check_property(dev, property->name, may_refuse))
			result = -EBUSY;

	return result;
}

/*
 * Logs each line of @dev that another device has too. Returns -EBUSY if the tree
 * has a device that cannot work without one of them. A bus that is merely
 * switched on gets a warning, since the panel works if it is granted the pin.
 *
 * Call this before any line is requested: giving one back does not restore its function.
 */
int dp_pi_check_pins(struct device *dev)
{
	return check_device(dev, true);
}

/* For a device of another driver, whose lines it is too late to refuse. */
void dp_pinmux_warn(struct device *dev)
{
	check_device(dev, false);
}
