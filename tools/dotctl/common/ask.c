// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>
#include <unistd.h>

#include "common/ask.h"
#include "common/util.h"
#include "common/wait.h"

#define UNATTENDED_MS	2000

bool read_line(char *line, size_t room)
{
	size_t length = 0;
	char c;

	do {
		if (!wait_for_input(STDIN_FILENO, NEVER) || read(STDIN_FILENO, &c, 1) != 1)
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
	fflush(stdout);

	return wait_us(delay_ms * 1000ULL) ? ANSWER_NONE : ANSWER_QUIT;
}
