/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding a module's I2C address with the user. */
#ifndef DOTCTL_SETUP_ADDRESS_H
#define DOTCTL_SETUP_ADDRESS_H

#include "config/editor.h"

/* Turns I2C on if it must, and sets "addr". It settles on none that another driver holds. */
void choose_address(const struct config *config, struct entry *entry);

#endif
