// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "screen/charset.h"
#include "screen/graph.h"

static int bar_length(double share, int longest)
{
	if (share <= 0 || share >= 1)
		return share <= 0 ? 0 : longest;

	return MAX(MIN((int)(share * longest + 0.5), longest - 1), 1);
}

/* A frame from the top of a capital to its foot, and within it a gap and the bar. */
static void draw_bar(struct canvas *canvas, struct box box, double share)
{
	int left = box.left * canvas->cell_width, top = canvas_letter_top(canvas, box.top);
	int width = box.width * canvas->cell_width - 1;
	int height = (box.height - 1) * canvas->cell_height +
		     MIN(GLYPH_HEIGHT, canvas->cell_height) - 1;

	canvas_fill(canvas, (struct box){ left, top, width, 1 });
	canvas_fill(canvas, (struct box){ left, top + height - 1, width, 1 });
	canvas_fill(canvas, (struct box){ left, top, 1, height });
	canvas_fill(canvas, (struct box){ left + width - 1, top, 1, height });
	canvas_fill(canvas, (struct box){ left + 2, top + 2, bar_length(share, width - 4),
					  height - 4 });
}

void canvas_bar(struct canvas *canvas, struct box box, double share)
{
	/* A cell, by how many of its steps the bar covers. */
	const uint32_t *cells = canvas->ascii_only ? U".#" : U"·▏▍▋▊█";
	int steps = canvas->ascii_only ? 1 : GLYPH_WIDTH;
	int length = bar_length(share, box.width * steps);

	if (canvas->dots.lit) {
		draw_bar(canvas, box, share);
		return;
	}

	for (int y = 0; y < box.height; y++)
		for (int x = 0; x < box.width; x++)
			canvas_put(canvas, box.left + x, box.top + y,
				   cells[clamp(length - x * steps, 0, steps)]);
}

static void put_column(struct canvas *canvas, int left, int width, double share)
{
	const uint32_t *cells = canvas->ascii_only ? U" _#" : U" ▁▂▃▄▅▆▇█";
	int steps = canvas->ascii_only ? 2 : GLYPH_HEIGHT, rows = canvas->page.rows;
	int height = bar_length(share, rows * steps);

	for (int up = 0; up < rows; up++)
		for (int x = left; x < left + width; x++)
			canvas_put(canvas, x, rows - 1 - up,
				   cells[clamp(height - up * steps, 0, steps)]);
}

static void draw_column(struct canvas *canvas, int left, int width, double share)
{
	int height = bar_length(share, canvas->dots.height);

	canvas_fill(canvas, (struct box){ left, canvas->dots.height - height, width, height });
}

static double highest(const double *shares, size_t first, size_t end)
{
	double most = shares[first];

	while (++first < end)
		most = MAX(most, shares[first]);

	return most;
}

void canvas_columns(struct canvas *canvas, const double *shares, size_t count)
{
	int room = canvas->dots.lit ? canvas->dots.width : canvas->page.columns;
	int columns = (int)MIN(count, (size_t)room);
	/* Cells have a gap of their own, so only wide columns give up one of them. */
	int gap = room / columns >= (canvas->dots.lit ? 2 : 3);
	int pitch = (room + gap) / columns, left = (room + gap - columns * pitch) / 2;

	for (int i = 0; i < columns; i++)
		(canvas->dots.lit ? draw_column : put_column)(canvas, left + i * pitch, pitch - gap,
			highest(shares, i * count / columns, (i + 1) * count / columns));
}
