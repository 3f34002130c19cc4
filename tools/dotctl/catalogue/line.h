/* SPDX-License-Identifier: GPL-2.0-only */
/* A dtoverlay= line: whether the driver would take it, and what panel it would make of it. */
#ifndef DOTCTL_CATALOGUE_LINE_H
#define DOTCTL_CATALOGUE_LINE_H

#include "catalogue/layout.h"
#include "catalogue/leads.h"
#include "common/words.h"

struct overlay_line {
	struct values values;	/* its overlay is NULL if there is none of that name */
	struct leads leads;
	struct layout layout;	/* only if there was no trouble */
};

/*
 * Returns NULL, or else what is wrong and what is allowed, which the caller frees. Like the
 * firmware, it passes over a bad parameter, so the values and the leads are still of use.
 * @overlay is without OVERLAY_PREFIX. @parameters must outlast @line.
 */
char *overlay_line_read(const char *overlay, const struct words *parameters,
			struct overlay_line *line);

#endif
