// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any picture and any text are exact over a 7806A's serial links, which cannot carry 0F, FE or FF
 * as data. The model takes those bytes for commands wherever they stand.
 */
#include "guest.h"
#include "tests/unit/random.h"

#define PICTURES	4
#define UPDATES		40
#define PAGES		12
#define FORBIDDEN	0x0f
#define GLYPHS		8

enum ink { NOISE, SPECKS, HOLES, FORBIDDEN_BYTES, LIT, DARK, INVERSE, INKS };

struct area {
	int left, top, right, bottom;
};

static struct picture picture;
static struct random dice;

static bool is_serial_7806a(struct panel *panel)
{
	return panel_is(panel, "gu*") && panel_is_serial(panel);
}

static int roll(int limit)
{
	return (int)random_below(&dice, limit);
}

/* Paints a column at a time, as the module's vertical bytes run. */
static void paint_column(int x, const struct area *area, enum ink ink)
{
	static const uint8_t forbidden[] = { 0x0f, 0xfe, 0xff };
	uint8_t byte = 0;

	for (int y = area->top; y <= area->bottom; y++) {
		bool *dot = &picture.lit[y][x];
		int bit = (y - area->top) % 8;

		if (!bit)
			byte = forbidden[roll(sizeof(forbidden))];
		*dot = (bool[INKS]){
			[NOISE] = roll(2),
			[SPECKS] = !roll(8),
			[HOLES] = roll(8),
			[FORBIDDEN_BYTES] = byte & 0x80 >> bit,
			[LIT] = true,
			[INVERSE] = !*dot,
		}[ink];
	}
}

static void paint_and_check(struct panel *panel, const struct area *area, enum ink ink)
{
	for (int x = area->left; x <= area->right; x++)
		paint_column(x, area, ink);
	panel_show(panel, &picture);
	assert_picture(panel, &picture);
}

static void random_pictures_are_exact(struct panel *panel)
{
	struct area all = { 0 };

	dice = random_start(panel_seed(panel, 1));
	picture_blank(&picture, panel);
	all.right = picture.width - 1;
	all.bottom = picture.height - 1;
	for (int i = 0; i < PICTURES; i++)
		paint_and_check(panel, &all, (enum ink)i);
}

/* One span in three starts at the forbidden coordinate, and one in three ends there. */
static void pick_span(int size, int *first, int *last)
{
	int length = roll(1 + roll(size / 2));

	*first = (int[]){ FORBIDDEN, FORBIDDEN - length, roll(size) }[roll(3)];
	*last = *first + length < size ? *first + length : size - 1;
	if (*first < 0)
		*first = 0;
}

static void random_partial_updates_are_exact(struct panel *panel)
{
	struct area area;

	dice = random_start(panel_seed(panel, 2));
	picture_blank(&picture, panel);
	for (int i = 0; i < UPDATES; i++) {
		pick_span(picture.width, &area.left, &area.right);
		pick_span(picture.height, &area.top, &area.bottom);
		paint_and_check(panel, &area, (enum ink)roll(INKS));
	}
}

static void the_dot_at_the_forbidden_coordinates_comes_and_goes(struct panel *panel)
{
	static const struct area dot = { FORBIDDEN, FORBIDDEN, FORBIDDEN, FORBIDDEN };

	picture_checkerboard(&picture, panel);
	panel_show(panel, &picture);
	paint_and_check(panel, &dot, INVERSE);
	paint_and_check(panel, &dot, INVERSE);
}

static void random_text_is_exact(struct panel *panel)
{
	dice = random_start(panel_seed(panel, 3));
	for (int i = 0; i < PAGES; i++) {
		char *page = page_noise(panel, roll(1000));

		panel_show_page(panel, page);
		assert_rows(panel, page);

		/* Column 15 of row 0 has the address 0F. */
		page[roll(2) ? FORBIDDEN : roll(FORBIDDEN)] = (char)('!' + roll('Z' - '!'));
		panel_show_page(panel, page);
		assert_rows(panel, page);
	}
}

/* The text after such a code would be lost or misplaced if the code went out as it is. */
static void no_code_in_text_is_taken_for_a_command(struct panel *panel)
{
	file_write(panel_file(panel, "encoding"), "raw");
	panel_print(panel, "\fA\x0f" "B\xfe" "C\xff" "D");
	file_write(panel_file(panel, "encoding"), "utf-8");

	for (int i = 0; i < 4; i++)
		assert_int_equal(glass_code(panel, 2 * i, 0), 'A' + i);
	assert_int_equal(glass_code(panel, 1, 0), GLYPHS - 1);
}

static void glyphs_with_rows_of_0f_are_exact(struct panel *panel)
{
	panel_print(panel, "\f\033[LG70f1f0f000f0f1e0f;\007!");
	/* A glyph is five dots wide, so bit 5 is free to disguise the byte. */
	assert_string_equal(glass_line(panel, "glyph", 7), "7 2f 1f 2f 00 2f 2f 1e 2f");
	assert_rows(panel, "\ue007!");
}

RUN_BEHAVIOURS(EACH_PANEL_IF(is_serial_7806a, random_pictures_are_exact),
	       EACH_PANEL_IF(is_serial_7806a, random_partial_updates_are_exact),
	       EACH_PANEL_IF(is_serial_7806a, the_dot_at_the_forbidden_coordinates_comes_and_goes),
	       EACH_PANEL_IF(is_serial_7806a, random_text_is_exact),
	       EACH_PANEL_IF(is_serial_7806a, no_code_in_text_is_taken_for_a_command),
	       EACH_PANEL_IF(is_serial_7806a, glyphs_with_rows_of_0f_are_exact))
