// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 family: the steps of repair. Positions run through CG RAM, then the cells. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "controllers/hd44780/hd44780.h"

#define CGRAM_SIZE	(DP_GLYPH_SLOTS * DP_GLYPH_HEIGHT)
#define FIRST_CELL	(DP_GLYPH_SETS * CGRAM_SIZE)
#define GLYPH_DOTS	GENMASK(DP_GLYPH_WIDTH - 1, 0)

void dp_hd44780_invalidate_control(struct dp_controller *ctl)
{
	struct dp_hd44780 *hd = ctl->state;

	memset(hd->control, 0, sizeof(hd->control));
}

/* The last of the modes. Undoes any display shift; the display control goes with the content. */
void dp_hd44780_go_home(struct dp_controller *ctl)
{
	dp_bus_write(ctl->bus, HD44780_ENTRY_MODE | HD44780_INCREMENT, DP_WAIT_ORDINARY);
	dp_bus_write(ctl->bus, HD44780_RETURN_HOME, HD44780_WAIT_HOME);
	dp_hd44780_invalidate_control(ctl);
}

/* As ->resend_modes(), for a controller whose own modes go in one step. */
bool dp_hd44780_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int step, dp_hd44780_set_modes *set_modes)
{
	dp_hd44780_address_all(ctl);
	if (step)
		dp_hd44780_go_home(ctl);
	else
		set_modes(ctl, frame);

	return !step;
}

static unsigned int verify_glyph(struct dp_controller *ctl, const struct dp_text *text,
				 unsigned int at, unsigned int count)
{
	unsigned int slot = at / DP_GLYPH_HEIGHT, first = at % DP_GLYPH_HEIGHT;
	struct dp_hd44780 *hd = ctl->state;
	struct dp_bus *bus = ctl->bus;

	count = min(count, DP_GLYPH_HEIGHT - first);
	bus->selected = BIT(at / CGRAM_SIZE);
	if (bus->readable)
		dp_bus_write(bus, HD44780_SET_CGRAM_ADDRESS | at % CGRAM_SIZE, DP_WAIT_ORDINARY);

	for (unsigned int row = first; row < first + count; row++) {
		u8 wanted = text->glyphs[slot][row];

		if (dp_verify(ctl, DP_RS, wanted, GLYPH_DOTS) != wanted)
			hd->cgram[slot][row] = DP_HD44780_UNKNOWN_ROW;
	}

	return at + count;
}

static unsigned int verify_cells(struct dp_controller *ctl, const struct dp_text *text,
				 unsigned int first, unsigned int count)
{
	unsigned int stretch = dp_hd44780_stretch(ctl, text);
	unsigned int end = min(first + count, roundup(first + 1, stretch));

	if (ctl->bus->readable)
		dp_hd44780_seek(ctl, text, first % text->cols, first / text->cols);
	for (unsigned int cell = first; cell < end; cell++)
		ctl->shown->text.codes[cell] = dp_verify(ctl, DP_RS, text->codes[cell], 0xff);

	return end < text->cols * text->rows ? FIRST_CELL + end : 0;
}

unsigned int dp_hd44780_verify(struct dp_controller *ctl, const struct dp_frame *frame,
			       unsigned int at, unsigned int count)
{
	const struct dp_text *text = &frame->text;
	struct dp_hd44780 *hd = ctl->state;

	/* These are sent again when they come into sight. */
	for (; at < FIRST_CELL && !dp_hd44780_needs_glyph(text, at / DP_GLYPH_HEIGHT); at++)
		hd->cgram[at / DP_GLYPH_HEIGHT][at % DP_GLYPH_HEIGHT] = DP_HD44780_UNKNOWN_ROW;

	/* A read needs an address before it, and so does a write after it. */
	hd->address = -1;
	if (at < FIRST_CELL)
		at = verify_glyph(ctl, text, at, count);
	else
		at = verify_cells(ctl, text, at - FIRST_CELL, count);
	hd->address = -1;

	return at;
}
