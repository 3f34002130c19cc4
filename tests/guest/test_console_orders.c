// SPDX-License-Identifier: GPL-2.0-only
/* In no order of binding and mapping may the console harm a panel that did not ask for it. */
#include <errno.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "allocations.h"
#include "console.h"
#include "crowd.h"
#include "guest.h"
#include "mode.h"
#include "provider.h"
#include "tests/unit/random.h"

#define PANELS		3
#define CONSOLES	3
#define DEPTH		8

static struct picture picture;

static bool asks_for_console(struct panel *panel)
{
	return panel_has_property(panel, "dotpanel,console");
}

/* A depth, a pan and a picture, each of which the console would undo. */
static void decorate(struct panel *panel)
{
	int fb = panel_open_fb(panel);

	picture_checkerboard(&picture, panel);
	mode_set(fb, DEPTH, 2);
	mode_write(fb, &picture, picture.height);
	mode_pan(fb, picture.height);
	close(fb);
}

static void assert_untouched(struct panel *panel)
{
	int fb = panel_open_fb(panel);
	struct fb_var_screeninfo var = mode_get(fb);

	picture_checkerboard(&picture, panel);
	assert_int_equal(var.bits_per_pixel, DEPTH);
	assert_int_equal(var.yoffset, picture.height);
	assert_fb_shows(panel, fb, &picture);
	close(fb);
}

static void assert_all_untouched(void)
{
	for (struct panel *panel = all_panels(); panel->name; panel++)
		if (panel_is_bound(panel) && !asks_for_console(panel))
			assert_untouched(panel);
}

static void set_bound(struct panel *panel, bool bound)
{
	if (bound == panel_is_bound(panel))
		return;
	if (!bound) {
		panel_unbind(panel);
		return;
	}
	panel_bind(panel);
	if (!asks_for_console(panel))
		decorate(panel);
}

static void console_ioctl(unsigned long request, unsigned long argument)
{
	int tty = file_open("/dev/tty0", O_RDWR | O_NOCTTY);

	assert_return_code(ioctl(tty, request, argument), errno);
	close(tty);
}

static void blank_console(void)
{
	char code = TIOCL_BLANKSCREEN;

	console_ioctl(TIOCLINUX, (unsigned long)&code);
}

static void use_console(void)
{
	char code = TIOCL_UNBLANKSCREEN;

	blank_console();
	assert_all_untouched();
	console_ioctl(TIOCLINUX, (unsigned long)&code);
	console_ioctl(KDSETMODE, KD_GRAPHICS);
	console_ioctl(KDSETMODE, KD_TEXT);
	file_write("/dev/tty0", "\033[2JThis is the console.\n\n\n");
	assert_all_untouched();
}

static void start_with_no_framebuffer(void)
{
	for (struct panel *panel = all_panels(); panel->name; panel++)
		set_bound(panel, false);
	monitor_plug(false);
}

static void a_panel_takes_the_number_that_the_console_had(void)
{
	struct panel *panels = all_panels();

	start_with_no_framebuffer();
	for (int i = 0; i < PANELS; i++)
		set_bound(&panels[i], true);
	assert_true(console_draws_on("fb0"));

	set_bound(&panels[0], false);
	set_bound(&panels[2], false);
	set_bound(&panels[2], true);
	assert_string_equal(panel_attribute(&panels[2], "fb"), "fb0");
	use_console();
}

static void an_unbound_console_is_mapped_to_a_panel(struct panel *panel)
{
	start_with_no_framebuffer();
	monitor_plug(true);
	set_bound(panel, true);
	console_bind(false);
	console_try_map(1, panel_attribute(panel, "fb"));
	use_console();
	assert_false(console_draws_on(panel_attribute(panel, "fb")));
}

static void a_monitor_keeps_a_console_that_is_mapped_to_a_panel(struct panel *panel)
{
	start_with_no_framebuffer();
	monitor_plug(true);
	set_bound(panel, true);
	assert_int_equal(console_try_map(1, panel_attribute(panel, "fb")), ENODEV);
	assert_true(console_draws_on(monitor_fb()));
	use_console();
}

/* fbcon forgets that it is bound if sysfs did it, and would keep a framebuffer that has gone. */
static void the_consoles_panel_goes_after_a_bind_through_sysfs(struct panel *panel)
{
	start_with_no_framebuffer();
	monitor_plug(true);
	set_bound(panel, true);
	monitor_plug(false);
	console_bind(true);
	assert_true(console_draws_on(panel_attribute(panel, "fb")));
	set_bound(panel, false);
	use_console();
}

static bool asks_and_can_fail(struct panel *panel)
{
	return asks_for_console(panel) && can_fail_allocations(panel);
}

/* By then the console has drawn, and the worker that would show it has not started. */
static void a_probe_that_fails_late_unwinds(struct panel *panel)
{
	start_with_no_framebuffer();
	set_bound(panel, true);
	fail_each_allocation(panel, rounds(7, 1), panel_sync, assert_no_trace);
}

static void take_a_random_step(struct random *dice)
{
	struct panel *panel = &all_panels()[random_below(dice, PANELS)];
	unsigned int console = 1 + random_below(dice, CONSOLES);

	switch (random_below(dice, 8)) {
	case 0:
	case 1:
		set_bound(panel, !panel_is_bound(panel));
		break;
	case 2:
		console_bind(random_below(dice, 2));
		break;
	case 3:
	case 4:
		if (panel_is_bound(panel))
			console_try_map((int)console, panel_attribute(panel, "fb"));
		break;
	case 5:
		if (monitor_fb())
			console_try_map((int)console, monitor_fb());
		break;
	case 6:
		console_ioctl(VT_ACTIVATE, console);
		console_ioctl(VT_WAITACTIVE, console);
		break;
	default:
		use_console();
	}
}

static void walk(bool with_monitor)
{
	struct random dice = random_start(panel_seed(all_panels(), with_monitor));

	start_with_no_framebuffer();
	set_bound(&all_panels()[1], true);
	monitor_plug(with_monitor);
	for (unsigned int step = 0; step < rounds(200, 2000); step++) {
		set_context("step %u", step);
		take_a_random_step(&dice);
		assert_all_untouched();
	}
}

static void any_order_is_safe_on_a_headless_board(void)
{
	walk(false);
}

static void any_order_is_safe_with_a_monitor(void)
{
	walk(true);
}

static void the_console_has_left_no_reference_to_the_driver(void)
{
	set_bound(&all_panels()[0], false);
	set_bound(&all_panels()[1], true);
	sleep_ms(100);
	assert_string_equal(file_read("/sys/module/dotpanel/refcnt"), "0");
	assert_int_equal(driver_try_unload(), 0);
}

RUN_BEHAVIOURS(ONCE(a_panel_takes_the_number_that_the_console_had),
	       ON_PANEL("second", an_unbound_console_is_mapped_to_a_panel),
	       ON_PANEL("second", a_monitor_keeps_a_console_that_is_mapped_to_a_panel),
	       ON_PANEL("console", the_consoles_panel_goes_after_a_bind_through_sysfs),
	       EACH_PANEL_IF(asks_and_can_fail, a_probe_that_fails_late_unwinds),
	       ONCE(any_order_is_safe_on_a_headless_board),
	       ONCE(any_order_is_safe_with_a_monitor),
	       ONCE(the_console_has_left_no_reference_to_the_driver))
