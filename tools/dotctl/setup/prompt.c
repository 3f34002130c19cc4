// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/ask.h"
#include "common/util.h"
#include "setup/prompt.h"

#define ANSWER_MAX	1024

void stop(void)
{
	fflush(stdout);
	errx(EXIT_FAILURE, "stopped, and config.txt is as it was");
}

static const char *read_answer(const char *question, const char *hint)
{
	static char answer[ANSWER_MAX];
	bool answered;

	printf("%s [%s] ", question, hint);
	fflush(stdout);
	answered = read_line(answer, sizeof(answer));
	/* A terminal has echoed the user's own. */
	if (!answered || !isatty(STDIN_FILENO))
		putchar('\n');
	if (!answered || !strcasecmp(answer, "q"))
		stop();

	return answer;
}

const char *prompt_text(const char *question, const char *usual)
{
	const char *answer = read_answer(question, *usual ? usual : "Enter");

	return *answer ? answer : usual;
}

bool prompt_yes(const char *question, bool usual)
{
	for (;;) {
		const char *answer = read_answer(question, usual ? "Y/n" : "y/N");

		if (!*answer)
			return usual;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		puts("Type y or n, or q to stop.");
	}
}

size_t prompt_choice(const char *question, const struct words *choices)
{
	putchar('\n');
	for (size_t i = 0; i < choices->count; i++)
		printf("%3zu  %s\n", i + 1, choices->at[i]);

	for (;;) {
		char *end;
		unsigned long number = strtoul(prompt_text(question, "1"), &end, 10);

		if (!*end && number >= 1 && number <= choices->count)
			return number - 1;
		printf("Type a number from 1 to %zu, or q to stop.\n", choices->count);
	}
}
