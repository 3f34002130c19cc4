/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels in the text of a config.txt, and edits that leave every other byte as it was. */
#ifndef DOTCTL_CONFIG_EDITOR_H
#define DOTCTL_CONFIG_EDITOR_H

#include "overlay/entry.h"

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

/* With the edits. The caller frees the string. */
char *config_text(const struct config *config);

#endif
