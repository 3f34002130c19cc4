/* SPDX-License-Identifier: GPL-2.0-only */
/* The dotpanel class, and the life of a panel in it. */
#ifndef DOTPANEL_CORE_CLASS_H
#define DOTPANEL_CORE_CLASS_H

#include "core/panel.h"

int dp_class_register(void);
void dp_class_unregister(void);

struct dp_panel *dp_panel_create(struct dp_bus *bus, const struct dp_model *model,
				 const char *default_label);
int dp_panel_publish(struct dp_panel *panel);

#endif
