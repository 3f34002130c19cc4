// SPDX-License-Identifier: GPL-2.0-only
/* Text that a module with dots cannot take from its ROM, or must show upside down. */

#include <string.h>

#include "guest.h"
#include "reading.h"

/* More than there are slots, in no ROM that these panels use, and with a shape_meaning(). */
#define LACKING		"żłćşæåøБ€"
#define HOLD_MS		5000

static struct picture dots, other;

static bool is_drawn(struct panel *panel)
{
	return !strcmp(glass_line(panel, "mode", 0), "graphic");
}

struct corner {
	int x, y;
};

/* The first dot of a picture, in reading order. */
static struct corner first_dot(const struct picture *picture)
{
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			if (picture->lit[y][x])
				return (struct corner){ x, y };
	give_up("the display is dark");
}

/* Where the module itself puts a cell. A T has a dot in that corner in any font. */
static struct corner corner_in_rom(struct panel *panel, int column, int row)
{
	panel_print(panel, format_text("\f\e[Lx%dy%d;T", column, row));
	assert_false(is_drawn(panel));
	glass_picture(panel, &dots);
	return first_dot(&dots);
}

static void what_the_rom_lacks_is_drawn_on_the_same_grid(struct panel *panel)
{
	int columns = panel_number(panel, "columns"), rows = panel_number(panel, "rows");
	struct corner last = corner_in_rom(panel, columns - 1, rows - 1);
	struct corner second = corner_in_rom(panel, 1, 0);

	panel_print(panel, format_text("\f" LACKING "\e[Lx%dy%d;ż", columns - 1, rows - 1));
	glass_picture(panel, &dots);
	for (int i = 0; to_wide(LACKING)[i]; i++)
		assert_int_equal(shape_meaning(shape_in_picture(&dots, i * second.x, second.y)),
				 to_wide(LACKING)[i]);
	assert_int_equal(shape_meaning(shape_in_picture(&dots, last.x, last.y)), L'ż');
	assert_int_equal(panel_number(panel, "columns"), columns);
	assert_int_equal(panel_number(panel, "rows"), rows);

	panel_print(panel, "\fПривет\n!" LACKING);
	assert_memory_equal(panel_attribute(panel, "text"), "Привет", strlen("Привет"));
	panel_print(panel, "\fHello");
	assert_rows(panel, "Hello");
}

static void a_symbol_is_drawn_where_there_are_no_slots(struct panel *panel)
{
	struct corner first = corner_in_rom(panel, 0, 0);

	panel_show_page(panel, "☀\ufe0f +21°C");
	glass_picture(panel, &dots);
	assert_int_equal(shape_meaning(shape_in_picture(&dots, first.x, first.y)), L'☀');
	assert_sysfs_text(panel, "☀ +21°C");
}

static void text_is_drawn_beside_all_of_a_programs_glyphs(struct panel *panel)
{
	struct corner second = corner_in_rom(panel, 1, 0);

	for (int slot = 0; slot < GLYPH_SLOTS; slot++)
		panel_print(panel, format_text("\e[LG%d1f11111111111f00;", slot));
	panel_print(panel, "\f\1ż");
	glass_picture(panel, &dots);
	assert_string_equal(shape_in_picture(&dots, 0, second.y),
			    "##### #...# #...# #...# #...# #...# ##### .....");
	assert_int_equal(shape_meaning(shape_in_picture(&dots, second.x, second.y)), L'ż');
	panel_restart(panel);
}

/* With @clears, each step is two writes, and the blank between them reaches the display. */
static void scroll_a_title(struct panel *panel, bool clears)
{
	static const wchar_t title[] = L"" LACKING " and then a long stretch of ASCII " LACKING;
	size_t columns = panel_number(panel, "columns");
	long long blankings = 0;

	for (size_t step = 0; step + columns <= wcslen(title); step++) {
		if (clears)
			panel_print(panel, "\f");
		panel_print(panel, format_text("\e[H%s", to_utf8(title + step)));
		assert_true(is_drawn(panel));
		/* Another row changes between the steps. */
		panel_print(panel, format_text("\e[Lx0y1;%d", clears ? 0 : (int)step));
		if (step == 1)
			blankings = glass_number(panel, "blankings");
		sleep_ms(300);
	}
	assert_int_equal(glass_number(panel, "blankings"), blankings);

	sleep_ms(HOLD_MS);
	panel_print(panel, "\fHello");
	assert_rows(panel, "Hello");
}

static void scrolling_text_stays_drawn(struct panel *panel)
{
	scroll_a_title(panel, false);
	scroll_a_title(panel, true);
}

static void assert_turns(struct panel *panel)
{
	glass_picture(panel, &dots);
	panel_choose(panel, "rotation", "180");
	other = dots;
	for (int y = 0; y < dots.height; y++)
		for (int x = 0; x < dots.width; x++)
			other.lit[y][x] = dots.lit[dots.height - 1 - y][dots.width - 1 - x];
	assert_picture(panel, &other);
}

static void text_turns_as_a_picture_does(struct panel *panel)
{
	struct corner corner = corner_in_rom(panel, 1, 1), turned;

	panel_print(panel, "\fHi " LACKING "\e[LC");
	assert_turns(panel);

	/* Even what the ROM has. A T's stem ends six rows down and two dots in. */
	panel_print(panel, "\f\e[Lc\e[Lx1y1;T");
	glass_picture(panel, &dots);
	turned = first_dot(&dots);
	assert_int_equal(turned.x, dots.width - 1 - (corner.x + 2));
	assert_int_equal(turned.y, dots.height - 1 - (corner.y + 6));
	panel_choose(panel, "rotation", "0");
	assert_rows(panel, "\n T");

	panel_choose(panel, "font", "drawn");
	assert_turns(panel);
	panel_restart(panel);
}

static void a_degree_unit_takes_two_cells_unless_the_rom_has_it(void)
{
	panel_show_page(panel_named("lcd-a00"), "5℃");
	assert_rows(panel_named("lcd-a00"), "5°C");
	panel_show_page(panel_named("vfd"), "5℃");
	assert_rows(panel_named("vfd"), "5℃");
}

RUN_BEHAVIOURS(EACH_PANEL_IF(panel_has_dots, what_the_rom_lacks_is_drawn_on_the_same_grid),
	       ON_PANEL("g16080", a_symbol_is_drawn_where_there_are_no_slots),
	       EACH_PANEL_IF(panel_has_dots, text_is_drawn_beside_all_of_a_programs_glyphs),
	       EACH_PANEL_IF(panel_has_dots, scrolling_text_stays_drawn),
	       EACH_PANEL_IF(panel_has_dots, text_turns_as_a_picture_does),
	       ONCE(a_degree_unit_takes_two_cells_unless_the_rom_has_it))
