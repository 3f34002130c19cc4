// SPDX-License-Identifier: GPL-2.0-only
/* dotctl list */

#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "common/table.h"

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	bool *json = state->input;

	if (key != 'j')
		return ARGP_ERR_UNKNOWN;

	*json = true;

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "json", 'j', NULL, 0, "Print a JSON array", 0 },
		{ 0 }
	},
	.parser = parse_option,
	.doc = "List the panels, or the one that --panel names.\v"
	       "Examples:\n"
	       "  dotctl list\n"
	       "  dotctl list --json --panel=kitchen",
};

static void print_json_string(const char *key, const char *value)
{
	printf(", \"%s\": \"", key);
	for (; *value; value++) {
		if (*value == '"' || *value == '\\')
			printf("\\%c", *value);
		else if ((unsigned char)*value < ' ')
			printf("\\u%04x", *value);
		else
			putchar(*value);
	}
	putchar('"');
}

static const char *const descriptions[] = { "label", "model", "bus" };

static void print_json_panel(const struct panel *panel)
{
	printf("{\"number\": %d", panel->number);
	for (size_t i = 0; i < ARRAY_SIZE(descriptions); i++) {
		char *value = panel_read(panel, descriptions[i]);

		print_json_string(descriptions[i], value);
		free(value);
	}

	print_json_string("lcd", panel->lcd);
	printf(", \"columns\": %ld, \"rows\": %ld", panel_read_number(panel, "columns"),
	       panel_read_number(panel, "rows"));

	if (*panel->fb) {
		print_json_string("fb", panel->fb);
		printf(", \"width\": %ld, \"height\": %ld}", panel_read_number(panel, "width"),
		       panel_read_number(panel, "height"));
	} else {
		printf(", \"fb\": null, \"width\": null, \"height\": null}");
	}
}

static void print_json(const struct panel *panels, size_t count)
{
	putchar('[');
	for (size_t i = 0; i < count; i++) {
		printf("%s\n  ", i ? "," : "");
		print_json_panel(&panels[i]);
	}
	puts(count ? "\n]" : "]");
}

static void add_device(struct table *table, const struct panel *panel, const char *node,
		       const char *across, const char *down)
{
	table_add(table, "%s", *node ? node : "-");
	if (*node)
		table_add(table, "%ldx%ld", panel_read_number(panel, across),
			  panel_read_number(panel, down));
	else
		table_add(table, "-");
}

static void print_table(const struct panel *panels, size_t count)
{
	struct table table = table_start("PANEL LABEL MODEL BUS LCD CELLS FB DOTS");

	for (const struct panel *panel = panels; panel < panels + count; panel++) {
		table_add(&table, "%d", panel->number);
		for (size_t i = 0; i < ARRAY_SIZE(descriptions); i++) {
			char *value = panel_read(panel, descriptions[i]);

			table_add(&table, "%s", value);
			free(value);
		}
		add_device(&table, panel, panel->lcd, "columns", "rows");
		add_device(&table, panel, panel->fb, "width", "height");
	}
	table_finish(&table);
}

int list_command(int argc, char **argv)
{
	struct panel *panels;
	bool json = false;
	size_t count;

	parse_command_line(&argp, argc, argv, &json);
	panels = panel_list(&count);
	/* With no panel, this says why. */
	if (panel_option() || (!count && !json)) {
		panels[0] = chosen_panel();
		count = 1;
	}

	(json ? print_json : print_table)(panels, count);
	free(panels);

	return EXIT_SUCCESS;
}
