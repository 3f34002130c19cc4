/* SPDX-License-Identifier: GPL-2.0-only */
/* What dotctl asks of Pango. That is loaded by the first call. */
#ifndef DOTCTL_TEXT_PANGO_H
#define DOTCTL_TEXT_PANGO_H

#include "common/plugin.h"
#include "text/strips.h"

#define DEFAULT_SIZE	16
#define LARGEST_SIZE	128

struct text_box {
	int width;	/* 0 for no wrapping */
	int height;
	bool keep_last;	/* of the lines, if they do not all fit */
	bool has_neighbours;	/* other rows, which a line should not grow into */
};

struct pango {
	/*
	 * Comes first. @font is a description such as "DejaVu Sans Bold", or NULL. @size is in
	 * dots, or 0 for that of the description, or else @usual. Returns the size, or 0 if no
	 * such family is installed.
	 */
	int (*choose)(const char *font, int size, int usual);
	bool (*has_family)(const char *family);
	/* Whether some installed font has @c. */
	bool (*covers)(uint32_t c);
	/* As many lines as fit, and at least one. The caller frees them. */
	struct strips (*draw)(const struct chars *text, const struct text_box *box);
};

static inline const struct pango *pango(void)
{
	static const struct pango *table;

	if (!table)
		table = plugin_load("pango");

	return table;
}

#endif
