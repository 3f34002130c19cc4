// SPDX-License-Identifier: GPL-2.0-only
/* dotctl's commands that keep running: popups, live lines, and errors of the bus. */
#include <signal.h>
#include <string.h>

#include "await.h"
#include "dotctl.h"
#include "guest.h"
#include "job.h"
#include "reading.h"

#define TITLE		"abcdefghijklmnopqrstuvwxyz0123456789"
#define BUS_WARNING	"dotctl: dotpanel? could not be updated, and the driver keeps trying: "

static void assert_rows_for(struct panel *panel, const char *rows, int ms)
{
	for (uint64_t end = now_us() + ms * 1000ULL; now_us() < end; sleep_ms(250))
		assert_rows(panel, rows);
}

static void show_alert_for_ten_seconds(struct panel *panel)
{
	pid_t alert = job_start("exec dotctl -p %s text --for=10 Disk full", panel->name);
	uint64_t start;

	await_rows(panel, "Disk full");
	start = now_us();
	assert_rows_for(panel, "Disk full", 9500);
	assert_int_equal(job_wait(alert), 0);
	assert_in_range(now_us() - start, 9800000, 10300000);
}

static void an_alert_covers_a_marquee_that_goes_on(struct panel *panel)
{
	pid_t marquee = job_start("exec dotctl -p %s text -m --speed=1 " TITLE, panel->name);

	await_rows(panel, "bcd*");
	show_alert_for_ten_seconds(panel);
	assert_in_range(*glass_rows(panel), 'l', 'm');
	job_stop(marquee);
}

static void an_alert_covers_the_status(struct panel *panel)
{
	pid_t status;

	job_run("hostname before");
	status = job_start("exec dotctl -p %s status", panel->name);
	await_rows(panel, "before*");
	job_run("hostname after");
	show_alert_for_ten_seconds(panel);
	await_rows(panel, "after*");
	assert_int_equal(job_stop(status), 0);
}

static void a_newer_popup_stays_above_one_that_scrolls(struct panel *panel)
{
	pid_t older, newer;

	shell(panel, "dotctl text 'one\ntwo'");
	older = job_start("exec dotctl -p %s text --for=60 --row=0 -m " TITLE, panel->name);
	await_rows(panel, "bcd*\ntwo");
	newer = job_start("exec dotctl -p %s bar --for=60 --row=0 -l Vol 100", panel->name);
	await_rows(panel, "Vol *\ntwo");
	assert_rows_for(panel, "Vol ████████████\ntwo", 1000);

	kill(newer, SIGKILL);
	job_wait(newer);
	job_stop(older);
	await_rows(panel, "one\ntwo");
}

static void a_live_marquee_restarts_only_for_a_new_title(struct panel *panel)
{
	shell(panel, "dotctl text --row=1 kept");
	converse(panel, "dotctl text --live --marquee --row=0 --speed=2");
	reply(TITLE "\n");
	await_rows(panel, "efg*\nkept");
	reply(TITLE "\n");
	sleep_ms(200);
	assert_in_range(*glass_rows(panel), 'e', 'f');

	reply("New " TITLE "\n");
	await_rows(panel, "New abc*\nkept");
	await_rows(panel, "abc*\nkept");
	assert_int_equal(hang_up(0), 0);
	assert_rows(panel, "New abcdefghijkl\nkept");
}

static void a_short_line_leaves_nothing_of_a_long_one(struct panel *panel)
{
	shell(panel, "seq 4 | dotctl text");
	converse(panel, "dotctl text --live --row=1");
	reply("one\vtwo\n");
	await_rows(panel, "1\none\ntwo\n4");
	reply("three\n");
	await_rows(panel, "1\nthree\n\n4");
	assert_int_equal(hang_up(0), 0);
}

static void each_live_line_pops_up(struct panel *panel)
{
	shell(panel, "dotctl text 'one\ntwo'");
	converse(panel, "dotctl text --live --for=2 --area=4x1+1+1");
	assert_rows_for(panel, "one\ntwo", 500);

	for (int i = 0; i < 2; i++) {
		reply("up\n");
		await_rows(panel, "one\ntup");
		assert_rows_for(panel, "one\ntup", 1500);
	}
	await_rows(panel, "one\ntwo");

	reply("up\n");
	await_rows(panel, "one\ntup");
	reply("\n");
	sleep_ms(200);
	assert_rows(panel, "one\ntwo");
	assert_int_equal(hang_up(0), 0);
}

static void the_last_popup_outlasts_its_input(struct panel *panel)
{
	shell(panel, "dotctl text one");
	converse(panel, "echo 'Vol|100' | dotctl bar --live --for=2");
	await_rows(panel, "Vol *");
	assert_rows_for(panel, "Vol ████████████", 1500);
	assert_int_equal(hang_up(0), 0);
	assert_rows(panel, "one");
}

static void an_animation_pops_up_over_text(struct panel *panel)
{
	static struct picture seen;

	shell(panel, "dotctl text kept");
	converse(panel, "dotctl image --for=3 /blink.gif");
	for (int frame = 0; frame < 3; frame++)
		AWAIT((glass_picture(panel, &seen), seen.lit[15][99] != frame % 2));
	assert_int_equal(hang_up(0), 0);
	assert_sysfs_text(panel, "kept");
}

/* Each of these lines would take the bus 10 ms or more. */
static void a_flood_builds_no_queue(struct panel *panel)
{
	uint64_t start = now_us();

	shell(panel, "{ seq 3000 | sed 's/.*\\(..\\)/\\1;0;\\1;100;/'; echo '100;0'; echo bad; } | "
		     "dotctl bar --live");
	assert_rows(panel, "███████\n███████");
	shell(panel, "seq 1000000000001 1000000003000 | dotctl text --live");
	assert_rows(panel, "1000000003000");
	assert_in_range(now_us() - start, 0, 1000000);
}

static void live_text_follows_a_change_of_font(struct panel *panel)
{
	converse(panel, "dotctl text --live");
	reply("a\n");
	await_rows(panel, "a");
	panel_choose(panel, "font", "4-rows");
	reply("1\v2\v3\v4\n");
	await_rows(panel, "1\n2\n3\n4");
	assert_int_equal(hang_up(0), 0);
	panel_choose(panel, "font", "2-rows");
}

/* Two transfers fail, one after the other has been made good. Each needs a change to be sent. */
static void outlast_naks(struct panel *panel, const char *line, int status)
{
	converse(panel, line);
	sleep_ms(1500);
	for (int nak = 0; nak < 2; nak++) {
		long long writes;

		panel_fail_transfers(panel, 0, 1);
		reply(format_text("%d0\n", nak + 1));
		AWAIT(!file_number(panel_board_file(panel, "fail")));
		sleep_ms(500);

		writes = glass_number(panel, "writes");
		reply(format_text("%d0\n", nak + 8));
		AWAIT(glass_number(panel, "writes") > writes);
		sleep_ms(200);
	}
	assert_int_equal(hang_up(SIGTERM), status);
	assert_printed(BUS_WARNING "*");
	assert_ptr_equal(strchr(printed, '\n'), strrchr(printed, '\n'));
}

static void a_nak_ends_no_command(struct panel *panel)
{
	outlast_naks(panel, "exec dotctl text --marquee " TITLE, 128 + SIGTERM);
	outlast_naks(panel, "exec dotctl text --follow", 128 + SIGTERM);
	outlast_naks(panel, "exec dotctl text --live", 128 + SIGTERM);
	outlast_naks(panel, "exec dotctl bar --live", 128 + SIGTERM);
	outlast_naks(panel, "exec dotctl status", 0);
}

static void a_nak_ends_no_animation(struct panel *panel)
{
	outlast_naks(panel, "exec dotctl image /blink.gif", 128 + SIGTERM);
	outlast_naks(panel, "exec dotctl image --row=1 /blink.gif", 128 + SIGTERM);
}

static void a_last_line_that_never_shows_is_a_failure(struct panel *panel)
{
	panel_fail_transfers(panel, 0, 1000000);
	assert_exit(panel, "echo lost | dotctl text --live", FAILED, "*could not be updated: *");
	panel_fail_transfers(panel, 0, 0);
	await_rows(panel, "lost");
}

static void a_panel_that_is_gone_ends_a_marquee(struct panel *panel)
{
	converse(panel, "dotctl text --marquee " TITLE);
	await_rows(panel, "bcd*");
	panel_unbind(panel);
	assert_int_equal(hang_up(0), FAILED);
	assert_printed("*No such device*");
	panel_bind(panel);
}

RUN_BEHAVIOURS(ON_PANEL("lcd", an_alert_covers_a_marquee_that_goes_on),
	       ON_PANEL("lcd", an_alert_covers_the_status),
	       ON_PANEL("lcd", a_newer_popup_stays_above_one_that_scrolls),
	       ON_PANEL("lcd", a_live_marquee_restarts_only_for_a_new_title),
	       ON_PANEL("g16080", a_short_line_leaves_nothing_of_a_long_one),
	       ON_PANEL("lcd", each_live_line_pops_up),
	       ON_PANEL("lcd", the_last_popup_outlasts_its_input),
	       ON_PANEL("ws0010", an_animation_pops_up_over_text),
	       ON_PANEL("lcd", a_flood_builds_no_queue),
	       ON_PANEL("gu128x32", live_text_follows_a_change_of_font),
	       ON_PANEL("lcd", a_nak_ends_no_command),
	       ON_PANEL("ws0010", a_nak_ends_no_animation),
	       ON_PANEL("lcd", a_last_line_that_never_shows_is_a_failure),
	       ON_PANEL("lcd", a_panel_that_is_gone_ends_a_marquee))
