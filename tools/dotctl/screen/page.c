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

	return (struct line){ .cells = cells, .length = length };
}

/* Whether a row may end before @cells[@at], which is no space and not the first. */
static bool may_break(const uint32_t *cells, const uint8_t *breaks, size_t at)
{
	if (breaks)
		return breaks[at] == BREAK_ALLOWED;

	/* After a hyphen, but not after a minus sign. */
	return cells[at - 1] == ' ' || (at > 1 && cells[at - 1] == '-' && cells[at - 2] != ' ');
}

/* Whether the word that starts at @start is too long for any row. */
static bool must_be_split(struct line line, const uint8_t *breaks, size_t start, size_t width)
{
	size_t end = start + 1;

	while (end < line.length && end <= start + width &&
	       (line.cells[end] == ' ' || !may_break(line.cells, breaks, end)))
		end++;

	return trimmed(line.cells + start, end - start).length > width;
}

/* Where the second row starts, of a line that is longer than @width. */
static size_t second_row_start(struct line line, const uint8_t *breaks, size_t width)
{
	const uint32_t *cells = line.cells;
	size_t indent = 0, last = width;

	while (cells[indent] == ' ')
		indent++;
	while (cells[last] == ' ')
		last++;

	for (size_t at = last; at > indent; at--) {
		if (cells[at] == ' ' || !may_break(cells, breaks, at))
			continue;
		if (!must_be_split(line, breaks, at, width))
			return at;
		break;
	}
	for (size_t at = last; breaks && at; at--)
		if (breaks[at] != BREAK_NEVER)
			return at;

	return last;
}

static void add_wrapped(struct lines *lines, struct line line, const uint8_t *breaks, size_t width)
{
	while (width && line.length > width) {
		size_t taken = second_row_start(line, breaks, width);

		lines->at[lines->count++] = trimmed(line.cells, taken);
		line.cells += taken;
		line.length -= taken;
		if (breaks)
			breaks += taken;
	}
	lines->at[lines->count++] = line;
}

struct lines break_lines(const struct chars *cells, const uint8_t *breaks, size_t width)
{
	/* Every line uses up a cell, if only its '\n'. */
	struct lines lines = { allocate(cells->count, sizeof(*lines.at)), 0 };

	for (size_t start = 0, end; start < cells->count; start = end + 1) {
		end = chars_line_end(cells, start);
		add_wrapped(&lines, trimmed(cells->at + start, end - start),
			    breaks ? breaks + start : NULL, width);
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

static size_t left_margin(const struct viewport *viewport, size_t length, bool from_right)
{
	size_t spare = viewport->width - length;

	if (viewport->alignment == ALIGN_CENTER)
		return spare / 2;
	if (viewport->alignment == ALIGN_START)
		return from_right ? spare : 0;

	return viewport->alignment == ALIGN_RIGHT ? spare : 0;
}

long viewport_source(const struct viewport *viewport, size_t length, bool from_right, size_t x)
{
	size_t from;

	if (length <= viewport->width) {
		from = x - left_margin(viewport, length, from_right);
		return from < length ? (long)from : -1;
	}

	from = (viewport->step + (from_right ? viewport->width - 1 - x : x)) %
	       MAX(viewport->steps, length);
	if (from >= length)
		return -1;

	return from_right ? length - 1 - from : from;
}

void page_fill(struct page *page, const struct line *lines, size_t count, enum alignment alignment,
	       size_t step)
{
	struct viewport viewport = { page->columns, alignment, step,
				     marquee_steps(page, lines, count) };

	for (int row = 0; row < page->rows; row++) {
		struct line line = (size_t)row < count ? lines[row] : (struct line){ 0 };

		for (int x = 0; x < page->columns; x++) {
			long from = viewport_source(&viewport, line.length, line.from_right, x);

			page_row(page, row)[x] = from < 0 ? ' ' : line.cells[from];
		}
	}
}

void page_write(struct page *page, const char *text)
{
	struct chars cells = chars_from_utf8(text);
	struct lines lines = break_lines(&cells, NULL, page->columns);

	page_fill(page, lines.at, lines.count, ALIGN_LEFT, 0);
	free(lines.at);
	free(cells.at);
}
