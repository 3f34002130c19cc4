// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO lines of a parallel bus: finding them in the device tree, and moving them. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>
#include <linux/property.h>

#include "base/compat.h"
#include "base/property.h"
#include "bus/lines.h"

/*
 * Waits until the writes to @moved have reached the pins. Times run only from
 * the control lines, and a chip keeps its writes in order, so one read mostly does.
 */
static void settle(struct dp_lines *lines, unsigned long moved)
{
	unsigned int n;

	if (lines->on_one_fast_chip) {
		if (moved & ~DP_LINES_DATA)
			gpiod_get_raw_value(lines->line[DP_LINE_STROBE]);
		return;
	}

	for_each_set_bit(n, &moved, DP_LINE_COUNT)
		dp_gpio_settle(lines->line[n]);
}

/* In one call, which an expander makes one transfer. */
static int move_together(struct dp_lines *lines, unsigned long moving, unsigned long levels)
{
	struct gpio_desc *descs[DP_LINE_COUNT];
	unsigned long values = 0;
	unsigned int count = 0;

	for (; moving; moving &= moving - 1) {
		unsigned int n = __ffs(moving);

		values |= ((levels >> n) & 1) << count;
		descs[count++] = lines->line[n];
	}

	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/* Moves only the lines that change, and returns once they have. */
int dp_lines_set(struct dp_lines *lines, unsigned long levels)
{
	unsigned long changed = dp_lines_to_move(lines, levels);
	int ret = 0;

	if (lines->listening)
		changed &= ~DP_LINES_DATA;
	if (!changed)
		return 0;

	/* Most moves are of a strobe alone, for which the array call is slow. */
	if (lines->on_one_fast_chip && is_power_of_2(changed))
		gpiod_set_value(lines->line[__ffs(changed)], !!(levels & changed));
	else
		ret = move_together(lines, changed, levels);
	settle(lines, changed);
	lines->levels = levels;
	lines->unsure = ret ? changed : 0;

	return ret;
}

/* Lets go of the data lines, so that the module may drive them. */
int dp_lines_listen(struct dp_lines *lines)
{
	unsigned long data = lines->wired & DP_LINES_DATA;
	unsigned int n;

	lines->listening = true;
	for_each_set_bit(n, &data, DP_LINE_COUNT) {
		int ret = gpiod_direction_input(lines->line[n]);

		if (ret)
			return ret;
	}
	settle(lines, data);

	return 0;
}

/* Returns the levels of the data lines, or a negative error. */
int dp_lines_sample(struct dp_lines *lines)
{
	unsigned int first = __ffs(lines->wired);
	unsigned long values = 0;
	int ret;

	ret = gpiod_get_array_value_cansleep(BITS_PER_BYTE - first, &lines->line[first], NULL,
					     &values);
	if (ret)
		return ret;

	return values << first;
}

/* Takes the data lines back, at @levels. The other lines move first, to end the read. */
int dp_lines_drive(struct dp_lines *lines, unsigned long levels)
{
	unsigned long data = lines->wired & DP_LINES_DATA;
	unsigned int n;
	int ret;

	ret = dp_lines_set(lines, levels);
	if (ret)
		return ret;

	for_each_set_bit(n, &data, DP_LINE_COUNT) {
		ret = gpiod_direction_output(lines->line[n], test_bit(n, &levels));
		if (ret)
			return ret;
	}
	settle(lines, data);
	lines->levels = levels;
	lines->listening = false;

	return 0;
}

/* Requests every line of NAME-gpios, deasserted, as line @first and those after it. */
static int request(struct dp_lines *lines, struct device *dev, const char *name,
		   enum dp_line first, int most)
{
	int count = gpiod_count(dev, name);

	if (count > most)
		return dev_err_probe(dev, -EINVAL, "%s-gpios: has %d lines, but takes at most %d\n",
				     name, count, most);

	for (int i = 0; i < count; i++) {
		struct gpio_desc *line = dp_property_line(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(line))
			return PTR_ERR(line);
		if (!line)
			return dev_err_probe(dev, -EINVAL, "%s-gpios: line %d is empty\n", name, i);

		lines->line[first + i] = line;
		lines->wired |= BIT(first + i);
		dp_gpio_settle(line);
	}

	return 0;
}

static int require(struct device *dev, const char *name, const char *why)
{
	if (gpiod_count(dev, name) > 0)
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s-gpios: missing; %s\n", name, why);
}

static int get_6800(struct dp_lines *lines, struct device *dev, unsigned int has)
{
	int ret;

	ret = require(dev, "enable", "give it, or wr-gpios for an 8080 bus");
	if (ret)
		return ret;

	ret = dp_property_refuse(dev, "rd-gpios", "belongs to an 8080 bus, with wr-gpios");
	if (ret)
		return ret;

	ret = request(lines, dev, "enable", DP_LINE_STROBE, has & DP_HAS_SECOND_ENABLE ? 2 : 1);
	if (ret)
		return ret;

	return request(lines, dev, "rw", DP_LINE_RW, 1);
}

static int get_8080(struct dp_lines *lines, struct device *dev, unsigned int has)
{
	static const char other_bus[] = "belongs to a 6800 bus, but wr-gpios chose 8080";
	int ret;

	if (!(has & DP_HAS_8080))
		return dev_err_probe(dev, -EINVAL, "wr-gpios: this module has no 8080 bus\n");

	ret = require(dev, "wr", "it has no line");
	if (ret)
		return ret;

	ret = dp_property_refuse(dev, "enable-gpios", other_bus);
	if (ret)
		return ret;

	ret = dp_property_refuse(dev, "rw-gpios", other_bus);
	if (ret)
		return ret;

	ret = request(lines, dev, "rd", DP_LINE_RD, 1);
	if (ret)
		return ret;

	return request(lines, dev, "wr", DP_LINE_STROBE, 1);
}

static int get_data(struct dp_lines *lines, struct device *dev, unsigned int has)
{
	int count = max(gpiod_count(dev, "data"), 0);

	if (count == 8)
		return request(lines, dev, "data", DP_LINE_DB0, 8);
	if (count == 4 && (has & DP_HAS_4BIT))
		return request(lines, dev, "data", DP_LINE_DB4, 4);

	return dev_err_probe(dev, -EINVAL, "data-gpios: has %d lines, but needs %s\n", count,
			     has & DP_HAS_4BIT ? "4 or 8" : "8");
}

static bool is_on_one_fast_chip(const struct dp_lines *lines)
{
	struct device *chip = dp_gpio_provider(lines->line[DP_LINE_STROBE]);
	unsigned int n;

	for_each_set_bit(n, &lines->wired, DP_LINE_COUNT)
		if (gpiod_cansleep(lines->line[n]) || dp_gpio_provider(lines->line[n]) != chip)
			return false;

	return true;
}

int dp_lines_get(struct dp_lines *lines, struct device *dev, const struct dp_interface *interface)
{
	int ret;

	/* Strobes first: while one is asserted, as an expander leaves it, the rest must stay. */
	if (device_property_present(dev, "wr-gpios"))
		ret = get_8080(lines, dev, interface->has);
	else
		ret = get_6800(lines, dev, interface->has);
	if (ret)
		return ret;

	ret = require(dev, "rs", "it is the module's RS or D/I pin");
	if (ret)
		return ret;

	ret = request(lines, dev, "rs", DP_LINE_RS, 1);
	if (ret)
		return ret;

	ret = request(lines, dev, "cs", DP_LINE_CS, 1);
	if (ret)
		return ret;

	ret = get_data(lines, dev, interface->has);
	if (ret)
		return ret;

	lines->on_one_fast_chip = is_on_one_fast_chip(lines);

	return 0;
}
