// SPDX-License-Identifier: GPL-2.0-only
/* Finds the command, and runs it. */

#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>

#include "commands/command.h"

/* The Makefile gives it. */
#ifndef VERSION
#define VERSION		"(unknown version)"
#endif

const char *argp_program_version = "dotctl " VERSION;

static int help_command(int argc, char **argv);

static const struct command {
	const char *name;
	int (*run)(int argc, char **argv);
	const char *summary;
} commands[] = {
	{ "list", list_command, "List the panels" },
	{ "text", text_command, "Show text" },
	{ "image", image_command, "Show a picture or an animation" },
	{ "bar", bar_command, "Show a value as a bar" },
	{ "status", status_command, "Show the host's name, address, time, temperature and load" },
	{ "clear", clear_command, "Blank a panel" },
	{ "screenshot", screenshot_command, "Draw or save what a panel shows" },
	{ "set", set_command, "Show or change brightness and other settings" },
	{ "setup", setup_command, "Wire up a module, try it and add it to config.txt" },
	{ "test", test_command, "Show test cards, to check a module" },
	{ "wiring", wiring_command, "List and walk a panel's GPIO lines" },
	{ "bridge", bridge_command, "Act as a serial display for LCDproc or lcd4linux" },
	/* argp would list this one among the options. */
	{ "help", help_command, NULL },
};

struct invocation {
	const struct command *command;
	int first;	/* where its name is in argv */
};

static error_t parse_command_name(int key, char *value, struct argp_state *state)
{
	struct invocation *invocation = state->input;

	if (key == ARGP_KEY_NO_ARGS)
		argp_error(state, "no command was given");
	if (key != ARGP_KEY_ARG)
		return ARGP_ERR_UNKNOWN;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(value, commands[i].name))
			invocation->command = &commands[i];
	if (!invocation->command)
		argp_error(state, "there is no command \"%s\"", value);

	invocation->first = state->next - 1;
	state->next = state->argc;

	return 0;
}

static struct invocation find_command(int argc, char **argv)
{
	struct argp_option summaries[ARRAY_SIZE(commands) + 3] = {
		[0] = { .doc = "Commands:" },
		[ARRAY_SIZE(commands) + 1] = { .doc = "Options:", .group = -1 },
	};
	const struct argp argp = {
		.options = summaries,
		.parser = parse_command_name,
		.args_doc = "COMMAND [ARGUMENT...]",
		.doc = "Show text and pictures on dotpanel's displays, and set them up.\v"
		       "\"dotctl help COMMAND\" describes one, and \"man dotctl\" all.",
	};
	struct invocation invocation = { 0 };

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		summaries[i + 1] = (struct argp_option){
			.name = commands[i].name,
			.flags = OPTION_DOC | (commands[i].summary ? OPTION_NO_USAGE : OPTION_HIDDEN),
			.doc = commands[i].summary,
		};
	parse_with_flags(&argp, argc, argv, ARGP_IN_ORDER, &invocation);

	return invocation;
}

static int run(int argc, char **argv)
{
	struct invocation invocation = find_command(argc, argv);
	static char name[32];

	/* For argp's messages. */
	snprintf(name, sizeof(name), "dotctl %s", invocation.command->name);
	argv[invocation.first] = name;

	return invocation.command->run(argc - invocation.first, argv + invocation.first);
}

static error_t parse_topic(int key, char *value, struct argp_state *state)
{
	if (key != ARGP_KEY_ARG || state->arg_num)
		return ARGP_ERR_UNKNOWN;

	*(char **)state->input = value;

	return 0;
}

static int help_command(int argc, char **argv)
{
	const struct argp argp = { .parser = parse_topic, .args_doc = "[COMMAND]",
				   .doc = "Describe a command, or list them all." };
	char *line[] = { "dotctl", "--help", "--help", NULL };

	parse_command_line(&argp, argc, argv, &line[1]);

	return run(ARRAY_SIZE(line) - 1, line);
}

int main(int argc, char **argv)
{
	int status;

	argp_err_exit_status = EXIT_USAGE;
	status = run(argc, argv);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write to standard output");

	return status;
}
