// SPDX-License-Identifier: GPL-2.0-only
/* What each control character and escape sequence does. */

#include <linux/errno.h>
#include <linux/string.h>

#include "lcd/terminal/terminal.h"

#define LIGHT_REQUESTS	(DP_REQUEST_LIGHT_ON | DP_REQUEST_LIGHT_OFF)

/* Below this, every character takes exactly one cell and no table need be asked. */
#define FIRST_NON_ASCII	0x80

/**
 * struct stream - one write in progress
 * @term: the terminal
 * @owner: the open file
 * @window: its window, or NULL while it is plain
 * @writer: that window's writer, or the shared one
 * @may_claim: the write has yet to reach the shared grid, and its writer is on that
 * @args: the arguments of the last command
 * @requests: the DP_REQUEST_* bits so far
 * @error: why a window could not be had; it ends the write
 */
struct stream {
	struct dp_terminal *term;
	const void *owner;
	struct dp_window *window;
	struct dp_writer *writer;
	bool may_claim;
	union dp_arguments args;
	unsigned int requests;
	int error;
};

static void put_cells(struct dp_writer *writer, const u32 *cells, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (cells[i] >= FIRST_NON_ASCII && !(cells[i] & DP_CELL_CODE))
			dp_pen_put_unicode(&writer->pen, cells[i]);
		else if (dp_cell_is_user_glyph(cells[i]))
			dp_pen_put(&writer->pen, cells[i] | writer->bank << DP_CELL_BANK_SHIFT);
		else
			dp_pen_put(&writer->pen, cells[i]);
	}
}

static void print(const struct dp_terminal *term, struct dp_writer *writer, u8 byte)
{
	u32 cells[DP_DECODE_MAX];

	put_cells(writer, cells, dp_decode(&writer->decoder, term->encoding, byte, cells));
}

static void flush_decoder(struct dp_writer *writer)
{
	u32 cells[DP_DECODE_MAX];

	put_cells(writer, cells, dp_decode_flush(&writer->decoder, cells));
}

static void abandon_escape(const struct dp_terminal *term, struct dp_writer *writer)
{
	const u8 *text;
	unsigned int count = dp_escape_abandon(&writer->escape, &text);

	while (count--)
		print(term, writer, *text++);
}

static void clear(struct dp_terminal *term, struct dp_pen *pen)
{
	dp_pen_clear(pen);
	if (pen->grid == &term->grid && dp_pen_has_whole_grid(pen)) {
		term->modes.shift = 0;
		term->patched = false;
	}
}

static void request_light(struct stream *stream, unsigned int request)
{
	stream->requests = (stream->requests & ~LIGHT_REQUESTS) | request;
}

/* As in mainline, this leaves the cursor showing and the backlight off, and keeps the glyphs. */
static void reinitialise(struct stream *stream)
{
	stream->term->modes = (struct dp_modes){ .on = true };
	stream->writer->underline = true;
	stream->writer->blink = true;
	request_light(stream, DP_REQUEST_LIGHT_OFF);
	stream->requests |= DP_REQUEST_REINIT;
}

/* These would move or darken the cells of other writers, so a window may not use them. */
static void run_shared_letter(struct stream *stream, u8 letter)
{
	struct dp_modes *modes = &stream->term->modes;

	switch (letter) {
	case 'F':
	case 'f':
		modes->tall = letter == 'F';
		break;
	case 'N':
	case 'n':
		modes->lines = letter == 'N' ? DP_LINES_TWO : DP_LINES_ONE;
		break;
	case 'L':
	case 'R':
		modes->shift = (modes->shift + DP_DDRAM_CELLS + (letter == 'L' ? 1 : -1)) %
			       DP_DDRAM_CELLS;
		break;
	default:
		break;
	}
}

static void run_letter(struct stream *stream, u8 letter)
{
	struct dp_writer *writer = stream->writer;

	switch (letter) {
	case 'D':
	case 'd':
		stream->term->modes.on = letter == 'D';
		break;
	case 'C':
	case 'c':
		writer->underline = letter == 'C';
		break;
	case 'B':
	case 'b':
		writer->blink = letter == 'B';
		break;
	case '+':
	case '-':
		request_light(stream, letter == '+' ? DP_REQUEST_LIGHT_ON : DP_REQUEST_LIGHT_OFF);
		break;
	case '*':
		stream->requests |= DP_REQUEST_FLASH;
		break;
	case 'l':
	case 'r':
		dp_pen_step(&writer->pen, letter == 'r' ? 1 : -1);
		break;
	case 'k':
		dp_pen_erase_row(&writer->pen, DP_EXTENT_TO_END);
		break;
	case 'I':
		clear(stream->term, &writer->pen);
		if (!stream->window)
			reinitialise(stream);
		break;
	default:
		if (!stream->window)
			run_shared_letter(stream, letter);
		break;
	}
}

static void define_glyph(struct stream *stream, const union dp_arguments *args)
{
	unsigned int bank = stream->writer->bank, slot = args->glyph.slot;
	struct dp_terminal *term = stream->term;

	memcpy(bank ? term->banks[bank - 1].glyphs[slot] : term->glyphs[slot], args->glyph.rows,
	       args->glyph.height);
	if (!bank)
		term->glyphs_defined |= BIT(slot);
}

static void set_overflow(struct stream *stream, enum dp_overflow overflow)
{
	if (stream->window) {
		stream->window->own_overflow = true;
		stream->writer->pen.overflow = overflow;
	} else {
		dp_terminal_set_overflow(stream->term, overflow);
	}
}

static void take_dots(struct dp_window *window, enum dp_command_type type,
		      const union dp_arguments *args)
{
	struct dp_upload *upload = &window->upload;

	if (type == DP_COMMAND_DOTS_BEGIN)
		dp_upload_begin(upload, args->size[0], args->size[1]);
	else if (type == DP_COMMAND_DOTS_DIGIT)
		dp_upload_add(upload, args->digit);
	else if (dp_upload_is_whole(upload))
		dp_pen_put_dots(&window->writer.pen, &upload->dots, upload->width, upload->height);
}

static bool is_refused(const struct stream *stream)
{
	return stream->window && stream->window->kind == DP_WINDOW_NONE;
}

static void find_writer(struct stream *stream)
{
	struct dp_window *window = dp_window_find(stream->term, stream->owner);

	stream->window = window;
	stream->writer = window ? &window->writer : &stream->term->shared;
	stream->may_claim = !window || window->kind == DP_WINDOW_AREA;
}

static void change_window(struct stream *stream, const union dp_arguments *args)
{
	if (args->window.kind != DP_WINDOW_NONE)
		stream->error = dp_window_place(stream->term, stream->owner, args->window.kind,
						args->window.rect);
	else if (stream->window)
		dp_window_close(stream->term, stream->window);

	if (args->window.kind == DP_WINDOW_POPUP && !stream->error)
		stream->requests |= DP_REQUEST_WAKE;
	find_writer(stream);
}

static void run_command(struct stream *stream, enum dp_command_type type,
			const union dp_arguments *args)
{
	struct dp_pen *pen = &stream->writer->pen;

	switch (type) {
	case DP_COMMAND_LETTER:
		run_letter(stream, args->letter);
		break;
	case DP_COMMAND_MOVE:
		if (args->move.col != DP_ESCAPE_KEEP)
			dp_pen_move_to_col(pen, args->move.col);
		if (args->move.row != DP_ESCAPE_KEEP)
			dp_pen_move_to_row(pen, args->move.row);
		break;
	case DP_COMMAND_ERASE_ROW:
		dp_pen_erase_row(pen, args->extent);
		break;
	case DP_COMMAND_ERASE_DISPLAY:
		if (args->extent == DP_EXTENT_ALL)
			clear(stream->term, pen);
		else
			dp_pen_erase_rect(pen, args->extent);
		break;
	case DP_COMMAND_GLYPH:
		define_glyph(stream, args);
		break;
	case DP_COMMAND_OVERFLOW:
		set_overflow(stream, args->overflow);
		break;
	case DP_COMMAND_DOTS_BEGIN:
	case DP_COMMAND_DOTS_DIGIT:
	case DP_COMMAND_DOTS_END:
		if (stream->window)
			take_dots(stream->window, type, args);
		break;
	default:
		break;
	}
}

/* Returns false if @byte is no part of the sequence. */
static bool continue_escape(struct stream *stream, u8 byte)
{
	enum dp_command_type type = dp_escape_feed(&stream->writer->escape, byte, &stream->args);

	if (type == DP_COMMAND_NONE)
		return true;
	if (type == DP_COMMAND_ABANDON) {
		abandon_escape(stream->term, stream->writer);
		return false;
	}

	if (type == DP_COMMAND_WINDOW)
		change_window(stream, &stream->args);
	else if (!is_refused(stream))
		run_command(stream, type, &stream->args);
	return true;
}

static void run_control(struct dp_terminal *term, struct dp_writer *writer, u8 byte)
{
	if (writer->decoder.count)
		flush_decoder(writer);

	switch (byte) {
	case DP_ESC:
		dp_escape_begin(&writer->escape);
		break;
	case '\b':
		dp_pen_backspace(&writer->pen);
		break;
	case '\t':
		print(term, writer, ' ');
		break;
	case '\n':
		/* Or CR LF would blank the whole of the row that it ends. */
		if (term->encoding != DP_ENCODING_RAW)
			dp_pen_undo_return(&writer->pen);
		dp_pen_newline(&writer->pen);
		break;
	case '\f':
		clear(term, &writer->pen);
		break;
	case '\r':
		dp_pen_return(&writer->pen);
		break;
	default:
		print(term, writer, byte);
		break;
	}
}

static void claim_grid(struct stream *stream)
{
	struct dp_terminal *term = stream->term;

	if (term->greeting)
		clear(term, &term->shared.pen);
	term->greeting = false;
	term->patched |= !!stream->window;
	stream->may_claim = false;
	if (term->claim)
		term->claim(term, stream->window);
}

/*
 * A write that starts with a window's escape goes round the shared parser, in which another
 * file may have left half a sequence. Returns how many bytes that escape took.
 */
static size_t take_leading_window(struct stream *stream, const u8 *bytes, size_t count)
{
	struct dp_escape escape = {};
	size_t i;

	for (i = 0; i < count && dp_escape_is_for_window(&escape, bytes[i]); i++) {
		if (!dp_escape_active(&escape)) {
			if (i)
				break;
			dp_escape_begin(&escape);
		} else if (dp_escape_feed(&escape, bytes[i], &stream->args) == DP_COMMAND_WINDOW) {
			change_window(stream, &stream->args);
			return i + 1;
		}
	}
	return 0;
}

/* Most text is this, and needs no decoding. */
static bool is_plain_ascii(const struct dp_terminal *term, const struct dp_writer *writer, u8 byte)
{
	return byte <= '~' && !writer->decoder.count && term->encoding != DP_ENCODING_RAW;
}

int dp_terminal_write(struct dp_terminal *term, const void *owner, const u8 *bytes, size_t count,
		      unsigned int *requests)
{
	struct stream stream = { .term = term, .owner = owner };
	size_t i;

	find_writer(&stream);
	i = stream.window ? 0 : take_leading_window(&stream, bytes, count);

	for (; i < count && !stream.error; i++) {
		struct dp_writer *writer = stream.writer;

		/* Asking for a window is no write to the grid, which a popup must leave alone. */
		if (stream.may_claim && !dp_escape_is_for_window(&writer->escape, bytes[i]))
			claim_grid(&stream);

		if (dp_escape_active(&writer->escape) && continue_escape(&stream, bytes[i]))
			continue;
		if (bytes[i] < ' ')
			run_control(term, writer, bytes[i]);
		else if (is_plain_ascii(term, writer, bytes[i]))
			dp_pen_put(&writer->pen, bytes[i]);
		else
			print(term, writer, bytes[i]);
	}

	*requests = stream.requests;
	return stream.error ?: is_refused(&stream) ? -EBUSY : 0;
}

/* An escape that may yet end well stays open: a script can send it in several printf calls. */
bool dp_terminal_settle(struct dp_terminal *term, struct dp_writer *writer)
{
	if (writer->escape.state == DP_ESCAPE_STRAY)
		abandon_escape(term, writer);
	else if (writer->decoder.count)
		flush_decoder(writer);
	else
		return false;
	return true;
}
