// SPDX-License-Identifier: GPL-2.0-only
/*
 * The libFuzzer target for /dev/lcd: bytes through the terminal, and its view
 * through the character sets. An input is a struct setup and then the stream.
 */

#include <assert.h>
#include <string.h>

#include <linux/kernel.h>

#include "drivers/controllers/generated/charts.h"
#include "drivers/lcd/charset/charset.h"
#include "drivers/lcd/terminal/terminal.h"
#include "tests/unit/support/view.h"

#define CELL_WIDTH	6

/* The size and the encoding change half way through the stream. */
struct setup {
	struct {
		u8 cols;
		u8 rows;
		u8 encoding;
	} halves[2];
	u8 rom;
	u8 charset_flags;
};

static const struct dp_chart *chart_of(const struct setup *setup)
{
	return dp_charts[setup->rom % ARRAY_SIZE(dp_charts)];
}

static void write_bytewise(struct dp_terminal *term, const u8 *bytes, size_t count)
{
	while (count--)
		dp_terminal_write(term, bytes++, 1);
}

static void check_encoded(const struct setup *setup, struct dp_slots *slots, struct dp_view *view)
{
	const struct dp_charset charset = {
		.rom = chart_of(setup),
		.slots = setup->charset_flags & 1 ? DP_GLYPH_SLOTS : 0,
		.reserved_codes = setup->charset_flags & 2,
	};
	static struct dp_text text;
	char utf8[200];

	dp_charset_encode(&charset, slots, view, &text);
	for (int i = 0; i < text.cols * text.rows; i++) {
		assert(text.codes[i] < 0x08 || text.codes[i] > 0x0f);
		assert(text.codes[i] < 0xfe || !charset.reserved_codes);
	}
	assert(dp_charset_utf8(view, utf8, sizeof(utf8)) < sizeof(utf8));
}

/* The bitmap ends where the array does, so that ASan sees any overrun. */
static void draw(const struct setup *setup, struct dp_view *view)
{
	static u8 bits[DP_MAX_CELLS * CELL_WIDTH];
	struct dp_bitmap bitmap = {
		.width = view->cols * CELL_WIDTH,
		.height = view->rows * DP_GLYPH_HEIGHT,
		.stride = (view->cols * CELL_WIDTH + 7) / 8,
	};

	bitmap.bits = bits + sizeof(bits) - dp_bitmap_size(&bitmap);
	dp_charset_draw(chart_of(setup), view,
			&(struct dp_cells){ .width = CELL_WIDTH, .pitch = view->rows % 2 ? 6 : 8,
					    .scale_x = 1, .scale_y = 1,
					    .upside_down = view->cols % 2 }, &bitmap);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct dp_terminal terms[2];
	static struct dp_view views[2];
	struct dp_slots slots = {};
	struct setup setup;

	if (size < sizeof(setup))
		return 0;
	memcpy(&setup, data, sizeof(setup));
	data += sizeof(setup);
	size -= sizeof(setup);

	dp_terminal_init(&terms[0], 16, 2, DP_ENCODING_UTF8, "dotpanel");
	terms[1] = terms[0];

	for (int half = 0; half < 2; half++) {
		size_t count = half ? size - size / 2 : size / 2;

		for (int i = 0; i < 2; i++) {
			dp_terminal_resize(&terms[i], setup.halves[half].cols % (DP_MAX_COLS + 1),
					   setup.halves[half].rows % (DP_MAX_ROWS + 1));
			dp_terminal_set_encoding(&terms[i], setup.halves[half].encoding % 3);
			if (i)
				write_bytewise(&terms[i], data, count);
			else
				dp_terminal_write(&terms[i], data, count);
			dp_terminal_settle(&terms[i]);
			dp_terminal_view(&terms[i], &views[i]);
		}
		data += count;

		assert(view_is_sound(&views[0]));
		assert(views_match(&views[0], &views[1]));
		check_encoded(&setup, &slots, &views[0]);
		draw(&setup, &views[1]);
	}
	return 0;
}
