/* SPDX-License-Identifier: GPL-2.0-only */
/* Running dotctl, and reading what it prints. */
#ifndef DOTPANEL_GUEST_DOTCTL_H
#define DOTPANEL_GUEST_DOTCTL_H

#include "picture.h"

enum { FAILED = 1, BAD_USAGE, NO_PANEL, BAD_INPUT };

/* All that dotctl last printed, errors included. */
extern char printed[];

/* Runs a line for /bin/sh, with $DOTCTL_PANEL naming @panel if there is one. It must succeed. */
void shell(struct panel *panel, const char *line);
/* The line must end with @status, having printed something that matches a shell pattern. */
void assert_exit(struct panel *panel, const char *line, int status, const char *pattern);
void assert_printed(const char *pattern);

/* Starts a line as shell() would, with its standard input left open for reply(). */
void converse(struct panel *panel, const char *line);
/* Reads up to and including @prompt into printed[]. Returns false if the output ends first. */
bool await_prompt(const char *prompt);
void reply(const char *text);
/* The same for a command that wants a terminal. Returns the end to type on. */
int converse_on_terminal(const char *command);
/* Waits for @prompt, and types a line. */
void answer(int terminal, const char *prompt, const char *line);
/* Sends @signal unless it is 0, ends the input, and returns the status as a shell would. */
int hang_up(int signal);

/* The last frame in printed[], as glass_rows() would give it; or read as half blocks. */
const char *printed_rows(void);
void printed_picture(struct picture *picture);

#endif
