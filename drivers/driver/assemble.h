/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a panel together. */
#ifndef DOTPANEL_DRIVER_ASSEMBLE_H
#define DOTPANEL_DRIVER_ASSEMBLE_H

struct dp_bus;
struct dp_model;

int dp_assemble(struct dp_bus *bus, const struct dp_model *model, const char *default_label);

#endif
