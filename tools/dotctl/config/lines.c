// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "common/util.h"
#include "config/lines.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"

static const struct {
	const char *start;
	enum line_kind kind;
} keywords[] = {
	{ "[all]", LINE_ALL },
	{ "[", LINE_FILTER },
	{ "include", LINE_INCLUDE },
	{ "dtoverlay=", LINE_OVERLAY },
	{ "device_tree_overlay=", LINE_OVERLAY },
	{ "dtparam=", LINE_PARAMETERS },
	{ "dtparams=", LINE_PARAMETERS },
	{ "device_tree_param=", LINE_PARAMETERS },
	{ "device_tree_params=", LINE_PARAMETERS },
	{ "os_prefix=", LINE_OS_PREFIX },
	{ "overlay_prefix=", LINE_OVERLAY_PREFIX },
	{ "upstream_kernel=", LINE_UPSTREAM_KERNEL },
	{ "", LINE_OTHER },
};

static bool starts_with(const char *text, const char *start)
{
	return !strncasecmp(text, start, strlen(start));
}

static void split_value(struct config_line *line)
{
	char *value = format_string("%.*s", line->end - line->value, line->text + line->value);
	char *after_name = value + strcspn(value, ",:");

	/* An overlay's name may end with a colon too. */
	if (line->kind == LINE_OVERLAY && *after_name)
		*after_name = ',';
	words_split(&line->words, value, PARAMETER_SEPARATORS);
	free(value);
}

static struct config_line read_line(const char *text, size_t length)
{
	struct config_line line = { .text = format_string("%.*s", (int)length, text) };
	size_t keyword = 0;

	line.start = (int)strspn(line.text, BLANKS);
	while (!starts_with(line.text + line.start, keywords[keyword].start))
		keyword++;
	line.kind = keywords[keyword].kind;
	line.value = line.start + (int)strlen(keywords[keyword].start);

	line.ending = (int)strcspn(line.text, "\r\n");
	line.end = (int)strcspn(line.text, "#\r\n");
	while (line.end > line.value && isblank((unsigned char)line.text[line.end - 1]))
		line.end--;
	if (line.kind != LINE_OTHER)
		split_value(&line);

	return line;
}

static bool names_a_model(const char *filter)
{
	return starts_with(filter, "pi") || starts_with(filter, "cm");
}

/* A filter replaces one of its own type, as [pi5] does [pi4], and combines with the others. */
static void add_filter(struct words *filters, const struct config_line *line)
{
	const char *name = line->text + line->value;
	char *filter = format_string("%.*s", (int)strcspn(name, "]\r\n"), name);
	struct words kept = { 0 };

	for (char *c = filter; *c; c++)
		*c = (char)tolower((unsigned char)*c);
	for (size_t i = 0; i < filters->count; i++)
		if (!names_a_model(filter) || !names_a_model(filters->at[i]))
			words_add(&kept, "%s", filters->at[i]);
	parameter_set(&kept, "%s", filter);

	words_free(filters);
	*filters = kept;
	free(filter);
}

static void apply_filters(struct config_lines *lines)
{
	struct words filters = { 0 };

	for (size_t i = 0; i < lines->count; i++) {
		struct config_line *line = &lines->at[i];

		if (line->kind == LINE_ALL)
			words_free(&filters);
		else if (line->kind == LINE_FILTER)
			add_filter(&filters, line);
		else if (words_have(&filters, "none"))
			line->kind = LINE_OTHER;
		if (line->kind != LINE_OTHER)
			words_add_all(&line->filters, &filters);
	}
	words_free(&filters);
}

struct config_lines config_lines_read(const char *text)
{
	static const char *const endings[] = { "\r\n", "\n", "\r", "" };
	size_t uses[ARRAY_SIZE(endings)] = { 0 }, usual = 1;
	struct config_lines lines = {
		.mark = starts_with(text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "",
	};

	for (text += strlen(lines.mark); *text;) {
		size_t length = strcspn(text, "\r\n"), ending = 0;

		while (!starts_with(text + length, endings[ending]))
			ending++;
		if (*endings[ending] && ++uses[ending] > uses[usual])
			usual = ending;
		length += strlen(endings[ending]);

		lines.at = reallocate(lines.at, lines.count + 1, sizeof(*lines.at));
		lines.at[lines.count++] = read_line(text, length);
		text += length;
	}
	lines.ending = endings[usual];
	apply_filters(&lines);

	return lines;
}

void config_lines_free(struct config_lines *lines)
{
	for (size_t i = 0; i < lines->count; i++) {
		free(lines->at[i].text);
		free(lines->at[i].edited);
		words_free(&lines->at[i].words);
		words_free(&lines->at[i].filters);
	}
	free(lines->at);
}

bool line_applies_with(const struct config_line *line, const struct config_line *other)
{
	return words_have_all(&other->filters, &line->filters);
}

bool lines_share_filters(const struct config_line *one, const struct config_line *other)
{
	return words_have_all(&one->filters, &other->filters) &&
	       one->filters.count == other->filters.count;
}

char *line_filters_text(const struct config_line *line)
{
	char *joined = words_join(&line->filters, "] [");
	char *text = format_string("[%s]", *joined ? joined : "all");

	free(joined);

	return text;
}
