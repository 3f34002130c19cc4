// SPDX-License-Identifier: GPL-2.0-only
/*
 * Flipping and scrolling an LC7981's picture by its start address.
 *
 * A RAM chip ignores the address lines that it lacks, so it is a ring. Addresses
 * are left to run through all 16 bits, which also suits a larger chip than the
 * device tree tells of.
 */

#include <linux/device.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/sizes.h>

#include "base/property.h"
#include "controllers/lc7981/plan.h"
#include "controllers/lc7981/private.h"

static void set_start(struct dp_controller *ctl, u16 start)
{
	struct lc7981 *lc = ctl->state;

	if ((start ^ lc->start) & 0xff)
		dp_lc7981_write(ctl, START_ADDRESS_LOW, start & 0xff);
	if ((start ^ lc->start) >> 8)
		dp_lc7981_write(ctl, START_ADDRESS_HIGH, start >> 8);
	lc->start = start;
}

static const u8 *known_spare(const struct lc7981 *lc)
{
	return lc->stale_flips ? NULL : lc->spare;
}

/* The pages are half the ring apart, so that one register makes the whole change. */
static void flip(struct dp_controller *ctl, const struct dp_bitmap *wanted)
{
	struct lc7981 *lc = ctl->state;
	u16 other = lc->start ^ (lc->ram_size / 2);

	dp_lc7981_write_changes(ctl, other, known_spare(lc), wanted->bits, dp_bitmap_size(wanted));
	set_start(ctl, other);
	memcpy(lc->spare, ctl->shown->picture.bits, dp_bitmap_size(wanted));
	if (lc->stale_flips)
		lc->stale_flips--;
}

static void scroll(struct dp_controller *ctl, const struct dp_bitmap *wanted, int rows)
{
	struct dp_scroll parts = dp_scroll_by(wanted, rows);
	struct lc7981 *lc = ctl->state;
	u16 start = lc->start + parts.kept_from - parts.kept_to;

	dp_lc7981_write_changes(ctl, start + parts.new_at, NULL, wanted->bits + parts.new_at,
				parts.new_size);
	set_start(ctl, start);
	dp_lc7981_write_changes(ctl, start + parts.kept_to,
				ctl->shown->picture.bits + parts.kept_from,
				wanted->bits + parts.kept_to, parts.kept_size);
	if (rows)
		lc->stale_flips = max_t(u8, lc->stale_flips, 1);
}

/* Shows a picture by the cheapest move. The RAM must really hold what ->shown says. */
void dp_lc7981_move_to(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	struct lc7981 *lc = ctl->state;
	struct dp_pages pages = {
		.shown = &ctl->shown->picture,
		.wanted = &wanted->picture,
		.spare = known_spare(lc),
		.unseen = wanted->at_once && lc->spare,
		.seek_cost = LC7981_SEEK_COST,
	};
	struct dp_move move = dp_plan_move(&pages);

	if (move.flip)
		flip(ctl, &wanted->picture);
	else
		scroll(ctl, &wanted->picture, move.rows);
}

int dp_lc7981_probe_ram(struct dp_controller *ctl)
{
	u32 screen = ctl->display.width / BITS_PER_BYTE * ctl->display.height;
	struct device *dev = ctl->bus->dev;
	struct lc7981 *lc = ctl->state;
	int ret;

	ret = dp_property_number(dev, LC7981_RAM_SIZE, max_t(u32, screen, SZ_2K), SZ_64K,
				 &lc->ram_size);
	if (ret)
		return ret;
	if (lc->ram_size && !is_power_of_2(lc->ram_size))
		return dev_err_probe(dev, -EINVAL,
				     LC7981_RAM_SIZE ": is %u, but must be a power of two\n",
				     lc->ram_size);

	ctl->display.two_pages = lc->ram_size >= 2 * screen;
	if (!ctl->display.two_pages)
		return 0;

	lc->spare = devm_kmalloc(dev, screen, GFP_KERNEL);

	return lc->spare ? 0 : -ENOMEM;
}
