// SPDX-License-Identifier: GPL-2.0-only
/* An I2C panel that is absent at boot, or loses its plug later. */
#include <errno.h>
#include <unistd.h>

#include "guest.h"
#include "reading.h"

#define SHOWS_WITHIN_MS	5000
#define DEFAULT_REPAIR_MS	10000
/* Long enough for the retries to become as rare as they get. */
#define AWAY_MS		20000
#define PHASES		5

static struct picture picture;

static bool starts_unplugged(struct panel *panel)
{
	return panel_is_wired(panel, "plugged=0");
}

static void plug(struct panel *panel, bool in)
{
	file_write(panel_board_file(panel, "plugged"), in ? "1" : "0");
}

static void write_unheard(struct panel *panel, const char *text)
{
	int lcd = panel_open_lcd(panel);

	file_put(lcd, text);
	assert_int_equal(fsync(lcd), -1);
	assert_int_equal(close(lcd), -1);
}

static void has_its_nodes_and_shows_what_was_written_once_it_comes(struct panel *panel)
{
	write_unheard(panel, "\fwritten\nbefore");
	sleep_ms(AWAY_MS);
	assert_int_equal(log_count_since_boot(format_text("%s: cannot reach",
							  panel_device_name(panel))), 1);

	plug(panel, true);
	sleep_ms(SHOWS_WITHIN_MS);
	assert_rows(panel, "written\nbefore");
	assert_int_equal(glass_number(panel, "backlight"), 1);
}

static void comes_back_in_time_whenever_it_is_plugged_in(struct panel *panel)
{
	for (int phase = 0; phase < PHASES; phase++) {
		set_context("phase %d", phase);
		plug(panel, false);
		write_unheard(panel, format_text("\fturn %d", phase));
		sleep_ms(AWAY_MS + phase * SHOWS_WITHIN_MS / PHASES);
		plug(panel, true);
		sleep_ms(SHOWS_WITHIN_MS);
		assert_rows(panel, format_text("turn %d", phase));
		assert_no_breach(panel);
	}
}

/* A program that keeps asking has the driver try again the moment that power comes. */
static void gets_its_power_on_wait_however_soon_it_is_tried(struct panel *panel)
{
	plug(panel, false);
	write_unheard(panel, "\fsoon");
	sleep_ms(AWAY_MS);
	plug(panel, true);
	fsync(panel_open_lcd(panel));
	panel_sync(panel);
	assert_rows(panel, "soon");
}

static void a_light_that_was_off_is_put_out_again(struct panel *panel)
{
	plug(panel, false);
	write_unheard(panel, "\fdark\033[L-");
	plug(panel, true);
	sleep_ms(SHOWS_WITHIN_MS);
	assert_rows(panel, "dark");
	assert_int_equal(glass_number(panel, "backlight"), 0);
}

/* No transfer failed, so only repair can notice. */
static void is_healed_by_repair_if_nobody_saw_it_go(struct panel *panel)
{
	panel_print(panel, "\funseen");
	file_write(panel_file(panel, "repair_interval"), "1");
	plug(panel, true);
	sleep_ms(SHOWS_WITHIN_MS);
	file_write(panel_file(panel, "repair_interval"), "0");
	panel_sync(panel);
	assert_rows(panel, "unseen");
	panel_control(panel, "forget");
}

static bool repairs_by_default(struct panel *panel)
{
	return !panel_has_property(panel, "dotpanel,repair-interval-sec");
}

static void needs_no_setting_for_that(struct panel *panel)
{
	panel_restart(panel);
	panel_print(panel, "\fby default");
	plug(panel, true);
	sleep_ms(DEFAULT_REPAIR_MS + SHOWS_WITHIN_MS);
	assert_rows(panel, "by default");
	panel_control(panel, "forget");
}

static void show_picture(struct panel *panel, unsigned int seed)
{
	picture_patches(&picture, panel, seed);
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
}

static void assert_dots_come_back(struct panel *panel)
{
	plug(panel, false);
	sleep_ms(3 * DEFAULT_REPAIR_MS);
	plug(panel, true);
	sleep_ms(SHOWS_WITHIN_MS);
	assert_picture(panel, &picture);

	/* This time no transfer fails. */
	plug(panel, true);
	sleep_ms(DEFAULT_REPAIR_MS + SHOWS_WITHIN_MS);
	assert_picture(panel, &picture);
}

/* The default repair sends a 7806A nothing while it shows dots. */
static void a_picture_and_a_graphic_font_come_back(struct panel *panel)
{
	panel_restart(panel);
	show_picture(panel, 1);
	assert_dots_come_back(panel);

	panel_choose(panel, "font", "10x14");
	panel_print(panel, "\fLarge");
	glass_picture(panel, &picture);
	assert_dots_come_back(panel);
}

/* An update overwrites the expander's pins, which are the only sign that its power was off. */
static void an_update_does_not_hide_a_loss_of_power(struct panel *panel)
{
	panel_restart(panel);
	show_picture(panel, 1);
	plug(panel, true);
	show_picture(panel, 2);

	panel_print(panel, "\ftext");
	plug(panel, true);
	panel_print(panel, "!");
	show_picture(panel, 3);
}

static void an_undisturbed_picture_is_left_alone(struct panel *panel)
{
	long long writes;

	show_picture(panel, 4);
	writes = glass_number(panel, "writes");
	sleep_ms(6 * DEFAULT_REPAIR_MS);
	assert_int_equal(glass_number(panel, "writes"), writes);
	assert_picture(panel, &picture);
}

RUN_BEHAVIOURS(EACH_PANEL_IF(starts_unplugged,
			     has_its_nodes_and_shows_what_was_written_once_it_comes),
	       EACH_PANEL_IF(starts_unplugged, comes_back_in_time_whenever_it_is_plugged_in),
	       EACH_PANEL_IF(starts_unplugged, gets_its_power_on_wait_however_soon_it_is_tried),
	       ON_PANEL("common", a_light_that_was_off_is_put_out_again),
	       EACH_PANEL(is_healed_by_repair_if_nobody_saw_it_go),
	       EACH_PANEL_IF(repairs_by_default, needs_no_setting_for_that),
	       ON_PANEL("dots-*", a_picture_and_a_graphic_font_come_back),
	       ON_PANEL("dots-*", an_update_does_not_hide_a_loss_of_power),
	       ON_PANEL("dots-*", an_undisturbed_picture_is_left_alone))
