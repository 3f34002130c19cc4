// SPDX-License-Identifier: GPL-2.0-only
/* The bridge's paintings, as the driver's own terminal reads them. */

#include <string.h>

#include "support/matrix-orbital.h"
#include "support/terminal.h"
#include "tools/dotctl/bridge/layout.h"
#include "tools/dotctl/bridge/paint.h"

#define ROUNDS		400
#define FRAMES		4
#define WHOLE_WRITE	4096

static const uint8_t blank[8], block[8] = { 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f };

static struct painter painter;
static struct painting painting;

static void attach(enum dp_encoding encoding)
{
	terminal_start(display.screen.columns, display.screen.rows, encoding);
	painter = (struct painter){
		.utf8 = encoding == DP_ENCODING_UTF8,
		.raw = encoding == DP_ENCODING_RAW,
		.has_glyphs = true,
	};
}

static void start(enum dp_encoding encoding)
{
	mo_start(&display, 10, 1);
	attach(encoding);
}

static void repaint(void)
{
	paint(&painter, &display.screen, &painting);
	terminal_write(painting.bytes, painting.length);
}

#define assert_painting(bytes, text) do {	\
	SEND(bytes);				\
	repaint();				\
	assert_shows(text);			\
} while (0)

static void text_is_latin1_with_two_arrows(void **state)
{
	start(DP_ENCODING_UTF8);
	assert_painting("21\260C \344\\\176\177", "21°C ä\\→←");
	start(DP_ENCODING_LATIN1);
	assert_painting("21\260C \344\\\176\177", "21°C ä\\><");
}

static void utf8_is_read_unless_the_codes_are_the_roms(void **state)
{
	start(DP_ENCODING_UTF8);
	assert_painting("ÿ€ \377", "ÿ€    <00>");
	start(DP_ENCODING_LATIN1);
	assert_painting("21°C €", "21°C ?");
	start(DP_ENCODING_RAW);
	assert_painting("°°°°°", "<c2><b0><c2><b0><c2><b0><c2><b0><c2><b0>");
}

static void rom_codes_never_join_into_a_character(void **state)
{
	start(DP_ENCODING_UTF8);
	painter.rom_codes = true;
	assert_painting("\337\260\303\251", "<df><b0><c3><a9>");
}

static void a_shape_keeps_its_slot_while_others_come_and_go(void **state)
{
	start(DP_ENCODING_UTF8);
	assert_painting("\376h\3\377", "<00><01>");
	assert_painting("\f\377\0\1", "<01><00><02>");
}

static void slots_out_of_use_are_left_for_accents(void **state)
{
	start(DP_ENCODING_UTF8);
	assert_painting("\376v\6\7\377", "<00><01><01>");
	assert_int_equal(terminal_view()->glyphs_defined, 0x03);
}

static void the_block_gives_way_to_eight_glyphs(void **state)
{
	start(DP_ENCODING_UTF8);
	assert_painting("\376h\377", "<00>");
	assert_painting("\0\1\2\3\4\5\6\7", "█<00><01><02><03><04><05><06><07>");
}

static void a_font_with_no_glyphs_gets_whole_cells(void **state)
{
	start(DP_ENCODING_UTF8);
	painter.has_glyphs = false;
	assert_painting("\376h\377\2\1.", "██ .");
}

static void moving_a_hidden_cursor_changes_nothing(void **state)
{
	static struct painting before;

	start(DP_ENCODING_UTF8);
	assert_painting("Hi", "Hi");
	before = painting;
	assert_painting("\376G\5\1", "Hi");
	assert_int_equal(painting.length, before.length);
	assert_memory_equal(painting.bytes, before.bytes, before.length);

	assert_painting("\376J", "Hi");
	assert_true(terminal_view()->cursor.underline);
	assert_int_equal(terminal_view()->cursor.col, 4);
}

static void the_largest_screen_is_one_whole_write(void **state)
{
	mo_start(&display, DP_MAX_COLS, DP_MAX_ROWS);
	attach(DP_ENCODING_UTF8);
	memset(display.screen.cells, MO_BLOCK, sizeof(display.screen.cells));
	SEND("\376h\376J\0\1\2\3\4\5\6\7\376G\377\377");
	repaint();
	assert_in_range(painting.length, 1, WHOLE_WRITE);
}

static const uint8_t *rows_shown(const struct dp_view *view, u32 cell)
{
	if (cell == L'█' || cell == ' ')
		return cell == ' ' ? blank : block;
	assert_in_range(cell, DP_CELL_CODE, DP_CELL_CODE + 7);
	return view->glyphs[cell - DP_CELL_CODE];
}

static void assert_cell_shows(const struct dp_view *view, u32 cell, uint8_t code)
{
	if (code < 8 || code == 0xff)
		assert_memory_equal(rows_shown(view, cell),
				    code < 8 ? display.screen.glyphs[code] : block, 8);
	else if (code == 0x7e || code == 0x7f)
		assert_int_equal(cell, code == 0x7e ? L'→' : L'←');
	else if (code >= 0x80 && (code < 0xa0 || painter.rom_codes))
		assert_int_equal(cell, DP_CELL_CODE | code);
	else
		assert_int_equal(cell, code == 0xad ? '-' : code);
}

/* Random bytes are UTF-8 now and then. test_bridge_layout checks how such a row is read. */
static void assert_row_shows(const struct dp_view *view, int row)
{
	struct row_layout layout = lay_out_row(&display.screen, row, !painter.rom_codes);

	for (int col = 0; col < view->cols; col++) {
		u32 cell = view->cells[row * view->cols + col];

		if (layout.cells[col] & CLIENT_CODE)
			assert_cell_shows(view, cell, (uint8_t)layout.cells[col]);
		else
			assert_int_equal(cell, layout.cells[col]);
	}
}

static void any_screen_is_shown_whatever_came_before(void **state)
{
	struct random random = random_start(3);

	for (int round = 0; round < ROUNDS; round++) {
		display_start_at_random(&random);
		attach(DP_ENCODING_UTF8);
		painter.rom_codes = round % 2;
		dp_terminal_set_overflow(&terminal, round % DP_OVERFLOWS);

		for (int frame = 0; frame < FRAMES; frame++) {
			const struct dp_view *view;

			terminal_type("\033[LG01111111111111111;\033[LLanother's\033[Lx");
			display_send_at_random(&random);
			repaint();
			view = terminal_view();
			for (int row = 0; row < view->rows; row++)
				assert_row_shows(view, row);
		}
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(text_is_latin1_with_two_arrows),
		cmocka_unit_test(utf8_is_read_unless_the_codes_are_the_roms),
		cmocka_unit_test(rom_codes_never_join_into_a_character),
		cmocka_unit_test(a_shape_keeps_its_slot_while_others_come_and_go),
		cmocka_unit_test(slots_out_of_use_are_left_for_accents),
		cmocka_unit_test(the_block_gives_way_to_eight_glyphs),
		cmocka_unit_test(a_font_with_no_glyphs_gets_whole_cells),
		cmocka_unit_test(moving_a_hidden_cursor_changes_nothing),
		cmocka_unit_test(the_largest_screen_is_one_whole_write),
		cmocka_unit_test(any_screen_is_shown_whatever_came_before),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
