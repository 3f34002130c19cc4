// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "screen/charset.h"
#include "text/cells.h"
#include "text/icu.h"

/* What is known of each cell, at the same index. A '\n' has the level of its paragraph. */
struct notes {
	uint8_t *breaks;
	uint8_t *levels;
	size_t count, room;
};

static void add_note(struct notes *notes, enum line_break line_break, uint8_t level)
{
	if (notes->count == notes->room) {
		notes->room = 2 * notes->room + 64;
		notes->breaks = reallocate(notes->breaks, notes->room, 1);
		notes->levels = reallocate(notes->levels, notes->room, 1);
	}
	notes->breaks[notes->count] = line_break;
	notes->levels[notes->count++] = level;
}

static void add_grapheme(struct chars *cells, struct notes *notes, const uint32_t *grapheme,
			 size_t count, enum line_break line_break, uint8_t level)
{
	size_t first = cells->count;

	add_cells_of(cells, grapheme, count);
	/* One '?' is enough for a whole syllable. */
	if (cells->count > first && !font_can_show(cells->at[first]))
		cells->count = first + 1;
	/* The cells of ℃ run from the left in any text. */
	if (cells->count > first + 1)
		level += level % 2;

	while (notes->count < cells->count)
		add_note(notes, notes->count == first ? line_break : BREAK_NEVER, level);
}

static void add_paragraph(struct chars *cells, struct notes *notes, const uint32_t *text,
			  size_t count)
{
	bool *graphemes = icu()->boundaries(BOUNDARY_GRAPHEME, text, count);
	bool *breaks = icu()->boundaries(BOUNDARY_LINE, text, count);
	uint8_t *levels = icu()->levels(text, count);

	for (size_t start = 0, end; start < count; start = end) {
		for (end = start + 1; !graphemes[end];)
			end++;
		add_grapheme(cells, notes, text + start, end - start,
			     breaks[start] ? BREAK_ALLOWED : BREAK_IF_FORCED, levels[start]);
	}
	chars_add(cells, '\n');
	add_note(notes, BREAK_ALLOWED, levels[count]);

	free(levels);
	free(breaks);
	free(graphemes);
}

static void put_in_visual_order(struct setting *setting, const uint8_t *levels)
{
	size_t end = 0;

	for (size_t i = 0; i < setting->lines.count; i++) {
		struct line *line = &setting->lines.at[i];
		size_t start = line->cells - setting->cells.at;

		end = chars_line_end(&setting->cells, MAX(start, end));
		line->from_right = levels[end] % 2;
		icu()->reorder(setting->cells.at + start, levels + start, line->length);
	}
}

struct setting set_in_cells(const struct chars *text, size_t width)
{
	struct setting setting = { 0 };
	struct notes notes = { 0 };

	if (!text->count || chars_are_ascii(text)) {
		chars_append(&setting.cells, text->at, text->count);
		setting.lines = break_lines(&setting.cells, NULL, width);
		return setting;
	}

	for (size_t start = 0, end; start < text->count; start = end + 1) {
		end = chars_line_end(text, start);
		add_paragraph(&setting.cells, &notes, text->at + start, end - start);
	}
	setting.lines = break_lines(&setting.cells, notes.breaks, width);
	put_in_visual_order(&setting, notes.levels);

	free(notes.levels);
	free(notes.breaks);

	return setting;
}

void setting_free(struct setting *setting)
{
	free(setting->lines.at);
	free(setting->cells.at);
}

int count_rows(const struct chars *text, size_t width)
{
	struct setting setting = set_in_cells(text, width);
	int rows = (int)setting.lines.count;

	setting_free(&setting);

	return rows;
}
