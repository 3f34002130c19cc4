// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "text/cells.h"

#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

typedef uint16_t u16;

struct range {
	uint32_t first, last;
};

struct composition {
	uint16_t mark, base, result;
};

struct expansion {
	uint32_t character;
	uint16_t start, count;
};

/* The driver's own tables, so that both count the same cells. */
#include "drivers/lcd/charset/generated/unicode.h"

static bool takes_no_cell(uint32_t c)
{
	for (size_t i = 0; i < ARRAY_SIZE(zero_width) && c >= zero_width[i].first; i++)
		if (c <= zero_width[i].last)
			return true;

	return false;
}

static bool is_line_break(uint32_t c)
{
	return c == '\n' || c == '\r' || c == NEXT_LINE || c == LINE_SEPARATOR ||
	       c == PARAGRAPH_SEPARATOR;
}

static bool is_control(uint32_t c)
{
	return c < ' ' || (c >= 0x7f && c < 0xa0);
}

static void add_letter(struct chars *cells, uint32_t c)
{
	for (size_t i = 0; i < ARRAY_SIZE(expansions) && expansions[i].character <= c; i++) {
		if (expansions[i].character == c) {
			for (size_t n = 0; n < expansions[i].count; n++)
				chars_add(cells, expansion_cells[expansions[i].start + n]);
			return;
		}
	}
	chars_add(cells, c);
}

static void add_mark(struct chars *cells, uint32_t mark)
{
	for (size_t i = 0; cells->count && i < ARRAY_SIZE(compositions); i++) {
		if (compositions[i].mark == mark &&
		    compositions[i].base == cells->at[cells->count - 1]) {
			cells->count--;
			add_letter(cells, compositions[i].result);
			return;
		}
	}
}

/* The length of the ANSI colour sequence that starts at @start, or 0. */
static size_t colour_length(const struct chars *text, size_t start)
{
	size_t end = start + 2;

	if (end > text->count || text->at[start] != '\033' || text->at[start + 1] != '[')
		return 0;
	while (end < text->count && text->at[end] >= '0' && text->at[end] <= ';')
		end++;

	return end < text->count && text->at[end] == 'm' ? end + 1 - start : 0;
}

struct chars cells_of(const struct chars *text)
{
	struct chars cells = { 0 };

	for (size_t i = 0; i < text->count; i++) {
		size_t colour = colour_length(text, i);
		uint32_t c = text->at[i];

		if (c == '\r' && i + 1 < text->count && text->at[i + 1] == '\n')
			continue;

		if (colour)
			i += colour - 1;
		else if (is_line_break(c))
			chars_add(&cells, '\n');
		else if (is_control(c))
			chars_add(&cells, c == '\t' ? ' ' : '?');
		else if (takes_no_cell(c))
			add_mark(&cells, c);
		else
			add_letter(&cells, c);
	}

	return cells;
}
