// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "python.h"

#define MESSAGE_MAX	2048

/* It answers each message with "=" and a value, or with an exception. */
static const char server[] =
	"import os, sys, time, dotpanel\n"
	"while code := os.read(int(sys.argv[1]), 4096).decode():\n"
	"    try:\n"
	"        try: compiled = compile(code, \"test\", \"eval\")\n"
	"        except SyntaxError: compiled = compile(code, \"test\", \"exec\")\n"
	"        answer = f\"={eval(compiled)}\"\n"
	"    except Exception as error:\n"
	"        answer = f\"{type(error).__name__}: {error}\"\n"
	"    os.write(int(sys.argv[1]), answer.encode())\n";

static pid_t job;
static int connection;

static void start(void)
{
	int ends[2];

	assert_return_code(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends), errno);
	connection = ends[0];
	assert_return_code(fcntl(connection, F_SETFD, FD_CLOEXEC), errno);
	job = job_start("exec python3 -c '%s' %d", server, ends[1]);
	close(ends[1]);
}

static const char *ask(const char *code)
{
	char answer[MESSAGE_MAX];
	ssize_t length;

	if (!job)
		start();
	set_context("the last code was: %s", code);
	file_put(connection, code);
	length = read(connection, answer, sizeof(answer));
	if (length <= 0)
		give_up("Python has ended");
	return format_text("%.*s", (int)length, answer);
}

const char *python(const char *format, ...)
{
	char code[MESSAGE_MAX];
	const char *answer;
	va_list args;

	va_start(args, format);
	assert_in_range(vsnprintf(code, sizeof(code), format, args), 1, sizeof(code) - 1);
	va_end(args);
	answer = ask(code);
	if (*answer != '=')
		give_up("%s", answer);
	return answer + 1;
}

void python_raises(const char *pattern, const char *code)
{
	const char *answer = ask(code);

	if (fnmatch(pattern, answer, 0))
		give_up("Python answered \"%s\" and not \"%s\"", answer, pattern);
}

void python_exit(void)
{
	pid_t ending = job;

	job = 0;
	close(connection);
	assert_int_equal(job_wait(ending), 0);
}
