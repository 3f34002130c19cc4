// SPDX-License-Identifier: GPL-2.0-only
/*
 * A child process reads the file. Its memory and time can be limited, a decoder's crash becomes a
 * refusal, and an animation that plays for days holds on to nothing but its dots.
 */

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/plugin.h"
#include "common/util.h"
#include "image/load.h"

#define PIPE_NAME	"the decoder's pipe"

static _Noreturn void decode(int input, const char *name, const struct fitting *fitting, int output)
{
	const struct pixbuf_plugin *pixbuf;
	struct frames frames;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	pixbuf = plugin_load("pixbuf");
	frames = pixbuf->read(input, name, fitting);

	write_all(output, &frames, sizeof(frames), PIPE_NAME);
	write_all(output, frames.delays_ms, frames.count * sizeof(*frames.delays_ms), PIPE_NAME);
	for (size_t i = 0; i < frames.count; i++)
		write_all(output, frames.dots[i].lit, (size_t)fitting->width * fitting->height,
			  PIPE_NAME);
	_exit(EXIT_SUCCESS);
}

/* Returns false if the child ended first. */
static bool receive(FILE *stream, const struct fitting *fitting, struct frames *frames)
{
	if (fread(frames, sizeof(*frames), 1, stream) != 1)
		return false;

	frames->dots = allocate(frames->count, sizeof(*frames->dots));
	frames->delays_ms = allocate(frames->count, sizeof(*frames->delays_ms));
	if (fread(frames->delays_ms, frames->count * sizeof(*frames->delays_ms), 1, stream) != 1)
		return false;

	for (size_t i = 0; i < frames->count; i++) {
		frames->dots[i] = dots_dark(fitting->width, fitting->height);
		if (fread(frames->dots[i].lit, (size_t)fitting->width * fitting->height, 1,
			  stream) != 1)
			return false;
	}

	return true;
}

/* A child that exits has said why. */
static void await_success(pid_t child, const char *name)
{
	int status;

	if (TEMP_FAILURE_RETRY(waitpid(child, &status, 0)) < 0)
		err(EXIT_FAILURE, "cannot wait for the decoder");

	if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU)
		errx(EXIT_BAD_INPUT, "%s: is over the limit of time for a picture of its size",
		     name);
	if (WIFSIGNALED(status))
		errx(EXIT_BAD_INPUT, "%s: is broken, or over the limit of memory (decoder: %s)",
		     name, strsignal(WTERMSIG(status)));
	if (WEXITSTATUS(status))
		exit(WEXITSTATUS(status));
}

struct frames frames_load(const char *path, const struct fitting *fitting)
{
	struct frames frames;
	const char *name;
	int input = open_input(path, &name);
	int ends[2];
	FILE *stream;
	pid_t child;
	bool whole;

	/* If our parent ignores this signal, the child would leave no status. */
	signal(SIGCHLD, SIG_DFL);
	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILURE, "cannot make a pipe");
	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot start the decoder");
	if (!child) {
		close(ends[0]);
		decode(input, name, fitting, ends[1]);
	}
	close(input);
	close(ends[1]);

	stream = fdopen(ends[0], "r");
	if (!stream)
		err(EXIT_FAILURE, "cannot read %s", PIPE_NAME);
	whole = receive(stream, fitting, &frames);
	fclose(stream);
	await_success(child, name);
	if (!whole)
		errx(EXIT_FAILURE, "%s: the decoder gave no picture", name);

	return frames;
}

void frames_free(struct frames *frames)
{
	for (size_t i = 0; i < frames->count; i++)
		free(frames->dots[i].lit);
	free(frames->dots);
	free(frames->delays_ms);
}
