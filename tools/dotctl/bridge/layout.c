// SPDX-License-Identifier: GPL-2.0-only
/*
 * LCDd and lcd4linux count bytes when they place text and when they send only what has changed.
 * So the display in memory holds bytes, and a row is decoded each time that it is shown. The cells
 * that a field saves go to its end, which keeps the next field in its column:
 *
 *	bytes	21Â°C in KÃ¶ln  45%
 *	cells	21°C in Köln    45%
 */

#include <string.h>

#include "bridge/layout.h"
#include "common/util.h"
#include "screen/charset.h"

#define UTF8_MAX		4
#define LAST_CHARACTER		0x10ffff
#define FIRST_PRINTABLE_LATIN1	0xa0
#define LAST_LATIN_MARK		0x36f
#define JOINER			0x200d

static bool is_continuation(uint8_t byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Returns 0 for a byte that starts no sequence of UTF-8. */
static int promised_length(uint8_t lead)
{
	return lead < 0xc2 || lead > 0xf4 ? 0 : 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

/* Returns the length of the sequence that is at @bytes, or 0 if there is no valid one. */
static int read_sequence(const uint8_t *bytes, int room, uint32_t *c)
{
	int length = promised_length(*bytes);
	char again[UTF8_MAX];

	if (!length || length > room)
		return 0;

	*c = *bytes & (0x7f >> length);
	for (int i = 1; i < length; i++)
		*c = *c << 6 | (bytes[i] & 0x3f);
	if (*c < FIRST_PRINTABLE_LATIN1 || *c > LAST_CHARACTER || (*c >= 0xd800 && *c <= 0xdfff))
		return 0;

	return (int)put_utf8(*c, again) == length && !memcmp(again, bytes, length) ? length : 0;
}

/* The end of »Fuß« in Latin-1 is valid UTF-8 too, but only for a character that no panel has. */
static bool is_surely_utf8(const uint8_t *bytes, int length, uint32_t c)
{
	for (int i = 1; i < length; i++)
		if (bytes[i] < FIRST_PRINTABLE_LATIN1)
			return true;

	return takes_no_cell(c) ? c <= LAST_LATIN_MARK || length > 2 : font_can_show(c);
}

static bool has_utf8(const uint8_t *bytes, int count)
{
	for (int i = 0; i < count; i++) {
		uint32_t c;
		int length = read_sequence(bytes + i, count - i, &c);

		if (length && is_surely_utf8(bytes + i, length, c))
			return true;
	}

	return false;
}

/*
 * Text that scrolls or is too long is cut through its sequences, at an end of the row or of its
 * field. Returns the length of such a piece at @at. Any other stray byte is Latin-1.
 */
static int read_fragment(const uint8_t *bytes, int count, int at, bool follows_sequence)
{
	int end = at + 1;
	uint32_t c;

	while (end < count && is_continuation(bytes[end]))
		end++;
	if (is_continuation(bytes[at]))
		return !at || (end < count && read_sequence(bytes + end, count - end, &c)) ?
		       end - at : 0;

	return end - at < promised_length(bytes[at]) && (follows_sequence || end == count) ?
	       end - at : 0;
}

/* One blank keeps words apart, unless the client placed the second by itself. */
static bool starts_field(const struct mo_screen *screen, int row, int column)
{
	const uint8_t *code = &screen->cells[row][column];

	if (*code < MO_GLYPHS || *code == MO_BLOCK)
		return true;

	return *code != ' ' && column > 1 && code[-1] == ' ' &&
	       (code[-2] == ' ' || screen->placed[row][column]);
}

/* The cells so far, and the letter whose marks may still follow. */
struct line {
	struct chars cells, grapheme;
};

static void end_grapheme(struct line *line)
{
	if (line->grapheme.count)
		add_cells_of(&line->cells, line->grapheme.at, line->grapheme.count);
	line->grapheme.count = 0;
}

static void add_character(struct line *line, uint32_t c)
{
	const struct chars *grapheme = &line->grapheme;

	if (!takes_no_cell(c) && grapheme->count && grapheme->at[grapheme->count - 1] != JOINER)
		end_grapheme(line);
	chars_add(&line->grapheme, c);
}

static void add_code(struct line *line, uint8_t code)
{
	if (code >= ' ' && code < MO_RIGHT_ARROW) {
		add_character(line, code);
	} else {
		end_grapheme(line);
		chars_add(&line->cells, CLIENT_CODE | code);
	}
}

/* Pads the line, or cuts it if its characters have taken more cells than they had bytes. */
static void end_field(struct line *line, int column)
{
	end_grapheme(line);
	while (line->cells.count < (size_t)column)
		chars_add(&line->cells, ' ');
	line->cells.count = column;
}

static void decode_row(const struct mo_screen *screen, int row, struct row_layout *layout)
{
	const uint8_t *bytes = screen->cells[row];
	struct line line = { 0 };
	int sequence = 0;

	for (int column = 0, length; column < screen->columns; column += length) {
		int fragment = read_fragment(bytes, screen->columns, column, sequence);
		uint32_t c;

		if (starts_field(screen, row, column))
			end_field(&line, column);
		if (screen->column >= column)
			layout->cursor = (int)line.cells.count + !!line.grapheme.count;

		sequence = read_sequence(bytes + column, screen->columns - column, &c);
		if (sequence)
			add_character(&line, c);
		else if (!fragment)
			add_code(&line, bytes[column]);

		length = sequence ?: fragment ?: 1;
	}
	end_field(&line, screen->columns);

	memcpy(layout->cells, line.cells.at, screen->columns * sizeof(*layout->cells));
	free(line.cells.at);
	free(line.grapheme.at);
}

struct row_layout lay_out_row(const struct mo_screen *screen, int row, bool decode)
{
	struct row_layout layout = { .cursor = screen->column };

	for (int column = 0; column < screen->columns; column++)
		layout.cells[column] = CLIENT_CODE | screen->cells[row][column];
	if (decode && has_utf8(screen->cells[row], screen->columns))
		decode_row(screen, row, &layout);

	return layout;
}
