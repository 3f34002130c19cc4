// SPDX-License-Identifier: GPL-2.0-only
/* The command line, as far as all commands share it. */

#include <errno.h>

#include "commands/command.h"

static const char *choice;

const char *panel_option(void)
{
	return choice;
}

const char *panel_choice(void)
{
	const char *name = choice ?: getenv("DOTCTL_PANEL");

	return name && (choice || *name) ? name : NULL;
}

struct panel chosen_panel(void)
{
	return panel_find(panel_choice());
}

static error_t parse_common_option(int key, char *value, struct argp_state *state)
{
	if (key == 'h')
		argp_state_help(state, stdout, ARGP_HELP_STD_HELP);
	if (key != 'p')
		return ARGP_ERR_UNKNOWN;

	choice = value;

	return 0;
}

static const struct argp common_argp = {
	.options = (const struct argp_option[]){
		{ "panel", 'p', "PANEL", 0,
		  "A number, label or device node (default: $DOTCTL_PANEL, or the first)", 0 },
		{ NULL, 'h', NULL, 0, "The same as --help", 0 },
		{ 0 }
	},
	.parser = parse_common_option,
};

void parse_with_flags(const struct argp *argp, int argc, char **argv, int flags, void *options)
{
	struct argp whole = *argp;

	whole.children = (const struct argp_child[]){ { &common_argp, .group = -1 }, { 0 } };
	errno = argp_parse(&whole, argc, argv, flags, NULL, options);
	if (errno)
		err(EXIT_FAILURE, "cannot read the command line");
}

void parse_command_line(const struct argp *argp, int argc, char **argv, void *options)
{
	parse_with_flags(argp, argc, argv, 0, options);
}
