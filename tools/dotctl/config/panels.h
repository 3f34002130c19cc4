/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of the panels in a config.txt a request means. */
#ifndef DOTCTL_CONFIG_PANELS_H
#define DOTCTL_CONFIG_PANELS_H

#include "config/editor.h"

/* The entry for the same panel, which has its place or else its label; or NULL. */
const struct entry *panels_find(const struct config *config, const struct entry *entry);
/* Why @entry cannot go beside the other panels, which the caller frees; or NULL. */
char *panels_conflict(const struct config *config, const struct entry *entry);

/* Adds the panel, in place of the lines that it already has. */
void panels_add(struct config *config, const struct entry *entry);

/* An entry that @request names, or NULL. Exits if it suits several panels. */
const struct entry *panels_named(const struct config *config, const struct entry *request);
/* Takes that panel out, and returns its entry or NULL. */
const struct entry *panels_remove(struct config *config, const struct entry *request);

#endif
