/* SPDX-License-Identifier: GPL-2.0-only */
/* The options that say where a command's output goes. Each command lists those that it takes. */
#ifndef DOTCTL_COMMANDS_PLACE_H
#define DOTCTL_COMMANDS_PLACE_H

#include "commands/command.h"
#include "display/display.h"

enum { OPTION_AREA = 512, OPTION_FOR, OPTION_PREVIEW, OPTION_ROW };

#define AREA_OPTION(group)						\
	{ "area", OPTION_AREA, "COLUMNSxROWS+COLUMN+ROW", 0,		\
	  "Keep to these cells; a size of 0 reaches the edge", group }
#define FOR_OPTION(group)						\
	{ "for", OPTION_FOR, "SECONDS", 0, "Show it as a popup for this long", group }
#define PREVIEW_OPTION(group)						\
	{ "preview", OPTION_PREVIEW, "COLUMNSxROWS|OVERLAY", 0,		\
	  "Draw in the terminal instead", group }

/* For the keys that a command's own parser does not know. It takes 'r' for OPTION_ROW. */
error_t parse_place(int key, const char *value, struct place *place);
/* The preview, if there is one; or else that place on the chosen panel, which is kept in @panel. */
struct display chosen_display(const struct place *place, struct panel *panel);

#endif
