// SPDX-License-Identifier: GPL-2.0-only
/* How many of a spectrum's lines dotctl bar gets to the display. They come as from cava. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "dotctl.h"
#include "lib/measure.h"

#define BANDS		16
#define LOUDEST		1000
#define LINES_A_SECOND	60
#define SECONDS		4

typedef int next_level(int level);

/* A band leaps about four times a second, and falls from the top in half a second. */
static int music(int level)
{
	int leap = lrand48() % (LINES_A_SECOND / 4) ? 0 : (int)(lrand48() % LOUDEST);

	return MAX(level - 2 * LOUDEST / LINES_A_SECOND, leap);
}

static int noise(int level __attribute__((unused)))
{
	return (int)(lrand48() % LOUDEST);
}

static void send_lines(next_level *next, int seconds)
{
	static int levels[BANDS];

	for (int count = 0; count < seconds * LINES_A_SECOND; count++) {
		char line[BANDS * 5 + 2], *end = line;

		for (int band = 0; band < BANDS; band++) {
			levels[band] = next(levels[band]);
			end += sprintf(end, "%d;", levels[band]);
		}
		memcpy(end, "\n", 2);
		reply(line);
		usleep(1000000 / LINES_A_SECOND);
	}
}

/* Each frame is one write(), and dotctl makes the next only once the display shows it. */
static uint64_t frames_sent(int process)
{
	const char *counts = file_read(format_text("/proc/%d/io", process));

	return strtoull(strstr(counts, "syscw:") + strlen("syscw:"), NULL, 10);
}

static void measure(struct panel *panel, const char *name, next_level *next)
{
	uint64_t start, frames;
	int process;

	srand48(1);
	converse(panel, "echo $$; exec dotctl bar --live --max=1000");
	assert_true(await_prompt("\n"));
	process = (int)strtol(printed, NULL, 10);
	send_lines(next, 1);

	start = now_ns();
	frames = frames_sent(process);
	send_lines(next, SECONDS);
	frames = frames_sent(process) - frames;
	figure(panel, format_text("spectrum-%s", name), (now_ns() - start) / MAX(frames, 1));

	*printed = '\0';
	assert_int_equal(hang_up(0), 0);
	assert_printed("");
}

static void a_spectrum(struct panel *panel)
{
	measure(panel, "music", music);
	measure(panel, "noise", noise);
}

RUN_BEHAVIOURS(EACH_PANEL(a_spectrum))
