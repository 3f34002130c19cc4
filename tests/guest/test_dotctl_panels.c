// SPDX-License-Identifier: GPL-2.0-only
/* dotctl list and dotctl set, and the choice of a panel. */
#include <string.h>

#include "dotctl.h"
#include "guest.h"

static const char *number_of(struct panel *panel)
{
	return panel_class_name(panel) + strlen("dotpanel");
}

static void list_describes_the_panel(struct panel *panel)
{
	const char *dots = "- *-";

	if (panel_has_dots(panel))
		dots = format_text("/dev/%s *%dx%d", panel_attribute(panel, "fb"),
				   panel_number(panel, "width"), panel_number(panel, "height"));
	assert_exit(NULL, "dotctl list", 0,
		    format_text("PANEL *\n%s *%s *%s *%s */dev/%s *%dx%d *%s\n*", number_of(panel),
				panel->name, panel_attribute(panel, "model"),
				panel_attribute(panel, "bus"), panel_attribute(panel, "lcd"),
				panel_number(panel, "columns"), panel_number(panel, "rows"), dots));
}

static void list_gives_json(void)
{
	struct panel *big = panel_named("big"), *vfd = panel_named("gu160x64");

	shell(NULL, "dotctl list --json -p big");
	assert_string_equal(printed, format_text(
		"[\n  {\"number\": %s, \"label\": \"big\", \"model\": \"HD44780U\", "
		"\"bus\": \"parallel\", \"lcd\": \"/dev/%s\", \"columns\": 20, \"rows\": 4, "
		"\"fb\": null, \"width\": null, \"height\": null}\n]\n",
		number_of(big), panel_attribute(big, "lcd")));
	assert_exit(big, "dotctl list --json", 0,
		    format_text("*},\n*\"fb\": \"/dev/%s\", \"width\": 160, \"height\": 64}*",
				panel_attribute(vfd, "fb")));
}

static void a_panel_answers_to_each_of_its_names(struct panel *panel)
{
	const char *names[] = {
		number_of(panel), panel_class_name(panel), panel->name, "/tmp/link",
		panel_attribute(panel, "lcd"), format_text("/dev/%s", panel_attribute(panel, "fb")),
	};

	shell(NULL, format_text("ln -sf /dev/%s /tmp/link", panel_attribute(panel, "lcd")));
	for (size_t i = 0; i < sizeof(names) / sizeof(*names); i++) {
		shell(panel_named("big"), format_text("dotctl -p %s text %zu", names[i], i));
		assert_rows(panel, format_text("%zu", i));
	}
	assert_exit(NULL, "dotctl text -p attic hello", NO_PANEL, "*no panel \"attic\"*");
	assert_exit(NULL, "dotctl text -p /dev/null hello", NO_PANEL, "*no panel*");
}

static void the_default_is_the_first_panel(void)
{
	struct panel *panel = all_panels();

	while (strcmp(panel_class_name(panel), "dotpanel0") != 0)
		panel++;
	shell(NULL, "dotctl text first");
	assert_rows(panel, "first");
}

static void brightness_takes_levels_and_percentages(struct panel *panel)
{
	shell(panel, "dotctl set brightness 1");
	assert_int_equal(glass_number(panel, "brightness"), 25);
	shell(panel, "dotctl set brightness=51%");
	assert_int_equal(glass_number(panel, "brightness"), 75);
	assert_exit(panel, "dotctl set brightness", 0, "3\n");
	assert_exit(panel, "dotctl set brightness=5", BAD_USAGE, "*it takes 0 to 4*");
	assert_exit(panel, "dotctl set brightness=101%", BAD_USAGE, "*it takes 0 to 4*");
	shell(panel, "dotctl set brightness=100%");
	assert_int_equal(glass_number(panel, "brightness"), 100);
}

static void an_lcd_has_brightness_only_with_a_backlight(void)
{
	struct panel *lit = panel_named("lcd");

	shell(lit, "dotctl set brightness=0");
	assert_int_equal(glass_number(lit, "backlight"), 0);
	shell(lit, "dotctl set brightness=1%");
	assert_int_equal(glass_number(lit, "backlight"), 1);
	assert_exit(panel_named("big"), "dotctl set brightness=1", NO_PANEL, "*no backlight*");
}

static void power_keeps_the_text(struct panel *panel)
{
	shell(panel, "dotctl text kept && dotctl set power off");
	assert_dark(panel);
	shell(panel, "dotctl set power=on");
	assert_rows(panel, "kept");
}

static void any_writable_attribute_is_a_setting(struct panel *panel)
{
	assert_exit(panel, "dotctl set", 0,
		    "SETTING*\nbrightness *\ndepth *32 *\nfont *2-rows *3-rows *\nrepair_*");
	assert_null(strstr(printed, "uevent"));
	assert_null(strstr(printed, "model"));

	shell(panel, "dotctl set font=4-rows repair-interval=3600 && seq 4 | dotctl text");
	assert_rows(panel, "1\n2\n3\n4");
	assert_int_equal(panel_number(panel, "repair_interval"), 3600);
	panel_restart(panel);
}

static void names_are_taken_as_they_are_meant(struct panel *panel)
{
	shell(panel, "dotctl set ROM=International font=5X7 encoding=ISO-8859-1 overflow=Scroll "
		     "power=ON idle=90");
	assert_exit(panel, "for name in rom font encoding overflow idle_timeout; do dotctl set $name; done",
		    0, "international\n5x7\nlatin1\nscroll\n90\n");
	assert_exit(panel, "dotctl set encoding=utf8 && dotctl set encoding", 0, "utf-8\n");
	assert_exit(panel, "dotctl set overflow=hide", BAD_USAGE, "*it takes cut wrap scroll*");
	panel_restart(panel);
}

static void a_refusal_changes_nothing(struct panel *panel)
{
	assert_exit(panel, "dotctl set brightness=1 depth=1 invert=1 font=comic", BAD_USAGE,
		    "*font cannot be \"comic\": it takes 2-rows *");
	assert_exit(panel, "dotctl set invert=1 depth=24", BAD_USAGE, "*it takes 1 8 16 32*");
	assert_exit(panel, "dotctl set invert=1 rotation=", BAD_USAGE, "*it takes 0 180*");
	assert_exit(panel, "dotctl set invert=1 colour=red", NO_PANEL, "*no setting \"colour\"*");
	assert_exit(panel, "dotctl set invert=1 rotation", BAD_USAGE, "*not NAME=VALUE*");
	assert_exit(panel, "dotctl set uevent=remove", NO_PANEL, "*no setting*");
	assert_exit(panel, "dotctl set device/driver_override=x", NO_PANEL, "*no setting*");

	assert_int_equal(glass_number(panel, "brightness"), 100);
	assert_int_equal(panel_number(panel, "invert"), 0);
	assert_exit(panel, "dotctl set depth", 0, "32\n");
}

static void a_stranger_may_look_and_is_told_how_to_do_more(struct panel *panel)
{
	shell(panel, "echo guest:x:1000:1000::/:/bin/sh >/etc/passwd && chmod 755 / && "
		     "dotctl text seen");
	assert_exit(panel, "su guest -c 'dotctl list && dotctl set && dotctl screenshot'", 0,
		    "*│seen *");
	assert_exit(panel, "su guest -c 'dotctl text mine'", FAILED, "*video group*");
	assert_exit(panel, "su guest -c 'dotctl set invert=1'", FAILED, "*video group*");
	assert_rows(panel, "seen");
}

static void a_bus_error_is_a_failure(struct panel *panel)
{
	panel_fail_transfers(panel, 0, 1000000);
	assert_exit(panel, "dotctl text lost", FAILED, "*could not be updated*");
	assert_exit(panel, "dotctl image /pictures/grey.png", FAILED, "*could not be updated*");
	panel_fail_transfers(panel, 0, 0);
	shell(panel, "dotctl text found");
	assert_rows(panel, "found");
}

RUN_BEHAVIOURS(EACH_PANEL(list_describes_the_panel),
	       ONCE(list_gives_json),
	       ON_PANEL("gu128x32", a_panel_answers_to_each_of_its_names),
	       ONCE(the_default_is_the_first_panel),
	       ON_PANEL("16t202", brightness_takes_levels_and_percentages),
	       ONCE(an_lcd_has_brightness_only_with_a_backlight),
	       ON_PANEL("16t202", power_keeps_the_text),
	       ON_PANEL("gu128x32", any_writable_attribute_is_a_setting),
	       ON_PANEL("gu128x32", names_are_taken_as_they_are_meant),
	       ON_PANEL("gu128x32", a_refusal_changes_nothing),
	       ON_PANEL("gu128x32", a_stranger_may_look_and_is_told_how_to_do_more),
	       ON_PANEL("gu160x64", a_bus_error_is_a_failure))
