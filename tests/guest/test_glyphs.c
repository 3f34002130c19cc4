// SPDX-License-Identifier: GPL-2.0-only
/* Automatic glyphs: what a ROM lacks, in the slots that show no program's glyph. */

#include <string.h>

#include "guest.h"
#include "reading.h"

#define BOX	"##### #...# #...# #...# #...# #...# ##### ....."

static bool has_slots(struct panel *panel)
{
	return !panel_is(panel, "lc7981");
}

static bool cannot_draw(struct panel *panel)
{
	return !panel_has_dots(panel);
}

/* These have eight rows of dots, and the 5x10 font. */
static bool is_lcd_or_oled(struct panel *panel)
{
	return panel_is(panel, "hd44780u") || panel_is(panel, "ws0010");
}

static void define_box(struct panel *panel, int slot)
{
	panel_print(panel, format_text("\e[LG%d1f11111111111f00;", slot));
}

static void assert_shows(struct panel *panel, const char *text, const char *rows)
{
	panel_show_page(panel, text);
	assert_reads(panel, rows);
	assert_sysfs_text(panel, rows);
}

static void what_the_rom_lacks_shows_in_one_cell(struct panel *panel)
{
	static const char *const texts[] = { "æøå\naşb", "Zażółć 21°C", "C:\\~ 5€" };

	for (size_t i = 0; i < sizeof(texts) / sizeof(*texts); i++)
		assert_shows(panel, texts[i], texts[i]);
}

static void a_symbol_takes_one_cell_with_or_without_a_selector(struct panel *panel)
{
	assert_shows(panel, "☀\ufe0f +21°C\n🌡\ufe0f🌡🌞!", "☀ +21°C\n🌡🌡☀!");
}

static void equal_characters_share_a_slot(struct panel *panel)
{
	assert_shows(panel, "żżżżżżżżżżżż\nłżłżłżłżłżłż", "żżżżżżżżżżżż\nłżłżłżłżłżłż");
}

static void after_the_slots_come_look_alikes_and_question_marks(struct panel *panel)
{
	panel_restart(panel);
	assert_shows(panel, "żłćşæøå€éó\n漢😀x", "żłćşæøå€eo\n??x");
}

static void assert_each_has_a_glyph(struct panel *panel, const char *text, const char *rows)
{
	panel_restart(panel);
	panel_show_page(panel, text);
	assert_rows(panel, rows);
	assert_sysfs_text(panel, text);
}

static void vietnamese_and_hebrew_get_glyphs(struct panel *panel)
{
	assert_each_has_a_glyph(panel, "Nhiệt độ", "Nhi\ue007t \ue006\ue005");
	assert_string_equal(shape_in_slot(panel, 5),
			    "..#.. .#.#. ..... .###. #...# .###. ..... ..#..");
	assert_each_has_a_glyph(panel, "שלום 21", "\ue007\ue006\ue005\ue004 21");
	assert_string_equal(shape_in_slot(panel, 4),
			    "..... ####. #...# #...# #...# #...# ##### .....");
}

static void a_slot_comes_free_with_its_cell(struct panel *panel)
{
	assert_shows(panel, "żłćşæøå€é", "żłćşæøå€e");
	panel_print(panel, "\rz");
	assert_reads(panel, "złćşæøå€é");
}

static void a_character_in_sight_keeps_its_slot(struct panel *panel)
{
	long long writes;

	assert_shows(panel, "żłć", "żłć");
	writes = glass_number(panel, "writes");
	panel_print(panel, "\fćżł");
	assert_reads(panel, "ćżł");
	/* An address and three codes, and nothing for CG RAM. */
	assert_int_equal(glass_number(panel, "writes") - writes, 4);
}

static void a_programs_glyph_is_never_displaced(struct panel *panel)
{
	assert_shows(panel, "żłć", "żłć");
	for (int slot = 0; slot < GLYPH_SLOTS - 1; slot++)
		define_box(panel, slot);
	assert_shows(panel, "żż", "żż");
	assert_shows(panel, "żł\1\6", "żł\ue001\ue006");

	define_box(panel, GLYPH_SLOTS - 1);
	panel_write(panel, "\n\0\2\3\4\5\7", 7);
	assert_reads(panel, "zl\ue001\ue006\n\ue000\ue002\ue003\ue004\ue005\ue007");
	for (int slot = 0; slot < GLYPH_SLOTS; slot++)
		assert_string_equal(shape_in_slot(panel, slot), BOX);
	panel_restart(panel);
}

/* A ROM may have the full block, and then its dots are the model's own. */
static void assert_bar(struct panel *panel, int column, int width, int height)
{
	int code = glass_code(panel, column, 0);
	const char *shape;

	if (code >= FIRST_ROM_CODE) {
		assert_int_equal(to_wide(glass_rows(panel))[column], L'█');
		assert_int_equal(width * height, SHAPE_WIDTH * SHAPE_HEIGHT);
		return;
	}
	shape = shape_in_slot(panel, code);
	for (int y = 0; y < SHAPE_HEIGHT; y++)
		for (int x = 0; x < SHAPE_WIDTH; x++)
			assert_int_equal(shape[y * (SHAPE_WIDTH + 1) + x] == '#',
					 x < width && y >= SHAPE_HEIGHT - height);
}

static void block_elements_make_bar_graphs(struct panel *panel)
{
	panel_show_page(panel, "▁▂▃▄▅▆▇█");
	for (int eighths = 1; eighths <= 8; eighths++)
		assert_bar(panel, eighths - 1, SHAPE_WIDTH, eighths);

	/* Each is the nearest whole number of dots. */
	panel_show_page(panel, "▏▎▍▌▋▊▉█");
	for (int eighths = 1; eighths <= 8; eighths++)
		assert_bar(panel, eighths - 1, (eighths * SHAPE_WIDTH + 4) / 8, SHAPE_HEIGHT);
}

static void the_5x10_font_needs_one_line_and_every_slot(struct panel *panel)
{
	assert_shows(panel, "gż\e[LF", "gż");
	assert_int_equal(glass_number(panel, "duty"), 16);

	panel_print(panel, "\e[Ln");
	assert_int_equal(glass_number(panel, "duty"), 11);
	assert_reads(panel, "gz");

	/* Glyphs 0 and 1 are now the top and the bottom of one. */
	panel_write(panel, "\e[LG01f11111111111f00;\e[LG11f1f;\0", 33);
	assert_string_equal(shape_in_slot(panel, 0), BOX);
	assert_memory_equal(shape_in_slot(panel, 1), "##### ##### .....", 17);

	panel_print(panel, "\b\e[Lf");
	assert_int_equal(glass_number(panel, "duty"), 8);
	assert_reads(panel, "gż");
	panel_restart(panel);
}

static void a_module_without_the_5x10_font_keeps_its_glyphs(struct panel *panel)
{
	assert_shows(panel, "gż\nsecond\e[Ln\e[LF", "gż");
	assert_int_equal(glass_number(panel, "duty"), 8);
	panel_print(panel, "\e[LN");
	assert_int_equal(glass_number(panel, "duty"), 16);
	assert_reads(panel, "gż\nsecond");
	panel_restart(panel);
}

RUN_BEHAVIOURS(EACH_PANEL_IF(has_slots, what_the_rom_lacks_shows_in_one_cell),
	       EACH_PANEL_IF(has_slots, a_symbol_takes_one_cell_with_or_without_a_selector),
	       EACH_PANEL_IF(has_slots, equal_characters_share_a_slot),
	       ON_PANEL("*-a00", after_the_slots_come_look_alikes_and_question_marks),
	       ON_PANEL("*-a00", vietnamese_and_hebrew_get_glyphs),
	       ON_PANEL("*-a00", a_slot_comes_free_with_its_cell),
	       ON_PANEL("*-a00", a_character_in_sight_keeps_its_slot),
	       EACH_PANEL_IF(cannot_draw, a_programs_glyph_is_never_displaced),
	       EACH_PANEL_IF(is_lcd_or_oled, block_elements_make_bar_graphs),
	       EACH_PANEL_IF(is_lcd_or_oled, the_5x10_font_needs_one_line_and_every_slot),
	       ON_PANEL("vfd", a_module_without_the_5x10_font_keeps_its_glyphs))
