// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip like a Pi's: it never sleeps, sets lines one by one and leaves a freed line alone. */
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/property.h>

#include "board.h"
#include "compat.h"

#define DOZES_ONE_IN		3
#define BETWEEN_WRITES_NS	20

struct time_range {
	u32 least_ns;
	u32 most_ns;
};

/* Across PCIe: a write on a link that has dozed, one on a link that has not, and a read. */
static const struct time_range dozing = { 2000, 5000 }, awake = { 100, 300 };
static const struct time_range reading = { 1000, 2000 };

struct line {
	bool output;
	bool level;
};

static struct line lines[BOARD_GPIOS];

/* The lines that a strict pin controller has given to a bus, among the first 32. */
static u32 muxed_lines;

static bool posts_writes;
static struct rnd_state dice;
static u64 last_landing;

static u32 roll(const struct time_range *range)
{
	return range->least_ns + prandom_u32_state(&dice) % (range->most_ns - range->least_ns + 1);
}

/* When a write that is made now reaches its pin. Writes stay in order. */
static u64 landing_time(void)
{
	u64 time = ktime_get_ns();

	if (!posts_writes)
		return time;

	time += roll(prandom_u32_state(&dice) % DOZES_ONE_IN ? &awake : &dozing);
	last_landing = max(time, last_landing + BETWEEN_WRITES_NS);
	return last_landing;
}

/* A read comes back only after every write before it has landed. */
static void await_read(void)
{
	u64 time;

	if (!posts_writes)
		return;

	scoped_guard(board)
		time = max(ktime_get_ns() + roll(&reading), last_landing);
	board_wait_until(time);
}

static void line_present(unsigned int offset)
{
	const struct wire *wire = &board_wires[PORT_GPIO + offset];
	const struct line *line = &lines[offset];

	if (wire->panel)
		panel_drive(wire->panel, landing_time(), wire->pins,
			    line->output ? wire->pins : 0, line->level ? wire->pins : 0);
}

void board_gpio_present(struct panel *panel)
{
	unsigned int offset;

	for (offset = 0; offset < BOARD_GPIOS; offset++)
		if (board_wires[PORT_GPIO + offset].panel == panel && lines[offset].output)
			line_present(offset);
}

static void line_move(unsigned int offset, int value)
{
	struct line *line = &lines[offset];

	guard(board)();
	if (line->level == !!value)
		return;
	line->level = value;
	if (line->output)
		line_present(offset);
}

static DP_GPIO_SET_RESULT line_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	line_move(offset, value);
	return (DP_GPIO_SET_RESULT)0;
}

/* A line that nothing drives is pulled down. */
static int line_get(struct gpio_chip *chip, unsigned int offset)
{
	const struct wire *wire = &board_wires[PORT_GPIO + offset];

	await_read();
	if (lines[offset].output)
		return lines[offset].level;

	guard(board)();
	return wire->panel && panel_sense(wire->panel, wire->pins, false);
}

static int line_make_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	guard(board)();
	lines[offset].output = true;
	lines[offset].level = value;
	line_present(offset);
	return 0;
}

static int line_make_input(struct gpio_chip *chip, unsigned int offset)
{
	const struct wire *wire = &board_wires[PORT_GPIO + offset];

	guard(board)();
	if (!lines[offset].output)
		return 0;
	lines[offset].output = false;
	if (wire->panel)
		wire->panel->turns++;
	line_present(offset);
	return 0;
}

static int line_request(struct gpio_chip *chip, unsigned int offset)
{
	return offset < BITS_PER_TYPE(muxed_lines) && (muxed_lines & BIT(offset)) ? -EINVAL : 0;
}

static int line_direction(struct gpio_chip *chip, unsigned int offset)
{
	return lines[offset].output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int board_gpio_probe(struct platform_device *pdev)
{
	struct gpio_chip *chip;

	chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	posts_writes = device_property_present(&pdev->dev, "dotpanel,posted-writes");
	device_property_read_u32(&pdev->dev, "dotpanel,muxed-lines", &muxed_lines);
	prandom_seed_state(&dice, 1);

	chip->label = "gpio";
	chip->parent = &pdev->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = BOARD_GPIOS;
	chip->request = line_request;
	chip->set = line_set;
	chip->get = line_get;
	chip->direction_output = line_make_output;
	chip->direction_input = line_make_input;
	chip->get_direction = line_direction;
	return devm_gpiochip_add_data(&pdev->dev, chip, NULL);
}

static const struct of_device_id board_gpio_ids[] = {
	{ .compatible = "dotpanel,rig-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, board_gpio_ids);

struct platform_driver board_gpio_driver = {
	.probe = board_gpio_probe,
	.driver = {
		.name = "rig-gpio",
		.of_match_table = board_gpio_ids,
	},
};
