// SPDX-License-Identifier: GPL-2.0-only
/* What dotpanel-now-playing costs, beside LCDd showing the same scrolling title, time and bar. */
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../clients/lib/lcdd.h"
#include "../clients/lib/project.h"
#include "lib/measure.h"

#define MINUTE		60
#define HOUR		3600
#define SONG		"faune.wav"
#define SONG_SECONDS	200
#define BAR_DOTS	30

static int client = -1;

/* Meanwhile plays the part of LCDd's client, if there is one. */
static void pass(int seconds)
{
	static int elapsed;
	char replies[256];

	while (seconds--) {
		sleep(1);
		if (client < 0)
			continue;

		elapsed = (elapsed + 1) % SONG_SECONDS;
		file_put(client, format_text("widget_set s time 1 2 {%d:%02d        3:20}\n"
					     "widget_set s bar 6 2 %d\n", elapsed / MINUTE,
					     elapsed % MINUTE, elapsed * BAR_DOTS / SONG_SECONDS));
		while (recv(client, replies, sizeof(replies), MSG_DONTWAIT) > 0)
			continue;
	}
}

/* Of the whole machine, and so of the driver and the bus too. */
static uint64_t busy_ns_a_second(void)
{
	uint64_t start, idle;

	pass(10);
	start = now_ns();
	idle = idle_ns();
	pass(MINUTE);
	return (now_ns() - start - (idle_ns() - idle)) / MINUTE;
}

/* What the processes of these two sessions have for themselves; their libraries are shared. */
static uint64_t private_kib(pid_t one, pid_t other)
{
	job_run("cd /proc; for process in [0-9]*; do "
		"read -r _ _ _ _ _ session _ <$process/stat && "
		"case $session in %d|%d) grep RssAnon $process/status; esac; done 2>/dev/null | "
		"mawk '{ sum += $2 } END { print sum }' >/tmp/kib", one, other);
	return file_number("/tmp/kib");
}

static void start_lcdd_client(struct panel *panel, pid_t *server)
{
	client = lcdd_start(panel, server);
	file_put(client, "hello\nscreen_add s\nscreen_set s -heartbeat off\n"
			 "widget_add s title scroller\nwidget_add s time string\n"
			 "widget_add s bar hbar\nwidget_set s title 1 1 16 1 m 2 "
			 "{Pr\351lude \340 l'apr\350s-midi d'un faune - Debussy }\n");
}

/* Each joins those before it, and its cost is what it adds. Then all run for an hour. */
static void an_hour_of_music(void)
{
	struct panel *panels[] = { panel_named("lcdd"), panel_named("16x2"),
				   panel_named("gu128x32") };
	pid_t jobs[3][2] = { { bridge_start(panels[0]) } };
	uint64_t before, busy, most[3] = { 0 };

	mpd_start();
	mpd_play(SONG, NULL);
	before = busy_ns_a_second();
	for (int i = 0; i < 3; i++, before = busy) {
		if (i)
			jobs[i][0] = jobs[i][1] = job_start("DOTCTL_PANEL=%s exec dotpanel-now-playing",
							    panels[i]->name);
		else
			start_lcdd_client(panels[i], &jobs[i][1]);
		busy = busy_ns_a_second();
		figure(panels[i], "playing-busy", busy - before);
	}

	pass(SONG_SECONDS);
	for (int i = 0; i < 3; i++)
		figure(panels[i], "playing-early", private_kib(jobs[i][0], jobs[i][1]));
	for (int elapsed = 0; elapsed < HOUR; elapsed += 10 * MINUTE) {
		pass(10 * MINUTE);
		for (int i = 0; i < 3; i++) {
			most[i] = MAX(most[i], private_kib(jobs[i][0], jobs[i][1]));
			figure(panels[i], "playing-most", most[i]);
		}
	}
	for (int i = 0; i < 3; i++)
		await_words(panels[i], "*faune*3:20*");
}

RUN_IN_DEBIAN(ONCE(an_hour_of_music))
