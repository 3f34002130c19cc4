// SPDX-License-Identifier: GPL-2.0-only
/* dotctl set */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "catalogue/catalogue.h"
#include "commands/command.h"
#include "common/table.h"
#include "panel/settings.h"

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct arguments *arguments = state->input;

	if (key != ARGP_KEY_ARGS)
		return ARGP_ERR_UNKNOWN;

	*arguments = remaining_arguments(state);

	return 0;
}

static const struct argp argp = {
	.parser = parse_option,
	.args_doc = "\nNAME\nNAME VALUE\nNAME=VALUE...",
	.doc = "List the panel's settings, print one, or change them.\v"
	       "If any value is refused, no setting is changed.\n\n"
	       "Examples:\n"
	       "  dotctl set\n"
	       "  dotctl set brightness=50% overflow=scroll",
};

static void list_settings(const struct panel *panel)
{
	struct table table = table_start("SETTING VALUE TAKES");
	char **names = setting_names(panel);

	for (char **name = names; *name; name++) {
		char *value = setting_get(panel, *name);
		char *choices = setting_choices(panel, *name);

		table_add(&table, "%s", *name);
		table_add(&table, "%s", value);
		table_add(&table, "%s", choices ?: "-");
		free(choices);
		free(value);
		free(*name);
	}
	free(names);
	table_finish(&table);
}

/* Returns the name as sysfs has it. Exits if the panel has no such setting. */
static const char *checked_name(const struct panel *panel, char *typed)
{
	const struct parameter *parameter;
	const char *name;

	for (char *c = typed; *c; c++)
		*c = *c == '-' ? '_' : (char)tolower((unsigned char)*c);

	/* The overlays have shorter spellings too. */
	parameter = parameter_of_setting(typed);
	name = parameter ? parameter->name : typed;

	if (setting_exists(panel, name))
		return name;
	if (!strcmp(name, "brightness"))
		errx(EXIT_NO_PANEL, "%s has no brightness: it has no backlight line (pin_bl)",
		     panel->name);
	errx(EXIT_NO_PANEL, "%s has no setting \"%s\": see \"dotctl set\"", panel->name, name);
}

static void print_setting(const struct panel *panel, char *name)
{
	char *value;

	value = setting_get(panel, checked_name(panel, name));
	puts(value);
	free(value);
}

static void change_settings(const struct panel *panel, char **typed, char **values, size_t count)
{
	const char **names = allocate(count, sizeof(*names));
	struct changes changes = { .panel = panel };

	for (size_t i = 0; i < count; i++)
		names[i] = checked_name(panel, typed[i]);

	/* A new depth goes last: it loses the picture's greys, which cannot be undone. */
	for (size_t i = 0; i < count; i++)
		if (strcmp(names[i], "depth"))
			setting_change(&changes, names[i], values[i]);
	for (size_t i = 0; i < count; i++)
		if (!strcmp(names[i], "depth"))
			setting_change(&changes, names[i], values[i]);
	changes_keep(&changes);
	free(names);
	panel_sync(panel);
}

static void assign(const struct panel *panel, const struct arguments *arguments)
{
	char **values = allocate(arguments->count, sizeof(*values));

	for (size_t i = 0; i < arguments->count; i++) {
		char *equals = strchr(arguments->at[i], '=');

		if (!equals)
			errx(EXIT_USAGE, "\"%s\" is not NAME=VALUE", arguments->at[i]);
		*equals = '\0';
		values[i] = equals + 1;
	}
	change_settings(panel, arguments->at, values, arguments->count);
	free(values);
}

int set_command(int argc, char **argv)
{
	struct arguments arguments = { 0 };
	struct panel panel;

	parse_command_line(&argp, argc, argv, &arguments);
	panel = chosen_panel();

	if (!arguments.count)
		list_settings(&panel);
	else if (strchr(arguments.at[0], '=') || arguments.count > 2)
		assign(&panel, &arguments);
	else if (arguments.count == 2)
		change_settings(&panel, &arguments.at[0], &arguments.at[1], 1);
	else
		print_setting(&panel, arguments.at[0]);

	return EXIT_SUCCESS;
}
