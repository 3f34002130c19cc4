/* SPDX-License-Identifier: GPL-2.0-only */
/* What the commands share. One that cannot go on calls err() or errx() with an exit status. */
#ifndef DOTCTL_COMMANDS_COMMAND_H
#define DOTCTL_COMMANDS_COMMAND_H

#include <argp.h>

#include "common/util.h"
#include "panel/module.h"
#include "panel/panel.h"

/*
 * Parses a command's line, which may also have --help and --panel. @options is the parser's
 * state->input. Exits on a mistake.
 */
void parse_command_line(const struct argp *argp, int argc, char **argv, void *options);
/* The same with argp_parse()'s @flags. */
void parse_with_flags(const struct argp *argp, int argc, char **argv, int flags, void *options);
/* Exits unless @text is a whole number in the range. @what names it in the message. */
long parse_number(const char *what, const char *text, long least, long most);
/* The same for one of @words, which are joined by ", ". Returns its place among them. */
int parse_word(const char *what, const char *text, const char *words);

struct size {
	int width, height;
};

/* The same for "16x2". */
struct size parse_size(const char *what, const char *text);
/* Whether @text is meant for one, and so is no overlay's name. */
bool is_size(const char *text);
/* Exits unless @text is the seconds of --delay. Returns milliseconds. */
long parse_delay(const char *text);
/* The same for a --preview of cells: a size, or an overlay. */
struct module parse_text_preview(const char *text);

/* Each digit is a hidden option that takes the rest of its argument, so -5°C arrives whole. */
#define DIGIT(digit)	{ NULL, (digit), "REST", OPTION_HIDDEN | OPTION_ARG_OPTIONAL, NULL, 0 }
#define NEGATIVE_NUMBER_OPTIONS						\
	DIGIT('0'), DIGIT('1'), DIGIT('2'), DIGIT('3'), DIGIT('4'),	\
	DIGIT('5'), DIGIT('6'), DIGIT('7'), DIGIT('8'), DIGIT('9')

/* The whole argument that such an option came from. The parser needs ARGP_IN_ORDER. */
char *negative_number(int digit, struct argp_state *state);

struct arguments {
	char **at;
	size_t count;
};

/* For a parser's ARGP_KEY_ARGS. */
struct arguments remaining_arguments(const struct argp_state *state);

/* What --panel says, or NULL. */
const char *panel_option(void);
/* What --panel or $DOTCTL_PANEL says, or NULL. */
const char *panel_choice(void);
/* The panel that the user chose, or else the first. Exits if there is none. */
struct panel chosen_panel(void);

int bar_command(int argc, char **argv);
int bridge_command(int argc, char **argv);
int clear_command(int argc, char **argv);
int list_command(int argc, char **argv);
int text_command(int argc, char **argv);
int image_command(int argc, char **argv);
int screenshot_command(int argc, char **argv);
int set_command(int argc, char **argv);
int setup_command(int argc, char **argv);
int status_command(int argc, char **argv);
int test_command(int argc, char **argv);
int wiring_command(int argc, char **argv);

#endif
