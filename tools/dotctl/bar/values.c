// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "bar/values.h"
#include "common/util.h"

#define SEPARATORS	"; \t\r\n"

enum { LABEL, NUMBERS, SUFFIX, FIELDS };

bool parse_amount(const char *text, const char *unit, double *amount)
{
	char *end;

	*amount = strtod(text, &end);

	return end != text && (!*end || !strcmp(end, unit)) && isfinite(*amount);
}

static bool add_value(struct values *values, const char *word, struct range range)
{
	double value;

	if (!parse_amount(word, "%", &value)) {
		snprintf(values->error, sizeof(values->error),
			 "a value must be a number, not \"%.40s\"", word);
		return false;
	}

	values->shares = reallocate(values->shares, values->count + 1, sizeof(*values->shares));
	/* Halved, so that no difference overflows. */
	values->shares[values->count++] =
		strchr(word, '%') ? value / 100 :
				    (value / 2 - range.min / 2) / (range.max / 2 - range.min / 2);

	return true;
}

bool values_add(struct values *values, const char *text, struct range range)
{
	char *copy = format_string("%s", text), *rest = copy;
	bool good = true;

	while (good && rest) {
		const char *word = strsep(&rest, SEPARATORS);

		good = !*word || add_value(values, word, range);
	}
	free(copy);

	return good;
}

static bool add_field(struct values *values, const struct chars *field, struct range range)
{
	char *text = allocate(field->count + 1, 4), *end = text;
	bool good;

	for (size_t i = 0; i < field->count; i++)
		end += put_utf8(field->at[i], end);
	good = values_add(values, text, range);
	free(text);

	return good;
}

/* The fields point into @line, and the last keeps any further bars. Returns their count. */
static int split(const struct chars *line, struct chars fields[FIELDS])
{
	int last = 0;

	fields[0] = (struct chars){ .at = line->at };
	for (size_t i = 0; i < line->count; i++) {
		if (line->at[i] == '|' && last < SUFFIX)
			fields[++last] = (struct chars){ .at = line->at + i + 1 };
		else
			fields[last].count++;
	}

	return last + 1;
}

bool values_read_line(struct values *values, const struct chars *line, struct range range)
{
	struct chars fields[FIELDS];
	int count = split(line, fields);

	if (count > NUMBERS)
		chars_copy(&values->label, &fields[LABEL]);
	if (count > SUFFIX)
		chars_copy(&values->suffix, &fields[SUFFIX]);
	if (!add_field(values, count > NUMBERS ? &fields[NUMBERS] : line, range))
		return false;

	/* Words may stand alone, but only behind a bar that says so. */
	snprintf(values->error, sizeof(values->error), "it has no value");

	return values->count || count > NUMBERS;
}

void values_free(struct values *values)
{
	free(values->shares);
	free(values->label.at);
	free(values->suffix.at);
}
