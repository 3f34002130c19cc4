// SPDX-License-Identifier: GPL-2.0-only
/* The choice between drawing in place, scrolling and flipping. */
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <linux/kernel.h>

#include "drivers/controllers/lc7981/plan.h"
#include "drivers/controllers/runs.h"
#include "random.h"

#include <cmocka.h>

#define SEEK		2
#define SIZE_MOST	(20 * 80)
#define NEVER		UINT_MAX

static u8 shown_bits[SIZE_MOST], wanted_bits[SIZE_MOST], spare[SIZE_MOST];
static struct dp_bitmap shown, wanted;
static struct random dice;

static void fill(u8 *bytes, size_t size, unsigned int percent)
{
	for (size_t at = 0; at < size; at++)
		bytes[at] = random_below(&dice, 100) < percent ? random_below(&dice, 256) : 0;
}

static void begin(unsigned int stride, unsigned int height, unsigned int percent)
{
	shown = (struct dp_bitmap){ 8 * stride, height, stride, shown_bits };
	wanted = (struct dp_bitmap){ 8 * stride, height, stride, wanted_bits };
	fill(shown_bits, dp_bitmap_size(&shown), percent);
	fill(wanted_bits, dp_bitmap_size(&wanted), percent);
}

static bool was_in_sight(int y)
{
	return y >= 0 && y < (int)shown.height;
}

static void want_moved_up(int rows)
{
	for (int y = 0; y < (int)wanted.height; y++)
		if (was_in_sight(y + rows))
			memcpy(dp_bitmap_row(&wanted, y), dp_bitmap_row(&shown, y + rows), shown.stride);
}

static struct dp_move plan(bool unseen, const u8 *other_page)
{
	return dp_plan_move(&(struct dp_pages){ &shown, &wanted, other_page, unseen, SEEK });
}

static void assert_move(struct dp_move move, bool flip, int rows)
{
	assert_int_equal(move.flip, flip);
	assert_int_equal(move.rows, rows);
}

static void the_same_picture_stays_where_it_is(void **state)
{
	begin(20, 80, 100);
	want_moved_up(0);
	assert_move(plan(false, NULL), false, 0);
	assert_move(plan(true, wanted_bits), false, 0);
}

static void a_scroll_of_any_length_is_found(void **state)
{
	for (int rows = -79; rows <= 79; rows++) {
		begin(20, 80, 100);
		want_moved_up(rows);
		assert_move(plan(false, NULL), false, rows);
		assert_move(plan(true, NULL), false, rows);
	}
}

static void a_change_in_sight_needs_a_flip_only_if_it_must_be_unseen(void **state)
{
	for (int rows = 0; rows <= 8; rows += 8) {
		begin(20, 80, 100);
		want_moved_up(rows);
		wanted_bits[100] ^= 1;
		assert_move(plan(false, NULL), false, rows);
		assert_move(plan(true, NULL), true, 0);
	}
}

static void a_dot_that_moves_is_no_scroll(void **state)
{
	begin(20, 80, 0);
	shown_bits[200] = 1;
	want_moved_up(1);
	assert_move(plan(false, NULL), false, 0);
}

static void a_page_that_is_ready_beats_a_scroll(void **state)
{
	begin(20, 80, 100);
	want_moved_up(1);
	assert_move(plan(true, wanted_bits), true, 0);
}

static unsigned int changes_cost(const u8 *held, const u8 *to, unsigned int size)
{
	struct dp_runs runs = { held, to, size, SEEK, 0, 0 };
	unsigned int cost = 0;

	while (dp_next_run(&runs))
		cost += SEEK + runs.end - runs.start;
	return cost;
}

/* Works row by row, and checks dp_scroll_by() on the way. */
static unsigned int cost_of(struct dp_move move, bool unseen, const u8 *other_page)
{
	unsigned int size = dp_bitmap_size(&wanted), kept = 0, first = size, changes;
	struct dp_scroll parts = dp_scroll_by(&wanted, move.rows);

	if (move.flip && !unseen)
		return NEVER;
	if (move.flip)
		return SEEK + (other_page ? changes_cost(other_page, wanted_bits, size) : SEEK + size);

	for (int y = 0; y < (int)wanted.height; y++) {
		if (was_in_sight(y + move.rows)) {
			first = min(first, y * wanted.stride);
			kept += wanted.stride;
		}
	}
	assert_int_equal(parts.kept_to, first);
	assert_int_equal(parts.kept_from, first + move.rows * (int)wanted.stride);
	assert_int_equal(parts.kept_size, kept);
	assert_int_equal(parts.new_at, move.rows > 0 ? kept : 0);
	assert_int_equal(parts.new_size, size - kept);

	changes = changes_cost(shown_bits + parts.kept_from, wanted_bits + first, kept);
	if (unseen && changes)
		return NEVER;
	return changes + (move.rows ? 2 * SEEK + size - kept : 0);
}

static void every_move_is_allowed_and_none_is_cheaper(void **state)
{
	for (int round = 0; round < 5000; round++) {
		int height = 8 + (int)random_below(&dice, 17);
		bool unseen = random_below(&dice, 2);
		const u8 *other_page = random_below(&dice, 2) ? spare : NULL;
		unsigned int cost, size;
		struct dp_move move;

		begin(2 + 2 * random_below(&dice, 4), height, random_below(&dice, 101));
		size = dp_bitmap_size(&wanted);
		want_moved_up((int)random_below(&dice, 2 * height + 1) - height);
		memcpy(spare, wanted_bits, size);
		fill(spare, random_below(&dice, size + 1), 50);
		for (unsigned int spots = random_below(&dice, 3); spots; spots--)
			wanted_bits[random_below(&dice, size)] ^= 1;

		move = plan(unseen, other_page);
		assert_in_range(abs(move.rows), 0, move.flip ? 0 : height - 1);
		cost = cost_of(move, unseen, other_page);
		assert_int_not_equal(cost, NEVER);
		assert_true(cost <= cost_of((struct dp_move){ true, 0 }, unseen, other_page));
		for (int rows = 1 - height; rows < height; rows++)
			assert_true(cost <= cost_of((struct dp_move){ false, rows }, unseen, NULL));
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_same_picture_stays_where_it_is),
		cmocka_unit_test(a_scroll_of_any_length_is_found),
		cmocka_unit_test(a_change_in_sight_needs_a_flip_only_if_it_must_be_unseen),
		cmocka_unit_test(a_dot_that_moves_is_no_scroll),
		cmocka_unit_test(a_page_that_is_ready_beats_a_scroll),
		cmocka_unit_test(every_move_is_allowed_and_none_is_cheaper),
	};

	dice = random_start(1);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
