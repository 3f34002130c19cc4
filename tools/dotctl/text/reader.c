// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "text/reader.h"

/* Many times what the largest panel holds. */
#define KEPT_CHARS	16384

static void drop_first(struct chars *text, size_t count)
{
	if (!count)
		return;

	text->count -= count;
	memmove(text->at, text->at + count, text->count * sizeof(*text->at));
}

void reader_feed(struct reader *reader, const void *bytes, size_t count)
{
	drop_first(&reader->raw, reader->next);
	reader->next = 0;
	reader->has_ended = !count;
	reader->decoder.lenient = reader->decoder.by_lines = true;
	decoder_feed(&reader->decoder, bytes, count, &reader->raw);
}

static void retire_line(struct reader *reader)
{
	struct chars spare = reader->old_line;

	if (!reader->line.count)
		return;

	reader->old_line = reader->line;
	reader->line = (struct chars){ spare.at, 0, spare.room };
}

static const struct chars *visible_line(const struct reader *reader)
{
	return reader->line.count ? &reader->line : &reader->old_line;
}

/* Takes the next character, and does all that it asks for but a new line. */
static enum motion advance(struct reader *reader)
{
	uint32_t c = reader->raw.at[reader->next++];
	size_t before = reader->line.count;
	enum motion motion;

	if (c == LINE_TAKEN_BACK) {
		reader->filter = (struct filter){ 0 };
		reader->line.count = 0;
		return MOTION_NONE;
	}

	motion = filter_step(&reader->filter, c == '\v' ? U'\u2028' : c, &reader->line);
	if (reader->line.count != before || motion == MOTION_CLEAR)
		reader->is_handed_over = false;
	if (motion == MOTION_RETURN)
		retire_line(reader);
	if (motion == MOTION_CLEAR)
		reader->line.count = reader->above.count = 0;
	if (motion == MOTION_CLEAR || motion == MOTION_ERASE)
		reader->old_line.count = 0;
	reader->is_rewritten |= motion == MOTION_RETURN || motion == MOTION_CLEAR;
	reader->is_cleared |= motion == MOTION_CLEAR;

	return motion;
}

/* Moves the visible line to the end of @text. */
static void finish_line(struct reader *reader, struct chars *text)
{
	chars_append(text, visible_line(reader)->at, visible_line(reader)->count);
	reader->line.count = reader->old_line.count = 0;
	reader->is_rewritten = reader->is_handed_over = false;
}

static const struct chars *hand_over(struct reader *reader)
{
	reader->is_handed_over = true;
	reader->is_cleared = false;

	return visible_line(reader);
}

const struct chars *reader_next_line(struct reader *reader)
{
	while (reader->next < reader->raw.count) {
		enum motion motion = advance(reader);
		bool is_new = !reader->is_handed_over;

		reader->line.count = MIN(reader->line.count, KEPT_CHARS);
		if (motion == MOTION_RETURN && is_new && reader->old_line.count)
			return hand_over(reader);
		if (motion == MOTION_NEW_LINE) {
			reader->screen.count = 0;
			reader->is_cleared = false;
			finish_line(reader, &reader->screen);
			if (is_new)
				return &reader->screen;
		}
	}

	if (reader->is_cleared || (reader->line.count && !reader->is_handed_over &&
				   (reader->is_rewritten || reader->has_ended)))
		return hand_over(reader);

	return NULL;
}

/* Blank lines at the end do not count until more comes. */
static void keep_last_lines(struct chars *text, int lines)
{
	size_t start = chars_trimmed_count(text);

	while (start && (text->at[start - 1] != '\n' || --lines))
		start--;
	drop_first(text, text->count - MIN(text->count - start, KEPT_CHARS));
}

const struct chars *reader_screen(struct reader *reader, int lines)
{
	struct chars screen = { 0 };
	bool is_same;

	while (reader->next < reader->raw.count) {
		if (advance(reader) == MOTION_NEW_LINE) {
			finish_line(reader, &reader->above);
			chars_add(&reader->above, '\n');
		}
	}
	keep_last_lines(&reader->above, lines);
	drop_first(&reader->line, reader->line.count - MIN(reader->line.count, KEPT_CHARS));

	chars_append(&screen, reader->above.at, reader->above.count);
	chars_append(&screen, visible_line(reader)->at, visible_line(reader)->count);
	keep_last_lines(&screen, lines);
	is_same = !reader->is_cleared && screen.count == reader->screen.count &&
		  (!screen.count ||
		   !memcmp(screen.at, reader->screen.at, screen.count * sizeof(*screen.at)));
	free(reader->screen.at);
	reader->screen = screen;
	reader->is_cleared = false;

	return is_same ? NULL : &reader->screen;
}

void reader_free(struct reader *reader)
{
	decoder_free(&reader->decoder);
	free(reader->raw.at);
	free(reader->line.at);
	free(reader->old_line.at);
	free(reader->above.at);
	free(reader->screen.at);
}
