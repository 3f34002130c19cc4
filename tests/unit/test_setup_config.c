// SPDX-License-Identifier: GPL-2.0-only
/* The editor of config.txt, on random files. */
#define _GNU_SOURCE
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "common/util.h"
#include "config/editor.h"
#include "random.h"

#define ROUNDS	600

static const char *const endings[] = { "\n", "\r\n" };

/* Ours all start with a p. */
static bool has_parameter(const char *overlay, const char *parameter)
{
	return *parameter == 'p';
}

static char *random_file(struct random *random, const char *ending)
{
	static const char *const stock[] = {
		"", "  ", "# a comment, [all] of it", "#dtoverlay=dotpanel-old", "[all]", "[cm4]",
		"[none]", "include more.txt", "arm_boost=1", "dtparam=audio=on", "dtoverlay=",
		"dtoverlay=vc4-kms-v3d", "dtoverlay=dotpanel-one", "\tdtoverlay=dotpanel-two:p1=2 # it",
		"dtparam=p7=1", "dtparam=p8,spi=on,p9=x", "# caf\xe9",
	};
	struct words lines = { 0 };
	char *text;

	words_add(&lines, "%s# top", random_below(random, 4) ? "" : "\xef\xbb\xbf");
	for (unsigned int count = 1 + random_below(random, 12); count--;)
		words_add(&lines, "%s", stock[random_below(random, ARRAY_SIZE(stock))]);
	if (random_below(random, 4))
		words_add(&lines, "%s", "");
	text = words_join(&lines, ending);
	words_free(&lines);

	return text;
}

static struct entry random_entry(struct random *random)
{
	struct entry entry = { .overlay = "new" };

	for (unsigned int count = random_below(random, 12); count--;) {
		int longest = random_below(random, 4) ? 12 : CONFIG_PARAMETER_MAX - 4;

		words_add(&entry.parameters, "p%02u=%0*d", count,
			  1 + (int)random_below(random, longest), 7);
	}

	return entry;
}

/* Frees the config. */
static char *finish(struct config *config)
{
	char *text = config_text(config);

	config_free(config);

	return text;
}

/*
 * What the firmware would make of a file: a word for each setting, with its filter, and for a
 * parameter the overlay that gets it. A foreign overlay is taken to have every parameter.
 */
static struct words meaning(const char *text)
{
	struct words lines = { 0 }, settings = { 0 };
	char filter[16] = "[all]", scope[32] = "";

	words_split(&lines, text, "\r\n");
	for (size_t i = 0; i < lines.count; i++) {
		const char *line = lines.at[i] + strspn(lines.at[i], "\t");
		struct words parts = { 0 };

		assert_in_range(strlen(lines.at[i]), 1, CONFIG_LINE_MAX);
		if (*line == '[') {
			snprintf(filter, sizeof(filter), "%s", line);
		} else if (strncmp(line, "dt", 2)) {
			words_add(&settings, "%s %s", filter, line);
		} else if (line[2] == 'o') {
			*scope = '\0';
			sscanf(line, "dtoverlay=%31[^,:]", scope);
			if (*scope)
				words_add(&settings, "%s %s", filter, scope);
			words_split(&parts, line + strcspn(line, ",:"), ",: #it");
		} else {
			words_split(&parts, line + strlen("dtparam="), ",");
		}

		for (size_t j = 0; j < parts.count; j++) {
			bool passed_on = !strncmp(scope, "dotpanel", 8) && *parts.at[j] != 'p';

			words_add(&settings, "%s %s %s", filter,
				  passed_on || !*scope ? "board" : scope, parts.at[j]);
		}
		words_free(&parts);
	}
	words_free(&lines);

	return settings;
}

/* The settings that have @word, or those that lack it, a line each. */
static char *settings_of(const char *text, const char *word, bool having)
{
	struct words all = meaning(text), some = { 0 };
	char *joined;

	for (size_t i = 0; i < all.count; i++)
		if (!!strstr(all.at[i], word) == having)
			words_add(&some, "%s", all.at[i]);
	joined = words_join(&some, "\n");
	words_free(&all);
	words_free(&some);

	return joined;
}

/* Frees both. */
static void assert_same(char *one, char *other)
{
	assert_string_equal(one, other);
	free(one);
	free(other);
}

static void assert_endings(const char *text, const char *ending)
{
	for (const char *at = text; *(at += strcspn(at, "\r\n")); at += strlen(ending))
		assert_memory_equal(at, ending, strlen(ending));
}

static void assert_means(const char *text, const struct entry *entry)
{
	struct words wanted = { 0 };

	words_add(&wanted, "[all] dotpanel-new");
	for (size_t i = 0; i < entry->parameters.count; i++)
		words_add(&wanted, "[all] dotpanel-new %s", entry->parameters.at[i]);
	assert_same(settings_of(text, "dotpanel-new", true), words_join(&wanted, "\n"));
	words_free(&wanted);
}

static void any_bytes_come_back_unchanged(void **state)
{
	static const char alphabet[] = "\r\n\n[]all=,:# \xef\xbb\xbf";
	struct random random = random_start(1);

	for (int round = 0; round < ROUNDS; round++) {
		char *text = random_file(&random, "\n");
		struct config config;

		for (int slips = 0; slips < 8; slips++)
			text[random_below(&random, strlen(text))] =
				alphabet[random_below(&random, sizeof(alphabet) - 1)];
		config = config_parse(text, has_parameter);
		assert_same(finish(&config), text);
	}
}

static void a_panel_is_added_under_all_and_only_once(void **state)
{
	struct random random = random_start(2);

	for (int round = 0; round < ROUNDS; round++) {
		const char *ending = endings[round % 2];
		char *before = random_file(&random, ending), *after;
		struct config config = config_parse(before, has_parameter);
		struct entry entry = random_entry(&random);

		config_append(&config, &entry);
		after = finish(&config);
		assert_memory_equal(after, before, strlen(before));
		assert_endings(after, ending);
		assert_means(after, &entry);
		assert_same(settings_of(after, "dotpanel-new", false), settings_of(before, "", true));

		config = config_parse(after, has_parameter);
		config_replace(&config, &config.entries[config.entry_count - 1], &entry);
		assert_same(finish(&config), after);
		words_free(&entry.parameters);
		free(before);
	}
}

static size_t count_entries(const char *text)
{
	struct config config = config_parse(text, has_parameter);
	size_t count = config.entry_count;

	config_free(&config);

	return count;
}

static void changing_or_removing_a_panel_leaves_the_rest(void **state)
{
	struct random random = random_start(3);

	for (int round = 0; round < ROUNDS; round++) {
		const char *ending = endings[round % 2];
		char *top = random_file(&random, ending), *bottom = random_file(&random, ending);
		char *before = format_string("%s%s[all]%sdtoverlay=dotpanel-new,p0%s%s", top, ending,
					     ending, ending, bottom), *after;
		struct config config = config_parse(before, has_parameter);
		const struct entry *old = &config.entries[count_entries(top)];
		struct entry entry = random_entry(&random);
		bool removing = random_below(&random, 2);

		if (removing)
			config_remove(&config, old);
		else
			config_replace(&config, old, &entry);
		after = finish(&config);

		if (removing)
			assert_null(strstr(after, "dotpanel-new"));
		else
			assert_means(after, &entry);
		assert_endings(after, ending);
		assert_same(settings_of(after, "dotpanel-new", false),
			    settings_of(before, "dotpanel-new", false));

		words_free(&entry.parameters);
		free(top);
		free(bottom);
		free(before);
		free(after);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(any_bytes_come_back_unchanged),
		cmocka_unit_test(a_panel_is_added_under_all_and_only_once),
		cmocka_unit_test(changing_or_removing_a_panel_leaves_the_rest),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
