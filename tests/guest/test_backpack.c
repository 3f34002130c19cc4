// SPDX-License-Identifier: GPL-2.0-only
/* What a backpack costs on the I2C bus, in a tree that describes it as a GPIO expander. */
#include <errno.h>
#include <string.h>
#include <sys/utsname.h>

#include "guest.h"

#define NIBBLES_IN_A_BYTE	2

static bool is_written_through_a_backpack(struct panel *panel)
{
	return panel_is_wired(panel, "expander=pcf8574") && !panel_is_on_i2c(panel);
}

/* Its driver for the PCF8574 cannot set two lines in one transfer. */
static bool is_linux_6_1(void)
{
	struct utsname system;

	assert_return_code(uname(&system), errno);
	return !strncmp(system.release, "6.1.", strlen("6.1."));
}

static bool moves_lines_together(struct panel *panel)
{
	return is_written_through_a_backpack(panel) && !is_linux_6_1();
}

static bool moves_lines_one_by_one(struct panel *panel)
{
	return is_written_through_a_backpack(panel) && is_linux_6_1();
}

static void only_a_line_that_changes_costs_a_write(struct panel *panel)
{
	long long changes, writes;

	assert_text_shows(panel);
	changes = glass_number(panel, "line-changes");
	writes = glass_number(panel, "i2c-writes");
	assert_text_shows(panel);
	assert_int_equal(glass_number(panel, "i2c-writes") - writes,
			 glass_number(panel, "line-changes") - changes);
}

/* Only an HD44780U lets data change as the strobe starts. RS never may. */
static void a_nibble_costs_two_writes_or_three_if_lines_must_settle(struct panel *panel)
{
	long long nibbles, writes, settling;

	assert_text_shows(panel);
	nibbles = -glass_number(panel, "writes") * NIBBLES_IN_A_BYTE;
	writes = -glass_number(panel, "i2c-writes");
	assert_text_shows(panel);
	nibbles += glass_number(panel, "writes") * NIBBLES_IN_A_BYTE;
	writes += glass_number(panel, "i2c-writes");

	/* RS falls and rises for each row's address. */
	settling = panel_is(panel, "hd44780u") ? 2LL * panel_number(panel, "rows") : nibbles;
	assert_in_range(writes, 2 * nibbles, 2 * nibbles + settling);
}

RUN_BEHAVIOURS(EACH_PANEL_IF(moves_lines_together,
			     a_nibble_costs_two_writes_or_three_if_lines_must_settle),
	       EACH_PANEL_IF(moves_lines_one_by_one, only_a_line_that_changes_costs_a_write))
