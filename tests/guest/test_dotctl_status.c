// SPDX-License-Identifier: GPL-2.0-only
/* dotctl status, text --big, bar and clear; and the names of the settings. */
#include <unistd.h>

#include "await.h"
#include "dotctl.h"
#include "guest.h"
#include "job.h"

#define THERMAL		"/sys/class/thermal"
#define TOP_STROKE	"1f 1f 00 00 00 00 00 00"

static struct picture expected;

/* The second zone is the processor's. */
static void set_up_a_pi(void)
{
	job_run("hostname pi.example; date -s 12:34:00 >/dev/null; mount -t tmpfs none " THERMAL
		" && cd " THERMAL " && mkdir thermal_zone0 thermal_zone1 && "
		"echo battery >thermal_zone0/type && echo 20000 >thermal_zone0/temp && "
		"echo cpu-thermal >thermal_zone1/type && echo 47600 >thermal_zone1/temp");
}

static void status_follows_the_machine(struct panel *panel)
{
	pid_t job = job_start("exec dotctl -p %s status", panel->name);

	await_rows(panel, "pi             12:3?\nNo network\nCPU  48*C *\nLoad ?.?? *");
	job_run("date -s 23:59:58 >/dev/null; hostname \"$(printf 'a\\fb')\"");
	await_rows(panel, "a[?]b            00:00\nNo network\n*");
	assert_int_equal(job_stop(job), 0);
	assert_no_breach(panel);
}

/* All is on one screen here, and within a minute only the load can change. */
static void status_sends_only_what_changed(struct panel *panel)
{
	long long before;
	pid_t job;

	job_run("date -s 12:34:00 >/dev/null");
	panel_print(panel, "\f");
	before = glass_number(panel, "writes");
	job = job_start("exec dotctl -p %s status", panel->name);
	sleep(2);
	assert_true(glass_number(panel, "writes") > before + 200);

	before = glass_number(panel, "writes");
	sleep(5);
	assert_in_range(glass_number(panel, "writes") - before, 0, 200);
	job_stop(job);
}

static void the_service_waits_for_its_panel_and_leaves_off(struct panel *panel)
{
	pid_t job = job_start("exec dotctl status '--service=%s\\x2da-b'", panel->name);

	sleep(2);
	job_run("mkdir -p /dev/dotpanel/%1$s-a-b; ln -s /dev/%2$s /dev/dotpanel/%1$s-a-b/lcd",
		panel->name, panel_attribute(panel, "lcd"));
	sleep(4);
	assert_int_equal(job_stop(job), 0);
	assert_rows(panel, "Off");
}

static void big_digits_and_a_bar_share_the_slots(struct panel *panel)
{
	shell(panel, "dotctl text Top && dotctl bar --row=1 -l Vol 52 && dotctl text -b -r 2 7:08");
	shell(panel, "dotctl screenshot");
	assert_string_equal(printed_rows(), "Top\nVol ████████▍·······\n⎺⎺█•█⎺█ █⚌█\n  █•█▂█ █▂█");
	assert_string_equal(cell_shape(panel, 12, 1), "18 18 18 18 18 18 18 18");
	assert_string_equal(cell_shape(panel, 9, 2), "1f 1f 00 00 00 1f 1f 00");
}

static void big_digits_have_their_strokes(struct panel *panel)
{
	shell(panel, "dotctl text --big 7");
	assert_string_equal(cell_shape(panel, 0, 0), TOP_STROKE);
	assert_string_equal(cell_shape(panel, 2, 1), FULL_CELL);
}

static void dots_match_the_preview(struct panel *panel)
{
	static const char *const lines[] = { "text --big -21.5°C", "bar -l Fuel 30%" };

	for (int i = 0; i < 2; i++) {
		shell(panel, format_text("dotctl %1$s && dotctl %1$s --preview=%2$s", lines[i],
					 panel->name));
		printed_picture(&expected);
		assert_picture(panel, &expected);
	}
	shell(panel, "dotctl clear");
	assert_rows(panel, "");
}

static void another_encoding_gets_plain_characters(struct panel *panel)
{
	shell(panel, "dotctl set encoding=raw; dotctl text -b 12; dotctl bar -r 1 25; "
		     "dotctl set encoding=utf-8");
	assert_printed("*need the panel's encoding to be utf-8*");
	assert_rows(panel, "12\n####............");
}

static void settings_take_the_overlays_spellings(struct panel *panel)
{
	shell(panel, "dotctl set idle=900 repair=800 rotate=180");
	assert_int_equal(panel_number(panel, "idle_timeout"), 900);
	assert_int_equal(panel_number(panel, "repair_interval"), 800);
	assert_int_equal(panel_number(panel, "rotation"), 180);
	shell(panel, "dotctl set idle_timeout=0 repair_interval=0 rotation=0");
}

RUN_BEHAVIOURS(ONCE(set_up_a_pi),
	       ON_PANEL("big", status_follows_the_machine),
	       ON_PANEL("g16080", status_sends_only_what_changed),
	       EACH_PANEL(the_service_waits_for_its_panel_and_leaves_off),
	       ON_PANEL("big", big_digits_and_a_bar_share_the_slots),
	       ON_PANEL("lcd", big_digits_have_their_strokes),
	       ON_PANEL("g*", dots_match_the_preview),
	       ON_PANEL("lcd", another_encoding_gets_plain_characters),
	       ON_PANEL("gu128x32", settings_take_the_overlays_spellings))
