/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's settings by name: its writable attributes, and brightness, power and depth. */
#ifndef DOTCTL_PANEL_SETTINGS_H
#define DOTCTL_PANEL_SETTINGS_H

#include "panel/panel.h"

/* An array that ends with NULL. The caller frees it and each name. */
char **setting_names(const struct panel *panel);
bool setting_exists(const struct panel *panel, const char *name);
/* 0 if the panel has no brightness. */
long brightest_level(const struct panel *panel);

/* The caller frees these. The second is in words, or NULL if only the driver knows. */
char *setting_get(const struct panel *panel, const char *name);
char *setting_choices(const struct panel *panel, const char *name);

/* What has been changed, so that it can be put back. Start with just @panel set. */
struct changes {
	const struct panel *panel;
	struct change {
		char *name, *before;
	} *list;
	size_t count;
};

/* If the driver refuses, this undoes all the changes and exits. */
void setting_change(struct changes *changes, const char *name, const char *value);
/* Each leaves @changes empty. */
void changes_undo(struct changes *changes);
void changes_keep(struct changes *changes);

#endif
