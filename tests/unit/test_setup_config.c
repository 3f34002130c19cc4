// SPDX-License-Identifier: GPL-2.0-only
/* The editor of config.txt, on random files, as several Pis would read them. */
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

#define ROUNDS	400
/* The panel that is edited. No other line has this name. */
#define NAMED	"dotpanel-new"

static const char *const endings[] = { "\n", "\r\n" };

static const struct pi {
	const char *model, *gpio;
} pis[] = {
	{ "[pi3]", "[gpio4=0]" }, { "[pi4]", "[gpio4=0]" }, { "[pi5]", "[gpio4=0]" },
	{ "[pi3]", "[gpio4=1]" }, { "[pi4]", "[gpio4=1]" }, { "[pi5]", "[gpio4=1]" },
};

/* Ours all start with a p. */
static bool has_parameter(const char *overlay, const char *parameter)
{
	return *parameter == 'p';
}

/* Each @ becomes a number that no other line has, so that its parameter or comment can be traced. */
static void add_random_lines(struct random *random, struct words *lines)
{
	static const char *const stock[] = {
		"", "  ", "# @: [all] of it", "#dtoverlay=dotpanel-old@", "# caf\xe9 @", "arm_boost=@",
		"[all]", "[all]", "[all] # @", "[pi4]", "[pi5]", "[gpio4=1]", "[gpio4=0]", "[none]",
		"include more@.txt", "dtoverlay=", "dtoverlay=vc4@", "dtoverlay=dotpanel-one@",
		"\tdtoverlay=dotpanel-two@:p@=2 # @", "dtparam=audio@=on", "dtparam=p@=1", "dtparam=p@",
		"dtparam=p@=1 # @", "  dtparam=pa@,spi@=on, i2s@,pb@=x\t# @, too",
	};

	for (unsigned int count = random_below(random, 10); count--;) {
		char line[128], *end = line;

		for (const char *c = stock[random_below(random, ARRAY_SIZE(stock))]; *c; c++)
			end += *c == '@' ? sprintf(end, "%03zu", lines->count) : sprintf(end, "%c", *c);
		words_add(lines, "%.*s", (int)(end - line), line);
	}
}

/* @middle may be NULL. */
static char *random_file(struct random *random, const char *ending, const char *middle)
{
	struct words lines = { 0 };
	char *text;

	words_add(&lines, "%s# top", random_below(random, 4) ? "" : "\xef\xbb\xbf");
	add_random_lines(random, &lines);
	if (middle)
		words_add(&lines, "%s", middle);
	add_random_lines(random, &lines);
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
		int longest = random_below(random, 4) ? 12 : CONFIG_PARAMETER_MAX - 5;

		words_add(&entry.parameters, "pn%02u=%0*d", count,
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

struct firmware {
	bool other_model, other_gpio, none;
	char scope[32];
	struct words settings;
};

static void obey_filter(struct firmware *firmware, const struct pi *pi, const char *filter)
{
	bool all = !strcmp(filter, "[all]");

	if (all || filter[1] == 'p')
		firmware->other_model = !all && strcmp(filter, pi->model);
	if (all || filter[1] == 'g')
		firmware->other_gpio = !all && strcmp(filter, pi->gpio);
	if (all || filter[1] == 'n')
		firmware->none = !all;
}

/* A foreign overlay is taken to have every parameter, and the board none of ours. */
static void obey_line(struct firmware *firmware, const struct words *parts)
{
	size_t first = strncmp(parts->at[0], "dtoverlay=", strlen("dtoverlay=")) ? 0 : 1;

	if (strncmp(parts->at[0], "dt", 2)) {
		words_add(&firmware->settings, "%s", parts->at[0]);
		return;
	}
	if (first) {
		snprintf(firmware->scope, sizeof(firmware->scope), "%s", strchr(parts->at[0], '=') + 1);
		if (*firmware->scope)
			words_add(&firmware->settings, "%s", firmware->scope);
	}

	for (size_t i = first; i < parts->count; i++) {
		const char *parameter = parts->at[i] + (i ? 0 : strlen("dtparam="));
		bool ours = !strncmp(firmware->scope, "dotpanel", strlen("dotpanel"));

		if (*firmware->scope && (!ours || *parameter == 'p'))
			words_add(&firmware->settings, "%s %s", firmware->scope, parameter);
		else if (*parameter != 'p')
			words_add(&firmware->settings, "board %s", parameter);
	}
}

/* What a Pi makes of a file: a word for each setting, and for a parameter also who gets it. */
static struct words meaning(const char *text, const struct pi *pi)
{
	struct firmware firmware = { 0 };
	struct words lines = { 0 };

	words_split(&lines, strchr(text, '#'), "\r\n");
	for (size_t i = 0; i < lines.count; i++) {
		struct words parts = { 0 };

		assert_in_range(strlen(lines.at[i]), 1, CONFIG_LINE_MAX);
		*strchrnul(lines.at[i], '#') = '\0';
		words_split(&parts, lines.at[i], ",: \t");
		if (*words_at(&parts, 0) == '[')
			obey_filter(&firmware, pi, parts.at[0]);
		else if (parts.count && !firmware.other_model && !firmware.other_gpio && !firmware.none)
			obey_line(&firmware, &parts);
		words_free(&parts);
	}
	words_free(&lines);

	return firmware.settings;
}

/* The settings that have @word, or those that lack it, a line each. */
static char *settings_of(const char *text, const struct pi *pi, const char *word, bool having)
{
	struct words all = meaning(text, pi), some = { 0 };
	char *joined;

	for (size_t i = 0; i < all.count; i++)
		if (!!strstr(all.at[i], word) == having)
			words_add(&some, "%s", all.at[i]);
	joined = words_join(&some, "\n");
	words_free(&all);
	words_free(&some);

	return joined;
}

static bool has_setting(const char *text, const struct pi *pi, const char *word)
{
	char *settings = settings_of(text, pi, word, true);
	bool has = *settings;

	free(settings);

	return has;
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

static void assert_means(const char *text, const struct pi *pi, const struct entry *entry)
{
	struct words wanted = { 0 };

	for (size_t i = 0; i < entry->parameters.count; i++)
		words_add(&wanted, NAMED " %s", entry->parameters.at[i]);
	assert_true(has_setting(text, pi, NAMED));
	assert_same(settings_of(text, pi, " pn", true), words_join(&wanted, "\n"));
	words_free(&wanted);
}

static void assert_rest_means_the_same(const char *before, const char *after)
{
	for (const struct pi *pi = pis; pi < pis + ARRAY_SIZE(pis); pi++)
		assert_same(settings_of(after, pi, NAMED, false), settings_of(before, pi, NAMED, false));
}

/* On each Pi that has the panel the parameter is the panel's, and on the others it is nobody's. */
static bool is_the_panels_own(const char *text, const char *parameter)
{
	char *given = format_string(NAMED " %s", parameter);
	bool own = true;

	for (const struct pi *pi = pis; pi < pis + ARRAY_SIZE(pis); pi++)
		own &= has_setting(text, pi, NAMED) ? has_setting(text, pi, given) :
						      !has_setting(text, pi, parameter);
	free(given);

	return own;
}

/* Returns where in @rest it ends. */
static const char *assert_follows(const char *rest, const char *part, const char *before)
{
	const char *found = strstr(rest, part);

	if (!found)
		fail_msg("\"%s\" is lost from:\n%s", part, before);

	return found + strlen(part);
}

/* Every comment survives, and so does every line but for the panel's own parameters. */
static void assert_rest_survives(const char *before, const char *after)
{
	struct words lines = { 0 };
	const char *rest = after;

	words_split(&lines, before, "\r\n");
	for (size_t i = 0; i < lines.count; i++) {
		const char *line = lines.at[i], *parameters = strstr(line, "dtparam=");
		bool changed = strstr(line, NAMED);
		struct words parts = { 0 };

		words_split(&parts, parameters ? parameters + strlen("dtparam=") : "", ", \t");
		for (size_t j = 0; j < parts.count && *parts.at[j] != '#'; j++) {
			if (strstr(after, parts.at[j]))
				continue;
			if (!is_the_panels_own(before, parts.at[j]))
				fail_msg("%s is lost from:\n%s", parts.at[j], before);
			changed = true;
		}
		rest = assert_follows(rest, changed ? strchrnul(line, '#') : line, before);
		words_free(&parts);
	}
	words_free(&lines);
}

static void any_bytes_come_back_unchanged(void **state)
{
	static const char alphabet[] = "\r\n\n[]all=,:# \xef\xbb\xbf";
	struct random random = random_start(1);

	for (int round = 0; round < ROUNDS; round++) {
		char *text = random_file(&random, "\n", NULL);
		struct config config;

		for (int slips = 0; slips < 8; slips++)
			text[random_below(&random, strlen(text))] =
				alphabet[random_below(&random, sizeof(alphabet) - 1)];
		config = config_parse(text, has_parameter);
		assert_same(finish(&config), text);
	}
}

static void a_panel_is_added_for_every_pi(void **state)
{
	struct random random = random_start(2);

	for (int round = 0; round < ROUNDS; round++) {
		const char *ending = endings[round % 2];
		char *before = random_file(&random, ending, "# middle"), *after;
		struct config config = config_parse(before, has_parameter);
		struct entry entry = random_entry(&random);

		config_append(&config, &entry);
		after = finish(&config);
		assert_memory_equal(after, before, strlen(before));
		assert_endings(after, ending);
		assert_means(after, &pis[round % ARRAY_SIZE(pis)], &entry);
		assert_rest_means_the_same(before, after);

		config = config_parse(after, has_parameter);
		config_replace(&config, &config.entries[config.entry_count - 1], &entry);
		assert_same(finish(&config), after);
		words_free(&entry.parameters);
		free(before);
	}
}

/* NULL if it stands under [none]. */
static const struct entry *find_named(const struct config *config)
{
	for (size_t i = 0; i < config->entry_count; i++)
		if (!strcmp(config->entries[i].overlay, "new"))
			return &config->entries[i];

	return NULL;
}

/* With no @entry it removes the panel. */
static void check_edit(const char *before, const char *ending, const struct entry *entry)
{
	struct config config = config_parse(before, has_parameter);
	const struct entry *old = find_named(&config);
	bool loaded = false;
	char *after;

	if (old && entry)
		config_replace(&config, old, entry);
	else if (old)
		config_remove(&config, old);
	after = finish(&config);

	for (const struct pi *pi = pis; pi < pis + ARRAY_SIZE(pis); pi++) {
		loaded |= has_setting(before, pi, NAMED);
		if (entry && has_setting(before, pi, NAMED))
			assert_means(after, pi, entry);
		else
			assert_false(has_setting(after, pi, NAMED));
	}
	assert_int_equal(!!old, loaded);
	assert_endings(after, ending);
	assert_rest_means_the_same(before, after);
	assert_rest_survives(before, after);
	free(after);
}

static void changing_or_removing_a_panel_leaves_the_rest(void **state)
{
	static const char *const named[] = {
		"dtoverlay=" NAMED ",p0", "  dtoverlay=" NAMED "\t# the one in the hall",
	};
	struct random random = random_start(3);

	for (int round = 0; round < ROUNDS; round++) {
		const char *ending = endings[round % 2];
		char *before = random_file(&random, ending, named[random_below(&random, 2)]);
		struct entry entry = random_entry(&random);

		check_edit(before, ending, &entry);
		check_edit(before, ending, NULL);
		words_free(&entry.parameters);
		free(before);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(any_bytes_come_back_unchanged),
		cmocka_unit_test(a_panel_is_added_for_every_pi),
		cmocka_unit_test(changing_or_removing_a_panel_leaves_the_rest),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
