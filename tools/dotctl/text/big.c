// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "display/show.h"
#include "screen/big.h"
#include "text/big.h"
#include "text/cells.h"

bool show_big(struct display *display, enum alignment alignment, const struct chars *text)
{
	struct canvas canvas = display_canvas(display, display_rows(display));
	struct box box = { 0, 0, canvas.page.columns, canvas.page.rows };
	struct setting setting = set_in_cells(text, 0);
	bool fits = setting.lines.count == 1 &&
		    canvas_big(&canvas, box, setting.lines.at, alignment);
	static bool warned;

	if (fits) {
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
