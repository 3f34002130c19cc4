// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "common/pace.h"
#include "common/util.h"

#define UNATTENDED_MS	2000

static const int interruptions[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
static volatile sig_atomic_t interruption;
/* The signals are blocked except during a wait, so that none slips in just before one. */
static sigset_t waiting_mask;

static struct timespec timespec_of(uint64_t us)
{
	return (struct timespec){ us / 1000000, us % 1000000 * 1000 };
}

void metronome_wait(struct metronome *metronome, uint64_t us)
{
	struct timespec time;
	uint64_t now;

	clock_gettime(CLOCK_MONOTONIC, &time);
	now = (uint64_t)time.tv_sec * 1000000 + time.tv_nsec / 1000;
	metronome->due_us = MAX((metronome->due_us ?: now) + us, now);

	time = timespec_of(metronome->due_us);
	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR)
		;
}

static void note_interruption(int number)
{
	interruption = number;
}

void catch_interruptions(void)
{
	sigset_t blocked;

	sigemptyset(&blocked);
	for (size_t i = 0; i < ARRAY_SIZE(interruptions); i++)
		sigaddset(&blocked, interruptions[i]);
	sigprocmask(SIG_BLOCK, &blocked, &waiting_mask);

	for (size_t i = 0; i < ARRAY_SIZE(interruptions); i++)
		if (signal(interruptions[i], note_interruption) == SIG_IGN)
			signal(interruptions[i], SIG_IGN);
}

void obey_interruption(void)
{
	if (!interruption)
		return;

	fflush(stdout);
	signal(interruption, SIG_DFL);
	raise(interruption);
	sigprocmask(SIG_SETMASK, &waiting_mask, NULL);
}

/* Returns false if interrupted. */
static bool linger(unsigned int ms)
{
	struct timespec time = timespec_of((uint64_t)ms * 1000);

	fflush(stdout);
	if (!interruption)
		ppoll(NULL, 0, &time, &waiting_mask);

	return !interruption;
}

bool read_line(char *line, size_t room)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	size_t length = 0;
	char c;

	do {
		if (interruption || ppoll(&input, 1, NULL, &waiting_mask) < 0 ||
		    read(STDIN_FILENO, &c, 1) != 1)
			return false;
		if (length + 1 < room && (length || !isspace((unsigned char)c)))
			line[length++] = c;
	} while (c != '\n');

	while (length && isspace((unsigned char)line[length - 1]))
		length--;
	line[length] = '\0';

	return true;
}

/* The line's first letter, '\n' if it has none, or EOF. */
static int read_reply(void)
{
	char letter[2];

	if (!read_line(letter, sizeof(letter)))
		return EOF;

	return *letter ? tolower((unsigned char)*letter) : '\n';
}

enum answer ask(const char *question, long delay_ms)
{
	static bool input_ended;

	while (delay_ms == ASK_THE_USER && !input_ended) {
		int reply;

		printf("%s ", question);
		fflush(stdout);
		reply = read_reply();
		/* A terminal has echoed the user's own. */
		if (reply == EOF || !isatty(STDIN_FILENO))
			putchar('\n');

		if (reply == 'y' || reply == '\n')
			return ANSWER_YES;
		if (reply == 'n')
			return ANSWER_NO;
		if (reply == 'q')
			return ANSWER_QUIT;
		input_ended = reply == EOF;
	}

	if (delay_ms == ASK_THE_USER)
		delay_ms = UNATTENDED_MS;

	return linger(delay_ms) ? ANSWER_NONE : ANSWER_QUIT;
}
