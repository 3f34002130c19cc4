// SPDX-License-Identifier: GPL-2.0-only
/* dotctl text in other scripts, and its previews against the panels themselves. */
#include <string.h>

#include "dotctl.h"
#include "guest.h"
#include "reading.h"

static struct picture expected, seen;

static const char *overlay_of(struct panel *panel)
{
	if (!strcmp(panel->name, "big"))
		return "hd44780u,display_width=20,display_height=4,rom=a02";
	if (!strcmp(panel->name, "ws0010"))
		return "ws0010,width=100,height=16";
	return strcmp(panel->name, "lcd") ? panel->name : "hd44780u";
}

/* Previews the text and then shows it. What the preview printed stays in printed[]. */
static void preview_and_show(struct panel *panel, const char *arguments)
{
	shell(panel, format_text("dotctl text %s 2>/dev/null", arguments));
	shell(panel, format_text("dotctl text --preview=%s %s 2>/dev/null", overlay_of(panel),
				 arguments));
}

static void a_preview_has_the_panels_cells(struct panel *panel)
{
	panel_restart(panel);
	preview_and_show(panel, "-a right \"$(seq 12)\"");
	assert_rows(panel, printed_rows());
	preview_and_show(panel, "Пятница, вечер àáâãåæçèé");
	assert_sysfs_text(panel, printed_rows());
}

static void a_preview_has_the_panels_dots(struct panel *panel)
{
	preview_and_show(panel, "月亮 안녕");
	printed_picture(&expected);
	assert_picture(panel, &expected);
	/* The top left corner of 月. */
	assert_string_equal(shape_in_picture(&expected, 4, 0),
			    ".#### .#... .#... .#... .#... .#### .#... .#...");
}

static void words_are_romanised_and_turned(struct panel *panel)
{
	shell(panel, "dotctl text 月亮 안녕");
	assert_rows(panel, "yue liang\nannyeong");
	shell(panel, "dotctl text 夜に駆ける");
	assert_rows(panel, "ﾖﾙﾆｶｹﾙ");
	shell(panel, "dotctl text -a left שלום 21");
	assert_sysfs_text(panel, "21 \u05dd\u05d5\u05dc\u05e9");
}

static void the_other_rows_keep_their_slots(struct panel *panel)
{
	shell(panel, "dotctl text Пятница, вечер && dotctl text --row=1 для меня");
	assert_sysfs_text(panel, "Пятница, вечер\ndlya menya");
}

static void assert_same_dots(int top, int bottom)
{
	for (int y = top; y < bottom; y++)
		assert_memory_equal(seen.lit[y], expected.lit[y], seen.width);
}

static void drawn_and_plain_rows_leave_each_other_alone(struct panel *panel)
{
	static const char letter_t[] = "##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. .....";

	shell(panel, "dotctl text --preview=gu128x32 --row=1 月亮");
	printed_picture(&expected);

	shell(panel, "dotctl text T && dotctl text --row=1 月亮");
	glass_picture(panel, &seen);
	assert_string_equal(shape_in_picture(&seen, 0, 4), letter_t);
	assert_same_dots(16, 32);

	shell(panel, "dotctl text --row=0 ' T'");
	glass_picture(panel, &seen);
	assert_string_equal(shape_in_picture(&seen, 0, 4), SHAPE_BLANK);
	assert_string_equal(shape_in_picture(&seen, 8, 4), letter_t);
	assert_same_dots(16, 32);

	/* A caption keeps the rest of a picture, and brings back no older text. */
	shell(panel, "dotctl image --preview=gu128x32 /pictures/128x32.png");
	printed_picture(&expected);
	shell(panel, "dotctl image /pictures/128x32.png && dotctl text --row=1 T");
	glass_picture(panel, &seen);
	assert_same_dots(0, 16);
	assert_string_equal(shape_in_picture(&seen, 0, 20), letter_t);
}

RUN_BEHAVIOURS(EACH_PANEL(a_preview_has_the_panels_cells),
	       ON_PANEL("ws0010", a_preview_has_the_panels_dots),
	       ON_PANEL("g16080", a_preview_has_the_panels_dots),
	       ON_PANEL("lcd", words_are_romanised_and_turned),
	       ON_PANEL("lcd", the_other_rows_keep_their_slots),
	       ON_PANEL("gu128x32", drawn_and_plain_rows_leave_each_other_alone))
