// SPDX-License-Identifier: GPL-2.0-only
/* What each control character and escape sequence does. */

#include <linux/string.h>

#include "lcd/terminal/terminal.h"

#define LIGHT_REQUESTS	(DP_REQUEST_LIGHT_ON | DP_REQUEST_LIGHT_OFF)

/* Below this, every character takes exactly one cell and no table need be asked. */
#define FIRST_NON_ASCII	0x80

static void put_cells(struct dp_grid *grid, const u32 *cells, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (cells[i] < FIRST_NON_ASCII || (cells[i] & DP_CELL_CODE))
			dp_grid_put(grid, cells[i]);
		else
			dp_grid_put_unicode(grid, cells[i]);
	}
}

static void print(struct dp_terminal *term, u8 byte)
{
	u32 cells[DP_DECODE_MAX];

	put_cells(&term->grid, cells, dp_decode(&term->decoder, term->encoding, byte, cells));
}

static void flush_decoder(struct dp_terminal *term)
{
	u32 cells[DP_DECODE_MAX];

	put_cells(&term->grid, cells, dp_decode_flush(&term->decoder, cells));
}

static void abandon_escape(struct dp_terminal *term)
{
	const u8 *text;
	unsigned int count = dp_escape_abandon(&term->escape, &text);

	while (count--)
		print(term, *text++);
}

static void request_light(struct dp_terminal *term, unsigned int request)
{
	term->requests = (term->requests & ~LIGHT_REQUESTS) | request;
}

/* As in mainline, this leaves the cursor showing and the backlight off, and keeps the glyphs. */
static void reinitialise(struct dp_terminal *term)
{
	term->modes = (struct dp_modes){ .on = true, .underline = true, .blink = true };
	dp_grid_clear(&term->grid);
	request_light(term, DP_REQUEST_LIGHT_OFF);
	term->requests |= DP_REQUEST_REINIT;
}

static void run_letter(struct dp_terminal *term, u8 letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		term->modes.on = letter == 'D';
		break;
	case 'C':
	case 'c':
		term->modes.underline = letter == 'C';
		break;
	case 'B':
	case 'b':
		term->modes.blink = letter == 'B';
		break;
	case 'F':
	case 'f':
		term->modes.tall = letter == 'F';
		break;
	case 'N':
	case 'n':
		term->modes.lines = letter == 'N' ? DP_LINES_TWO : DP_LINES_ONE;
		break;
	case '+':
	case '-':
		request_light(term, letter == '+' ? DP_REQUEST_LIGHT_ON : DP_REQUEST_LIGHT_OFF);
		break;
	case '*':
		term->requests |= DP_REQUEST_FLASH;
		break;
	case 'l':
	case 'r':
		dp_grid_step(&term->grid, letter == 'r' ? 1 : -1);
		break;
	case 'L':
	case 'R':
		dp_grid_shift(&term->grid, letter == 'L' ? 1 : -1);
		break;
	case 'k':
		dp_grid_erase_right(&term->grid);
		break;
	case 'I':
		reinitialise(term);
		break;
	default:
		break;
	}
}

static void erase_row(struct dp_grid *grid, enum dp_extent extent)
{
	if (extent != DP_EXTENT_TO_END)
		dp_grid_erase_left(grid);
	if (extent != DP_EXTENT_FROM_START)
		dp_grid_erase_right(grid);
}

static void erase_display(struct dp_grid *grid, enum dp_extent extent)
{
	switch (extent) {
	case DP_EXTENT_TO_END:
		dp_grid_erase_right(grid);
		dp_grid_erase_rows(grid, grid->row + 1, DP_MAX_ROWS);
		break;
	case DP_EXTENT_FROM_START:
		dp_grid_erase_rows(grid, 0, grid->row);
		dp_grid_erase_left(grid);
		break;
	case DP_EXTENT_ALL:
		dp_grid_clear(grid);
		break;
	}
}

/* Returns false if @byte is no part of the sequence. */
static bool continue_escape(struct dp_terminal *term, u8 byte)
{
	union dp_arguments args;

	switch (dp_escape_feed(&term->escape, byte, &args)) {
	case DP_COMMAND_NONE:
		break;
	case DP_COMMAND_ABANDON:
		abandon_escape(term);
		return false;
	case DP_COMMAND_LETTER:
		run_letter(term, args.letter);
		break;
	case DP_COMMAND_MOVE:
		if (args.move.col != DP_ESCAPE_KEEP)
			dp_grid_move_to_col(&term->grid, args.move.col);
		if (args.move.row != DP_ESCAPE_KEEP)
			dp_grid_move_to_row(&term->grid, args.move.row);
		break;
	case DP_COMMAND_ERASE_ROW:
		erase_row(&term->grid, args.extent);
		break;
	case DP_COMMAND_ERASE_DISPLAY:
		erase_display(&term->grid, args.extent);
		break;
	case DP_COMMAND_GLYPH:
		memcpy(term->glyphs[args.glyph.slot], args.glyph.rows, args.glyph.height);
		term->glyphs_defined |= BIT(args.glyph.slot);
		break;
	}
	return true;
}

static void run_control(struct dp_terminal *term, u8 byte)
{
	if (term->decoder.count)
		flush_decoder(term);

	switch (byte) {
	case DP_ESC:
		dp_escape_begin(&term->escape);
		break;
	case '\b':
		dp_grid_backspace(&term->grid);
		break;
	case '\t':
		print(term, ' ');
		break;
	case '\n':
		/* Or CR LF would blank the whole of the row that it ends. */
		if (term->encoding != DP_ENCODING_RAW)
			dp_grid_undo_return(&term->grid);
		dp_grid_newline(&term->grid);
		break;
	case '\f':
		dp_grid_clear(&term->grid);
		break;
	case '\r':
		dp_grid_return(&term->grid);
		break;
	default:
		print(term, byte);
		break;
	}
}

unsigned int dp_terminal_write(struct dp_terminal *term, const u8 *bytes, size_t count)
{
	size_t i;

	if (term->greeting && count) {
		dp_grid_clear(&term->grid);
		term->greeting = false;
	}

	term->requests = 0;
	for (i = 0; i < count; i++) {
		if (dp_escape_active(&term->escape) && continue_escape(term, bytes[i]))
			continue;
		if (bytes[i] < ' ')
			run_control(term, bytes[i]);
		else
			print(term, bytes[i]);
	}
	return term->requests;
}

/* An escape that may yet end well stays open: a script can send it in several printf calls. */
bool dp_terminal_settle(struct dp_terminal *term)
{
	if (term->escape.state == DP_ESCAPE_STRAY)
		abandon_escape(term);
	else if (term->decoder.count)
		flush_decoder(term);
	else
		return false;
	return true;
}

void dp_terminal_set_encoding(struct dp_terminal *term, enum dp_encoding encoding)
{
	if (encoding != term->encoding)
		dp_terminal_settle(term);
	term->encoding = encoding;
}

void dp_terminal_set_rom(struct dp_terminal *term, const struct dp_chart *rom)
{
	term->grid.rom = rom;
}

void dp_terminal_resize(struct dp_terminal *term, unsigned int cols, unsigned int rows)
{
	dp_grid_resize(&term->grid, cols, rows);
}

void dp_terminal_init(struct dp_terminal *term, unsigned int cols, unsigned int rows,
		      enum dp_encoding encoding, const char *greeting)
{
	memset(term, 0, sizeof(*term));
	term->modes.on = true;
	term->encoding = DP_ENCODING_UTF8;
	dp_grid_resize(&term->grid, cols, rows);

	dp_terminal_write(term, (const u8 *)greeting, strlen(greeting));
	term->greeting = true;
	dp_terminal_set_encoding(term, encoding);
}
