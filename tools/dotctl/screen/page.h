/* SPDX-License-Identifier: GPL-2.0-only */
/* A grid of cells, and the laying out of text on it. */
#ifndef DOTCTL_SCREEN_PAGE_H
#define DOTCTL_SCREEN_PAGE_H

#include "screen/chars.h"

/* The blanks between the end of a scrolling line and its start. */
#define MARQUEE_GAP	4

/* The start is the right for text that runs from there. */
enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT, ALIGN_START };

/* Whether a line may end before a cell. */
enum line_break { BREAK_NEVER, BREAK_IF_FORCED, BREAK_ALLOWED };

/* The owner frees @cells. */
struct page {
	int columns, rows;
	uint32_t *cells;
};

/* A part of some cells, with no blank at its end. */
struct line {
	const uint32_t *cells;
	size_t length;
	bool from_right;
};

/* The owner frees @at. */
struct lines {
	struct line *at;
	size_t count;
};

struct page page_blank(int columns, int rows);

static inline uint32_t *page_row(const struct page *page, int row)
{
	return page->cells + (size_t)row * page->columns;
}

/*
 * Breaks at '\n' and, unless @width is 0, between words. Blank lines at the end are dropped.
 * @breaks has an enum line_break for each cell. Without it, spaces and hyphens part words.
 */
struct lines break_lines(const struct chars *cells, const uint8_t *breaks, size_t width);

/* A row of cells or of dots, through which a line is seen. */
struct viewport {
	size_t width;
	enum alignment alignment;
	size_t step, steps;	/* of a marquee */
};

/* Which place of a line shows at @x, or -1 for none. */
long viewport_source(const struct viewport *viewport, size_t length, bool from_right, size_t x);

/* Fills every row. A line too long for it has scrolled @step cells, round a loop. */
void page_fill(struct page *page, const struct line *lines, size_t count, enum alignment alignment,
	       size_t step);
/* The steps after which the page is as it began, or 0 if no line is too long. */
size_t marquee_steps(const struct page *page, const struct line *lines, size_t count);

/* Fills the page with UTF-8 text, a cell for each character, wrapped and aligned left. */
void page_write(struct page *page, const char *text);

#endif
