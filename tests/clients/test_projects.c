// SPDX-License-Identifier: GPL-2.0-only
/* dotpanel-clock and dotpanel-server, and the units of all three projects. */

#include <string.h>

#include "lib/project.h"

static struct picture digits, seen;

static bool top_row_is_as_in(struct panel *panel, const struct picture *picture)
{
	glass_picture(panel, &seen);
	return !memcmp(seen.lit, picture->lit, 16 * sizeof(seen.lit[0]));
}

static void the_clock_shows_the_date_and_a_line(struct panel *panel)
{
	pid_t job;

	set_time(panel_is(panel, "gu128x32") ? "09:41:07" : "09:41:13");
	job = project_start(panel, "clock", "LINE='echo -3°C, snow'");
	await_words(panel, "*Fri 14 Mar*");
	await_words(panel, "*-3°C, snow*");
	job_stop(job);
}

static void the_digits_are_those_of_the_time(struct panel *panel)
{
	pid_t job;

	job_run("dotctl -p %s text --big --align=center 09:42", panel->name);
	glass_picture(panel, &digits);
	set_time("09:41:52");
	job = project_start(panel, "clock", "");
	sleep_ms(2000);
	assert_false(top_row_is_as_in(panel, &digits));
	AWAIT(top_row_is_as_in(panel, &digits));
	job_run("test $(date +%%M%%S) -le 4201");
	job_stop(job);
	assert_rows(panel, "");
}

static void a_failing_or_slow_line_keeps_the_last(struct panel *panel)
{
	pid_t job;

	job_run("echo 'echo first' >line");
	job = project_start(panel, "clock", "LINE='sh /tmp/line' LINE_SECONDS=1");
	await_words(panel, "*first");
	job_run("echo 'echo broken; exit 1' >line");
	sleep_ms(11000);
	assert_true(shows_words(panel, "*first"));
	job_run("echo 'echo second' >line");
	await_words(panel, "*second");
	job_run("echo 'exec sleep 50' >line; sleep 6; date -s 2031-03-15 >/dev/null");
	await_words(panel, "*Sat 15 Mar*second");
	job_stop(job);
	job_run("sleep 1; ! grep -qsx sleep /proc/[0-9]*/comm");
}

static void the_clock_is_dim_at_night(struct panel *panel)
{
	pid_t job;

	job_run("dotctl -p %s set brightness=75%%", panel->name);
	set_time("21:59:57");
	job = project_start(panel, "clock", "");
	sleep_ms(1500);
	assert_int_equal(glass_number(panel, "brightness"), 75);
	AWAIT(glass_number(panel, "brightness") == 25);
	set_time("06:59:58");
	AWAIT(glass_number(panel, "brightness") == 75);
	set_time("00:30:00");
	AWAIT(glass_number(panel, "brightness") == 25);
	job_stop(job);
	AWAIT(glass_number(panel, "brightness") == 75);
}

static void the_pages_take_turns(struct panel *panel)
{
	pid_t job;

	furnish_server();
	job = project_start(panel, "server", WITH_DISKS " PAGE_SECONDS=1");
	await_words(panel, "*data*25%*");
	await_words(panel, "*boot*50%*");
	await_words(panel, "*usb* 1%*");
	await_words(panel, "*RAM*[0-9]%*");
	await_words(panel, "*" ADDRESS "*");
	await_words(panel, "*Out*0B*");
	await_words(panel, "*data*25%*");
	job_stop(job);
}

static void traffic_is_in_bytes_a_second(struct panel *panel)
{
	pid_t job = project_start(panel, "server", "PAGES=network PAGE_SECONDS=4 INTERFACE=lo");
	pid_t flow;

	/* MPD's answer is of no matter: each line to it is 2000 bytes. */
	mpd_start();
	flow = job_start("exec bash -c 'exec 3<>/dev/tcp/127.0.0.1/6600; "
			 "while sleep 0.1; do printf \"ping%%1995s\\n\" >&3; done'");
	await_words(panel, "*In *[12][0-9]K\nOut *[12][0-9]K");
	job_stop(flow);
	await_words(panel, "*In * 0B\nOut * 0B");
	job_stop(job);
	mpd_stop();
}

/* cron gives a job no locale, and little else. */
static void an_alert_from_cron_stays_on_top_of_the_pages(struct panel *panel)
{
	pid_t job, alert;

	furnish_server();
	job = project_start(panel, "server", WITH_DISKS " PAGE_SECONDS=1");
	await_words(panel, "*%*");
	alert = job_start("exec env -i PATH=/usr/bin:/bin dotctl -p %s text --for=12 --area=0x1 "
			  "--marquee -- '⚠ Backup failed'", panel->name);
	await_words(panel, "* Backup failed*\n*25%*");
	await_words(panel, "* Backup failed*\n*0B*");
	assert_int_equal(job_wait(alert), 0);
	await_words(panel, "*data*25%*");
	assert_false(shows_words(panel, "*Backup*"));
	job_stop(job);
}

static void the_units_run_them_without_privileges(struct panel *panel)
{
	set_time("09:41:00");
	job_run("mkdir -p /etc/default && cd /etc/default && echo PAGES=memory >dotpanel-server && "
		"echo 'LINE=\"id -u\"' >dotpanel-clock && "
		"echo " WITH_SPECTRUM " >dotpanel-now-playing");
	debian_boot();
	job_run("systemctl start dotpanel-clock@%s", panel->name);
	await_words(panel, "* 6[0-9][0-9][0-9][0-9] *");
	job_run("systemctl stop dotpanel-clock@%1$s && systemctl start dotpanel-server@%1$s",
		panel->name);
	await_words(panel, "*Memory*RAM*");
	mpd_start_with_fifo();
	mpd_play("clair.wav", NULL);
	job_run("systemctl stop dotpanel-server@%1$s && systemctl start dotpanel-now-playing@%1$s",
		panel->name);
	await_words(panel, "*Clair de lune*4:56\n\ufffc*");

	panel_unbind(panel);
	sleep_ms(3000);
	panel_bind(panel);
	await_words(panel, "*Clair de lune*4:56*");
	job_run("systemctl stop dotpanel-now-playing@%s && test -z \"$(systemctl --failed "
		"--no-legend list-units 'dotpanel*')\"", panel->name);
	assert_false(shows_words(panel, "*[a-z0-9]*"));
}

RUN_IN_DEBIAN(EACH_PANEL(the_clock_shows_the_date_and_a_line),
	      ON_PANEL("16t202", the_digits_are_those_of_the_time),
	      ON_PANEL("hd44780u", a_failing_or_slow_line_keeps_the_last),
	      ON_PANEL("16t202", the_clock_is_dim_at_night),
	      EACH_PANEL(the_pages_take_turns),
	      ON_PANEL("hd44780u", traffic_is_in_bytes_a_second),
	      EACH_PANEL(an_alert_from_cron_stays_on_top_of_the_pages),
	      ON_PANEL("gu128x32", the_units_run_them_without_privileges))
