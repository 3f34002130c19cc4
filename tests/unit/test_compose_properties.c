// SPDX-License-Identifier: GPL-2.0-only
/* What holds for any windows, writing anything, in any order. */

#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "drivers/controllers/generated/charts.h"
#include "drivers/lcd/charset/charset.h"
#include "random.h"
#include "support/terminal.h"
#include "support/view.h"

#define RUNS		150
#define STEPS		30
#define FILES		5
#define WIDTH		61
#define HEIGHT		35
#define STRIDE		DIV_ROUND_UP(WIDTH, 8)

/* What is in sight, as cells and as dots. */
struct sight {
	struct dp_view view;
	struct dp_bitmap picture;
	u8 bits[STRIDE * HEIGHT];
};

static const char files[FILES + 1];
static const char *const spare_file = &files[FILES];
static struct random numbers;
static struct dp_geometry size;
static enum dp_ground ground;
static struct sight before, after;

static unsigned int below(unsigned int limit)
{
	return random_below(&numbers, limit);
}

static void type(const char *file, const char *text)
{
	unsigned int requests;

	assert_int_equal(dp_terminal_write(&terminal, file, (const u8 *)text, strlen(text),
					   &requests), 0);
}

static void look_turned(struct sight *sight, bool turned)
{
	static struct dp_view drawn;
	struct dp_cells cells = { size.cell_width, size.cell_height, 0, 1, 1, turned };

	sight->picture = dp_bitmap_sized(WIDTH, HEIGHT);
	sight->picture.bits = sight->bits;
	memset(sight->bits, 0, sizeof(sight->bits));
	for (int i = 0; i < WIDTH * HEIGHT; i += 4)
		dp_bitmap_flip(&sight->picture, turned ? WIDTH - 1 - i % WIDTH : i % WIDTH,
			       turned ? HEIGHT - 1 - i / WIDTH : i / WIDTH);

	dp_compose_view(&terminal, ground, &sight->view);
	assert_true(view_is_sound(&sight->view));
	drawn = sight->view;
	dp_compose_dots(&terminal, ground, &drawn, turned, &sight->picture);
	dp_charset_draw(&dp_chart_hd44780_a00, &drawn, &cells, &sight->picture);
}

static void look(struct sight *sight)
{
	look_turned(sight, false);
}

static struct dp_rect open_window(const char *file, char kind)
{
	struct dp_rect rect = { below(size.cols + 1), below(size.rows + 1), below(8), below(4) };
	char escape[32];

	snprintf(escape, sizeof(escape), "\e[L%c%d,%d,%d,%d;", kind, rect.col, rect.row, rect.cols,
		 rect.rows);
	type(file, escape);
	return rect;
}

static bool covers(struct dp_rect rect, int col, int row)
{
	return col >= rect.col && row >= rect.row && (!rect.cols || col < rect.col + rect.cols) &&
	       (!rect.rows || row < rect.row + rect.rows);
}

static u8 sent[40][5];

/* Sends random dots, and keeps them in sent[]. */
static void send_dots(const char *file, int width, int height)
{
	char digits[24];

	snprintf(digits, sizeof(digits), "\e[LX%d,%d:", width, height);
	type(file, digits);
	for (int y = 0; y < height; y++) {
		for (int byte = 0; byte < DIV_ROUND_UP(width, 8); byte++) {
			sent[y][byte] = below(256);
			snprintf(digits, sizeof(digits), "%02x", sent[y][byte]);
			type(file, digits);
		}
	}
}

static void scribble(const char *file)
{
	static const char *const pieces[] = {
		"text", "a longer line", "é", "─", "\1", "\n", "\n", "\r", "\b", "\f", "\e[K", "\e[1K",
		"\e[J", "\e[1J", "\e[Lx2y1;", "\e[Lx99y99;", "\e[Ll", "\e[Lr", "\e[LOwrap;",
		"\e[LOscroll;", "\e[LOcut;",
	};

	for (int left = 1 + (int)below(8); left; left--) {
		if (below(6)) {
			type(file, pieces[below(ARRAY_SIZE(pieces))]);
		} else {
			send_dots(file, 1 + (int)below(20), 1 + (int)below(20));
			type(file, ";");
		}
	}
}

static void choose_font(void)
{
	size = (struct dp_geometry){ .cell_width = 5 + below(4), .cell_height = 8 + below(4) };
	size.cols = WIDTH / size.cell_width;
	size.rows = HEIGHT / size.cell_height;
	dp_terminal_resize(&terminal, size);
}

static void close_file(const char *file)
{
	struct dp_window *window = dp_window_find(&terminal, file);

	if (window)
		dp_window_close(&terminal, window);
}

/* Calls @check in many states of a display that several files share. */
static void in_any_state(unsigned short stream, void (*check)(void))
{
	numbers = random_start(stream);
	for (int run = 0; run < RUNS; run++) {
		dp_terminal_destroy(&terminal);
		dp_terminal_init(&terminal, WIDTH, HEIGHT);
		choose_font();
		ground = run % 4 ? DP_GROUND_GRID : DP_GROUND_PICTURE;

		for (int step = 0; step < STEPS; step++) {
			const char *file = &files[below(FILES)];
			unsigned int action = below(12);

			if (action < 3)
				open_window(file, action ? 'A' : 'P');
			else if (action == 3)
				close_file(file);
			else if (action == 4)
				choose_font();
			scribble(file);

			if (step % 5 == 4) {
				look(&before);
				check();
				close_file(spare_file);
			}
		}
	}
}

static void assert_same_outside(struct dp_rect rect)
{
	look(&after);
	for (int i = 0; i < size.cols * size.rows; i++)
		if (!covers(rect, i % size.cols, i / size.cols))
			assert_int_equal(after.view.cells[i], before.view.cells[i]);

	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			if (!covers(rect, min(x / size.cell_width, size.cols - 1),
				    min(y / size.cell_height, size.rows - 1)))
				assert_int_equal(dp_bitmap_dot(&after.picture, x, y),
						 dp_bitmap_dot(&before.picture, x, y));
}

static void assert_same(void)
{
	assert_same_outside((struct dp_rect){ .col = DP_MAX_COLS });
}

static void check_confinement(void)
{
	struct dp_pen shared = terminal.shared.pen;
	struct dp_rect rect = open_window(spare_file, below(2) ? 'A' : 'P');

	scribble(spare_file);
	assert_same_outside(rect);
	assert_int_equal(terminal.shared.pen.col, shared.col);
	assert_int_equal(terminal.shared.pen.row, shared.row);
}

static void a_window_changes_nothing_outside_it(void **state)
{
	in_any_state(1, check_confinement);
}

static void check_restoring(void)
{
	open_window(spare_file, 'P');
	scribble(spare_file);
	close_file(spare_file);
	assert_same();
}

static void a_popup_leaves_no_trace(void **state)
{
	in_any_state(2, check_restoring);
}

static void check_covering(void)
{
	type(spare_file, "\e[LP0,0,0,0;");
	scribble(spare_file);
	look(&before);
	for (int file = 0; file < FILES; file++)
		scribble(&files[file]);
	assert_same();
}

static void a_covered_write_changes_nothing_in_sight(void **state)
{
	in_any_state(3, check_covering);
}

static void check_turning(void)
{
	look_turned(&after, true);
	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			assert_int_equal(dp_bitmap_dot(&after.picture, WIDTH - 1 - x, HEIGHT - 1 - y),
					 dp_bitmap_dot(&before.picture, x, y));
}

static void everything_turns_together(void **state)
{
	in_any_state(4, check_turning);
}

static void check_dots(void)
{
	struct dp_rect rect = open_window(spare_file, 'P');
	int width = 1 + (int)below(40), height = 1 + (int)below(40);
	int left = rect.col * size.cell_width, top = rect.row * size.cell_height;

	look(&before);
	send_dots(spare_file, width, height);
	assert_same();
	type(spare_file, ";");
	assert_same_outside(rect);

	for (int y = top; y < HEIGHT; y++) {
		for (int x = left; x < WIDTH; x++) {
			bool set = x - left < width && y - top < height &&
				   sent[y - top][(x - left) / 8] & 0x80 >> (x - left) % 8;

			if (covers(rect, min(x / size.cell_width, size.cols - 1),
				   min(y / size.cell_height, size.rows - 1)))
				assert_int_equal(dp_bitmap_dot(&after.picture, x, y), set);
		}
	}
}

static void dots_show_as_they_were_sent_and_only_once_whole(void **state)
{
	in_any_state(5, check_dots);
}

static void check_bad_dots(void)
{
	static const char *const endings[] = { "0;", "00;", "g;", "\r" };

	open_window(spare_file, below(2) ? 'A' : 'P');
	look(&before);
	send_dots(spare_file, 1 + (int)below(40), 1 + (int)below(40));
	type(spare_file, endings[below(ARRAY_SIZE(endings))]);
	type(spare_file, "\e[LX8,2:ff;\e[LX8:ff;\e[LX0,0:;\e[LX9999,9999:ff;");
	assert_same();
}

static void malformed_dots_are_dropped(void **state)
{
	in_any_state(6, check_bad_dots);
}

static void check_change_of_font(void)
{
	for (int file = 0; file < FILES; file++)
		close_file(&files[file]);
	type(spare_file, "\e[LA0,0,0,0;\f");
	send_dots(spare_file, 40, HEIGHT);
	type(spare_file, ";");
	look(&before);
	choose_font();
	look(&after);
	assert_memory_equal(after.bits, before.bits, sizeof(after.bits));
}

static void dots_keep_their_places_in_another_font(void **state)
{
	in_any_state(7, check_change_of_font);
}

/* A log that scrolls shows its last rows, as a model with no cursor breaks them. */
static void scrolling_shows_the_last_rows_of_any_log(void **state)
{
	numbers = random_start(8);
	for (int run = 0; run < RUNS; run++) {
		int cols = 1 + (int)below(10), rows = 1 + (int)below(4), count = 0;
		char model[STEPS * 25][10], line[32];

		terminal_start(cols, rows, DP_ENCODING_UTF8);
		dp_terminal_set_overflow(&terminal, DP_OVERFLOW_SCROLL);
		memset(model, ' ', sizeof(model));
		for (int step = 0; step < STEPS; step++) {
			int length = (int)below(25);

			for (int i = 0; i < length; i++)
				model[count + i / cols][i % cols] = line[i] = (char)('a' + below(26));
			count += max(DIV_ROUND_UP(length, cols), 1);
			terminal_write(line, length);
			terminal_type("\n");

			for (int i = 0; i < cols * rows; i++)
				assert_int_equal(terminal_view()->cells[i],
						 model[max(count - rows, 0) + i / cols][i % cols]);
		}
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_window_changes_nothing_outside_it),
		cmocka_unit_test(a_popup_leaves_no_trace),
		cmocka_unit_test(a_covered_write_changes_nothing_in_sight),
		cmocka_unit_test(everything_turns_together),
		cmocka_unit_test(dots_show_as_they_were_sent_and_only_once_whole),
		cmocka_unit_test(malformed_dots_are_dropped),
		cmocka_unit_test(dots_keep_their_places_in_another_font),
		cmocka_unit_test(scrolling_shows_the_last_rows_of_any_log),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
