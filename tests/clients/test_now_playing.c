// SPDX-License-Identifier: GPL-2.0-only
/* dotpanel-now-playing, against Debian's mpd, mpc and cava on the guest's loopback. */

#include <string.h>

#include "lib/project.h"

#define STATION	"http://127.0.0.1:8000/"

static struct picture seen;

static int rows_of(struct panel *panel)
{
	return panel_number(panel, "rows");
}

/* Two rows show the date from 15 to 20 seconds past, so the time is kept near those. */
static void await_clock(struct panel *panel)
{
	for (int tries = 0; !shows_words(panel, "*Fri 14 Mar*");) {
		if (tries % 50 == 0)
			set_time("09:41:14");
		if (!keep_waiting(&tries))
			give_up("%s never showed the clock", panel->name);
	}
}

static pid_t start_playing(struct panel *panel, const char *song, const char *settings)
{
	mpd_start();
	mpd_play(song, "0:10");
	return project_start(panel, "now-playing", settings);
}

/* Nothing of it may stay, on the display or among the processes. */
static void stop(struct panel *panel, pid_t job)
{
	job_stop(job);
	panel_sync(panel);
	glass_picture(panel, &seen);
	for (int y = 0; y < seen.height; y++)
		assert_null(memchr(seen.lit[y], true, seen.width));
	job_run("while grep -qsx 'dotctl\\|cava\\|mpc\\|dotpanel-[cn].*' /proc/[0-9]*/comm; do "
		"sleep 0.1; done");
}

static void a_song_shows_and_its_time_runs(struct panel *panel)
{
	char font[16];
	pid_t job;

	strncpy(font, panel_attribute(panel, "font"), sizeof(font) - 1);
	font[sizeof(font) - 1] = '\0';
	job = start_playing(panel, "clair.wav", "");
	await_words(panel, "*0:1? *4:56");
	await_words(panel, rows_of(panel) >= 4 ? "*Claude Debussy*Suite bergamasque*" :
						 "*Clair de lune*");
	job_run("mpc -q seek 1:58");
	await_words(panel, "*1:59 *4:56");
	await_words(panel, "*2:01 *4:56");
	stop(panel, job);
	assert_string_equal(panel_attribute(panel, "font"), font);
}

static void the_bar_follows_the_song(struct panel *panel)
{
	pid_t job = start_playing(panel, "clair.wav", "");

	job_run("mpc -q seek 2:28 && mpc -q pause");
	await_words(panel, "*2:28 *4:56");
	await_cell(panel, 9, 3, FULL_CELL);
	assert_string_not_equal(cell_shape(panel, 11, 3), FULL_CELL);
	sleep_ms(2500);
	assert_true(shows_words(panel, "*2:28 *4:56"));
	assert_non_null(strstr(panel_attribute(panel, "text"), "⏸"));
	stop(panel, job);
}

static void a_long_title_scrolls_and_the_next_takes_its_place(struct panel *panel)
{
	pid_t job = start_playing(panel, "faune.wav", "");

	await_words(panel, "*un faune*");
	job_run("mpc -q add clair.wav && mpc -q next");
	await_words(panel, "*Clair de lune*0:0? *4:56");
	stop(panel, job);
}

static void missing_and_odd_tags_do_no_harm(struct panel *panel)
{
	pid_t job = start_playing(panel, "rips/Track 07.wav", "");

	await_words(panel, "* Track 07\n\n\n0:1? *0:30");
	mpd_play("odd.wav", NULL);
	await_words(panel, "* --help|%s $(x)*\n\n\n0:0? *0:30");
	stop(panel, job);
}

static void a_stream_has_no_bar(struct panel *panel)
{
	pid_t station = job_start("exec ffmpeg -loglevel quiet -f lavfi -i sine=r=8000 -c:a mp2 "
				  "-ar 16000 -f mp2 -listen 1 -content_type audio/mpeg "
				  "-headers 'icy-name: Radio Dot\r\n' " STATION);
	pid_t job = start_playing(panel, "clair.wav", "");

	job_run("until grep -q ':1F40 .* 0A ' /proc/net/tcp; do sleep 0.1; done");
	mpd_play(STATION, NULL);
	await_words(panel, "* Radio Dot\n\n\n0:0[2-9]            live");
	stop(panel, job);
	job_run("mpc -q clear");
	job_stop(station);
}

static void the_volume_pops_up_and_goes(struct panel *panel)
{
	pid_t job = start_playing(panel, "clair.wav", "");

	await_words(panel, "*4:56");
	job_run("mpc -q volume 70");
	await_words(panel, "*70%*");
	/* The time beneath it has changed meanwhile. */
	sleep_ms(1200);
	assert_true(shows_words(panel, "*70%*"));
	await_words(panel, "*4:56");
	job_run("mpc -q volume 45");
	stop(panel, job);
}

static void a_clock_shows_until_mpd_plays_and_after_it_stops(struct panel *panel)
{
	pid_t job;

	mpd_stop();
	job = project_start(panel, "now-playing", "");
	await_clock(panel);
	mpd_start();
	mpd_play("clair.wav", NULL);
	await_words(panel, "*0:0? *4:56");
	job_run("mpc -q stop");
	await_clock(panel);
	job_run("mpc -q play");
	await_words(panel, "*0:0? *4:56");
	assert_false(shows_words(panel, "*Mar*"));
	mpd_stop();
	await_clock(panel);
	stop(panel, job);
}

/* In the right half of the last row. */
static int spectrum_dots(struct panel *panel)
{
	int rows = rows_of(panel), count = 0;

	glass_picture(panel, &seen);
	for (int y = (rows - 1) * seen.height / rows; y < seen.height; y++)
		for (int x = seen.width / 2; x < seen.width; x++)
			count += seen.lit[y][x];
	return count;
}

static void the_spectrum_rises_with_the_music_and_falls_in_a_pause(struct panel *panel)
{
	pid_t job;

	mpd_start_with_fifo();
	mpd_play("clair.wav", "0:10");
	job = project_start(panel, "now-playing", WITH_SPECTRUM);
	await_words(panel, "*0:1?*");
	AWAIT(spectrum_dots(panel) > 20);
	job_run("mpc -q pause");
	AWAIT(!spectrum_dots(panel));
	stop(panel, job);
}

RUN_IN_DEBIAN(EACH_PANEL(a_song_shows_and_its_time_runs),
	      ON_PANEL("hd44780u", the_bar_follows_the_song),
	      ON_PANEL("16t202", a_long_title_scrolls_and_the_next_takes_its_place),
	      ON_PANEL("gu128x32", a_long_title_scrolls_and_the_next_takes_its_place),
	      ON_PANEL("hd44780u", missing_and_odd_tags_do_no_harm),
	      ON_PANEL("hd44780u", a_stream_has_no_bar),
	      ON_PANEL("16t202", the_volume_pops_up_and_goes),
	      ON_PANEL("g16080", the_volume_pops_up_and_goes),
	      ON_PANEL("16t202", a_clock_shows_until_mpd_plays_and_after_it_stops),
	      ON_PANEL("gu160x64", a_clock_shows_until_mpd_plays_and_after_it_stops),
	      ON_PANEL("16t202", the_spectrum_rises_with_the_music_and_falls_in_a_pause),
	      ON_PANEL("gu160x64", the_spectrum_rises_with_the_music_and_falls_in_a_pause))
