// SPDX-License-Identifier: GPL-2.0-only
/* A backpack's pin map: one that is sold, and then the bits that the device tree changes. */

#include <linux/bitops.h>
#include <linux/property.h>
#include <linux/string.h>

#include "base/property.h"
#include "bus/i2c-pins.h"

#define KIND		"dotpanel,backpack"
#define DATA		"dotpanel,data-pins"
#define RS		"dotpanel,rs-pin"
#define RW		"dotpanel,rw-pin"
#define BACKLIGHT	"dotpanel,backlight-pin"
#define BACKLIGHT_LOW	"dotpanel,backlight-active-low"

#define ADDRESS_PINS	GENMASK(2, 0)
#define FIRST_ADDRESS	0x20
#define PCF8574A_FIRST	0x38

static const char * const kinds[] = { "pcf8574", "lcm1602", "mjkdz", "adafruit" };
static const struct dp_pin_map maps[ARRAY_SIZE(kinds)] = {
	/* The chip, DB4-DB7, RS, R/W, E, the backlight, and whether that is active low */
	{ DP_PCF8574,  { 0x10, 0x20, 0x40, 0x80 }, 0x01, 0x02, { 0x04 }, 0x08, false },
	{ DP_PCF8574,  { 0x10, 0x20, 0x40, 0x80 }, 0x01, 0x02, { 0x04 }, 0x08, true },
	{ DP_PCF8574,  { 0x01, 0x02, 0x04, 0x08 }, 0x40, 0x20, { 0x10 }, 0x80, true },
	{ DP_MCP23008, { 0x08, 0x10, 0x20, 0x40 }, 0x02, 0x00, { 0x04 }, 0x80, false },
};

/**
 * struct pin_group - the pins that one property gives
 * @property: its name
 * @masks: where they go
 * @least: how many it must give, if it is there
 * @most: how many it may
 */
struct pin_group {
	const char *property;
	u8 *masks;
	int least;
	int most;
};

static int read_group(struct device *dev, const struct pin_group *group)
{
	u32 bits[DP_BACKPACK_DATA_PINS];
	int count;

	if (!device_property_present(dev, group->property))
		return 0;

	count = device_property_count_u32(dev, group->property);
	if (count < group->least || count > group->most ||
	    device_property_read_u32_array(dev, group->property, bits, count))
		return dev_err_probe(dev, -EINVAL, "%s: has %d bits, but takes %s%d\n",
				     group->property, max(count, 0),
				     group->least < group->most ? "1 or " : "", group->most);

	for (int i = 0; i < count; i++) {
		if (bits[i] >= BITS_PER_BYTE)
			return dev_err_probe(dev, -EINVAL,
					     "%s: has bit %u, but must be from 0 to 7\n",
					     group->property, bits[i]);
		group->masks[i] = BIT(bits[i]);
	}

	return 0;
}

/* Blames a property that is in the device tree, if only one of the two is. */
static int refuse_twins(struct device *dev, const struct pin_group *groups, size_t count)
{
	const char *owners[BITS_PER_BYTE] = {};

	for (const struct pin_group *group = groups; group < groups + count; group++) {
		for (int i = 0; i < group->most && group->masks[i]; i++) {
			unsigned int bit = __ffs(group->masks[i]);
			const char *blamed = group->property, *other = owners[bit];

			owners[bit] = group->property;
			if (!other)
				continue;

			if (!device_property_present(dev, blamed))
				swap(blamed, other);

			return dev_err_probe(dev, -EINVAL, "%s: bit %u is also in %s\n", blamed,
					     bit, other);
		}
	}

	return 0;
}

static int read_pins(struct dp_pin_map *map, struct device *dev, bool two_enables)
{
	const struct pin_group groups[] = {
		{ DATA, map->data, DP_BACKPACK_DATA_PINS, DP_BACKPACK_DATA_PINS },
		{ RS, &map->rs, 1, 1 },
		{ RW, &map->rw, 1, 1 },
		{ DP_ENABLE_PINS, map->enable, 1, two_enables ? 2 : 1 },
		{ BACKLIGHT, &map->backlight, 1, 1 },
	};
	u32 low = map->backlight_low;
	int ret;

	for (size_t n = 0; n < ARRAY_SIZE(groups); n++) {
		ret = read_group(dev, &groups[n]);
		if (ret)
			return ret;
	}

	/* A backpack has no bit to spare for the second E. */
	if (map->enable[1] && !device_property_present(dev, RW))
		map->rw = 0;

	ret = dp_property_number(dev, BACKLIGHT_LOW, 0, 1, &low);
	if (ret)
		return ret;
	map->backlight_low = low;

	return refuse_twins(dev, groups, ARRAY_SIZE(groups));
}

static int check_address(const struct dp_pin_map *map, struct i2c_client *client)
{
	unsigned int first = client->addr & ~ADDRESS_PINS;
	bool is_pcf8574 = map->expander == DP_PCF8574;

	if (first == FIRST_ADDRESS || (first == PCF8574A_FIRST && is_pcf8574))
		return 0;

	return dev_err_probe(&client->dev, -EINVAL,
			     "reg: is %#x, but must be from 0x20 to 0x27%s\n",
			     client->addr, is_pcf8574 ? ", or from 0x38 to 0x3f" : "");
}

/* Only a @backlit module gets the backlight's bit without asking for it. */
int dp_pin_map_read(struct dp_pin_map *map, struct i2c_client *client,
		    const struct dp_interface *interface, bool backlit)
{
	struct device *dev = &client->dev;
	const char *kind = kinds[0];
	int ret;

	ret = dp_property_string(dev, KIND, &kind);
	if (ret)
		return ret;

	ret = match_string(kinds, ARRAY_SIZE(kinds), kind);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s: is \"%s\", but must be one of: pcf8574 lcm1602 mjkdz adafruit\n",
				     KIND, kind);

	*map = maps[ret];
	if (!backlit)
		map->backlight = 0;

	ret = check_address(map, client);
	if (ret)
		return ret;

	return read_pins(map, dev, interface->has & DP_HAS_SECOND_ENABLE);
}
