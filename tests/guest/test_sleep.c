// SPDX-License-Identifier: GPL-2.0-only
/* The glass comes back the same after it has been idle, or the system has slept. */
#include <errno.h>

#include "guest.h"
#include "scene.h"

#define SLEEPERS	16

static struct picture picture;

static void set_timeout(struct panel *panel, const char *seconds)
{
	file_write(panel_file(panel, "idle_timeout"), seconds);
}

static void idle_text_goes_dark_until_it_changes(struct panel *panel)
{
	panel_restart(panel);
	file_write(panel_file(panel, "repair_interval"), "0");
	assert_int_equal(panel_number(panel, "idle_timeout"), 0);
	set_timeout(panel, "2");
	panel_print(panel, "\fA");
	sleep_ms(1500);
	assert_rows(panel, "A");
	sleep_ms(1500);
	assert_dark(panel);
	if (panel_is_wired(panel, "backlight=*"))
		assert_int_equal(glass_number(panel, "backlight"), 0);

	panel_print(panel, "\fA");
	assert_dark(panel);
	panel_print(panel, "B");
	assert_rows(panel, "AB");
	assert_int_equal(glass_number(panel, "backlight"), 1);
	set_timeout(panel, "0");
}

static void a_repeated_picture_neither_keeps_it_awake_nor_wakes_it(struct panel *panel)
{
	picture_blank(&picture, panel);
	picture.lit[3][4] = true;
	set_timeout(panel, "2");
	for (int i = 0; i < 6; i++) {
		panel_show(panel, &picture);
		sleep_ms(500);
	}
	assert_dark(panel);

	picture.lit[5][6] = true;
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
	set_timeout(panel, "0");
}

static void changing_text_stays_lit_and_no_timeout_lights_it_again(struct panel *panel)
{
	set_timeout(panel, "1");
	panel_print(panel, "\f0");
	panel_control(panel, "forget");
	for (int i = 1; i < 6; i++) {
		sleep_ms(700);
		panel_print(panel, format_text("\f%d", i));
	}
	assert_int_equal(glass_number(panel, "blankings"), 0);

	sleep_ms(2000);
	assert_dark(panel);
	assert_int_equal(file_try_write(panel_file(panel, "idle_timeout"), "86401"), EINVAL);
	set_timeout(panel, "0");
	panel_sync(panel);
	assert_rows(panel, "5");
}

/* Resuming pulses /RES too. */
static void suspend_and_resume_bring_back_the_same_glass(void)
{
	static struct scene scenes[SLEEPERS];
	int count = 0;

	for (struct panel *panel = all_panels(); panel->name; panel++, count++) {
		assert_in_range(count, 0, SLEEPERS - 1);
		scene_start(&scenes[count], panel, panel_has_dots(panel) && count % 2);
		panel_control(panel, "leave scrambled");
	}

	suspend_devices();

	while (count--) {
		set_context("%s", scenes[count].panel->name);
		panel_sync(scenes[count].panel);
		assert_scene(&scenes[count]);
	}
}

RUN_BEHAVIOURS(EACH_PANEL(idle_text_goes_dark_until_it_changes),
	       EACH_PANEL_IF(panel_has_dots, a_repeated_picture_neither_keeps_it_awake_nor_wakes_it),
	       EACH_PANEL(changing_text_stays_lit_and_no_timeout_lights_it_again),
	       ONCE(suspend_and_resume_bring_back_the_same_glass))
