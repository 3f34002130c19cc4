// SPDX-License-Identifier: GPL-2.0-only

#include <limits.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/util.h"
#include "screen/terminal.h"

#define BRAILLE_BLANK	0x2800

static int terminal_width(void)
{
	struct winsize size;

	return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col ? INT_MAX : size.ws_col;
}

static void print_rule(const char *left, int width, const char *right)
{
	fputs(left, stdout);
	while (width--)
		fputs("─", stdout);
	puts(right);
}

void print_page(const struct page *page)
{
	bool sides = page->columns + 2 <= terminal_width();

	print_rule(sides ? "┌" : "", page->columns, sides ? "┐" : "");
	for (int row = 0; row < page->rows; row++) {
		fputs(sides ? "│" : "", stdout);
		for (int column = 0; column < page->columns; column++) {
			char bytes[4];

			fwrite(bytes, 1, put_utf8(page_row(page, row)[column], bytes), stdout);
		}
		puts(sides ? "│" : "");
	}
	print_rule(sides ? "└" : "", page->columns, sides ? "┘" : "");
}

static bool is_lit(const struct dots *dots, int x, int y)
{
	return dots_contain(dots, x, y) && *dot_at(dots, x, y);
}

static uint32_t half_block(const struct dots *dots, int x, int y)
{
	return U" ▀▄█"[is_lit(dots, x, y) + 2 * is_lit(dots, x, y + 1)];
}

static uint32_t braille(const struct dots *dots, int left, int top)
{
	static const uint8_t bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	uint32_t c = BRAILLE_BLANK;

	for (int y = 0; y < 4; y++)
		for (int x = 0; x < 2; x++)
			c |= is_lit(dots, left + x, top + y) << bits[y][x];

	return c;
}

void print_dots(const struct dots *dots)
{
	bool roomy = dots->width <= terminal_width();
	int across = roomy ? 1 : 2, down = 2 * across;
	struct page page = page_blank(howmany(dots->width, across), howmany(dots->height, down));

	for (int row = 0; row < page.rows; row++)
		for (int column = 0; column < page.columns; column++)
			page_row(&page, row)[column] =
				(roomy ? half_block : braille)(dots, column * across, row * down);
	print_page(&page);
	free(page.cells);
}
