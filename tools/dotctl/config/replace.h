/* SPDX-License-Identifier: GPL-2.0-only */
/* Replacing files in a folder, one run of dotctl at a time. These functions exit when they fail. */
#ifndef DOTCTL_CONFIG_REPLACE_H
#define DOTCTL_CONFIG_REPLACE_H

#include <stdbool.h>
#include <sys/stat.h>

/*
 * Returns the folder of the file @path, open and locked until it is closed. If another run has the
 * lock and @patient is false, it returns -1.
 */
int lock_folder_of(const char *path, bool patient);
/* Whatever happens, the file is whole, old or new. It gets the owner and mode of @like. */
void replace_file(int folder, const char *path, const char *text, const struct stat *like);

#endif
