/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as config.txt names it: an overlay and its parameters. */
#ifndef DOTCTL_OVERLAY_ENTRY_H
#define DOTCTL_OVERLAY_ENTRY_H

#include "catalogue/catalogue.h"
#include "common/words.h"

/* The firmware cuts a line at 98 characters, of which a carriage return may be one. */
#define CONFIG_LINE_MAX		97
#define CONFIG_PARAMETER_MAX	(CONFIG_LINE_MAX - (int)sizeof("dtparam=") + 1)

/* One panel: a dtoverlay= line, and the dtparam= lines that go on from it. */
struct entry {
	char *overlay;		/* without OVERLAY_PREFIX */
	struct words parameters;
	size_t line;		/* from 0 */
	bool filtered;		/* it is under a filter such as [pi4] */
	bool cut;		/* one of its lines is too long */
};

/* As after "dtoverlay=", however long. The caller frees the string. */
char *entry_text(const struct entry *entry);

#endif
