// SPDX-License-Identifier: GPL-2.0-only
/* Noritake 7806A: drawing in its graphic mode. */

#include "controllers/7806a/plan.h"
#include "controllers/7806a/private.h"
#include "controllers/runs.h"

/* F0, F1 and their parameters take about as long as three characters. */
#define TEXT_SEEK_COST		3

static void parameter(struct dp_bus *bus, u8 value)
{
	dp_bus_write(bus, DP_RS | value, DP_WAIT_ORDINARY);
}

void dp_7806a_set_area(struct dp_bus *bus, const struct dp_7806a_step *step)
{
	dp_bus_write(bus, GU_SET_AREA, DP_WAIT_ORDINARY);
	parameter(bus, step->x1);
	parameter(bus, step->y1);
	parameter(bus, step->x2);
	parameter(bus, step->y2);
	dp_bus_write(bus, DP_RS | step->letter, GU_WAIT_AREA);
}

/* The first @count bytes of the image that follows @step's command. */
void dp_7806a_put_image(struct dp_bus *bus, const struct dp_7806a_step *step,
			const struct dp_bitmap *picture, unsigned int count)
{
	for (unsigned int n = 0; n < count; n++)
		dp_bus_write(bus, DP_RS | dp_7806a_step_byte(step, picture, n), GU_WAIT_IMAGE);
}

void dp_7806a_clear_area(struct dp_bus *bus, u8 left, u8 top, u8 right, u8 bottom)
{
	dp_7806a_set_area(bus, &(struct dp_7806a_step){ GU_CLEAR, left, top, right, bottom });
}

void dp_7806a_erase(struct dp_controller *ctl)
{
	dp_7806a_clear_area(ctl->bus, 0, 0, ctl->display.width - 1, ctl->display.height - 1);
	dp_frame_clear(ctl->shown);
}

void dp_7806a_draw_picture(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	struct dp_7806a *gu = ctl->state;
	struct dp_bus *bus = ctl->bus;
	struct dp_7806a_costs costs = {
		.area = dp_bus_cost_us(bus, 0, DP_WAIT_ORDINARY) +
			dp_bus_cost_us(bus, DP_RS, DP_WAIT_ORDINARY) * 4 +
			dp_bus_cost_us(bus, DP_RS, GU_WAIT_AREA),
		.image_byte = dp_bus_cost_us(bus, DP_RS, GU_WAIT_IMAGE),
		.serial = bus->serial,
		.plain_bands = wanted->settings[GU_PLAIN_BANDS] || wanted->repairing,
	};

	dp_7806a_plan(&gu->plan, &ctl->shown->picture, &wanted->picture, &costs);

	for (unsigned int i = 0; i < gu->plan.count; i++) {
		const struct dp_7806a_step *step = &gu->plan.steps[i];

		dp_7806a_set_area(bus, step);
		dp_7806a_put_image(bus, step, &wanted->picture, dp_7806a_step_bytes(step));
	}
}

/*
 * Characters stand above the cursor, so its y is the row of dots just below them. A serial
 * link cannot send a y of 15. A font that has a row of text there is set one dot lower,
 * all its rows alike, into the gap that its pitch leaves.
 */
static unsigned int cursor_y(const struct dp_bus *bus, const struct dp_font *font,
			     unsigned int row)
{
	bool lowered = bus->serial && font->height == DP_7806A_SET_RS_LOW % font->pitch;

	return row * font->pitch + font->height + lowered;
}

/* Only column 0 will do in a proportional style. */
void dp_7806a_seek(struct dp_bus *bus, const struct dp_style *style, unsigned int col,
		   unsigned int row)
{
	dp_bus_write(bus, GU_SET_GRAPHIC_CURSOR, DP_WAIT_ORDINARY);
	parameter(bus, col * dp_style_cell_width(style));
	parameter(bus, cursor_y(bus, style->font, row));
}

void dp_7806a_put_codes(struct dp_bus *bus, const u8 *codes, unsigned int start, unsigned int end)
{
	for (unsigned int col = start; col < end; col++)
		dp_bus_write(bus, DP_RS | codes[col], GU_WAIT_IMAGE);
}

/* Where the cells from @start to @end stop, but for trailing blanks. */
unsigned int dp_7806a_inked_end(const u8 *codes, unsigned int start, unsigned int end)
{
	while (end > start && codes[end - 1] == DP_CODE_BLANK)
		end--;

	return end;
}

/* Characters only add dots, so their cells are cleared first. */
static void draw_cells(struct dp_bus *bus, const struct dp_frame *wanted, unsigned int row,
		       unsigned int start, unsigned int end)
{
	const u8 *codes = wanted->text.codes + row * wanted->text.cols;
	const struct dp_font *font = wanted->style.font;
	unsigned int cell_width = dp_style_cell_width(&wanted->style);
	unsigned int right = end * cell_width - 1, bottom = cursor_y(bus, font, row) - 1;

	/* Only these corners can be 15. That column is spacing, and so is the row below. */
	if (right == DP_7806A_SET_RS_LOW)
		right--;
	if (bottom == DP_7806A_SET_RS_LOW)
		bottom++;
	dp_7806a_clear_area(bus, start * cell_width, row * font->pitch, right, bottom);

	end = dp_7806a_inked_end(codes, start, end);
	if (end > start) {
		dp_7806a_seek(bus, &wanted->style, start, row);
		dp_7806a_put_codes(bus, codes, start, end);
	}
}

void dp_7806a_draw_text(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	const struct dp_text *text = &wanted->text;

	for (unsigned int row = 0; row < text->rows; row++) {
		struct dp_runs runs = {
			.shown = ctl->shown->text.codes + row * text->cols,
			.wanted = text->codes + row * text->cols,
			.size = text->cols,
			.seek_cost = TEXT_SEEK_COST,
		};

		if (!dp_7806a_goes_by_rows(&wanted->style))
			while (dp_next_run(&runs))
				draw_cells(ctl->bus, wanted, row, runs.start, runs.end);
		else if (dp_next_run(&runs))
			draw_cells(ctl->bus, wanted, row, 0, text->cols);
	}
}
