// SPDX-License-Identifier: GPL-2.0-only
/*
 * The libFuzzer target for /dev/lcd: bytes through the terminal, and its view
 * through the character sets. An input is a struct setup and then the stream,
 * in which each byte FE hands the rest to the next of a few open files.
 */

#define _GNU_SOURCE
#include <assert.h>
#include <string.h>

#include <linux/kernel.h>

#include "drivers/controllers/generated/charts.h"
#include "drivers/lcd/charset/charset.h"
#include "drivers/lcd/terminal/compose.h"
#include "tests/unit/support/view.h"

#define WIDTH		100
#define HEIGHT		35
#define FILES		3
#define NEXT_FILE	0xfe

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

static const char files[FILES];

static void write_stream(struct dp_terminal *term, const u8 *bytes, size_t count, bool bytewise)
{
	unsigned int requests, file = 0;

	for (size_t piece; count; bytes += piece, count -= piece) {
		const u8 *end = memchr(bytes, NEXT_FILE, count);

		piece = end ? (size_t)(end + 1 - bytes) : count;
		if (bytewise)
			piece = 1;
		assert(!dp_terminal_write(term, &files[file], bytes, piece, &requests));
		if (bytes[piece - 1] == NEXT_FILE)
			file = (file + 1) % FILES;
	}
}

/* A window's escape that starts a write goes round the shared parser, so splits can differ. */
static bool may_ask_for_window(const u8 *bytes, size_t count)
{
	return memmem(bytes, count, "[LA", 3) || memmem(bytes, count, "[LP", 3) ||
	       memmem(bytes, count, "[La", 3);
}

static void check_encoded(const struct setup *setup, struct dp_slots *slots, struct dp_view *view)
{
	const struct dp_charset charset = {
		.rom = chart_of(setup),
		.slots = setup->charset_flags & 1 ? DP_GLYPH_SLOTS : 0,
		.reserved_codes = setup->charset_flags & 2,
		.halves = setup->charset_flags & 4,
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

static struct dp_cells cells_of(unsigned int cols, unsigned int rows)
{
	return (struct dp_cells){ .width = 5 + cols % 4, .pitch = rows % 2 ? 6 : 8, .scale_x = 1,
				  .scale_y = 1, .upside_down = cols % 2 };
}

static void draw(const struct setup *setup, const struct dp_terminal *term)
{
	static u8 bits[(WIDTH + 7) / 8 * HEIGHT];
	static struct dp_view view;
	enum dp_ground ground = setup->charset_flags & 8 ? DP_GROUND_PICTURE : DP_GROUND_GRID;
	struct dp_cells cells = cells_of(term->grid.size.cols, term->grid.size.rows);
	struct dp_bitmap bitmap = dp_bitmap_sized(WIDTH, HEIGHT);

	bitmap.bits = bits;
	dp_compose_view(term, ground, &view);
	dp_compose_dots(term, ground, &view, cells.upside_down, &bitmap);
	dp_charset_draw(chart_of(setup), &view, &cells, &bitmap);
}

static void resize(struct dp_terminal *term, unsigned int cols, unsigned int rows)
{
	struct dp_cells cells = cells_of(cols, rows);

	dp_terminal_resize(term, (struct dp_geometry){ cols, rows, cells.width, cells.pitch });
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct dp_terminal terms[2];
	static struct dp_view views[2];
	struct dp_slots slots = {};
	bool splits_agree = !may_ask_for_window(data, size);
	struct setup setup;

	if (size < sizeof(setup))
		return 0;
	memcpy(&setup, data, sizeof(setup));
	data += sizeof(setup);
	size -= sizeof(setup);

	for (int i = 0; i < 2; i++) {
		dp_terminal_init(&terms[i], WIDTH, HEIGHT);
		resize(&terms[i], 16, 2);
		dp_terminal_greet(&terms[i], "dotpanel");
	}

	for (int half = 0; half < 2; half++) {
		size_t count = half ? size - size / 2 : size / 2;

		for (int i = 0; i < 2; i++) {
			resize(&terms[i], setup.halves[half].cols % (DP_MAX_COLS + 1),
			       setup.halves[half].rows % (DP_MAX_ROWS + 1));
			dp_terminal_set_encoding(&terms[i], setup.halves[half].encoding % 3);
			write_stream(&terms[i], data, count, i);
			dp_terminal_settle(&terms[i], &terms[i].shared);
			dp_compose_view(&terms[i], DP_GROUND_GRID, &views[i]);
		}
		data += count;

		assert(view_is_sound(&views[0]));
		assert(!splits_agree || views_match(&views[0], &views[1]));
		if (!dp_view_count_dots(&views[0]))
			check_encoded(&setup, &slots, &views[0]);
		draw(&setup, &terms[1]);
	}
	dp_terminal_destroy(&terms[0]);
	dp_terminal_destroy(&terms[1]);
	return 0;
}
