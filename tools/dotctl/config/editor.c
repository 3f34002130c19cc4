// SPDX-License-Identifier: GPL-2.0-only
/*
 * The firmware gives a dtparam= to the last overlay that it has loaded:
 *
 *	dtoverlay=dotpanel-ws0010,8bit
 *	dtparam=rom=russian		goes to the overlay above,
 *	dtparam=audio=on		or to the board if that overlay lacks it
 *	[pi4]
 *	dtparam=rom=japanese		goes to it only on a Pi 4
 *	[all]
 *	dtoverlay=			ends an overlay's scope
 *
 * A panel's own parameters are those that go to it on every Pi that loads it, and never elsewhere.
 * Only these are edited.
 */

#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "config/editor.h"

enum claim { NOT_ITS, MAY_BE_ITS, ITS_OWN };

/* To whom a dtparam= on line @number belongs. An included file may hold either kind of line. */
static enum claim claim_on(const struct config *config, const struct entry *entry, size_t number)
{
	const struct config_line *first = &config->lines.at[entry->line];
	const struct config_line *line = &config->lines.at[number];
	enum claim claim = lines_share_filters(first, line) ? ITS_OWN : MAY_BE_ITS;

	if (number <= entry->line || (line->kind != LINE_PARAMETERS && line->kind != LINE_INCLUDE))
		return NOT_ITS;

	for (const struct config_line *between = first + 1; between <= line; between++) {
		if (between->kind == LINE_OVERLAY &&
		    (line_applies_with(between, first) || line_applies_with(between, line)))
			return NOT_ITS;
		if (between->kind == LINE_OVERLAY || between->kind == LINE_INCLUDE)
			claim = MAY_BE_ITS;
	}

	return claim;
}

bool config_overlay_takes(const struct config *config, const char *overlay, const char *parameter)
{
	char *name = parameter_name(parameter);
	bool has = config->has_parameter(overlay, name);

	free(name);

	return has;
}

static bool is_cut(const struct config_line *line)
{
	return line->end > CONFIG_LINE_MAX;
}

static void read_own_parameters(const struct config *config, struct entry *entry, size_t number)
{
	const struct config_line *line = &config->lines.at[number];

	for (size_t i = 0; i < line->words.count; i++) {
		if (config_overlay_takes(config, entry->overlay, line->words.at[i])) {
			words_add(&entry->parameters, "%s", line->words.at[i]);
			entry->cut |= is_cut(line);
		}
	}
}

static void read_entry(struct config *config, size_t number)
{
	const struct config_line *line = &config->lines.at[number];
	struct entry entry = { .line = number, .filtered = line->filters.count, .cut = is_cut(line) };

	if (strncasecmp(words_at(&line->words, 0), OVERLAY_PREFIX, strlen(OVERLAY_PREFIX)))
		return;

	entry.overlay = format_string("%s", line->words.at[0] + strlen(OVERLAY_PREFIX));
	for (size_t i = 1; i < line->words.count; i++)
		words_add(&entry.parameters, "%s", line->words.at[i]);
	while (++number < config->lines.count)
		if (claim_on(config, &entry, number) == ITS_OWN)
			read_own_parameters(config, &entry, number);

	config->entries = reallocate(config->entries, config->entry_count + 1, sizeof(entry));
	config->entries[config->entry_count++] = entry;
}

struct config config_parse(const char *text, has_parameter_fn has_parameter)
{
	struct config config = { .lines = config_lines_read(text), .has_parameter = has_parameter };

	for (size_t number = 0; number < config.lines.count; number++) {
		enum line_kind kind = config.lines.at[number].kind;

		if (kind == LINE_OVERLAY)
			read_entry(&config, number);
		/* An included file may leave a filter open. */
		if (kind == LINE_ALL || kind == LINE_FILTER || kind == LINE_INCLUDE)
			config.ends_under_all = kind == LINE_ALL;
	}

	return config;
}

void config_free(struct config *config)
{
	for (size_t i = 0; i < config->entry_count; i++) {
		free(config->entries[i].overlay);
		words_free(&config->entries[i].parameters);
	}
	free(config->entries);
	config_lines_free(&config->lines);
	words_free(&config->appended);
}

static void extend(char **text, const char *more, size_t length)
{
	char *before = *text;

	*text = format_string("%s%.*s", before, (int)length, more);
	free(before);
}

/* Adds a dtoverlay= line, and goes on in dtparam= lines once that is full. */
static void add_entry(struct words *lines, const char *indent, const struct entry *entry)
{
	words_add(lines, "%sdtoverlay=" OVERLAY_PREFIX "%s", indent, entry->overlay);
	for (size_t i = 0; i < entry->parameters.count; i++) {
		const char *parameter = entry->parameters.at[i];
		char **last = &lines->at[lines->count - 1];

		if (strlen(*last) + 1 + strlen(parameter) <= CONFIG_LINE_MAX) {
			extend(last, ",", 1);
			extend(last, parameter, strlen(parameter));
		} else {
			words_add(lines, "dtparam=%s", parameter);
		}
	}
}

/* Puts @lines, which it frees, in place of what @line says. Its comment and its ending stay. */
static void edit_line(const struct config *config, struct config_line *line, struct words *lines)
{
	const char *tail = line->text + line->end, *ending = line->text + line->ending;
	const char *comment = strchr(tail, '#');
	struct words all = { 0 };

	if (comment && lines->count && strlen(lines->at[0]) + (ending - tail) <= CONFIG_LINE_MAX)
		extend(&lines->at[0], tail, ending - tail);
	else if (comment)
		words_add(&all, "%.*s%.*s", line->start, line->text, (int)(ending - comment), comment);
	words_add_all(&all, lines);

	free(line->edited);
	line->edited = words_join(&all, config->lines.ending);
	if (all.count)
		extend(&line->edited, ending, strlen(ending));
	words_free(&all);
	words_free(lines);
}

/* Takes @overlay's parameters out of a dtparam= line. Returns whether others remain there. */
static bool remove_parameters(const struct config *config, struct config_line *line,
			      const char *overlay)
{
	const char *at = line->text + line->value;
	struct words rest = { 0 };
	bool found = false, remain;

	for (size_t i = 0; i < line->words.count; i++) {
		const char *parameter = line->words.at[i];
		size_t length = strspn(at, PARAMETER_SEPARATORS) + strlen(parameter);

		if (config_overlay_takes(config, overlay, parameter))
			found = true;
		else if (rest.count)
			extend(&rest.at[0], at, length);
		else
			words_add(&rest, "%.*s%s", line->value, line->text, parameter);
		at += length;
	}

	remain = rest.count;
	if (found)
		edit_line(config, line, &rest);
	words_free(&rest);

	return remain;
}

/* Takes out an entry's own dtparam= lines. Returns whether others may remain in its scope. */
static bool remove_continuation(struct config *config, const struct entry *entry)
{
	bool remain = false;

	for (size_t number = entry->line + 1; number < config->lines.count; number++) {
		enum claim claim = claim_on(config, entry, number);

		if (claim == ITS_OWN)
			remain |= remove_parameters(config, &config->lines.at[number], entry->overlay);
		else
			remain |= claim == MAY_BE_ITS;
	}

	return remain;
}

void config_append(struct config *config, const struct entry *entry)
{
	if (!config->ends_under_all)
		words_add(&config->appended, "[all]");
	config->ends_under_all = true;
	add_entry(&config->appended, "", entry);
}

void config_replace(struct config *config, const struct entry *old, const struct entry *entry)
{
	struct config_line *line = &config->lines.at[old->line];
	char *indent = format_string("%.*s", line->start, line->text);
	struct words lines = { 0 };

	remove_continuation(config, old);
	add_entry(&lines, indent, entry);
	edit_line(config, line, &lines);
	free(indent);
}

/* Whether an overlay above line @number is still there after the edits so far. */
static bool follows_an_overlay(const struct config *config, size_t number)
{
	while (number--) {
		const struct config_line *line = &config->lines.at[number];

		if (line->kind == LINE_OVERLAY && !line->removed)
			return true;
	}

	return false;
}

void config_remove(struct config *config, const struct entry *old)
{
	struct config_line *line = &config->lines.at[old->line];
	struct words lines = { 0 };

	/*
	 * What remains must not fall to an earlier overlay: vc4-kms-v3d has an "audio" too. With none
	 * above it, the empty line would keep the firmware from loading a HAT's overlay.
	 */
	if (remove_continuation(config, old) && follows_an_overlay(config, old->line))
		words_add(&lines, "dtoverlay=");
	line->removed = !lines.count;
	edit_line(config, line, &lines);
}

bool config_line_overrules(const struct config *config, size_t number, const struct entry *old,
			   const char *overlay)
{
	const struct config_line *line = &config->lines.at[number];
	enum claim claim = line->kind == LINE_PARAMETERS ? claim_on(config, old, number) : NOT_ITS;

	for (size_t i = 0; claim != NOT_ITS && i < line->words.count; i++)
		if (config_overlay_takes(config, overlay, line->words.at[i]) &&
		    (claim == MAY_BE_ITS ||
		     !config_overlay_takes(config, old->overlay, line->words.at[i])))
			return true;

	return false;
}

char *config_text(const struct config *config)
{
	const char *ending = config->lines.ending;
	bool in_a_line = false;
	char *text;
	size_t size;
	FILE *stream = open_memstream(&text, &size);

	if (!stream)
		errx(EXIT_FAILURE, "out of memory");

	fputs(config->lines.mark, stream);
	for (size_t i = 0; i < config->lines.count; i++) {
		const char *line = config->lines.at[i].edited ?: config->lines.at[i].text;

		fputs(line, stream);
		in_a_line = *line && !strchr("\r\n", line[strlen(line) - 1]);
	}
	if (in_a_line && config->appended.count)
		fputs(ending, stream);
	for (size_t i = 0; i < config->appended.count; i++)
		fprintf(stream, "%s%s", config->appended.at[i], ending);

	if (ferror(stream) || fclose(stream))
		errx(EXIT_FAILURE, "out of memory");

	return text;
}
