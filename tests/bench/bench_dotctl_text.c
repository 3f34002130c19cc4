// SPDX-License-Identifier: GPL-2.0-only
/* What a run of dotctl text costs, and whether a long one grows. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/measure.h"

#define RUNS		5
#define SHORT_INPUT	20
#define LONG_INPUT	200

struct cost {
	uint64_t time, peak_bytes;
};

static uint64_t peak_bytes_of(pid_t child)
{
	const char *status = file_read(format_text("/proc/%d/status", child));

	return strtoull(strstr(status, "VmHWM:") + strlen("VmHWM:"), NULL, 10) * 1024;
}

/* Stops the child as it exits. The peak that wait4() gives would include our own. */
static struct cost run(char *const *arguments)
{
	struct cost cost;
	pid_t child = fork();
	int status;

	if (!child) {
		ptrace(PTRACE_TRACEME, 0, NULL, NULL);
		raise(SIGSTOP);
		execv("/bin/dotctl", arguments);
		_exit(EXIT_FAILURE);
	}
	waitpid(child, &status, 0);
	ptrace(PTRACE_SETOPTIONS, child, NULL, PTRACE_O_TRACEEXIT);

	cost.time = now_ns();
	do {
		ptrace(PTRACE_CONT, child, NULL, NULL);
		assert_int_equal(waitpid(child, &status, 0), child);
	} while (status >> 16 != PTRACE_EVENT_EXIT);
	cost.time = now_ns() - cost.time;
	cost.peak_bytes = peak_bytes_of(child);

	ptrace(PTRACE_CONT, child, NULL, NULL);
	waitpid(child, &status, 0);
	assert_int_equal(status, 0);
	return cost;
}

/* The text is on the display already, so that the bus takes no part. */
static void measure_start(const char *name, struct panel *panel, char *text)
{
	char *arguments[] = { "dotctl", "-p", (char *)panel->name, "text", text, NULL };
	const struct panel row = { .name = name };
	struct cost best = { UINT64_MAX, UINT64_MAX };

	run(arguments);
	for (int i = 0; i < RUNS; i++) {
		struct cost cost = run(arguments);

		best = (struct cost){ MIN(best.time, cost.time),
				      MIN(best.peak_bytes, cost.peak_bytes) };
	}
	figure(&row, "dotctl-text-time", best.time);
	figure(&row, "dotctl-text-peak", best.peak_bytes);
}

static void one_run(void)
{
	measure_start("ascii", panel_named("lcd"), "A line of text that must be wrapped");
	measure_start("accents", panel_named("lcd"), "21°C, très beau");
	measure_start("romanised", panel_named("lcd"), "月亮 안녕");
	measure_start("drawn", panel_named("dots"), "月亮 안녕");
}

/* Each block fills one read, and so makes one frame. */
static uint64_t follow(char *panel, int blocks)
{
	char *arguments[] = { "dotctl", "-p", panel, "text", "-F", "-f", "/tmp/log", NULL };
	FILE *log = fopen("/tmp/log", "w");

	for (int i = 0; i < blocks; i++)
		fprintf(log, "%4058s\n\033[1m%5d 月亮 шум é\033[m\n", "", i);
	fclose(log);
	return run(arguments).peak_bytes;
}

static uint64_t marquee(char *panel, int loops)
{
	char *arguments[] = { "dotctl", "-p", panel, "text", "-m", "--speed=100", "--loops",
			      format_text("%d", loops / 10), "月亮代表我的心 안녕하세요 шум", NULL };

	return run(arguments).peak_bytes;
}

static void long_runs(struct panel *panel)
{
	char *name = (char *)panel->name, title[32];
	const struct panel row = { .name = title };

	snprintf(title, sizeof(title), "%s,--follow", name);
	figure(&row, "dotctl-short-peak", follow(name, SHORT_INPUT));
	figure(&row, "dotctl-long-peak", follow(name, LONG_INPUT));
	snprintf(title, sizeof(title), "%s,--marquee", name);
	figure(&row, "dotctl-short-peak", marquee(name, SHORT_INPUT));
	figure(&row, "dotctl-long-peak", marquee(name, LONG_INPUT));
}

RUN_BEHAVIOURS(ONCE(one_run), EACH_PANEL(long_runs))
