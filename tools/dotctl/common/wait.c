// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/signalfd.h>
#include <time.h>

#include "common/util.h"
#include "common/wait.h"

#define NS_PER_US	1000

/* Caught signals stay blocked and are never taken, so this stays readable once one has come. */
static int signal_fd = -1;
static sigset_t caught;

static uint64_t clock_us(clockid_t clock)
{
	struct timespec time;

	clock_gettime(clock, &time);

	return time.tv_sec * US_PER_SECOND + time.tv_nsec / NS_PER_US;
}

uint64_t now_us(void)
{
	return clock_us(CLOCK_MONOTONIC);
}

/* The time of day is read first, so that the tick is never early. */
uint64_t next_tick_us(int seconds)
{
	uint64_t period = seconds * US_PER_SECOND;
	uint64_t left = period - clock_us(CLOCK_REALTIME) % period;

	return now_us() + left + 1;
}

uint64_t next_beat_us(uint64_t last_us, uint64_t us)
{
	uint64_t now = now_us();

	return MAX(last_us + us, now);
}

void catch_interruptions(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
	struct sigaction action;

	sigemptyset(&caught);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		/* What nohup or systemd ignores stays so. A script may interrupt its own job. */
		sigaction(numbers[i], NULL, &action);
		if (action.sa_handler != SIG_IGN || numbers[i] == SIGINT)
			sigaddset(&caught, numbers[i]);
	}

	signal_fd = signalfd(signal_fd, &caught, SFD_CLOEXEC);
	if (signal_fd < 0 || sigprocmask(SIG_BLOCK, &caught, NULL))
		err(EXIT_FAILURE, "cannot catch signals");
}

bool interrupted(void)
{
	return signal_fd >= 0 &&
	       poll(&(struct pollfd){ .fd = signal_fd, .events = POLLIN }, 1, 0) > 0;
}

void obey_interruption(void)
{
	int number;

	if (!interrupted())
		return;

	fflush(stdout);
	sigwait(&caught, &number);
	signal(number, SIG_DFL);
	raise(number);
	sigprocmask(SIG_UNBLOCK, &caught, NULL);
}

bool wait_for_input(int fd, uint64_t deadline_us)
{
	enum { INPUT, SIGNAL };
	struct pollfd sources[] = {
		[INPUT] = { .fd = fd, .events = POLLIN },
		[SIGNAL] = { .fd = signal_fd, .events = POLLIN },
	};

	for (;;) {
		uint64_t now = now_us(), left = deadline_us > now ? deadline_us - now : 0;
		struct timespec time = { left / US_PER_SECOND, left % US_PER_SECOND * NS_PER_US };

		if (ppoll(sources, ARRAY_SIZE(sources), deadline_us == NEVER ? NULL : &time,
			  NULL) >= 0)
			return sources[INPUT].revents && !sources[SIGNAL].revents;
		if (errno != EINTR)
			err(EXIT_FAILURE, "cannot wait");
	}
}

bool wait_until(uint64_t deadline_us)
{
	wait_for_input(-1, deadline_us);

	return !interrupted();
}

bool wait_us(uint64_t us)
{
	return wait_until(now_us() + us);
}
