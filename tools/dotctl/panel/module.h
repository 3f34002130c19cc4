/* SPDX-License-Identifier: GPL-2.0-only */
/* What a module can show: a panel's own, or for a preview the one that an overlay describes. */
#ifndef DOTCTL_PANEL_MODULE_H
#define DOTCTL_PANEL_MODULE_H

#include "panel/panel.h"

struct module {
	int columns, rows;
	int width, height;	/* 0 if it has no dots */
	int cell_width, cell_height;	/* 0 if its cells cannot hold dots */
	const char *rom;	/* its id in the catalogue */
	bool dark_dots;		/* as on an LCD; only an overlay's is filled in */
};

/* The panel's ROM of that name, or NULL if the catalogue lacks it. */
const struct rom *panel_rom(const struct panel *panel, const char *name);

struct module module_of_panel(const struct panel *panel);
/* An HD44780U with ROM A00. */
struct module module_of_size(int columns, int rows);
/* What follows "dtoverlay=", with or without "dotpanel-". Exits if the driver would refuse it. */
struct module module_of_overlay(const char *text);

#endif
