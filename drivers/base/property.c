// SPDX-License-Identifier: GPL-2.0-only
/* Reading the device tree, with errors that name the property. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "base/compat.h"
#include "base/property.h"

#define LINE_PROPERTY_SIZE	sizeof("backlight-gpios")

static const char * const line_names[] = {
	"data", "rs", "enable", "rw", "wr", "rd", "cs", "reset", "busy", "backlight",
};

int dp_property_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value)
{
	u32 number;

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, &number))
		return dev_err_probe(dev, -EINVAL, "%s: must be one number\n", name);
	if (number != least && least == most)
		return dev_err_probe(dev, -EINVAL, "%s: is %u, but must be %u\n", name, number,
				     least);
	if (number < least || number > most)
		return dev_err_probe(dev, -EINVAL, "%s: is %u, but must be from %u to %u\n", name,
				     number, least, most);

	*value = number;

	return 0;
}

int dp_property_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: must be a string\n", name);

	return 0;
}

/* For a property that makes no sense on this module or bus. */
int dp_property_refuse(struct device *dev, const char *name, const char *why)
{
	if (device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s: %s\n", name, why);

	return 0;
}

/*
 * The panel goes before its GPIO chip does, and comes back with it. The kernel
 * sees to that only for devices that it made once, from the tree it booted with.
 */
static void depend_on(struct device *dev, struct device *provider)
{
	if (provider && provider->driver)
		device_link_add(dev, provider, DL_FLAG_AUTOPROBE_CONSUMER);
}

static bool find_line(struct device *dev, const char *name, unsigned int index,
		      struct of_phandle_args *line)
{
	char property[LINE_PROPERTY_SIZE];

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (of_parse_phandle_with_args(dev->of_node, property, "#gpio-cells", index, line))
		return false;

	/* The chip's node is only compared. */
	of_node_put(line->np);

	return true;
}

/* Of two cells or more, the last holds the flags. */
static bool is_same_line(const struct of_phandle_args *a, const struct of_phandle_args *b)
{
	return a->np == b->np &&
	       !memcmp(a->args, b->args, max(a->args_count - 1, 1) * sizeof(a->args[0]));
}

/*
 * With GPIO_SHARED the kernel grants a line as often as the tree names it. A
 * backlight could then raise R/W, and have the module drive the data lines.
 */
static int refuse_twin(struct device *dev, const char *name, unsigned int index)
{
	struct of_phandle_args line, other;

	if (!dev->of_node || !find_line(dev, name, index, &line))
		return 0;

	for (size_t n = 0; n < ARRAY_SIZE(line_names); n++) {
		const char *twin = line_names[n];

		for (unsigned int i = 0; find_line(dev, twin, i, &other); i++)
			if (is_same_line(&line, &other) && (i != index || strcmp(twin, name)))
				return dev_err_probe(dev, -EBUSY,
						     "%s-gpios: line %u is also line %u of %s-gpios\n",
						     name, index, i, twin);
	}

	return 0;
}

/* Returns a line of NAME-gpios, NULL if there is none, or an error. */
struct gpio_desc *dp_property_line(struct device *dev, const char *name, unsigned int index,
				   enum gpiod_flags flags)
{
	struct gpio_desc *line;
	int ret;

	ret = refuse_twin(dev, name, index);
	if (ret)
		return ERR_PTR(ret);

	line = devm_gpiod_get_index_optional(dev, name, index, flags);
	if (IS_ERR(line))
		dev_err_probe(dev, PTR_ERR(line), "%s-gpios: cannot get line %u\n", name, index);
	else if (line)
		depend_on(dev, dp_gpio_provider(line));

	return line;
}
