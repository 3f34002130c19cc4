// SPDX-License-Identifier: GPL-2.0-only
/* Binding gives a clean screen, whatever state the last boot left. */
#include <stdio.h>
#include <string.h>

#include "guest.h"
#include "reading.h"
#include "scene.h"

#define FAMILY	"shifted decrement cgram cursor off "
#define GU7806A	FAMILY "graphic dim lines big-font luminance half-command half-image"

/* What each controller can be left with. */
static const struct {
	const char *module;
	const char *states;
} leavings[] = {
	{ "hd44780u", FAMILY "one-line" },
	{ "aip31068", FAMILY "one-line" },
	{ "st7032", FAMILY "one-line extended" },
	{ "16t202", FAMILY "one-line dim" },
	{ "ws0010", FAMILY "one-line dim font-table graphic" },
	{ "gu128x32", GU7806A },
	{ "gu160x64", "bank " GU7806A },
	{ "lc7981", "junk cursor graphic off scrolled half-command" },
};

static struct picture greeting;

static const char *states_of(struct panel *panel)
{
	for (size_t i = 0; i < sizeof(leavings) / sizeof(*leavings); i++)
		if (panel_is(panel, leavings[i].module))
			return leavings[i].states;
	give_up("%s is of no known module", panel->name);
}

/* Where in a byte the link can be left. An empty word leaves it where the driver did. */
static const char *phases_of(struct panel *panel)
{
	if (panel_is_serial(panel))
		return panel_is(panel, "gu*") ? " prefix" : "";
	return panel_is(panel, "lc7981") || panel_is(panel, "bus=i2c") ? "" : "8-bit 4-bit half-byte";
}

static void leave(struct panel *panel, const char *states)
{
	for (char *rest = format_text("%s", states); rest;) {
		const char *state = strsep(&rest, " ");

		if (*state)
			panel_control(panel, format_text("leave %s", state));
	}
}

/* In a wrong font table, the code of the yen sign is another character. */
static void assert_starts_clean(struct panel *panel, const char *states, const char *phase)
{
	set_context("%s, left with: %s %s", panel->name, states, phase);
	panel_unbind(panel);
	leave(panel, states);
	leave(panel, phase);
	panel_restart(panel);

	assert_no_breach(panel);
	assert_rows(panel, "dotpanel");
	assert_picture(panel, &greeting);
	assert_no_cursor(panel);
	assert_int_equal(glass_number(panel, "brightness"), 100);
	panel_print(panel, "\fA¥\nB");
	assert_rows(panel, "A¥\nB");
}

static void assert_starts_clean_in_every_phase(struct panel *panel, const char *states)
{
	char phases[64];

	(void)snprintf(phases, sizeof(phases), "%s", phases_of(panel));
	for (char *rest = phases; rest;)
		assert_starts_clean(panel, states, strsep(&rest, " "));
}

static void start_cold(struct panel *panel)
{
	if (panel_is_bound(panel))
		panel_unbind(panel);
	assert_no_breach(panel);
	panel_control(panel, "power-cycle");
	panel_restart(panel);
	assert_rows(panel, "dotpanel");
	glass_picture(panel, &greeting);
}

static void starts_clean_from_each_state_in_every_phase(struct panel *panel)
{
	char states[160];

	(void)snprintf(states, sizeof(states), "%s", states_of(panel));
	start_cold(panel);
	for (char *rest = states; rest;)
		assert_starts_clean_in_every_phase(panel, strsep(&rest, " "));
}

static void starts_clean_from_all_states_at_once(struct panel *panel)
{
	start_cold(panel);
	assert_starts_clean_in_every_phase(panel, states_of(panel));
	assert_panel_works(panel);
}

static void starts_clean_from_its_own_picture(struct panel *panel)
{
	start_cold(panel);
	assert_picture_shows(panel);
	assert_starts_clean(panel, "", "");
}

static bool has_four_bits(struct panel *panel)
{
	return panel_is_wired(panel, "db4=*") && !panel_is_wired(panel, "db0=*");
}

static void starts_clean_with_db0_to_db3_high_or_low(struct panel *panel)
{
	static const char *const levels[] = { "spare-data high", "spare-data low" };

	for (size_t i = 0; i < sizeof(levels) / sizeof(*levels); i++) {
		panel_control(panel, levels[i]);
		start_cold(panel);
		assert_starts_clean_in_every_phase(panel, states_of(panel));
	}
}

/* After the model's control @state, a restart and a round of repair alter no mode in passing. */
static void assert_function_holds(struct panel *panel, const char *state)
{
	set_context("%s, after: %s", panel->name, state);
	panel_control(panel, "forget");
	panel_control(panel, state);
	panel_print(panel, "\e[LI\fA\nB");
	assert_int_equal(glass_number(panel, "function-changes"), 0);
	panel_control(panel, state);
	panel_repair_once(panel);
	assert_int_equal(glass_number(panel, "function-changes"), 0);
	assert_rows(panel, "A\nB");
	assert_no_breach(panel);
}

static void every_function_set_carries_the_modes(struct panel *panel)
{
	start_cold(panel);
	if (panel_is(panel, "16t202"))
		file_write(panel_backlight_file(panel, "brightness"), "2");
	if (panel_is(panel, "ws0010"))
		panel_choose(panel, "rom", "russian");
	panel_sync(panel);

	assert_function_holds(panel, "spare-data high");
	assert_function_holds(panel, "spare-data low");
	if (panel_is(panel, "ws0010") && !panel_is_serial(panel)) {
		assert_function_holds(panel, "leave 4-bit");
		assert_function_holds(panel, "leave half-byte");
	}
	if (panel_has_dots(panel)) {
		assert_picture_shows(panel);
		assert_int_equal(glass_number(panel, "function-changes"), 0);
	}
	panel_restart(panel);
}

/* Lines that the start sequence does not use make no difference to it. */
static bool has_fewest_lines(struct panel *panel)
{
	return !panel_is_wired(panel, "res=*") && !panel_is_wired(panel, "busy=*") &&
	       !panel_has_property(panel, "read-back") && !panel_has_property(panel, "cs-gpios");
}

static bool has_spare_data_lines(struct panel *panel)
{
	return has_fewest_lines(panel) && has_four_bits(panel);
}

/* On four bits, the HD44780U's sheet prescribes function sets that have no room for the modes. */
static bool can_carry_the_modes(struct panel *panel)
{
	if (!has_fewest_lines(panel))
		return false;
	if (panel_is(panel, "hd44780u"))
		return !has_four_bits(panel);
	return panel_is(panel, "16t202") || panel_is(panel, "ws0010");
}

RUN_BEHAVIOURS(EACH_PANEL_IF(has_fewest_lines, starts_clean_from_each_state_in_every_phase),
	       EACH_PANEL(starts_clean_from_all_states_at_once),
	       EACH_PANEL_IF(has_spare_data_lines, starts_clean_with_db0_to_db3_high_or_low),
	       EACH_PANEL_IF(can_carry_the_modes, every_function_set_carries_the_modes),
	       EACH_PANEL_IF(panel_has_dots, starts_clean_from_its_own_picture))
