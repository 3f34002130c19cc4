// SPDX-License-Identifier: GPL-2.0-only
/*
 * What matters here of the firmware's rules:
 *
 *	[cm4]				holds until [all]
 *	dtoverlay=dotpanel-ws0010,8bit
 *	dtparam=rom=russian		goes to the overlay above,
 *	dtparam=audio=on		or to the board if that overlay lacks it
 *	dtoverlay=			ends an overlay's scope
 */

#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "config/editor.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"

enum kind { OTHER, ALL, FILTER, INCLUDE, OVERLAY, PARAMETERS };

/* What a line says. @words has what follows the "=" of an OVERLAY or of PARAMETERS. */
struct statement {
	enum kind kind;
	struct words words;
};

static bool starts_with(const char *text, const char *start)
{
	return !strncasecmp(text, start, strlen(start));
}

static struct words split_value(const char *text, enum kind kind)
{
	char *value = format_string("%.*s", (int)strcspn(text, "#\r\n"), text);
	char *after_name = value + strcspn(value, ",:");
	struct words words = { 0 };

	/* An overlay's name may end with a colon too. */
	if (kind == OVERLAY && *after_name)
		*after_name = ',';
	words_split(&words, value, "," BLANKS);
	free(value);

	return words;
}

static struct statement read_statement(const char *line)
{
	static const struct {
		const char *start;
		enum kind kind;
	} kinds[] = {
		{ "[all]", ALL }, { "[", FILTER }, { "include", INCLUDE },
		{ "dtoverlay=", OVERLAY }, { "device_tree_overlay=", OVERLAY },
		{ "dtparam=", PARAMETERS }, { "device_tree_param=", PARAMETERS },
		{ "dtparams=", PARAMETERS }, { "device_tree_params=", PARAMETERS },
	};

	line += strspn(line, BLANKS);
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		struct statement statement = { .kind = kinds[i].kind };

		if (!starts_with(line, kinds[i].start))
			continue;
		if (statement.kind == OVERLAY || statement.kind == PARAMETERS)
			statement.words = split_value(line + strlen(kinds[i].start), statement.kind);

		return statement;
	}

	return (struct statement){ .kind = OTHER };
}

static enum kind kind_of(const char *line)
{
	struct statement statement = read_statement(line);

	words_free(&statement.words);

	return statement.kind;
}

/* New lines get the ending that most lines have. */
static void split_lines(struct config *config, const char *text)
{
	static const char *const endings[] = { "\r\n", "\n", "\r", "" };
	size_t uses[ARRAY_SIZE(endings)] = { 0 }, usual = 1;

	while (*text) {
		size_t length = strcspn(text, "\r\n"), ending = 0;

		while (!starts_with(text + length, endings[ending]))
			ending++;
		if (*endings[ending] && ++uses[ending] > uses[usual])
			usual = ending;
		length += strlen(endings[ending]);

		config->lines = reallocate(config->lines, config->line_count + 1,
					   sizeof(*config->lines));
		config->lines[config->line_count++] = (struct config_line){
			.text = format_string("%.*s", (int)length, text),
		};
		text += length;
	}
	config->ending = endings[usual];
}

/* The first line past those whose dtparam= may go to @entry. */
static size_t end_of_scope(const struct config *config, const struct entry *entry)
{
	size_t line = entry->line + 1;

	while (line < config->line_count && kind_of(config->lines[line].text) != OVERLAY)
		line++;

	return line;
}

/* Sorts a line's parameters into the entry's own and the board's. */
static void sort_parameters(const struct config *config, const struct entry *entry, size_t line,
			    struct words *own, struct words *others)
{
	struct statement statement = read_statement(config->lines[line].text);

	for (size_t i = 0; i < statement.words.count; i++) {
		const char *parameter = statement.words.at[i];
		char *name = parameter_name(parameter);

		words_add(config->has_parameter(entry->overlay, name) ? own : others, "%s",
			  parameter);
		free(name);
	}
	words_free(&statement.words);
}

static bool is_cut(const struct config *config, size_t line)
{
	return strcspn(config->lines[line].text, "#\r\n") > CONFIG_LINE_MAX;
}

static void read_entry(struct config *config, const struct words *words, size_t line, bool filtered)
{
	struct entry entry = { .line = line, .filtered = filtered, .cut = is_cut(config, line) };
	size_t end = end_of_scope(config, &entry);
	struct words others = { 0 };

	if (!words->count || !starts_with(words->at[0], OVERLAY_PREFIX))
		return;

	entry.overlay = format_string("%s", words->at[0] + strlen(OVERLAY_PREFIX));
	for (size_t i = 1; i < words->count; i++)
		words_add(&entry.parameters, "%s", words->at[i]);
	while (++line < end) {
		size_t before = entry.parameters.count;

		sort_parameters(config, &entry, line, &entry.parameters, &others);
		entry.cut |= entry.parameters.count > before && is_cut(config, line);
	}
	words_free(&others);

	config->entries = reallocate(config->entries, config->entry_count + 1, sizeof(entry));
	config->entries[config->entry_count++] = entry;
}

struct config config_parse(const char *text, has_parameter_fn has_parameter)
{
	struct config config = { .has_parameter = has_parameter };
	bool filtered = false;

	config.mark = starts_with(text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
	split_lines(&config, text + strlen(config.mark));

	for (size_t line = 0; line < config.line_count; line++) {
		struct statement statement = read_statement(config.lines[line].text);

		if (statement.kind == OVERLAY)
			read_entry(&config, &statement.words, line, filtered);
		if (statement.kind == ALL || statement.kind == FILTER)
			filtered = statement.kind == FILTER;
		/* An included file may leave a filter open. */
		if (statement.kind == ALL || statement.kind == FILTER || statement.kind == INCLUDE)
			config.ends_under_all = statement.kind == ALL;
		words_free(&statement.words);
	}

	return config;
}

void config_free(struct config *config)
{
	for (size_t i = 0; i < config->line_count; i++) {
		free(config->lines[i].text);
		free(config->lines[i].edited);
	}
	for (size_t i = 0; i < config->entry_count; i++) {
		free(config->entries[i].overlay);
		words_free(&config->entries[i].parameters);
	}
	free(config->lines);
	free(config->entries);
	words_free(&config->appended);
}

/* Adds the parameters to the last of @lines, and to dtparam= lines once that is full. */
static void add_parameters(struct words *lines, const struct words *parameters)
{
	for (size_t i = 0; i < parameters->count; i++) {
		char *last = lines->count ? lines->at[lines->count - 1] : NULL;

		if (last && strlen(last) + 1 + strlen(parameters->at[i]) <= CONFIG_LINE_MAX) {
			lines->at[lines->count - 1] = format_string("%s,%s", last, parameters->at[i]);
			free(last);
		} else {
			words_add(lines, "dtparam=%s", parameters->at[i]);
		}
	}
}

static void add_entry(struct words *lines, const struct entry *entry)
{
	words_add(lines, "dtoverlay=" OVERLAY_PREFIX "%s", entry->overlay);
	add_parameters(lines, &entry->parameters);
}

/* Frees @lines. */
static void edit_line(struct config *config, size_t line, struct words *lines)
{
	words_add(lines, "%s", "");
	free(config->lines[line].edited);
	config->lines[line].edited = words_join(lines, config->ending);
	words_free(lines);
}

/* Takes out an entry's dtparam= lines. Returns whether the board's own remain in its scope. */
static bool remove_continuation(struct config *config, const struct entry *entry)
{
	size_t end = end_of_scope(config, entry);
	bool remain = false;

	for (size_t line = entry->line + 1; line < end; line++) {
		struct words own = { 0 }, others = { 0 }, lines = { 0 };

		sort_parameters(config, entry, line, &own, &others);
		if (own.count) {
			add_parameters(&lines, &others);
			edit_line(config, line, &lines);
		}
		remain |= others.count > 0;
		words_free(&own);
		words_free(&others);
	}

	return remain;
}

void config_append(struct config *config, const struct entry *entry)
{
	if (!config->ends_under_all)
		words_add(&config->appended, "[all]");
	config->ends_under_all = true;
	add_entry(&config->appended, entry);
}

void config_replace(struct config *config, const struct entry *old, const struct entry *entry)
{
	struct words lines = { 0 };

	if (!old->cut && !strcmp(old->overlay, entry->overlay) &&
	    words_have_all(&old->parameters, &entry->parameters) &&
	    words_have_all(&entry->parameters, &old->parameters))
		return;

	remove_continuation(config, old);
	add_entry(&lines, entry);
	edit_line(config, old->line, &lines);
}

static bool follows_an_overlay(const struct config *config, size_t line)
{
	while (line--)
		if (kind_of(config->lines[line].text) == OVERLAY)
			return true;

	return false;
}

void config_remove(struct config *config, const struct entry *old)
{
	struct words lines = { 0 };

	/* Or an earlier overlay would get the board's parameters: vc4-kms-v3d has an "audio" too. */
	if (remove_continuation(config, old) && follows_an_overlay(config, old->line))
		words_add(&lines, "dtoverlay=");
	edit_line(config, old->line, &lines);
}

char *config_text(const struct config *config)
{
	bool in_a_line = false;
	char *text;
	size_t size;
	FILE *stream = open_memstream(&text, &size);

	if (!stream)
		errx(EXIT_FAILURE, "out of memory");

	fputs(config->mark, stream);
	for (size_t i = 0; i < config->line_count; i++) {
		const char *line = config->lines[i].edited ?: config->lines[i].text;

		fputs(line, stream);
		in_a_line = *line && !strpbrk(line, "\r\n");
	}
	if (in_a_line && config->appended.count)
		fputs(config->ending, stream);
	for (size_t i = 0; i < config->appended.count; i++)
		fprintf(stream, "%s%s", config->appended.at[i], config->ending);

	if (ferror(stream) || fclose(stream))
		errx(EXIT_FAILURE, "out of memory");

	return text;
}
