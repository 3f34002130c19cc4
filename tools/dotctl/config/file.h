/* SPDX-License-Identifier: GPL-2.0-only */
/* config.txt on its disk. These functions exit when they fail. */
#ifndef DOTCTL_CONFIG_FILE_H
#define DOTCTL_CONFIG_FILE_H

#include "config/editor.h"

struct config_file {
	const char *path;
	char *target;		/* the path with its links followed */
	int folder;		/* open while it is locked, or else -1 */
	char *text;		/* as it was read */
	struct config config;
};

/* With @exclusive, other runs of dotctl setup wait from now until the file is freed. */
struct config_file config_file_read(const char *path, bool exclusive);
void config_file_free(struct config_file *file);

void config_file_require_writable(const struct config_file *file);
/* Prints the edits. Returns false if there are none. */
bool config_file_show_edits(const struct config_file *file);
/* Keeps a backup. Exits if the file has changed since it was read. */
void config_file_save(const struct config_file *file);

#endif
