// SPDX-License-Identifier: GPL-2.0-only
/* A backlight on a PWM pin. */
#include <errno.h>
#include <linux/fb.h>

#include "await.h"
#include "guest.h"

#define BRIGHTEST	255
#define PERIOD_NS	1000000

static void set(struct panel *panel, const char *name, int value)
{
	file_write(panel_backlight_file(panel, name), format_text("%d", value));
	panel_sync(panel);
}

/* The share of each period for which the light is on, in the backlight device's steps. */
static int light(struct panel *panel)
{
	long long high = glass_number(panel, "pwm-high");
	long long on = panel == panel_named("pwm-low") ? PERIOD_NS - high : high;

	assert_int_equal(glass_number(panel, "pwm-period"), PERIOD_NS);
	return (int)((on * BRIGHTEST + PERIOD_NS / 2) / PERIOD_NS);
}

static void starts_at_its_brightest(struct panel *panel)
{
	panel_sync(panel);
	assert_int_equal(file_number(panel_backlight_file(panel, "max_brightness")), BRIGHTEST);
	assert_int_equal(light(panel), BRIGHTEST);
}

static void brightness_sets_the_duty_cycle_and_keeps_the_text(struct panel *panel)
{
	static const int levels[] = { 0, 1, 128, 254, BRIGHTEST };

	panel_print(panel, "\fA");
	for (size_t i = 0; i < sizeof(levels) / sizeof(*levels); i++) {
		set(panel, "brightness", levels[i]);
		assert_int_equal(light(panel), levels[i]);
		assert_rows(panel, "A");
	}
}

static void off_and_on_again_restores_the_level(struct panel *panel)
{
	set(panel, "brightness", 77);
	panel_print(panel, "\033[L-");
	assert_int_equal(light(panel), 0);
	panel_print(panel, "\033[L+");
	assert_int_equal(light(panel), 77);

	set(panel, "bl_power", FB_BLANK_POWERDOWN);
	assert_int_equal(light(panel), 0);
	set(panel, "bl_power", FB_BLANK_UNBLANK);
	assert_int_equal(light(panel), 77);
}

static void refuse(struct panel *panel, int error)
{
	file_write(panel_board_file(panel, "pwm_error"), format_text("%d", error));
}

/* A PWM that cannot invert its polarity answers so. */
static void text_shows_though_the_pwm_refuses(struct panel *panel)
{
	refuse(panel, EINVAL);
	panel_restart(panel);
	assert_text_shows(panel);
	set(panel, "brightness", 10);
	assert_text_shows(panel);
	assert_int_equal(log_count("cannot set the backlight: -EINVAL"), 1);
	assert_int_equal(log_count("cannot reach the module"), 0);

	refuse(panel, 0);
	panel_print(panel, "\fA");
	assert_int_equal(light(panel), 10);
}

static void a_passing_failure_heals_by_itself(struct panel *panel)
{
	refuse(panel, EIO);
	set(panel, "brightness", 20);
	sleep_ms(5000);
	refuse(panel, 0);
	AWAIT(light(panel) == 20);
	assert_int_equal(log_count("cannot set the backlight"), 1);
}

RUN_BEHAVIOURS(ON_PANEL("pwm*", starts_at_its_brightest),
	       ON_PANEL("pwm*", brightness_sets_the_duty_cycle_and_keeps_the_text),
	       ON_PANEL("pwm*", off_and_on_again_restores_the_level),
	       ON_PANEL("pwm*", text_shows_though_the_pwm_refuses),
	       ON_PANEL("pwm*", a_passing_failure_heals_by_itself))
