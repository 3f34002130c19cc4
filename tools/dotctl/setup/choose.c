// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "config/panels.h"
#include "overlay/catalog.h"
#include "setup/choose.h"
#include "setup/drawing.h"
#include "setup/prompt.h"

/* Enter alone leads to the commonest kit. */
#define COMMONEST		"hd44780u-i2c"
#define CELLS_PER_CONTROLLER	80
/* For the second E of a 40x4: a GPIO that the defaults leave free, and R/W's bit on a backpack. */
#define SECOND_ENABLE_GPIO	16
#define SECOND_ENABLE_BIT	1

static struct hookup plain_hookup(char *overlay)
{
	struct hookup hookup;

	free(hookup_read(&(struct entry){ .overlay = overlay }, &hookup));

	return hookup;
}

static struct words overlays_in_order(void)
{
	const struct words *names = catalog_names();
	struct words overlays = { 0 };

	if (words_have(names, COMMONEST))
		words_add(&overlays, COMMONEST);
	for (size_t i = 0; i < names->count; i++)
		if (!words_have(&overlays, names->at[i]))
			words_add(&overlays, "%s", names->at[i]);

	return overlays;
}

/* Returns its compatible, which the caller frees. */
static char *ask_module(const struct words *overlays)
{
	struct words compatibles = { 0 }, names = { 0 };
	char *compatible;

	for (size_t i = 0; i < overlays->count; i++) {
		struct hookup hookup = plain_hookup(overlays->at[i]);
		char *summary, *bus;

		if (words_have(&compatibles, hookup.compatible))
			continue;

		/* "MODULE on BUS", and perhaps ", such as MAKES". */
		summary = catalog_summary(overlays->at[i]);
		bus = strstr(summary, " on ") ?: strchr(summary, '\0');
		words_add(&names, "%.*s%s", (int)(bus - summary), summary, strchr(bus, ',') ?: "");
		words_add(&compatibles, "%s", hookup.compatible);
		free(summary);
	}
	compatible = format_string("%s",
				   words_at(&compatibles, prompt_choice("Which module?", &names)));
	words_free(&compatibles);
	words_free(&names);

	return compatible;
}

static char *ask_overlay(const struct words *overlays, const char *compatible)
{
	struct words suitable = { 0 }, summaries = { 0 };
	size_t choice = 0;
	char *overlay;

	for (size_t i = 0; i < overlays->count; i++) {
		struct hookup hookup = plain_hookup(overlays->at[i]);
		char *summary = catalog_summary(overlays->at[i]);

		if (!strcmp(hookup.compatible, compatible)) {
			words_add(&suitable, "%s", overlays->at[i]);
			words_add(&summaries, "%s", summary);
		}
		free(summary);
	}
	if (suitable.count > 1)
		choice = prompt_choice("How is it wired?", &summaries);
	overlay = format_string("%s", words_at(&suitable, choice));
	words_free(&suitable);
	words_free(&summaries);

	return overlay;
}

static void ask_size(struct entry *entry)
{
	struct hookup hookup = plain_hookup(entry->overlay);
	unsigned int columns, rows;
	char usual[24], more;

	if (!hookup.columns)
		return;

	snprintf(usual, sizeof(usual), "%ux%u", hookup.columns, hookup.rows);
	putchar('\n');
	while (sscanf(prompt_text("How many columns and rows?", usual), "%2u %*1[xX] %1u%c", &columns,
		      &rows, &more) != 2 || !columns || columns > 40 || !rows || rows > 4)
		puts("Type a size such as 20x4, up to 40x4, or q to stop.");

	if (columns != hookup.columns || rows != hookup.rows) {
		parameter_set(&entry->parameters, "display_width=%u", columns);
		parameter_set(&entry->parameters, "display_height=%u", rows);
	}
	if (columns * rows > CELLS_PER_CONTROLLER && catalog_has_parameter(entry->overlay, "pin_en2")) {
		parameter_set(&entry->parameters, "pin_en2=%d",
			      hookup.bus == BUS_I2C ? SECOND_ENABLE_BIT : SECOND_ENABLE_GPIO);
		if (hookup.bus == BUS_I2C)
			puts("The lower half's E takes the backpack's R/W pin. Tie the module's R/W to ground.");
	}
}

void choose_module(struct entry *entry)
{
	struct words overlays = overlays_in_order();
	char *compatible = ask_module(&overlays);

	entry->overlay = ask_overlay(&overlays, compatible);
	ask_size(entry);
	free(compatible);
	words_free(&overlays);
}

/* Prints and frees @trouble, if there is any. */
static bool complain(char *trouble)
{
	bool troubled = trouble;

	if (troubled)
		printf("No: %s.\n", trouble);
	free(trouble);

	return troubled;
}

/* Takes all of the parameters in @typed, or else none. */
static bool take_parameters(struct entry *entry, const char *typed)
{
	struct entry changed = { .overlay = entry->overlay };
	struct words parameters = { 0 };
	struct hookup hookup;
	bool refused;

	words_add_all(&changed.parameters, &entry->parameters);
	words_split(&parameters, typed, ", \t");
	for (size_t i = 0; i < parameters.count; i++)
		parameter_set(&changed.parameters, "%s", parameters.at[i]);
	words_free(&parameters);

	refused = complain(hookup_read(&changed, &hookup));
	words_free(refused ? &changed.parameters : &entry->parameters);
	if (!refused)
		entry->parameters = changed.parameters;

	return !refused;
}

void choose_wiring(const struct config *config, struct entry *entry)
{
	bool changed = true;

	for (;;) {
		struct hookup hookup;
		const char *answer;

		free(hookup_read(entry, &hookup));
		if (changed) {
			draw_hookup(&hookup);
			puts("\nFor other pins or settings, type parameters as NAME=VALUE. ? lists them.");
		}
		changed = false;

		answer = prompt_text("Is it wired like this?", "y");
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes")) {
			if (!complain(panels_conflict(config, entry)))
				return;
		} else if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no")) {
			puts("Type the parameters that differ; or q, and wire it with the power off.");
		} else if (!strcmp(answer, "?")) {
			char *help = catalog_help(entry->overlay);

			printf("        %s\n", help);
			free(help);
		} else {
			changed = take_parameters(entry, answer);
		}
	}
}

const struct entry *choose_entry(const struct config *config, const char *question)
{
	struct words lines = { 0 };
	size_t choice;

	for (size_t i = 0; i < config->entry_count; i++) {
		char *text = entry_text(&config->entries[i]);

		words_add(&lines, "%s", text);
		free(text);
	}
	choice = prompt_choice(question, &lines);
	words_free(&lines);

	return &config->entries[choice];
}
