/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels in the text of a config.txt, and edits that leave every other byte as it was. */
#ifndef DOTCTL_CONFIG_EDITOR_H
#define DOTCTL_CONFIG_EDITOR_H

#include "config/lines.h"
#include "overlay/entry.h"

/* A dtparam= that the overlay above it lacks is for the board, so the editor has to ask. */
typedef bool (*has_parameter_fn)(const char *overlay, const char *parameter);

/* Edits leave @entries as they were read. */
struct config {
	struct config_lines lines;
	struct entry *entries;
	size_t entry_count;
	struct words appended;	/* lines, without their endings */
	bool ends_under_all;
	has_parameter_fn has_parameter;
};

struct config config_parse(const char *text, has_parameter_fn has_parameter);
void config_free(struct config *config);

/* @old is one of the config's own entries. All comments stay. */
void config_append(struct config *config, const struct entry *entry);
void config_replace(struct config *config, const struct entry *old, const struct entry *entry);
void config_remove(struct config *config, const struct entry *old);

/* @parameter may have its value. */
bool config_overlay_takes(const struct config *config, const char *overlay, const char *parameter);
/*
 * Whether line @number may give a parameter to @overlay in @old's place, although it is not @old's own
 * and so outlasts an edit. Such is a dtparam= under another filter.
 */
bool config_line_overrules(const struct config *config, size_t number, const struct entry *old,
			   const char *overlay);

/* With the edits. The caller frees the string. */
char *config_text(const struct config *config);

#endif
