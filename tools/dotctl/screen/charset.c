// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "catalogue/catalogue.h"
#include "common/util.h"
#include "drivers/lcd/charset/tables.h"
#include "drivers/lcd/charset/unicode.h"
#include "drivers/lcd/terminal/pen.h"
#include "screen/charset.h"

#define FIRST_NON_ASCII	0x80

struct charset {
	struct dp_charset generator;
	bool has_dots;
	struct dp_slots slots;
};

struct charset *charset_new(const char *rom, bool has_dots)
{
	struct charset *charset = allocate(1, sizeof(*charset));

	charset->generator.rom = (rom_of_id(rom) ?: catalogue_roms[0])->chart;
	charset->generator.slots = DP_GLYPH_SLOTS;
	charset->has_dots = has_dots;

	return charset;
}

/* Where the cells lie makes no difference, so any number of them can be rows of the widest grid. */
static void show_view(struct charset *charset, uint32_t *cells, size_t count)
{
	static const struct dp_cells plain = { .pitch = DP_GLYPH_HEIGHT, .scale_x = 1,
					       .scale_y = 1 };
	static struct dp_view view;
	static struct dp_text text;
	u8 no_bits;

	view.cols = MIN(count, DP_MAX_COLS);
	view.rows = howmany(count, DP_MAX_COLS);
	for (size_t i = 0; i < (size_t)view.cols * view.rows; i++)
		view.cells[i] = i < count ? cells[i] : DP_CELL_BLANK;

	if (charset->has_dots)
		dp_charset_draw(charset->generator.rom, &view, &plain,
				&(struct dp_bitmap){ .bits = &no_bits });
	else
		dp_charset_encode(&charset->generator, &charset->slots, &view, &text);
	memcpy(cells, view.cells, count * sizeof(*cells));
}

void charset_show(struct charset *charset, uint32_t *cells, size_t count)
{
	const size_t most = (size_t)DP_MAX_CELLS;

	for (size_t done = 0; done < count; done += most)
		show_view(charset, cells + done, MIN(count - done, most));
}

void add_cells_of(struct chars *cells, const uint32_t *grapheme, size_t count)
{
	static struct dp_grid grid = { .size = { .cols = DP_MAX_COLS, .rows = 1 } };
	struct dp_pen pen = { .grid = &grid, .rect = { 0, 0, DP_MAX_COLS, 1 } };

	/* A fraction keeps apart from a digit. Nothing else may join what went before. */
	dp_pen_put(&pen, cells->count && cells->at[cells->count - 1] <= '9' ?
			 cells->at[cells->count - 1] : DP_CELL_BLANK);

	for (size_t i = 0; i < count; i++)
		dp_pen_put_unicode(&pen, grapheme[i]);
	for (unsigned int col = 1; col < pen.col; col++)
		chars_add(cells, dp_grid_cell(&grid, col, 0));
}

bool takes_no_cell(uint32_t c)
{
	return dp_unicode_is_zero_width(c);
}

bool is_pictograph(uint32_t c)
{
	return dp_unicode_is_pictograph(c);
}

uint32_t nearest_glyph(uint32_t cell)
{
	while (!dp_font_shape(cell))
		cell = dp_look_alike(cell);

	return cell;
}

bool font_can_show(uint32_t c)
{
	u32 cells[DP_EXPANSION_MAX];

	return c < FIRST_NON_ASCII || takes_no_cell(c) || dp_unicode_expand(c, cells) > 1 ||
	       nearest_glyph(c) != '?';
}

const uint8_t *glyph_shape(uint32_t cell)
{
	return dp_font_shape(cell);
}
