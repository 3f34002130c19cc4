// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 family: text, glyphs and the cursor. */

#include <linux/string.h>

#include "controllers/hd44780/hd44780.h"
#include "controllers/runs.h"

#define SECOND_LINE		0x40
#define SPLIT_COLS		8
#define SEEK_COST		1

/* Keeps a serial link from taking a glyph row for a prefix. */
#define UNUSED_DOT		BIT(5)

struct place {
	int unit;
	int address;
};

static struct place place_of(const struct dp_controller *ctl, const struct dp_text *text,
			     unsigned int col, unsigned int row)
{
	const struct dp_hd44780 *hd = ctl->state;
	unsigned int unit_rows = ctl->bus->enables > 1 ? 2 : 4;
	struct place place = { .unit = row / unit_rows };

	row %= unit_rows;
	if (hd->split) {
		row = col / SPLIT_COLS;
		col %= SPLIT_COLS;
	}
	place.address = row % 2 * SECOND_LINE + row / 2 * (hd->third_row ?: text->cols) + col;

	return place;
}

/* How many cells from the start of a row have consecutive addresses. */
unsigned int dp_hd44780_stretch(const struct dp_controller *ctl, const struct dp_text *text)
{
	const struct dp_hd44780 *hd = ctl->state;

	return hd->split ? SPLIT_COLS : text->cols;
}

void dp_hd44780_seek(struct dp_controller *ctl, const struct dp_text *text, unsigned int col,
		     unsigned int row)
{
	struct place place = place_of(ctl, text, col, row);
	struct dp_hd44780 *hd = ctl->state;
	struct dp_bus *bus = ctl->bus;

	if (bus->enables > 1)
		bus->selected = BIT(place.unit);
	if (place.unit != hd->unit) {
		if (hd->select_bank)
			dp_bus_write(bus, hd->select_bank + place.unit, DP_WAIT_ORDINARY);
		hd->unit = place.unit;
		hd->address = -1;
	}
	if (place.address != hd->address)
		dp_bus_write(bus, HD44780_SET_DDRAM_ADDRESS | place.address, DP_WAIT_ORDINARY);
	hd->address = place.address;
}

/* A glyph that is out of sight can wait. One of 5x10 spans two slots. */
bool dp_hd44780_needs_glyph(const struct dp_text *text, unsigned int slot)
{
	unsigned int whole_set = 0xff << rounddown(slot, DP_GLYPH_SLOTS);

	return text->glyphs_shown & (text->tall ? whole_set : BIT(slot));
}

static void load_glyphs(struct dp_controller *ctl, const struct dp_text *text, unsigned int unit)
{
	unsigned int first = unit * DP_GLYPH_SLOTS;
	struct dp_hd44780 *hd = ctl->state;
	struct dp_bus *bus = ctl->bus;
	u8 wanted[DP_GLYPH_SLOTS][DP_GLYPH_HEIGHT];
	struct dp_runs runs = {
		.shown = (const u8 *)(hd->cgram + first),
		.wanted = (const u8 *)wanted,
		.size = sizeof(wanted),
		.seek_cost = SEEK_COST,
	};

	for (unsigned int slot = first; slot < first + DP_GLYPH_SLOTS; slot++) {
		bool needed = dp_hd44780_needs_glyph(text, slot);

		memcpy(wanted[slot - first], needed ? text->glyphs[slot] : hd->cgram[slot],
		       DP_GLYPH_HEIGHT);
	}

	while (dp_next_run(&runs)) {
		bus->selected = BIT(unit);
		dp_bus_write(bus, HD44780_SET_CGRAM_ADDRESS | runs.start, DP_WAIT_ORDINARY);
		for (unsigned int at = runs.start; at < runs.end; at++) {
			u8 dots = runs.wanted[at];

			if (bus->prefix && dots == bus->prefix)
				dots |= UNUSED_DOT;
			dp_bus_write(bus, DP_RS | dots, DP_WAIT_ORDINARY);
		}
		hd->address = -1;
	}
	memcpy(hd->cgram + first, wanted, sizeof(wanted));
}

/* Writes what differs among @count cells that have consecutive addresses. */
static void write_cells(struct dp_controller *ctl, const struct dp_text *text, unsigned int col,
			unsigned int row, unsigned int count)
{
	unsigned int first = row * text->cols + col;
	struct dp_hd44780 *hd = ctl->state;
	struct dp_runs runs = {
		.shown = ctl->shown->text.codes + first,
		.wanted = text->codes + first,
		.size = count,
		.seek_cost = SEEK_COST,
	};

	while (dp_next_run(&runs)) {
		dp_hd44780_seek(ctl, text, col + runs.start, row);
		for (unsigned int at = runs.start; at < runs.end; at++)
			dp_bus_write(ctl->bus, DP_RS | runs.wanted[at], DP_WAIT_ORDINARY);

		/* The relatives disagree on where the end of a row leads. */
		hd->address = runs.end < count ? hd->address + runs.end - runs.start : -1;
	}
}

/* Clearing and then writing would flash, so only an empty screen is made that way. */
static bool cheaper_to_clear(const struct dp_controller *ctl, const struct dp_text *text)
{
	struct dp_runs runs = {
		.shown = ctl->shown->text.codes,
		.wanted = text->codes,
		.size = text->cols * text->rows,
		.seek_cost = SEEK_COST,
	};
	unsigned int bytes = 0;

	if (memchr_inv(text->codes, DP_CODE_BLANK, runs.size))
		return false;

	while (dp_next_run(&runs))
		bytes += SEEK_COST + runs.end - runs.start;

	return dp_bus_cost_us(ctl->bus, 0, HD44780_WAIT_CLEAR) <
	       bytes * dp_bus_cost_us(ctl->bus, DP_RS, DP_WAIT_ORDINARY);
}

static u8 cursor_bits(const struct dp_controller *ctl, const struct dp_frame *frame)
{
	const struct dp_cursor *cursor = &frame->text.cursor;
	const struct dp_hd44780 *hd = ctl->state;

	if (frame->is_picture || frame->style.font->kind != DP_FONT_CELLS)
		return 0;
	if (hd->block_cursor)
		return cursor->underline || cursor->blink ? HD44780_BLINK_ON : 0;

	return (cursor->underline ? HD44780_CURSOR_ON : 0) | (cursor->blink ? HD44780_BLINK_ON : 0);
}

/* Places the cursor, and switches it and the display as @wanted has them. */
void dp_hd44780_control(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	const struct dp_text *text = &wanted->text;
	struct dp_hd44780 *hd = ctl->state;
	u8 cursor = cursor_bits(ctl, wanted);
	struct dp_bus *bus = ctl->bus;

	if (cursor)
		dp_hd44780_seek(ctl, text, text->cursor.col, text->cursor.row);

	for (int unit = 0; unit < bus->enables; unit++) {
		u8 control = HD44780_DISPLAY_CONTROL | (wanted->on ? HD44780_DISPLAY_ON : 0);

		if (bus->enables == 1 || unit == hd->unit)
			control |= cursor;
		if (control == hd->control[unit])
			continue;

		bus->selected = BIT(unit);
		dp_hd44780_write_control(ctl, control);
		hd->control[unit] = control;
	}
}

void dp_hd44780_show_text(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	const struct dp_text *text = &wanted->text;
	unsigned int stretch = dp_hd44780_stretch(ctl, text);

	/* What is written to a dark display must not be glimpsed. */
	if (!wanted->on)
		dp_hd44780_control(ctl, wanted);

	if (!wanted->repairing && cheaper_to_clear(ctl, text))
		dp_hd44780_clear(ctl);
	for (unsigned int unit = 0; unit < ctl->bus->enables; unit++)
		load_glyphs(ctl, text, unit);
	for (unsigned int row = 0; row < text->rows; row++)
		for (unsigned int col = 0; col < text->cols; col += stretch)
			write_cells(ctl, text, col, row, stretch);
	dp_hd44780_control(ctl, wanted);
}
