// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel bus: 6800 or 8080, 4 or 8 bits. As logical levels the two write
 * alike, since E and /WR both latch when they are deasserted.
 */

#include <linux/delay.h>
#include <linux/device.h>

#include "bus/create.h"
#include "bus/lines.h"
#include "bus/pace.h"
#include "bus/setup.h"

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
	int ret = begin_strobe(par, levels, par->addressed);

	if (ret)
		return ret;

	return dp_lines_set(&par->lines, levels);
}

/* Sets the lines for the second nibble during any pause that the module needs before it. */
static int prepare_low_nibble(struct dp_parallel *par, unsigned long levels)
{
	u32 wait_us = par->bus.nibble_gap_us;
	ktime_t ready = wait_us ? ktime_add_us(ktime_get(), wait_us) : 0;
	int ret;

	recover(par);
	ret = present(par, levels);
	if (wait_us)
		dp_bus_sleep_until(&par->bus, ready);

	return ret;
}

static int write_byte(struct dp_parallel *par, unsigned int word, unsigned long levels)
{
	int ret = write_strobe(par, levels);

	if (ret || !par->bus.four_bit || (word & DP_ONE_STROBE))
		return ret;

	levels = (levels & ~DP_LINES_DATA) | ((word << 4) & DP_LINES_DATA);
	ret = prepare_low_nibble(par, levels);
	if (ret)
		return ret;

	return write_strobe(par, levels);
}

static int parallel_write(struct dp_bus *bus, unsigned int word, u32 wait_us)
{
	unsigned long levels = (word & (DP_RS | DP_LINES_DATA)) | BIT(DP_LINE_CS);
	struct dp_parallel *par = to_parallel(bus);
	int ret;

	/* Use the last word's wait to set the lines, unless it needs them to read the flag. */
	if (bus->pace.by != DP_PACE_BY_FLAG) {
		ret = present(par, levels);
		if (ret)
			return ret;
	}

	ret = dp_bus_await(bus);
	if (ret)
		return ret;

	ret = present(par, levels);
	if (ret)
		return ret;

	par->addressed = (unsigned long)bus->selected << DP_LINE_STROBE;
	ret = write_byte(par, word, levels);
	dp_bus_latched(bus, wait_us);
	recover(par);

	return ret;
}

/* Returns the levels of the data lines, or a negative error. The strobe ends either way. */
static int read_strobe(struct dp_parallel *par, unsigned long levels, unsigned long strobe)
{
	int data, ret;

	data = begin_strobe(par, levels, strobe);
	if (!data)
		data = dp_lines_sample(&par->lines);

	ret = dp_lines_set(&par->lines, levels);
	if (ret)
		return ret;

	return data;
}

/* Even the flag takes both nibbles, or the module would be out of step. */
static int read_byte(struct dp_parallel *par, bool rs, unsigned long enable)
{
	unsigned long levels = BIT(DP_LINE_RW) | BIT(DP_LINE_CS) | (rs ? DP_RS : 0);
	unsigned long strobe = par->lines.line[DP_LINE_RD] ? BIT(DP_LINE_RD) : enable;
	int byte, ret;

	if (!par->lines.listening) {
		ret = dp_lines_listen(&par->lines);
		if (ret)
			return ret;
	}

	ret = present(par, levels);
	if (ret)
		return ret;

	byte = read_strobe(par, levels, strobe);
	if (byte >= 0 && par->bus.four_bit) {
		ret = prepare_low_nibble(par, levels);
		if (ret)
			return ret;

		ret = read_strobe(par, levels, strobe);
		byte = ret < 0 ? ret : byte | ret >> 4;
	}
	recover(par);

	return byte;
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

static int parallel_rest(struct dp_bus *bus)
{
	struct dp_lines *lines = &to_parallel(bus)->lines;
	unsigned long idle = lines->levels & (DP_RS | DP_LINES_DATA);

	return lines->listening ? dp_lines_drive(lines, idle) : dp_lines_set(lines, idle);
}

static const struct dp_bus_ops parallel_ops = {
	.name = "parallel",
	.write = parallel_write,
	.rest = parallel_rest,
	.read_busy = parallel_read_busy,
	.read = parallel_read,
};

struct dp_bus *dp_parallel_create(struct device *dev, const struct dp_interface *interface)
{
	struct dp_parallel *par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	int ret;

	if (!par)
		return ERR_PTR(-ENOMEM);

	ret = dp_lines_get(&par->lines, dev, interface);
	if (ret)
		return ERR_PTR(ret);

	ret = dp_bus_init(&par->bus, dev, &parallel_ops, interface);
	if (ret)
		return ERR_PTR(ret);

	par->bus.pace.lead_ns = interface->strobe.width_ns;
	par->bus.slow = gpiod_cansleep(par->lines.line[DP_LINE_STROBE]);
	par->bus.four_bit = !par->lines.line[DP_LINE_DB0];
	if (par->lines.line[DP_LINE_STROBE2])
		par->bus.enables = 2;
	par->bus.enables_property = "enable-gpios";

	ret = dp_bus_allow_reads(&par->bus, par->lines.wired & (BIT(DP_LINE_RW) | BIT(DP_LINE_RD)),
				 "needs rw-gpios or rd-gpios");
	if (ret)
		return ERR_PTR(ret);

	return &par->bus;
}
