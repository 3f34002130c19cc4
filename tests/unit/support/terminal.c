// SPDX-License-Identifier: GPL-2.0-only
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

#include "terminal.h"

struct dp_terminal terminal;

void terminal_start(unsigned int cols, unsigned int rows, enum dp_encoding encoding)
{
	dp_terminal_destroy(&terminal);
	dp_terminal_init(&terminal, 0, 0);
	terminal_resize(cols, rows);
	dp_terminal_set_encoding(&terminal, encoding);
}

void terminal_resize(unsigned int cols, unsigned int rows)
{
	dp_terminal_resize(&terminal, (struct dp_geometry){ .cols = cols, .rows = rows });
}

unsigned int terminal_write(const void *bytes, size_t count)
{
	unsigned int requests;

	assert_int_equal(dp_terminal_write(&terminal, NULL, bytes, count, &requests), 0);
	return requests;
}

unsigned int terminal_type(const char *text)
{
	return terminal_write(text, strlen(text));
}

const struct dp_view *terminal_view(void)
{
	static struct dp_view view;

	dp_compose_view(&terminal, DP_GROUND_GRID, &view);
	return &view;
}

const char *terminal_text(void)
{
	static char text[DP_MAX_CELLS * 4 + DP_MAX_ROWS + 1];
	const struct dp_view *view = terminal_view();
	const u32 *cell = view->cells;
	char *end = text;

	assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
	for (int row = 0; row < view->rows; row++) {
		for (int col = 0; col < view->cols; col++, cell++) {
			if (*cell == DP_CELL_DOTS)
				*end++ = '#';
			else if (*cell & DP_CELL_CODE)
				end += snprintf(end, sizeof("<ff>"), "<%02x>", (u8)*cell);
			else
				end += wcrtomb(end, (wchar_t)*cell, NULL);
		}
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = row + 1 < view->rows ? '|' : '\0';
	}
	return text;
}
