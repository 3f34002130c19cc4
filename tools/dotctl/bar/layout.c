// SPDX-License-Identifier: GPL-2.0-only

#include "bar/layout.h"
#include "common/util.h"
#include "display/show.h"
#include "screen/graph.h"
#include "text/compose.h"

enum { LABEL, SUFFIX, GRAPH, PIECES };

/* One bar takes one row, unless it was given an area to fill. */
static int rows_for(const struct display *display, const struct values *values)
{
	if (display->reach == REACH_AREA || (display->reach == REACH_WHOLE && values->count > 1))
		return display_rows(display);

	return 1;
}

/* As many characters as the graph can show at once, so that it gets its glyph slots. */
static struct chars graph_characters(const struct values *values)
{
	return chars_from_utf8(values->count > 1 ? "▁▂▃▄▅▆▇█" : values->count ? "█▍·" : "");
}

/*
 * Sets the first line of @text as dotctl text would, and adds its characters to @reserved. Returns
 * the columns that it takes, with a gap.
 */
static int set_words(struct piece *piece, const struct display *display, int rows,
		     const struct chars *text, struct chars *reserved)
{
	static const struct style style = { .alignment = ALIGN_LEFT, .romanise = true };
	const struct chars line = { text->at, chars_line_end(text, 0), 0 };
	struct box box = { 0, 0, display_columns(display), rows };
	struct display part = display_part(display, rows, box);
	struct composition composition;

	if (!chars_trimmed_count(&line))
		return 0;

	part.reserved = *reserved;
	composition = compose(&part, &style, &line);
	chars_append(reserved, composition.setting.cells.at, composition.setting.cells.count);

	box.width = MIN(composition_columns(&composition, &part), box.width);
	box.height = composition_rows(&composition, &part);
	part = display_part(display, rows, box);
	piece->row = (rows - box.height) / 2;
	piece->canvas = composition_render(&composition, &part, &style, 0);
	composition_free(&composition);

	return box.width + 1;
}

static struct canvas draw_graph(const struct display *display, struct box box,
				const struct values *values)
{
	struct display part = display_part(display, box.height, box);
	struct canvas canvas = display_canvas(&part, box.height);

	if (values->count > 1)
		canvas_columns(&canvas, values->shares, values->count);
	else
		canvas_bar(&canvas, (struct box){ 0, 0, canvas.page.columns, box.height },
			   values->shares[0]);

	return canvas;
}

bool show_values(struct display *display, const struct values *values)
{
	int columns = display_columns(display), rows = rows_for(display, values);
	struct chars reserved = graph_characters(values);
	struct piece pieces[PIECES] = { 0 };
	int left = set_words(&pieces[LABEL], display, rows, &values->label, &reserved);
	int right = set_words(&pieces[SUFFIX], display, rows, &values->suffix, &reserved);
	int room = columns - left - right;
	/* Words alone need only one gap, and none at an edge. */
	bool fits = room >= (values->count ? 1 : -1);

	pieces[SUFFIX].column = right ? columns - right + 1 : 0;
	if (fits && values->count)
		pieces[GRAPH] = (struct piece){
			left, 0, draw_graph(display, (struct box){ left, 0, room, rows }, values)
		};
	if (fits)
		display_show(display, pieces, PIECES);

	for (int i = 0; i < PIECES; i++)
		canvas_free(&pieces[i].canvas);
	free(reserved.at);

	return fits;
}
