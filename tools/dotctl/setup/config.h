/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels in the text of a config.txt, and edits that leave every other byte as it was. */
#ifndef DOTCTL_SETUP_CONFIG_H
#define DOTCTL_SETUP_CONFIG_H

#include "setup/words.h"

#define OVERLAY_PREFIX		"dotpanel-"
/* The firmware cuts a line at 98 characters, of which a carriage return may be one. */
#define CONFIG_LINE_MAX		97
#define CONFIG_PARAMETER_MAX	(CONFIG_LINE_MAX - (int)sizeof("dtparam=") + 1)

/* One panel: a dtoverlay= line, and the dtparam= lines that go on from it. */
struct entry {
	char *overlay;		/* without OVERLAY_PREFIX */
	struct words parameters;
	size_t line;		/* from 0 */
	bool filtered;		/* it is under a filter such as [pi4] */
	bool cut;		/* one of its lines is too long */
};

struct config_line {
	char *text;		/* with its ending */
	char *edited;		/* the lines that take its place, or NULL */
};

/* A dtparam= that the overlay above it lacks is for the board, so the editor has to ask. */
typedef bool (*has_parameter_fn)(const char *overlay, const char *parameter);

/* Edits leave @entries as they were read. */
struct config {
	const char *mark;	/* the byte order mark, or "" */
	const char *ending;
	struct config_line *lines;
	size_t line_count;
	struct entry *entries;
	size_t entry_count;
	struct words appended;	/* lines, without their endings */
	bool ends_under_all;
	has_parameter_fn has_parameter;
};

struct config config_parse(const char *text, has_parameter_fn has_parameter);
void config_free(struct config *config);

/* @old is one of the config's own entries. */
void config_append(struct config *config, const struct entry *entry);
void config_replace(struct config *config, const struct entry *old, const struct entry *entry);
void config_remove(struct config *config, const struct entry *old);

/* With the edits. The caller frees these strings. */
char *config_text(const struct config *config);
/* As after "dtoverlay=", however long. */
char *entry_text(const struct entry *entry);

#endif
