// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "screen/page.h"

struct page page_blank(int columns, int rows)
{
	struct page page = { columns, rows, allocate((size_t)columns * rows, sizeof(*page.cells)) };

	page_fill(&page, NULL, 0, ALIGN_LEFT, 0);

	return page;
}

static struct line trimmed(const uint32_t *cells, size_t length)
{
	while (length && cells[length - 1] == ' ')
		length--;

	return (struct line){ cells, length };
}

/* How much of a line that is longer than @width goes on its first row. */
static size_t first_row_length(struct line line, size_t width)
{
	const uint32_t *cells = line.cells;

	for (size_t end = width; end; end--) {
		if (cells[end] == ' ' && cells[end - 1] != ' ')
			return end;
		/* After a hyphen, but not after a minus sign. */
		if (end > 1 && cells[end - 1] == '-' && cells[end - 2] != ' ')
			return end;
	}

	return width > 1 && is_voicing_mark(cells[width]) ? width - 1 : width;
}

static void add_wrapped(struct lines *lines, struct line line, size_t width)
{
	while (width && line.length > width) {
		size_t taken = first_row_length(line, width);

		lines->at[lines->count++] = trimmed(line.cells, taken);
		while (line.cells[taken] == ' ')
			taken++;
		line = (struct line){ line.cells + taken, line.length - taken };
	}
	lines->at[lines->count++] = line;
}

struct lines break_lines(const struct chars *cells, size_t width)
{
	/* Every line uses up a cell, if only its '\n'. */
	struct lines lines = { allocate(cells->count, sizeof(*lines.at)), 0 };

	for (size_t start = 0, end; start < cells->count; start = end + 1) {
		for (end = start; end < cells->count && cells->at[end] != '\n';)
			end++;
		add_wrapped(&lines, trimmed(cells->at + start, end - start), width);
	}
	while (lines.count && !lines.at[lines.count - 1].length)
		lines.count--;

	return lines;
}

size_t marquee_steps(const struct page *page, const struct line *lines, size_t count)
{
	size_t longest = 0;

	for (size_t i = 0; i < count && i < (size_t)page->rows; i++)
		longest = MAX(longest, lines[i].length);

	return longest > (size_t)page->columns ? longest + MARQUEE_GAP : 0;
}

static void place(uint32_t *row, size_t width, struct line line, enum alignment alignment)
{
	size_t spare = width - line.length;
	size_t left = alignment == ALIGN_RIGHT ? spare : alignment == ALIGN_CENTER ? spare / 2 : 0;

	for (size_t x = 0; x < width; x++)
		row[x] = x >= left && x - left < line.length ? line.cells[x - left] : ' ';
}

static void scroll(uint32_t *row, size_t width, struct line line, size_t step, size_t steps)
{
	for (size_t x = 0; x < width; x++) {
		size_t from = (step + x) % MAX(steps, line.length);

		row[x] = from < line.length ? line.cells[from] : ' ';
	}
}

void page_fill(struct page *page, const struct line *lines, size_t count, enum alignment alignment,
	       size_t step)
{
	size_t width = page->columns, steps = marquee_steps(page, lines, count);

	for (int row = 0; row < page->rows; row++) {
		struct line line = (size_t)row < count ? lines[row] : (struct line){ 0 };

		if (line.length > width)
			scroll(page_row(page, row), width, line, step, steps);
		else
			place(page_row(page, row), width, line, alignment);
	}
}

void page_write(struct page *page, const char *text)
{
	struct chars cells = chars_from_utf8(text);
	struct lines lines = break_lines(&cells, page->columns);

	page_fill(page, lines.at, lines.count, ALIGN_LEFT, 0);
	free(lines.at);
	free(cells.at);
}
