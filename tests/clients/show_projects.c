// SPDX-License-Identifier: GPL-2.0-only
/* For make demo: runs each project on each panel, and prints what the model saw. */

#include "lib/project.h"

static void print(struct panel *panel, const char *view)
{
	panel_sync(panel);
	job_run("echo @view %s %s; cat %s; echo @end", view, panel->name,
		panel_board_file(panel, "glass"));
}

static void song(struct panel *panel, const char *view, const char *settings)
{
	pid_t job;

	mpd_play("clair.wav", "1:47");
	job = project_start(panel, "now-playing", settings);
	await_words(panel, "*1:4?*");
	/* cava takes some seconds to find its level. */
	sleep_ms(*settings ? 5000 : 500);
	print(panel, view);
	job_stop(job);
	job_run("mpc -q stop");
}

static void now_playing(struct panel *panel)
{
	mpd_start();
	song(panel, "song", "");
}

static void spectrum(struct panel *panel)
{
	mpd_start_with_fifo();
	song(panel, "spectrum", WITH_SPECTRUM);
}

static void big_clock(struct panel *panel)
{
	pid_t job;

	set_time("10:24:03");
	job = project_start(panel, "clock", "LINE='echo ⛅ +12°C 💧 64%'");
	sleep_ms(4000);
	print(panel, "clock");
	job_stop(job);
}

static void server(struct panel *panel)
{
	pid_t job;

	furnish_server();
	job = project_start(panel, "server", WITH_DISKS);
	await_words(panel, "*25%*");
	sleep_ms(1000);
	print(panel, "server");
	job_stop(job);
}

RUN_IN_DEBIAN(EACH_PANEL(now_playing), EACH_PANEL(spectrum), EACH_PANEL(big_clock),
	      EACH_PANEL(server))
