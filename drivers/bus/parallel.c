// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel bus: 6800 or 8080, 4 or 8 bits. As logical levels the two write
 * alike, since E and /WR both latch when they are deasserted.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../controllers/controller.h"
#include "../core/probe.h"
#include "drivers.h"
#include "lines.h"

static_assert(BIT(DP_LINE_RS) == DP_RS);

/**
 * struct dp_parallel - a parallel bus
 * @bus: the common part
 * @lines: its lines
 * @addressed: the strobes that carried the last word, and so whose flags to read
 */
struct dp_parallel {
	struct dp_bus bus;
	struct dp_lines lines;
	unsigned long addressed;
};

static struct dp_parallel *to_parallel(struct dp_bus *bus)
{
	return container_of(bus, struct dp_parallel, bus);
}

/* Sets the lines that must be steady before a strobe. */
static int present(struct dp_parallel *par, unsigned long levels)
{
	const struct dp_strobe *timing = &par->bus.interface->strobe;
	struct dp_lines *lines = &par->lines;
	unsigned long changed = dp_lines_to_move(lines, levels);
	int ret;

	if (lines->listening && !(levels & BIT(DP_LINE_RW))) {
		ret = dp_lines_drive(lines, levels);
	} else {
		/* Data that can travel with the strobe saves an expander one transfer in three. */
		if (par->bus.slow && timing->late_data)
			changed &= ~DP_LINES_DATA;
		if (!changed)
			return 0;

		ret = dp_lines_set(lines, levels);
	}
	ndelay(timing->setup_ns);

	return ret;
}

static int begin_strobe(struct dp_parallel *par, unsigned long levels, unsigned long strobes)
{
	int ret = dp_lines_set(&par->lines, levels | strobes);

	ndelay(par->bus.interface->strobe.width_ns);

	return ret;
}

/* Fills the cycle, which also covers the hold times. */
static void recover(struct dp_parallel *par)
{
	const struct dp_strobe *timing = &par->bus.interface->strobe;

	ndelay(timing->cycle_ns - timing->width_ns);
}

static int write_strobe(struct dp_parallel *par, unsigned long levels)
{
	return begin_strobe(par, levels, par->addressed) ?: dp_lines_set(&par->lines, levels);
}

/* Sets the lines for the second nibble during any pause that the module needs before it. */
static int prepare_low_nibble(struct dp_parallel *par, unsigned long levels)
{
	u32 wait_us = par->bus.wait_us[DP_WAIT_NIBBLE];
	ktime_t ready = wait_us ? ktime_add_us(ktime_get(), wait_us) : 0;
	int ret;

	recover(par);
	ret = present(par, levels);
	if (wait_us)
		dp_bus_sleep_until(&par->bus, ready);

	return ret;
}

static int parallel_write(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	unsigned long levels = (word & (DP_RS | DP_LINES_DATA)) | BIT(DP_LINE_CS);
	struct dp_parallel *par = to_parallel(bus);
	int ret = 0;

	/* Use the last word's wait to set the lines, unless it needs them to read the flag. */
	if (bus->pace.by != DP_PACE_BY_FLAG)
		ret = present(par, levels);
	ret = ret ?: dp_bus_await(bus) ?: present(par, levels);
	if (ret)
		return ret;

	par->addressed = (unsigned long)bus->selected << DP_LINE_STROBE;
	ret = write_strobe(par, levels);
	if (!ret && bus->four_bit && !(word & DP_ONE_STROBE)) {
		levels = (levels & ~DP_LINES_DATA) | ((word << 4) & DP_LINES_DATA);
		ret = prepare_low_nibble(par, levels) ?: write_strobe(par, levels);
	}
	dp_bus_latched(bus, wait_us);
	recover(par);

	return ret;
}

static int read_strobe(struct dp_parallel *par, unsigned long levels, unsigned long strobe)
{
	int data = begin_strobe(par, levels, strobe) ?: dp_lines_sample(&par->lines);

	return dp_lines_set(&par->lines, levels) ?: data;
}

/* Even the flag takes both nibbles, or the module would be out of step. */
static int read_byte(struct dp_parallel *par, bool rs, unsigned long enable)
{
	unsigned long levels = BIT(DP_LINE_RW) | BIT(DP_LINE_CS) | (rs ? DP_RS : 0);
	unsigned long strobe = par->lines.line[DP_LINE_RD] ? BIT(DP_LINE_RD) : enable;
	int byte = 0, low_nibble = 0;

	if (!par->lines.listening)
		byte = dp_lines_listen(&par->lines);
	byte = byte ?: present(par, levels) ?: read_strobe(par, levels, strobe);
	if (byte >= 0 && par->bus.four_bit)
		low_nibble = prepare_low_nibble(par, levels) ?: read_strobe(par, levels, strobe);
	recover(par);

	return low_nibble < 0 ? low_nibble : byte | low_nibble >> 4;
}

static int parallel_read_busy(struct dp_bus *bus)
{
	struct dp_parallel *par = to_parallel(bus);
	unsigned int enable;

	for_each_set_bit(enable, &par->addressed, DP_LINE_COUNT) {
		int status = read_byte(par, bus->interface->status_rs, BIT(enable));

		if (status < 0)
			return status;
		if (status & BIT(DP_LINE_DB7))
			return 1;
	}

	return 0;
}

static int parallel_read(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	struct dp_parallel *par = to_parallel(bus);
	int ret = dp_bus_await(bus);

	if (ret)
		return ret;

	par->addressed = (unsigned long)bus->selected << DP_LINE_STROBE;
	ret = read_byte(par, word & DP_RS, par->addressed);
	dp_bus_latched(bus, wait_us);

	return ret;
}

static int parallel_flush(struct dp_bus *bus)
{
	struct dp_lines *lines = &to_parallel(bus)->lines;
	unsigned long idle = lines->levels & (DP_RS | DP_LINES_DATA);

	return lines->listening ? dp_lines_drive(lines, idle) : dp_lines_set(lines, idle);
}

static const struct dp_bus_ops parallel_ops = {
	.name = "parallel",
	.write = parallel_write,
	.flush = parallel_flush,
	.read_busy = parallel_read_busy,
	.read = parallel_read,
};

static int allow_read_back(struct dp_parallel *par)
{
	struct dp_bus *bus = &par->bus;
	unsigned int has = bus->interface->has;

	if (!device_property_present(bus->dev, "read-back"))
		return 0;

	if (!(par->lines.wired & (BIT(DP_LINE_RW) | BIT(DP_LINE_RD))))
		return dev_err_probe(bus->dev, -EINVAL, "read-back: needs rw-gpios or rd-gpios\n");

	bus->readable = !bus->four_bit || (has & DP_HAS_4BIT_READ);
	if (bus->readable && (has & DP_HAS_BUSY_FLAG) && bus->pace.by == DP_PACE_BY_CLOCK)
		bus->pace.by = DP_PACE_BY_FLAG;

	return 0;
}

static int parallel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct dp_model *model = device_get_match_data(dev);
	struct dp_parallel *par;
	int ret;

	if (!model)
		return -ENODEV;

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return -ENOMEM;

	ret = dp_lines_get(&par->lines, dev, &model->interface) ?:
	      dp_bus_init(&par->bus, dev, &parallel_ops, &model->interface);
	if (ret)
		return ret;

	par->bus.pace.lead_ns = model->interface.strobe.width_ns;
	par->bus.slow = gpiod_cansleep(par->lines.line[DP_LINE_STROBE]);
	par->bus.four_bit = !par->lines.line[DP_LINE_DB0];
	if (par->lines.line[DP_LINE_STROBE2])
		par->bus.enables = 2;

	return allow_read_back(par) ?: dp_panel_probe(&par->bus, model);
}

struct platform_driver dp_parallel_driver = {
	.driver = {
		.name = "dotpanel-parallel",
		.of_match_table = dp_of_match,
	},
	.probe = parallel_probe,
};
