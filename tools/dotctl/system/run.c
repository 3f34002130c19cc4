// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/util.h"
#include "system/run.h"

bool have_program(const char *name)
{
	struct words directories = { 0 };
	bool found = false;

	words_split(&directories, getenv("PATH") ?: "/bin:/usr/bin", ":");
	for (size_t i = 0; i < directories.count && !found; i++) {
		char *path = format_string("%s/%s", directories.at[i], name);

		found = !access(path, X_OK);
		free(path);
	}
	words_free(&directories);

	return found;
}

bool run_words(const struct words *command)
{
	posix_spawn_file_actions_t actions;
	posix_spawnattr_t attributes;
	sigset_t none;
	int error, status;
	pid_t child;

	/* It must not eat the user's answers, nor inherit the signals that are blocked here. */
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	sigemptyset(&none);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);

	fflush(stdout);
	error = posix_spawnp(&child, command->at[0], &actions, &attributes, command->at, environ);
	posix_spawnattr_destroy(&attributes);
	posix_spawn_file_actions_destroy(&actions);

	return !error && waitpid(child, &status, 0) == child && !status;
}

bool run(const char *format, ...)
{
	struct words command = { 0 };
	va_list arguments;
	bool succeeded;
	char *line;

	va_start(arguments, format);
	line = format_arguments(format, arguments);
	va_end(arguments);

	words_split(&command, line, " ");
	succeeded = command.count && run_words(&command);
	words_free(&command);
	free(line);

	return succeeded;
}
