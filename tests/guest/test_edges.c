// SPDX-License-Identifier: GPL-2.0-only
/* Every kind of edge that the driver makes, for a board on which time is hard to keep. */
#include "guest.h"
#include "scene.h"

static void starts_and_shows_text(struct panel *panel)
{
	panel_sync(panel);
	assert_rows(panel, "dotpanel");
	assert_text_shows(panel);
}

static void shows_a_picture(struct panel *panel)
{
	static struct picture picture;

	picture_patches(&picture, panel, 1);
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
}

/* This pulses the reset line, where there is one. */
static void starts_again(struct panel *panel)
{
	for (int turn = 0; turn < 4; turn++) {
		panel_print(panel, format_text("\033[LI\f%d", turn));
		assert_rows(panel, format_text("%d", turn));
	}
}

static bool can_be_read(struct panel *panel)
{
	return file_exists(panel_file(panel, "repaired"));
}

static void reads_back_what_it_wrote(struct panel *panel)
{
	panel_show_page(panel, page_noise(panel, 1));
	panel_repair_once(panel);
	assert_int_equal(panel_number(panel, "repaired"), 0);
}

RUN_BEHAVIOURS(EACH_PANEL(starts_and_shows_text),
	       EACH_PANEL_IF(panel_has_dots, shows_a_picture),
	       EACH_PANEL(starts_again),
	       EACH_PANEL_IF(can_be_read, reads_back_what_it_wrote))
