// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/util.h"
#include "config/boot.h"
#include "config/panels.h"
#include "overlay/hookup.h"
#include "setup/address.h"
#include "setup/choose.h"
#include "setup/dialogue.h"
#include "setup/prompt.h"
#include "setup/tryout.h"
#include "system/live.h"
#include "system/run.h"

/* The instance is the panel's name under /dev/dotpanel. */
#define STATUS_UNIT	"dotpanel-status@%s.service"
/* The characters that mean the same in a unit's name and to udev. */
#define PLAIN		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-."

static const char *label_of(const struct entry *entry)
{
	return parameter_value(&entry->parameters, "label");
}

static void refuse_a_conflict(const struct config_file *file, const struct entry *entry)
{
	char *conflict = panels_conflict(&file->config, entry);

	if (conflict)
		errx(EXIT_USAGE, "%s: %s", file->path, conflict);
}

static void print_line(const struct config *config, size_t number, const char *text, int length)
{
	char *filters = line_filters_text(&config->lines.at[number]);

	printf("  line %zu, under %s: %.*s\n", number + 1, filters, length, text);
	free(filters);
}

/* Names the lines that stay although they may undo what was asked for. */
static void add_panel(struct config *config, const struct entry *entry)
{
	const struct entry *old = panels_find(config, entry);
	int count = 0;

	panels_add(config, entry);
	for (size_t number = 0; old && number < config->lines.count; number++) {
		const struct config_line *line = &config->lines.at[number];

		if (!config_line_overrules(config, number, old, entry->overlay))
			continue;
		if (!count++)
			puts("This is left as it is, and may still set the panel's parameters:");
		print_line(config, number, line->text + line->start, line->end - line->start);
	}
}

static void list_other_panels(const struct config *config, const char *overlay)
{
	int count = 0;

	for (size_t i = 0; overlay && i < config->entry_count; i++) {
		const struct entry *other = &config->entries[i];
		char *text;

		if (strcmp(other->overlay, overlay))
			continue;
		if (!count++)
			puts("To take out another on this overlay, give its parameters:");
		text = entry_text(other);
		print_line(config, other->line, text, (int)strlen(text));
		free(text);
	}
}

/* Returns whether the file changed. */
static bool save(const struct config_file *file, bool ask)
{
	if (!config_file_show_edits(file)) {
		printf("%s needs no change.\n", file->path);
		return false;
	}
	if (ask && !prompt_yes("Make this change?", true))
		stop();
	config_file_save(file);

	return true;
}

/* Taking the console or Bluetooth away is for the owner to decide. */
static void advise_on_uart(const struct entry *entry)
{
	struct hookup hookup;

	free(hookup_read(entry, &hookup));
	if (hookup.bus == BUS_UART && !*hookup.port)
		puts("Free the UART too: take console=serial0,115200 out of cmdline.txt, and before\n"
		     "the Pi 5 put dtoverlay=disable-bt above the panel's line in config.txt.");
}

void script_add(struct config_file *file, const struct entry *entry)
{
	boot_require_overlay(file->path, entry->overlay);
	refuse_a_conflict(file, entry);
	add_panel(&file->config, entry);
	if (save(file, false)) {
		advise_on_uart(entry);
		puts("A reboot is needed to start the panel.");
	}
}

void script_remove(struct config_file *file, const struct entry *entry)
{
	if (!panels_remove(&file->config, entry)) {
		puts("There is no such panel to take out.");
		list_other_panels(&file->config, entry->overlay);
	}
	if (save(file, false))
		puts("The panel goes at the next reboot.");
}

static bool label_is_used(const struct config *config, const char *label)
{
	for (size_t i = 0; i < config->entry_count; i++)
		if (!strcmp(label_of(&config->entries[i]) ?: "", label))
			return true;

	return false;
}

/* Without one, a panel's name is its bus device's, which is not known before it runs. */
static void give_a_label(const struct config *config, struct entry *entry)
{
	char label[24] = "panel";

	for (int number = 2; label_is_used(config, label); number++)
		snprintf(label, sizeof(label), "panel%d", number);
	parameter_set(&entry->parameters, "label=%s", label);
}

static bool can_have_a_unit(const char *label)
{
	return !geteuid() && have_program("systemctl") && !label[strspn(label, PLAIN)];
}

static void enable_status(const char *label, bool now)
{
	if (!run("systemctl enable %s" STATUS_UNIT, now ? "--now " : "", label))
		errx(EXIT_FAILURE, "the panel is set up, but systemctl failed on " STATUS_UNIT, label);
	printf("To have the display for yourself: sudo systemctl disable --now " STATUS_UNIT "\n",
	       label);
}

/* What was set by hand stays, such as the label that programs find the panel by. */
static void offer_old_parameters(const struct config *config, struct entry *entry)
{
	const struct entry *old = panels_find(config, entry);
	struct entry merged = { .overlay = entry->overlay };
	struct hookup hookup;
	char *trouble;

	if (!old || strcmp(old->overlay, entry->overlay))
		return;

	for (size_t i = 0; i < old->parameters.count; i++)
		parameter_set(&merged.parameters, "%s", old->parameters.at[i]);
	for (size_t i = 0; i < entry->parameters.count; i++)
		parameter_set(&merged.parameters, "%s", entry->parameters.at[i]);

	trouble = hookup_read(&merged, &hookup);
	if (!trouble && merged.parameters.count > entry->parameters.count) {
		char *text = entry_text(old);

		printf("\nconfig.txt has this panel as %s.\n", text);
		free(text);
		if (prompt_yes("Keep its other parameters?", true)) {
			words_free(&entry->parameters);
			words_add_all(&entry->parameters, &merged.parameters);
		}
	}
	free(trouble);
	words_free(&merged.parameters);
}

void dialogue_add(struct config_file *file, struct entry *entry)
{
	struct config *config = &file->config;
	bool running, status, changed;
	struct hookup hookup;
	struct panel panel;

	puts("Enter takes the answer in brackets, and q stops with config.txt as it was.");
	if (!entry->overlay)
		choose_module(entry);
	boot_require_overlay(file->path, entry->overlay);
	choose_wiring(config, entry);
	free(hookup_read(entry, &hookup));
	if (hookup.bus == BUS_I2C)
		choose_address(config, entry);
	offer_old_parameters(config, entry);
	refuse_a_conflict(file, entry);
	running = try_out(config, entry);

	putchar('\n');
	status = can_have_a_unit(label_of(entry) ?: "") &&
		 prompt_yes("Show the Pi's name, address and load on it from each boot?", false);
	if (status && !label_of(entry)) {
		give_a_label(config, entry);
		running = running && live_load(entry, &panel) == LOADED;
	}

	add_panel(config, entry);
	changed = save(file, true);
	live_keep();

	if (status)
		enable_status(label_of(entry), running);
	advise_on_uart(entry);
	if (running)
		puts("The panel is running. \"dotctl list\" shows it, and \"dotctl text Hello\" writes.");
	else if (changed)
		puts("A reboot is needed to start the panel: sudo reboot");
}

void dialogue_remove(struct config_file *file, const struct entry *entry)
{
	const struct entry *old = NULL;
	const char *label;

	if (entry->overlay) {
		old = panels_remove(&file->config, entry);
	} else if (file->config.entry_count) {
		old = choose_entry(&file->config, "Take out which?");
		config_remove(&file->config, old);
	}
	if (!old) {
		printf("%s has no such panel to take out.\n", file->path);
		list_other_panels(&file->config, entry->overlay);
		return;
	}

	save(file, true);
	label = label_of(old);
	if (label && can_have_a_unit(label) && run("systemctl -q is-enabled " STATUS_UNIT, label))
		run("systemctl disable --now " STATUS_UNIT, label);
	puts("The panel goes at the next reboot.");
}
