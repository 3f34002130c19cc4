/* SPDX-License-Identifier: GPL-2.0-only */
/* Asking which module the user has, and how it is wired. */
#ifndef DOTCTL_SETUP_CHOOSE_H
#define DOTCTL_SETUP_CHOOSE_H

#include "config/editor.h"

/* Fills in an empty entry: the overlay, and a character module's size. */
void choose_module(struct entry *entry);
/* Draws the wiring, and takes parameters until the user says that it is right. */
void choose_wiring(const struct config *config, struct entry *entry);
/* Which of the config's panels, of which there must be some. */
const struct entry *choose_entry(const struct config *config, const char *question);

#endif
