// SPDX-License-Identifier: GPL-2.0-only
/* Reaching an LC7981's registers and RAM, without saying again what it has been told. */

#include "controllers/lc7981/private.h"
#include "controllers/runs.h"

static void select_register(struct dp_controller *ctl, enum lc7981_register reg)
{
	struct lc7981 *lc = ctl->state;

	/* Unlike an HD44780, it takes instructions with RS high. */
	if (lc->selected != reg)
		dp_bus_write(ctl->bus, DP_RS | reg, DP_WAIT_NONE);
	lc->selected = reg;
}

void dp_lc7981_write(struct dp_controller *ctl, enum lc7981_register reg, u8 value)
{
	select_register(ctl, reg);
	dp_bus_write(ctl->bus, value, DP_WAIT_ORDINARY);
}

void dp_lc7981_seek(struct dp_controller *ctl, u16 address)
{
	struct lc7981 *lc = ctl->state;

	if (address == lc->address)
		return;

	/* Always both, in this order: setting the low byte can carry into the high one. */
	dp_lc7981_write(ctl, CURSOR_ADDRESS_LOW, address & 0xff);
	dp_lc7981_write(ctl, CURSOR_ADDRESS_HIGH, address >> 8);
	lc->address = address;
}

void dp_lc7981_write_ram(struct dp_controller *ctl, u16 address, u8 value)
{
	struct lc7981 *lc = ctl->state;

	dp_lc7981_seek(ctl, address);
	dp_lc7981_write(ctl, WRITE_DISPLAY_DATA, value);
	lc->address = (u16)(address + 1);
}

/* Writes all that differs from @held; if that is NULL, everything. */
void dp_lc7981_write_changes(struct dp_controller *ctl, u16 address, const u8 *held,
			     const u8 *wanted, unsigned int size)
{
	struct dp_runs runs = {
		.shown = held,
		.wanted = wanted,
		.size = size,
		.seek_cost = LC7981_SEEK_COST,
	};

	for (unsigned int at = 0; !held && at < size; at++)
		dp_lc7981_write_ram(ctl, address + at, wanted[at]);

	while (held && dp_next_run(&runs))
		for (unsigned int at = runs.start; at < runs.end; at++)
			dp_lc7981_write_ram(ctl, address + at, wanted[at]);
}

/* As dp_verify(). Each read gives the byte that the one before it fetched. */
u8 dp_lc7981_verify_ram(struct dp_controller *ctl, u16 address, u8 wanted)
{
	struct lc7981 *lc = ctl->state;

	if (ctl->bus->readable) {
		if (lc->selected != READ_DISPLAY_DATA || lc->address != (u16)(address + 1)) {
			dp_lc7981_seek(ctl, address);
			select_register(ctl, READ_DISPLAY_DATA);
			dp_bus_read(ctl->bus, 0);
		}
		lc->address = (u16)(address + 2);
	}

	return dp_verify(ctl, 0, wanted, 0xff);
}
