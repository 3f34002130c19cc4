/* SPDX-License-Identifier: GPL-2.0-only */
/* dotctl setup's two conversations, from the first question to the saved file. */
#ifndef DOTCTL_SETUP_DIALOGUE_H
#define DOTCTL_SETUP_DIALOGUE_H

#include "config/file.h"

/* They ask which panel if @entry has no overlay. */
void dialogue_add(struct config_file *file, struct entry *entry);
void dialogue_remove(struct config_file *file, const struct entry *entry);

/* The same edits with no question, and nothing touched but the file. */
void script_add(struct config_file *file, const struct entry *entry);
void script_remove(struct config_file *file, const struct entry *entry);

#endif
