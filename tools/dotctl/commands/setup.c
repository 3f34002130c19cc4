// SPDX-License-Identifier: GPL-2.0-only
/* dotctl setup */

#include <string.h>

#include "commands/command.h"
#include "common/wait.h"
#include "config/boot.h"
#include "config/panels.h"
#include "overlay/hookup.h"
#include "setup/dialogue.h"

struct options {
	bool yes, remove;
	const char *config;
	struct arguments arguments;
};

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	if (key == 'c')
		options->config = value;
	else if (key == 'r')
		options->remove = true;
	else if (key == 'y')
		options->yes = true;
	else if (key == ARGP_KEY_ARGS)
		options->arguments = remaining_arguments(state);
	else
		return ARGP_ERR_UNKNOWN;

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "config", 'c', "FILE", 0, "Edit this file, and not the Pi's own config.txt", 0 },
		{ "remove", 'r', NULL, 0, "Take a panel out", 0 },
		{ "yes", 'y', NULL, 0, "Ask and try nothing: only edit the file", 0 },
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "[OVERLAY [PARAMETER...]]",
	.doc = "Show how to wire a module, try it, and add it to config.txt.\v"
	       "OVERLAY is a name without \"" OVERLAY_PREFIX "\", such as hd44780u-i2c.\n\n"
	       "Examples:\n"
	       "  dotctl setup hd44780u-i2c display_width=20 display_height=4\n"
	       "  dotctl setup --remove hd44780u-i2c addr=0x3f",
};

/* Also takes what follows "dtoverlay=" in config.txt, with its prefix and its commas. */
static struct entry read_entry(const struct arguments *arguments)
{
	struct entry entry = { 0 };
	struct words words = { 0 };
	const char *name;

	for (size_t i = 0; i < arguments->count; i++)
		words_split(&words, arguments->at[i], ",");
	if (!words.count)
		return entry;

	name = words.at[0];
	if (!strncmp(name, OVERLAY_PREFIX, strlen(OVERLAY_PREFIX)))
		name += strlen(OVERLAY_PREFIX);
	entry.overlay = format_string("%s", name);
	for (size_t i = 1; i < words.count; i++)
		parameter_set(&entry.parameters, "%s", words.at[i]);
	words_free(&words);

	return entry;
}

static void converse(struct config_file *file, struct entry *entry, bool remove)
{
	config_file_require_writable(file);
	catch_interruptions();
	/* Last of all, once an overlay has been taken back. */
	atexit(obey_interruption);

	if (remove)
		dialogue_remove(file, entry);
	else
		dialogue_add(file, entry);
}

int setup_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct config_file file;
	struct hookup hookup;
	struct entry entry;
	char *trouble;

	parse_command_line(&argp, argc, argv, &options);
	entry = read_entry(&options.arguments);
	if (options.yes && !entry.overlay)
		errx(EXIT_USAGE, "--yes needs an overlay, such as hd44780u-i2c");
	if (panel_option())
		errx(EXIT_USAGE, "setup takes no --panel: give the overlay and its parameters");

	file = config_file_read(options.config ?: boot_config_path(), options.yes);
	trouble = entry.overlay ? hookup_read(&entry, &hookup) : NULL;
	/* A line that is wrong can still be taken out. */
	if (trouble && !(options.remove && panels_named(&file.config, &entry)))
		errx(EXIT_USAGE, "%s", trouble);

	if (!options.yes)
		converse(&file, &entry, options.remove);
	else if (options.remove)
		script_remove(&file, &entry);
	else
		script_add(&file, &entry);

	config_file_free(&file);
	words_free(&entry.parameters);
	free(entry.overlay);
	free(trouble);

	return EXIT_SUCCESS;
}
