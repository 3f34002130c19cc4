/* SPDX-License-Identifier: GPL-2.0-only */
/* Trying an overlay at once, and mending its parameters by what the user sees. */
#ifndef DOTCTL_SETUP_TRYOUT_H
#define DOTCTL_SETUP_TRYOUT_H

#include "config/editor.h"

/* Returns whether the panel now runs. If not, it has said why, and a reboot is needed. */
bool try_out(const struct config *config, struct entry *entry);

#endif
