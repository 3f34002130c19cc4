// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "catalogue/layout.h"
#include "common/util.h"
#include "config/panels.h"
#include "overlay/hookup.h"
#include "setup/choose.h"
#include "setup/drawing.h"
#include "setup/prompt.h"

/* Enter alone leads to the commonest kit. */
#define COMMONEST	"hd44780u-i2c"

/* Counts through the overlays, the commonest first. Returns NULL after the last. */
static const struct overlay *nth_overlay(size_t index)
{
	const struct overlay *commonest = overlay_named(COMMONEST);

	if (!index)
		return commonest;

	for (size_t i = 0; i < index; i++)
		if (catalogue_overlays[i] == commonest)
			return catalogue_overlays[index];

	return catalogue_overlays[index - 1];
}

/* Modules of one compatible are one choice, and differ in how they are wired. */
static const struct model *ask_module(void)
{
	struct words compatibles = { 0 }, titles = { 0 };
	const struct overlay *overlay;
	const struct model *model;

	for (size_t i = 0; (overlay = nth_overlay(i)); i++) {
		model = overlay->model;
		if (words_have(&compatibles, model->compatible))
			continue;

		words_add(&compatibles, "%s", model->compatible);
		words_add(&titles, "%s%s%s", model->title, model->such_as ? ", such as " : "",
			  model->such_as ?: "");
	}
	model = model_of_compatible(words_at(&compatibles, prompt_choice("Which module?", &titles)));
	words_free(&compatibles);
	words_free(&titles);

	return model;
}

static const struct overlay *ask_overlay(const struct model *model)
{
	struct words names = { 0 }, summaries = { 0 };
	const struct overlay *overlay;
	size_t choice = 0;

	for (size_t i = 0; (overlay = nth_overlay(i)); i++) {
		if (!strcmp(overlay->model->compatible, model->compatible)) {
			words_add(&names, "%s", overlay->name);
			words_add(&summaries, "%s", overlay->summary);
		}
	}
	if (names.count > 1)
		choice = prompt_choice("How is it wired?", &summaries);
	overlay = overlay_named(words_at(&names, choice));
	words_free(&names);
	words_free(&summaries);

	return overlay;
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

/* Returns whether the module can have that size. */
static bool take_size(const struct overlay *overlay, struct entry *entry, unsigned int columns,
		      unsigned int rows)
{
	const struct parameter *second_enable = parameter_of_overlay(overlay, "pin_en2");
	bool has_halves = second_enable && rows == TWO_HALVES &&
			  columns * rows > CELLS_PER_CONTROLLER;
	char *size = format_string("display_width=%u,display_height=%u", columns, rows);
	char *typed = has_halves ? format_string("%s,pin_en2=%u", size, second_enable->suggested) :
				   NULL;
	bool taken = take_parameters(entry, typed ?: size);

	if (taken && has_halves && overlay->link->is_backpack)
		puts("The lower half's E takes the backpack's R/W pin. Tie the module's R/W to ground.");
	free(typed);
	free(size);

	return taken;
}

static void ask_size(const struct overlay *overlay, struct entry *entry)
{
	const struct parameter *width = parameter_of_overlay(overlay, "display_width");
	const struct parameter *height = parameter_of_overlay(overlay, "display_height");
	char usual[24], size[24], more;
	unsigned int columns, rows;

	/* Its font decides, or it is made in one size. */
	if (!width->usual || width->spans->least == width->spans->most)
		return;

	snprintf(usual, sizeof(usual), "%sx%s", width->usual, height->usual);
	putchar('\n');
	for (;;) {
		const char *answer = prompt_text("How many columns and rows?", usual);

		if (sscanf(answer, "%2u %*1[xX] %1u%c", &columns, &rows, &more) == 2) {
			snprintf(size, sizeof(size), "%ux%u", columns, rows);
			if (!strcmp(size, usual) || take_size(overlay, entry, columns, rows))
				return;
		}
		puts("Type a size such as 20x4, or q to stop.");
	}
}

void choose_module(struct entry *entry)
{
	const struct overlay *overlay = ask_overlay(ask_module());

	entry->overlay = format_string("%s", overlay->name);
	ask_size(overlay, entry);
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
			for (size_t i = 0; hookup.overlay->parameters[i]; i++)
				fputs(hookup.overlay->parameters[i]->help, stdout);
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
		const struct entry *entry = &config->entries[i];
		char *filters = line_filters_text(&config->lines.at[entry->line]);
		char *text = entry_text(entry);

		words_add(&lines, entry->filtered ? "%s, under %s" : "%s", text, filters);
		free(filters);
		free(text);
	}
	choice = prompt_choice(question, &lines);
	words_free(&lines);

	return &config->entries[choice];
}
