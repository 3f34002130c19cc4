// SPDX-License-Identifier: GPL-2.0-only

#include <limits.h>

#include "common/util.h"
#include "display/neighbours.h"
#include "text/cells.h"
#include "text/icu.h"
#include "text/japanese.h"
#include "text/romanise.h"
#include "text/slots.h"

/* How many characters are searched for a better word to keep: the cells of a 40x4. */
#define SEARCH_REACH	160

struct room {
	const struct display *display;
	size_t width;
	int rows_taken;		/* of the display, by the whole text */
	int first, end;		/* the rows for this part of it */
};

static bool starts_foreign_word(const struct chars *text, size_t i)
{
	return icu()->is_non_latin(text->at[i]) && !icu()->is_non_latin(text->at[i - 1]);
}

/* Romanised words are longer. If that costs a row, other words may be better ones to keep. */
static struct chars fitted(const struct room *room, const struct chars *text)
{
	const struct display *display = room->display;
	struct chars beside =
		display_cells_beside(display, room->rows_taken, room->first, room->end);
	int rows = count_rows(text, room->width), best_rows = INT_MAX;
	size_t starts = MIN(text->count, rows <= room->end - room->first ? SEARCH_REACH : 1);
	struct chars best = { 0 };

	for (size_t start = 0; start < starts && best_rows > rows; start++) {
		struct chars attempt = { 0 };
		int needed;

		if (start && !starts_foreign_word(text, start))
			continue;

		chars_copy(&attempt, text);
		romanise_beyond_slots(&attempt, display->module.rom, &beside, start);
		needed = count_rows(&attempt, room->width);
		if (needed < best_rows) {
			chars_copy(&best, &attempt);
			best_rows = needed;
		}
		free(attempt.at);
	}
	free(beside.at);

	return best;
}

/* As count_rows(), but blank lines at the end count too. */
static int count_all_rows(const struct chars *text, size_t width)
{
	int rows = MAX(count_rows(text, width), 1);
	size_t end = chars_trimmed_count(text);

	while (end < text->count)
		rows += text->at[end++] == '\n';

	return rows;
}

static bool may_part_at(const struct chars *text, size_t i)
{
	return i == text->count || text->at[i] == '\n' ||
	       (i && text->at[i] == ' ' && text->at[i - 1] != ' ' && text->at[i - 1] != '\n');
}

/* Adds to @out as much of @text as the room can take, down to its last row. Returns how much. */
static size_t fill_upper_half(const struct room *room, const struct chars *text, struct chars *out)
{
	for (size_t end = MIN(text->count, SEARCH_REACH); end; end--) {
		struct chars part = { text->at, end, 0 };
		int rows;

		if (!may_part_at(text, end) || count_all_rows(&part, room->width) > room->end)
			continue;

		part = fitted(room, &part);
		rows = count_all_rows(&part, room->width);
		if (rows <= room->end)
			chars_copy(out, &part);
		free(part.at);
		if (rows > room->end)
			continue;

		while (rows++ <= room->end)
			chars_add(out, '\n');
		return end;
	}

	return 0;
}

/* Each half of a 40x4 has a controller of its own, and so its own slots. */
static void try_by_halves(const struct room *whole, const struct chars *text, struct chars *best)
{
	struct room upper = *whole, lower = *whole;
	struct chars both = { 0 }, rest;
	size_t done;

	upper.end = lower.first = display_end_of_half(whole->display, 0);
	done = fill_upper_half(&upper, text, &both);
	if (!done)
		return;

	if (done < text->count && text->at[done] == '\n')
		done++;
	else
		while (done < text->count && text->at[done] == ' ')
			done++;
	rest = fitted(&lower, &(struct chars){ text->at + done, text->count - done, 0 });
	chars_append(&both, rest.at, rest.count);
	if (count_rows(&both, whole->width) <= MAX(count_rows(best, whole->width), whole->end))
		chars_copy(best, &both);
	free(rest.at);
	free(both.at);
}

void fit_to_slots(const struct display *display, size_t width, bool keep_last, struct chars *text)
{
	int rows = display_rows(display);
	struct room room = { display, width, keep_last ? rows : count_rows(text, width), 0, rows };
	struct chars best = fitted(&room, text);

	/* A part of a Japanese text may have no kana to show that it is. */
	if (display_end_of_half(display, 0) < rows && !keep_last && !chars_equal(&best, text) &&
	    !has_japanese_kanji(text))
		try_by_halves(&room, text, &best);
	free(text->at);
	*text = best;
}
