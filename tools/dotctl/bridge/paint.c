// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clients build bars from eight glyphs and the ROM's full block, which some ROMs lack. So the
 * block is a ninth shape, and the panel's eight slots go to those shapes that are in sight.
 */

#include <stdio.h>
#include <string.h>

#include "bridge/layout.h"
#include "bridge/paint.h"
#include "screen/chars.h"

#define SHAPES		(MO_GLYPHS + 1)
#define BLOCK_SHAPE	MO_GLYPHS
#define NO_SHAPE	(-1)
#define NO_SLOT		(-1)

/* Has no effect, but keeps two ROM codes from being read as one UTF-8 character. */
#define SEPARATOR	"\033[m"
/* The driver would give it no cell, and the rest of the row would move. */
#define SOFT_HYPHEN	0xad

struct job {
	struct painter *painter;
	const struct mo_screen *screen;
	struct painting *painting;
	int slot_of[SHAPES];
	bool taken[MO_GLYPHS];
	int cursor_column;
};

static int shape_of(uint8_t code)
{
	if (code == MO_BLOCK)
		return BLOCK_SHAPE;
	return code < MO_GLYPHS ? code : NO_SHAPE;
}

static const uint8_t *rows_of(const struct job *job, int shape)
{
	static const uint8_t block[] = { 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f };

	return shape == BLOCK_SHAPE ? block : job->screen->glyphs[shape];
}

static int lit_dots(const uint8_t *rows)
{
	int dots = 0;

	for (int y = 0; y < MO_GLYPH_HEIGHT; y++)
		dots += __builtin_popcount(rows[y]);
	return dots;
}

/* Takes a slot that has the shape already or, if @evict, any that is free. */
static void find_slot(struct job *job, int shape, bool evict)
{
	const uint8_t *rows = rows_of(job, shape);
	int found = NO_SLOT;

	for (int slot = 0; slot < MO_GLYPHS; slot++) {
		if (!memcmp(job->painter->slots[slot], rows, MO_GLYPH_HEIGHT)) {
			found = slot;
			break;
		}
		if (evict && found == NO_SLOT && !job->taken[slot])
			found = slot;
	}
	if (found == NO_SLOT)
		return;

	memcpy(job->painter->slots[found], rows, MO_GLYPH_HEIGHT);
	job->taken[found] = true;
	job->slot_of[shape] = found;
}

static void share_out_slots(struct job *job)
{
	bool wanted[SHAPES] = { false };
	int count = 0;

	for (int row = 0; row < job->screen->rows; row++) {
		for (int column = 0; column < job->screen->columns; column++) {
			int shape = shape_of(job->screen->cells[row][column]);

			if (shape != NO_SHAPE && !wanted[shape] && lit_dots(rows_of(job, shape))) {
				wanted[shape] = true;
				count++;
			}
		}
	}

	/* The block is the one shape that the ROM may have, so it gives way. */
	for (int shape = 0; shape < (count > MO_GLYPHS ? MO_GLYPHS : SHAPES); shape++)
		if (wanted[shape])
			find_slot(job, shape, false);
	for (int shape = 0; shape < SHAPES; shape++)
		if (wanted[shape] && job->slot_of[shape] == NO_SLOT)
			find_slot(job, shape, true);
}

static void add_byte(struct job *job, int byte)
{
	job->painting->bytes[job->painting->length++] = (char)byte;
}

static void add_text(struct job *job, const char *text)
{
	while (*text)
		add_byte(job, *text++);
}

static void add_number(struct job *job, const char *format, int number)
{
	char text[sizeof("\033[Lx-2147483648")];

	(void)snprintf(text, sizeof(text), format, number);
	add_text(job, text);
}

static void add_glyphs(struct job *job)
{
	for (int slot = 0; slot < MO_GLYPHS; slot++) {
		if (!job->taken[slot])
			continue;
		add_number(job, "\033[LG%d", slot);
		for (int y = 0; y < MO_GLYPH_HEIGHT; y++)
			add_number(job, "%02x", job->painter->slots[slot][y]);
		add_text(job, ";");
	}
}

static void add_shape(struct job *job, int shape)
{
	if (job->slot_of[shape] != NO_SLOT)
		add_byte(job, job->slot_of[shape]);
	else if (2 * lit_dots(rows_of(job, shape)) >= MO_GLYPH_WIDTH * MO_GLYPH_HEIGHT)
		add_text(job, job->painter->utf8 ? "█" : "#");
	else
		add_text(job, " ");
}

static void add_character(struct job *job, uint32_t c)
{
	struct painting *painting = job->painting;

	if (job->painter->utf8)
		painting->length += put_utf8(c, painting->bytes + painting->length);
	else
		add_byte(job, c <= UINT8_MAX ? (int)c : '?');
}

static void add_code(struct job *job, uint8_t code)
{
	bool utf8 = job->painter->utf8;

	if (shape_of(code) != NO_SHAPE) {
		add_shape(job, shape_of(code));
	} else if (code == MO_RIGHT_ARROW) {
		add_text(job, utf8 ? "→" : ">");
	} else if (code == MO_LEFT_ARROW) {
		add_text(job, utf8 ? "←" : "<");
	} else if (!utf8 || code < 0xa0) {
		add_byte(job, code);
	} else if (job->painter->rom_codes) {
		add_byte(job, code);
		add_text(job, SEPARATOR);
	} else if (code == SOFT_HYPHEN) {
		add_text(job, "-");
	} else {
		add_character(job, code);
	}
}

static void add_row(struct job *job, int row)
{
	bool decode = !job->painter->rom_codes && !job->painter->raw;
	struct row_layout layout = lay_out_row(job->screen, row, decode);

	add_text(job, row ? "\n" : "\f");
	for (int column = 0; column < job->screen->columns; column++) {
		if (layout.cells[column] & CLIENT_CODE)
			add_code(job, (uint8_t)layout.cells[column]);
		else
			add_character(job, layout.cells[column]);
	}
	if (row == job->screen->row)
		job->cursor_column = layout.cursor;
}

/* A hidden cursor's place is left out, so that moving it changes no painting. */
static void add_cursor(struct job *job)
{
	const struct mo_screen *screen = job->screen;

	add_text(job, screen->underline ? "\033[LC" : "\033[Lc");
	add_text(job, screen->blink ? "\033[LB" : "\033[Lb");
	if (screen->underline || screen->blink) {
		add_number(job, "\033[Lx%d", job->cursor_column);
		add_number(job, "y%d;", screen->row);
	}
}

void paint(struct painter *painter, const struct mo_screen *screen, struct painting *painting)
{
	struct job job = { .painter = painter, .screen = screen, .painting = painting };

	for (int shape = 0; shape < SHAPES; shape++)
		job.slot_of[shape] = NO_SLOT;
	if (painter->has_glyphs)
		share_out_slots(&job);

	painting->length = 0;
	add_glyphs(&job);
	job.cursor_column = screen->column;
	for (int row = 0; row < screen->rows; row++)
		add_row(&job, row);
	add_cursor(&job);
}
