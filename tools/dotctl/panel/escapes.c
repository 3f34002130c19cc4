// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "common/util.h"
#include "panel/escapes.h"

/* The driver takes this for its last column. */
#define FAR_RIGHT	999

static __attribute__((format(printf, 2, 3))) void add(struct chars *out, const char *format, ...)
{
	va_list arguments;
	char text[64];

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	for (const char *c = text; *c; c++)
		chars_add(out, *c);
}

static void move(struct chars *out, int column, int row)
{
	add(out, "\033[Lx%dy%d;", column, row);
}

void escape_area(struct chars *out, struct box box, bool is_popup)
{
	add(out, "\033[L%c%d,%d,%d,%d;\033[LOcut;", is_popup ? 'P' : 'A', box.left, box.top,
	    box.width, box.height);
}

void escape_plain(struct chars *out)
{
	add(out, "\033[La");
}

void escape_page(struct chars *out, int column, int row, const struct page *page)
{
	for (int y = 0; y < page->rows; y++) {
		const uint32_t *cells = page_row(page, y);

		for (int x = 0; x < page->columns; x++) {
			if (cells[x] == CELL_OF_DOTS)
				continue;
			if (!x || cells[x - 1] == CELL_OF_DOTS)
				move(out, column + x, row + y);
			chars_add(out, cells[x]);
		}
	}
}

void escape_dots(struct chars *out, int column, int row, const struct dots *dots)
{
	move(out, column, row);
	add(out, "\033[LX%d,%d:", dots->width, dots->height);
	for (int y = 0; y < dots->height; y++) {
		for (int left = 0; left < roundup(dots->width, NBBY); left += 4) {
			unsigned int digit = 0;

			for (int x = left; x < left + 4; x++)
				digit = digit << 1 | (x < dots->width && *dot_at(dots, x, y));
			chars_add(out, "0123456789abcdef"[digit]);
		}
	}
	chars_add(out, ';');
}

/* What follows the last row is up to the driver. Only a step goes past the last column. */
void escape_cursor_below(struct chars *out, int rows)
{
	if (!rows) {
		move(out, 0, 0);
		return;
	}

	move(out, FAR_RIGHT, rows - 1);
	add(out, "\033[Lr\n");
}
