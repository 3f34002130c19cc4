// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noritake 7806A: the slices of repair in its graphic mode. What was drawn cannot
 * be read back, so all of it is sent.
 */

#include <linux/minmax.h>

#include "controllers/7806a/private.h"

/* A narrower piece of a band would be mostly command. */
#define LEAST_COLUMNS		16U

/* Whether the module still stands where the last slice left it. */
static bool kept_its_place(const struct dp_controller *ctl)
{
	const struct dp_7806a *gu = ctl->state;

	return gu->slice_ended_at == ctl->bus->bytes;
}

/*
 * Through an expander the command alone takes most of a slice. So it is given
 * for the rest of the band, and stays open until an update's command ends it.
 */
static void stream_columns(struct dp_controller *ctl, const struct dp_7806a_step *rest,
			   unsigned int count)
{
	if (!rest->x1 || !kept_its_place(ctl))
		dp_7806a_set_area(ctl->bus, rest);
	dp_7806a_put_image(ctl->bus, rest, &ctl->shown->picture, count);
}

static void invalidate_columns(struct dp_controller *ctl, const struct dp_7806a_step *rest,
			       unsigned int count)
{
	for (unsigned int y = rest->y1; y <= rest->y2; y++)
		for (unsigned int x = rest->x1; x < rest->x1 + count; x++)
			dp_bitmap_flip(&ctl->shown->picture, x, y);
}

/* Positions run along each of the planner's plain bands in turn. */
static unsigned int redraw_picture(struct dp_controller *ctl, unsigned int at, unsigned int count)
{
	unsigned int band_rows = dp_7806a_plain_rows(ctl->bus->serial);
	unsigned int width = ctl->display.width, height = ctl->display.height;
	unsigned int top = at / width * band_rows, left = at % width;
	struct dp_7806a_step rest = {
		GU_VERTICAL, left, top, width - 1, min(top + band_rows, height) - 1,
	};

	if (ctl->bus->slow) {
		count = min(count, width - left);
		stream_columns(ctl, &rest, count);
	} else {
		count = min(max(count, LEAST_COLUMNS), width - left);
		invalidate_columns(ctl, &rest, count);
	}
	at += count;

	return at < width * DIV_ROUND_UP(height, band_rows) ? at : 0;
}

/* Noise may have lit the dots below the cells too, or those beyond the last. */
static void clear_row(struct dp_controller *ctl, const struct dp_frame *frame, unsigned int row)
{
	unsigned int pitch = frame->style.font->pitch;
	unsigned int bottom = row + 1 < frame->text.rows ? (row + 1) * pitch - 1 :
							   ctl->display.height - 1;

	/* This reaches into the next row, which is still to be redrawn. */
	if (bottom == DP_7806A_SET_RS_LOW)
		bottom++;
	dp_7806a_clear_area(ctl->bus, 0, row * pitch, ctl->display.width - 1, bottom);
}

/* Returns the column to go on from. It does no harm to draw over an update. */
static unsigned int fill_row(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int row, unsigned int col, unsigned int count)
{
	const u8 *codes = frame->text.codes + row * frame->text.cols;
	unsigned int inked = dp_7806a_inked_end(codes, col, frame->text.cols);
	unsigned int end = min(col + count, inked);
	struct dp_bus *bus = ctl->bus;

	if (col < end && (!col || !kept_its_place(ctl))) {
		/* Back to the start, and then all the way, or updates could starve the row. */
		if (col && dp_7806a_goes_by_rows(&frame->style)) {
			col = 0;
			end = inked;
		}
		dp_7806a_seek(bus, &frame->style, col, row);
	}
	dp_7806a_put_codes(bus, codes, col, end);

	return end < inked ? end : frame->text.cols;
}

/* Each row has a position for clearing it, and then one for each cell. */
static unsigned int redraw_text(struct dp_controller *ctl, const struct dp_frame *frame,
				unsigned int at, unsigned int count)
{
	unsigned int stride = frame->text.cols + 1, row = at / stride, place = at % stride;

	if (!place) {
		clear_row(ctl, frame, row);
		return at + 1;
	}

	at = row * stride + 1 + fill_row(ctl, frame, row, place - 1, count);

	return at < frame->text.rows * stride ? at : 0;
}

/* As ->verify(). */
unsigned int dp_7806a_redraw(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int at, unsigned int count)
{
	struct dp_7806a *gu = ctl->state;

	/* It is drawn afresh when it is lit. */
	if (!frame->on)
		return 0;

	if (frame->is_picture)
		at = redraw_picture(ctl, at, count);
	else
		at = redraw_text(ctl, frame, at, count);
	gu->slice_ended_at = ctl->bus->bytes;

	return at;
}
