/* SPDX-License-Identifier: GPL-2.0-only */
/* What a module can show: a panel's own, or for a preview the one that an overlay describes. */
#ifndef DOTCTL_PANEL_MODULE_H
#define DOTCTL_PANEL_MODULE_H

#include "panel/panel.h"

struct module {
	int columns, rows;
	int width, height;	/* 0 if it has no dots */
	char rom[32];
	bool dark_dots;		/* as on an LCD; only an overlay's is filled in */
};

struct module module_of_panel(const struct panel *panel);
/* An HD44780U with ROM A00. */
struct module module_of_size(int columns, int rows);
/* @line is what follows "dtoverlay=", with or without "dotpanel-". Exits on a mistake. */
struct module module_of_overlay(const char *line);

#endif
