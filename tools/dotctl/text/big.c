// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "display/losses.h"
#include "display/show.h"
#include "screen/big.h"
#include "screen/charset.h"
#include "text/big.h"
#include "text/cells.h"
#include "text/reach.h"

/* This is for dots. The display finds the losses of cells, since it knows the slots. */
static void note_missing_glyphs(const struct line *line)
{
	for (size_t i = 0; i < line->length; i++)
		if (!font_can_show(line->cells[i]) && line->cells[i] != U'？')
			note_loss(line->cells[i]);
}

static struct setting set_in_one_row(const struct display *display, const struct chars *text)
{
	struct sight sight = { .glyphs = display_columns(display), .lines = 2 };
	struct chars kept = { 0 };
	struct setting setting;

	keep_within_reach(text, &sight, &kept);
	setting = set_in_cells(&kept, 0);
	free(kept.at);

	return setting;
}

bool show_big(struct display *display, enum alignment alignment, const struct chars *text)
{
	struct canvas canvas = display_canvas(display, display_rows(display));
	struct box box = { 0, 0, canvas.page.columns, canvas.page.rows };
	struct setting setting = set_in_one_row(display, text);
	bool fits = setting.lines.count == 1 &&
		    canvas_big(&canvas, box, setting.lines.at, alignment);
	static bool warned;

	if (fits) {
		if (canvas.dots.lit)
			note_missing_glyphs(setting.lines.at);
		display_show_canvas(display, &canvas);
	} else if (setting.lines.count && !warned) {
		warnx("the text is shown small: big digits need %s",
		      canvas.ascii_only ? "the panel's encoding to be utf-8" :
		      setting.lines.count > 1 ? "a single line" : "more room");
		warned = true;
	}
	setting_free(&setting);
	canvas_free(&canvas);

	return fits;
}
