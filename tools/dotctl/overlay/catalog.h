/* SPDX-License-Identifier: GPL-2.0-only */
/* The overlays that are installed, and their help. Names are without "dotpanel-". */
#ifndef DOTCTL_OVERLAY_CATALOG_H
#define DOTCTL_OVERLAY_CATALOG_H

#include "common/words.h"

/* Exits if there are none. */
const struct words *catalog_names(void);
/* The compiled overlay with room to grow, which the caller frees. Exits if it is damaged. */
void *catalog_load(const char *overlay);

struct words catalog_parameters(const char *overlay);
bool catalog_has_parameter(const char *overlay, const char *parameter);
/* Its help does not call it a flag. */
bool catalog_needs_value(const char *overlay, const char *parameter);

/* The caller frees these. "HD44780U character LCD on GPIO lines" */
char *catalog_summary(const char *overlay);
/* The parameters, as "dtoverlay -h" lists them. */
char *catalog_help(const char *overlay);

#endif
