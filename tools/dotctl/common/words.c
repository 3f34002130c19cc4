// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "common/words.h"

static void adopt(struct words *words, char *word)
{
	words->at = reallocate(words->at, words->count + 2, sizeof(*words->at));
	words->at[words->count++] = word;
	words->at[words->count] = NULL;
}

void words_add(struct words *words, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	adopt(words, format_arguments(format, arguments));
	va_end(arguments);
}

void words_add_all(struct words *words, const struct words *more)
{
	for (size_t i = 0; i < more->count; i++)
		words_add(words, "%s", more->at[i]);
}

void words_split(struct words *words, const char *text, const char *separators)
{
	while (*(text += strspn(text, separators))) {
		int length = (int)strcspn(text, separators);

		words_add(words, "%.*s", length, text);
		text += length;
	}
}

void words_free(struct words *words)
{
	for (size_t i = 0; i < words->count; i++)
		free(words->at[i]);
	free(words->at);
	*words = (struct words){ 0 };
}

const char *words_at(const struct words *words, size_t index)
{
	return index < words->count ? words->at[index] : "";
}

bool words_have(const struct words *words, const char *word)
{
	for (size_t i = 0; i < words->count; i++)
		if (!strcmp(words->at[i], word))
			return true;

	return false;
}

bool words_have_all(const struct words *words, const struct words *wanted)
{
	for (size_t i = 0; i < wanted->count; i++)
		if (!words_have(words, wanted->at[i]))
			return false;

	return true;
}

char *words_join(const struct words *words, const char *separator)
{
	char *text = allocate(1, 1);

	for (size_t i = 0; i < words->count; i++) {
		char *before = text;

		text = format_string("%s%s%s", before, i ? separator : "", words->at[i]);
		free(before);
	}

	return text;
}

/* The share of their letters that the two have in the same order, blind to case. */
static double likeness(const char *one, const char *other)
{
	size_t length = strlen(other), common;
	size_t *row = allocate(length + 1, sizeof(*row));

	for (const char *c = one; *c; c++) {
		size_t diagonal = 0;

		for (size_t i = 0; i < length; i++) {
			size_t above = row[i + 1];

			row[i + 1] = strncasecmp(c, other + i, 1) ? MAX(row[i], above) : diagonal + 1;
			diagonal = above;
		}
	}
	common = row[length];
	free(row);

	return 2.0 * (double)common / (double)(strlen(one) + length);
}

const char *words_nearest(const struct words *words, const char *typed)
{
	const char *nearest = "";
	double best = -1;

	for (size_t i = 0; i < words->count; i++) {
		double score = likeness(words->at[i], typed);

		if (score > best) {
			best = score;
			nearest = words->at[i];
		}
	}

	return nearest;
}

char *parameter_name(const char *parameter)
{
	return format_string("%.*s", (int)strcspn(parameter, "="), parameter);
}

static bool share_a_name(const char *one, const char *other)
{
	size_t length = strcspn(one, "=");

	return length == strcspn(other, "=") && !strncmp(one, other, length);
}

const char *parameter_value(const struct words *parameters, const char *name)
{
	for (size_t i = parameters->count; i--;) {
		const char *equals = strchr(parameters->at[i], '=');

		if (share_a_name(parameters->at[i], name))
			return equals ? equals + 1 : "";
	}

	return NULL;
}

void parameter_unset(struct words *parameters, const char *parameter)
{
	struct words kept = { 0 };

	for (size_t i = 0; i < parameters->count; i++)
		if (!share_a_name(parameters->at[i], parameter))
			words_add(&kept, "%s", parameters->at[i]);
	words_free(parameters);
	*parameters = kept;
}

void parameter_set(struct words *parameters, const char *format, ...)
{
	va_list arguments;
	char *parameter;

	va_start(arguments, format);
	parameter = format_arguments(format, arguments);
	va_end(arguments);

	parameter_unset(parameters, parameter);
	adopt(parameters, parameter);
}
