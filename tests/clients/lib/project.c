// SPDX-License-Identifier: GPL-2.0-only
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "project.h"

static pid_t mpd, project;

static bool runs(pid_t job)
{
	return job && file_exists(format_text("/proc/%d", job));
}

pid_t project_start(struct panel *panel, const char *name, const char *settings)
{
	/* A test that failed has left its own. */
	if (runs(project))
		job_stop(project);
	project = job_start("exec env DOTCTL_PANEL=%s %s dotpanel-%s", panel->name, settings, name);
	return project;
}

static const char *words(struct panel *panel)
{
	return panel_has_dots(panel) ? panel_attribute(panel, "text") : glass_rows(panel);
}

bool shows_words(struct panel *panel, const char *pattern)
{
	return !fnmatch(pattern, words(panel), 0);
}

void await_words(struct panel *panel, const char *pattern)
{
	for (int tries = 0; !shows_words(panel, pattern);)
		if (!keep_waiting(&tries))
			give_up("%s never showed \"%s\", but \"%s\"", panel->name, pattern,
				words(panel));
}

static void start_with(const char *configuration)
{
	static const char *running = "";

	if (runs(mpd) && !strcmp(configuration, running))
		return;

	mpd_stop();
	running = configuration;
	mpd = job_start("mkdir -p /run/mpd; exec mpd --no-daemon --stderr %s 2>>/tmp/mpd.log",
			configuration);
	job_run("until mpc -q --wait update 2>/dev/null; do sleep 0.2; done; mpc -q volume 45");
}

void mpd_start(void)
{
	start_with("/etc/mpd.conf");
}

void mpd_start_with_fifo(void)
{
	start_with("/etc/mpd-spectrum.conf");
}

void mpd_stop(void)
{
	if (runs(mpd))
		job_stop(mpd);
	mpd = 0;
}

void mpd_play(const char *song, const char *time)
{
	job_run("mpc -q clear && mpc -q repeat on && mpc -q add '%s' && mpc -q play", song);
	if (time)
		job_run("mpc -q seek %s", time);
}

void set_time(const char *time)
{
	job_run("date -s '2031-03-14 %s' >/dev/null", time);
}

void furnish_server(void)
{
	if (file_exists("/srv/data"))
		return;

	job_run("disk() { mkdir -p $1 && mount -t tmpfs -o size=$2 disk $1 && "
		"fallocate -l $3 $1/file; }; "
		"disk /srv/data 200M 50M && disk /boot 64M 32M && disk /srv/usb 2G 20M && "
		"hostname attic && /proc/1/root/bin/busybox ifconfig dummy0 " ADDRESS);
}
