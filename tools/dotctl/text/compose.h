/* SPDX-License-Identifier: GPL-2.0-only */
/* Decides how a text is best shown: in the driver's cells, drawn in a font, or romanised. */
#ifndef DOTCTL_TEXT_COMPOSE_H
#define DOTCTL_TEXT_COMPOSE_H

#include "display/display.h"
#include "text/cells.h"
#include "text/strips.h"

struct style {
	enum alignment alignment;
	bool wrap;
	bool scrolls;		/* it is a marquee */
	bool keep_last;		/* of the lines, if they do not all fit */
	bool is_live;		/* other texts will take its place */
	bool romanise;
	const char *font;	/* with this or a size, all is drawn */
	int size;
};

struct composition {
	bool is_drawn;
	int room;		/* the dots down which it may be drawn */
	struct strips strips;
	struct setting setting;
};

/* Exits if the style asks for a font that cannot be had. */
void check_style(const struct display *display, const struct style *style);

/* How many lines can be in sight at once. */
int most_lines(const struct display *display, const struct style *style);

/* @text has been filtered. Warns if it does not fit, unless the last lines are asked for. */
struct composition compose(const struct display *display, const struct style *style,
			   const struct chars *text);
void composition_free(struct composition *composition);

/* The cells that it takes. Only the rows are limited to the display's. */
int composition_columns(const struct composition *composition, const struct display *display);
int composition_rows(const struct composition *composition, const struct display *display);

/* With its long lines scrolled by @step: cells, or dots if it is drawn. The caller frees it. */
struct canvas composition_render(const struct composition *composition,
				 const struct display *display, const struct style *style,
				 size_t step);
void composition_show(const struct composition *composition, struct display *display,
		      const struct style *style, size_t step);
/* The steps after which it is as it began, or 0 if no line is too long. */
size_t composition_steps(const struct composition *composition, const struct display *display);

#endif
