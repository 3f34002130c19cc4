// SPDX-License-Identifier: GPL-2.0-only
/* The values that options take. */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "commands/command.h"

#define SIDE_MAX	512

long parse_number(const char *what, const char *text, long least, long most)
{
	char *end;
	long number;

	errno = 0;
	number = strtol(text, &end, 10);
	if (errno || end == text || *end || number < least || number > most)
		errx(EXIT_USAGE, "%s must be a whole number from %ld to %ld, not \"%s\"", what,
		     least, most, text);

	return number;
}

int parse_word(const char *what, const char *text, const char *words)
{
	const char *word = words;

	for (int place = 0; *word; place++) {
		size_t length = strcspn(word, ",");

		if (length == strlen(text) && !strncmp(word, text, length))
			return place;
		word += length + strspn(word + length, ", ");
	}
	errx(EXIT_USAGE, "%s cannot be \"%s\": it takes %s", what, text, words);
}

bool is_size(const char *text)
{
	return !text[strspn(text, "0123456789x+- ")];
}

struct size parse_size(const char *what, const char *text)
{
	struct size size;
	char more;

	if (sscanf(text, "%4dx%4d%c", &size.width, &size.height, &more) != 2 ||
	    MIN(size.width, size.height) < 1 || MAX(size.width, size.height) > SIDE_MAX)
		errx(EXIT_USAGE, "%s must be a size from 1x1 to %dx%d, not \"%s\"", what, SIDE_MAX,
		     SIDE_MAX, text);

	return size;
}

long parse_delay(const char *text)
{
	return 1000 * parse_number("--delay", text, 0, 3600);
}

struct arguments remaining_arguments(const struct argp_state *state)
{
	return (struct arguments){ state->argv + state->next, state->argc - state->next };
}

struct module parse_text_preview(const char *text)
{
	struct size size;

	if (!is_size(text))
		return module_of_overlay(text);

	size = parse_size("--preview", text);

	return module_of_size(size.width, size.height);
}

char *negative_number(int digit, struct argp_state *state)
{
	char *word = state->argv[state->next - 1];

	if (word[1] != digit)
		argp_error(state, "there is no option -%c", digit);

	return word;
}
