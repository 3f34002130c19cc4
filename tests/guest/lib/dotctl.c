// SPDX-License-Identifier: GPL-2.0-only
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "dotctl.h"
#include "guest.h"

#define PRINTED_MAX	(1 << 18)
#define PATIENCE_MS	120000
#define SIDE		"│"

char printed[PRINTED_MAX];

static pid_t child;
static int to_child, from_child;

void converse(struct panel *panel, const char *line)
{
	int input[2], output[2];

	/* A test that failed may have left one. */
	if (child && !kill(-child, SIGTERM))
		waitpid(child, NULL, 0);

	set_context("the last command was: %s", line);
	assert_return_code(pipe2(input, O_CLOEXEC), errno);
	assert_return_code(pipe2(output, O_CLOEXEC), errno);
	child = fork();
	assert_return_code(child, errno);
	if (!child) {
		setsid();
		dup2(input[0], STDIN_FILENO);
		dup2(output[1], STDOUT_FILENO);
		dup2(output[1], STDERR_FILENO);
		setenv("DOTCTL_PANEL", panel ? panel->name : "", true);
		execl("/bin/sh", "sh", "-c", line, NULL);
		_exit(127);
	}
	close(input[0]);
	close(output[1]);
	to_child = input[1];
	from_child = output[0];
}

bool await_prompt(const char *prompt)
{
	struct pollfd output = { .fd = from_child, .events = POLLIN };
	size_t length = 0;
	ssize_t count;

	do {
		if (poll(&output, 1, PATIENCE_MS) != 1)
			give_up("dotctl hangs");
		count = read(from_child, printed + length, PRINTED_MAX - 1 - length);
		assert_return_code(count, errno);
		length += count;
		printed[length] = '\0';
	} while (count && !(prompt && strstr(printed, prompt)));
	return count;
}

void reply(const char *text)
{
	file_put(to_child, text);
}

int converse_on_terminal(const char *command)
{
	int terminal;

	shell(NULL, "[ -d /dev/pts ] || { mkdir /dev/pts && mount -t devpts pts /dev/pts; }");
	terminal = file_open("/dev/ptmx", O_RDWR | O_NOCTTY);
	assert_int_equal(unlockpt(terminal), 0);
	converse(NULL, format_text("exec %s <%s", command, ptsname(terminal)));
	return terminal;
}

void answer(int terminal, const char *prompt, const char *line)
{
	if (!await_prompt(prompt))
		give_up("dotctl ended with \"%.700s\", and never asked \"%s\"", printed, prompt);
	file_put(terminal, format_text("%s\n", line));
}

static int reap(void)
{
	int status;

	close(from_child);
	assert_int_equal(waitpid(child, &status, 0), child);
	child = 0;
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int hang_up(int signal)
{
	char *before = strdupa(printed);

	if (signal)
		assert_return_code(kill(child, signal), errno);
	close(to_child);
	await_prompt(NULL);
	if (!*printed)
		memcpy(printed, before, strlen(before) + 1);
	return reap();
}

void assert_printed(const char *pattern)
{
	if (fnmatch(pattern, printed, 0))
		give_up("dotctl printed \"%.700s\" and not \"%.200s\"", printed, pattern);
}

void assert_exit(struct panel *panel, const char *line, int status, const char *pattern)
{
	int seen;

	*printed = '\0';
	converse(panel, line);
	seen = hang_up(0);
	if (seen != status)
		give_up("the status is %d and not %d, after \"%.700s\"", seen, status, printed);
	assert_printed(pattern);
}

void shell(struct panel *panel, const char *line)
{
	assert_exit(panel, line, 0, "*");
}

static const char *last_frame(void)
{
	const char *frame = NULL;

	for (const char *corner = printed; (corner = strstr(corner, "┌")); corner++)
		frame = corner;
	if (!frame)
		give_up("dotctl drew no frame, but \"%.700s\"", printed);
	return frame;
}

/* Moves *@row into the next row of a frame, and returns its length in bytes; or else -1. */
static int next_row(const char **row)
{
	*row = strchr(*row, '\n') + 1;
	if (strncmp(*row, SIDE, strlen(SIDE)) != 0)
		return -1;
	*row += strlen(SIDE);
	return (int)(strcspn(*row, "\n") - strlen(SIDE));
}

const char *printed_rows(void)
{
	const char *row = last_frame();
	char *rows = format_text("%s", "");

	for (int length; (length = next_row(&row)) >= 0;) {
		while (length && row[length - 1] == ' ')
			length--;
		rows = format_text("%s%.*s\n", rows, length, row);
	}
	for (char *end = strchr(rows, '\0'); end > rows && end[-1] == '\n';)
		*--end = '\0';
	return rows;
}

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

void printed_picture(struct picture *picture)
{
	const char *row = last_frame();

	memset(picture, 0, sizeof(*picture));
	for (int length; (length = next_row(&row)) >= 0; picture->height += 2) {
		picture->width = 0;
		for (const char *cell = row; cell < row + length; cell += *cell == ' ' ? 1 : 3) {
			bool full = starts_with(cell, "█");
			int x = picture->width++, y = picture->height;

			picture->lit[y][x] = full || starts_with(cell, "▀");
			picture->lit[y + 1][x] = full || starts_with(cell, "▄");
		}
	}
}
