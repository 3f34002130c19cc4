// SPDX-License-Identifier: GPL-2.0-only
/* Who gets the console, with Debian's udev and our rules. */
#include <string.h>

#include "console.h"
#include "guest.h"
#include "job.h"

#define MONITOR	"monitor"

static void plug(const char *name, bool plugged)
{
	if (!strcmp(name, MONITOR))
		monitor_plug(plugged);
	else if (plugged)
		panel_bind(panel_named(name));
	else if (panel_is_bound(panel_named(name)))
		panel_unbind(panel_named(name));
	job_run("udevadm settle");
}

static const char *fb_of(const char *name)
{
	return strcmp(name, MONITOR) ? panel_attribute(panel_named(name), "fb") : monitor_fb();
}

static void start_with(const char *first, const char *second)
{
	for (struct panel *panel = all_panels(); panel->name; panel++)
		plug(panel->name, false);
	plug(MONITOR, false);
	plug(first, true);
	if (second)
		plug(second, true);
	assert_string_equal(fb_of(first), "fb0");
}

static void assert_console_on(const char *winner, const char *loser)
{
	assert_true(console_draws_on(fb_of(winner)));
	if (loser)
		assert_false(console_draws_on(fb_of(loser)));
}

/* The rest of the tests need this one. */
static void what_came_before_udev_is_put_right(void)
{
	for (struct panel *panel = all_panels(); panel->name; panel++)
		panel_unbind(panel);
	monitor_plug(false);
	panel_bind(panel_named("second"));
	monitor_plug(true);
	assert_false(console_draws_on(monitor_fb()));

	job_run("/usr/lib/systemd/systemd-udevd --daemon");
	job_run("udevadm trigger --settle --action=add -s graphics");
	assert_console_on(MONITOR, "second");
}

static void with_no_monitor_the_panel_is_fb0(void)
{
	start_with("second", NULL);
	assert_false(console_draws_on("fb0"));
}

static void a_monitor_gets_the_console_whichever_comes_first(void)
{
	start_with("second", MONITOR);
	assert_console_on(MONITOR, "second");
	start_with(MONITOR, "second");
	assert_console_on(MONITOR, "second");
}

static void a_monitor_keeps_it_while_fb0_comes_and_goes(void)
{
	start_with("second", MONITOR);
	plug("second", false);
	plug("third", true);
	assert_string_equal(fb_of("third"), "fb0");
	assert_console_on(MONITOR, "third");
}

/* As when vc4 replaces the firmware's framebuffer. */
static void a_monitor_gets_it_back_from_a_panel_that_took_its_number(void)
{
	start_with(MONITOR, "second");
	plug(MONITOR, false);
	plug("third", true);
	plug(MONITOR, true);
	assert_string_equal(fb_of("third"), "fb0");
	assert_console_on(MONITOR, "third");
}

static void a_panel_that_asks_gets_it_at_any_number(void)
{
	start_with("second", "console");
	assert_console_on("console", "second");
	start_with("console", MONITOR);
	assert_console_on("console", MONITOR);
	start_with(MONITOR, "console");
	assert_console_on("console", MONITOR);
}

static void it_returns_to_the_monitor_when_that_panel_goes(void)
{
	start_with(MONITOR, "console");
	plug("console", false);
	assert_console_on(MONITOR, NULL);
	start_with("console", MONITOR);
	plug("console", false);
	assert_console_on(MONITOR, NULL);
}

RUN_BEHAVIOURS(ONCE(what_came_before_udev_is_put_right),
	       ONCE(with_no_monitor_the_panel_is_fb0),
	       ONCE(a_monitor_gets_the_console_whichever_comes_first),
	       ONCE(a_monitor_keeps_it_while_fb0_comes_and_goes),
	       ONCE(a_monitor_gets_it_back_from_a_panel_that_took_its_number),
	       ONCE(a_panel_that_asks_gets_it_at_any_number),
	       ONCE(it_returns_to_the_monitor_when_that_panel_goes))
