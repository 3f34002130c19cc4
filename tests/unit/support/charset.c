// SPDX-License-Identifier: GPL-2.0-only
#include "charset.h"

struct generator *generator_with(const struct dp_chart *rom, u8 slots)
{
	static struct generator generator;

	generator = (struct generator){ .charset = { .rom = rom, .slots = slots } };
	memset(&generator.text, 0xa5, sizeof(generator.text));
	return &generator;
}

const char *generator_show(struct generator *generator, const char32_t *row)
{
	fill_row(&generator->view, row);
	dp_charset_encode(&generator->charset, &generator->slots, &generator->view,
			  &generator->text);
	return printed(&generator->view);
}

const u8 *generator_shape(const struct generator *generator, unsigned int cell)
{
	assert_in_range(generator->text.codes[cell], 0, DP_GLYPH_SLOTS - 1);
	return generator->text.glyphs[generator->text.codes[cell]];
}

void fill_row(struct dp_view *view, const char32_t *row)
{
	view->rows = 1;
	for (view->cols = 0; *row; row++)
		view->cells[view->cols++] = *row >> 8 == 0xf0 ? DP_CELL_CODE | (u8)*row : *row;
}

const char *printed(const struct dp_view *view)
{
	static char buffer[4 * DP_MAX_CELLS];

	buffer[dp_charset_utf8(view, buffer, sizeof(buffer)) - 1] = '\0';
	return buffer;
}
