// SPDX-License-Identifier: GPL-2.0-only
/* The 7806A's picture planner: every plan is exact, legal and cheap. */
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <linux/kernel.h>

#include "support/canvas.h"

#include <cmocka.h>

#define AREA(...) ((struct dp_7806a_step){ __VA_ARGS__ })
#define for_each(item, array) \
	for (const __typeof__((array)[0]) *(item) = (array); (item) < (array) + ARRAY_SIZE(array); \
	     (item)++)

static const struct canvas blanks[] = { { 128, 32, { 0 } }, { 160, 64, { 0 } } };
static const struct dp_7806a_costs parallel = { 700, 250, false, false };
static const struct dp_7806a_costs uart = { 7290, 1042, true, false };
static const struct dp_7806a_costs buses[] = {
	{ 700, 250, false, false }, { 940, 290, false, false },
	{ 740, 250, true, false }, { 7290, 1042, true, false },
};

static struct dp_7806a_plan plan;

static unsigned int grid_rows(const struct dp_7806a_costs *costs)
{
	return costs->serial ? 6 : 8;
}

/* Plans the change, checks all that holds for every plan, and returns its cost. */
static u64 change(struct canvas glass, struct canvas wanted, const struct dp_7806a_costs *costs)
{
	struct dp_bitmap from = canvas_bitmap(&glass), to = canvas_bitmap(&wanted);
	u64 band = costs->area + (u64)costs->image_byte * glass.width, cost;

	memset(&plan, 0xa5, sizeof(plan));
	dp_7806a_plan(&plan, &from, &to, costs);
	cost = canvas_obey(&glass, &plan, &wanted, costs);
	assert_memory_equal(glass.bits, wanted.bits, sizeof(glass.bits));
	assert_in_range(cost, 0, band * DIV_ROUND_UP(glass.height, grid_rows(costs)));
	return cost;
}

static struct canvas noise(struct canvas canvas, struct random *random, unsigned int percent_lit)
{
	canvas_noise(&canvas, random, canvas_whole(&canvas, 0), percent_lit);
	return canvas;
}

static struct canvas with(struct canvas canvas, struct dp_7806a_step area)
{
	canvas_area(&canvas, area);
	return canvas;
}

/* Edges favour the ends and the neighbourhood of 15. */
static void random_span(struct random *random, unsigned int size, u8 *first, u8 *last)
{
	unsigned int ends[2];

	for (int i = 0; i < 2; i++) {
		unsigned int choices[] = { 0, size - 1, 14 + random_below(random, 3),
					   random_below(random, size), random_below(random, size) };

		ends[i] = choices[random_below(random, ARRAY_SIZE(choices))];
	}
	if (random_below(random, 2))
		ends[1] = min(ends[0] + random_below(random, 10), size - 1);
	*first = min(ends[0], ends[1]);
	*last = max(ends[0], ends[1]);
}

static struct canvas scribble(struct canvas canvas, struct random *random)
{
	static const unsigned int percents[] = { 1, 10, 50, 90, 99 };

	for (unsigned int left = 1 + random_below(random, 6); left; left--) {
		struct dp_7806a_step area = { .letter = "FCIOo???"[random_below(random, 8)] };

		random_span(random, canvas.width, &area.x1, &area.x2);
		random_span(random, canvas.height, &area.y1, &area.y2);
		if (area.letter == '?')
			canvas_noise(&canvas, random, area, percents[random_below(random, 5)]);
		else
			canvas_area(&canvas, area);
	}
	return canvas;
}

static void check_on_grid(const struct canvas *glass, const struct dp_7806a_costs *costs)
{
	for (unsigned int i = 0; i < plan.count; i++) {
		const struct dp_7806a_step *step = &plan.steps[i];

		assert_int_equal(step->letter, 'v');
		assert_int_equal(step->y1 % grid_rows(costs), 0);
		assert_int_equal(step->y2 + 1, min(step->y1 + grid_rows(costs), glass->height));
	}
}

static void any_change_is_exact_and_no_dearer_than_plain_bands(void **state)
{
	struct random random = random_start(1);

	for_each(blank, blanks) {
		struct canvas shown = *blank;

		for (int round = 0; round < 1500; round++) {
			struct dp_7806a_costs costs = buses[round % ARRAY_SIZE(buses)];
			struct canvas wanted = scribble(shown, &random);
			u64 cost = change(shown, wanted, &costs);

			costs.plain_bands = true;
			assert_in_range(cost, 0, change(shown, wanted, &costs));
			check_on_grid(blank, &costs);
			shown = wanted;
		}
	}
}

/* The device tree can set any waits, and nearly free commands overfill the list of steps. */
static void any_costs_give_a_sound_plan(void **state)
{
	static const u32 waits[] = { 0, 1, 250, 700, 0xffffffff };
	struct random random = random_start(2);

	for (unsigned int round = 0; round < 400; round++) {
		struct dp_7806a_costs costs = {
			waits[round % 5], waits[round / 5 % 5], round / 25 % 2, round / 50 % 2
		};
		struct canvas shown = scribble(blanks[round / 100 % 2], &random);
		struct canvas comb = shown;

		for (unsigned int x = 0; x < comb.width; x += 2)
			canvas_noise(&comb, &random, AREA(0, x, 0, x, comb.height - 1), 50);
		change(shown, round < 200 ? comb : scribble(shown, &random), &costs);
	}
}

static void the_same_picture_needs_no_command(void **state)
{
	struct random random = random_start(4);
	struct canvas shown = noise(blanks[1], &random, 50);

	assert_int_equal(change(shown, shown, &uart), 0);
}

static void noise_is_exact_on_every_bus(void **state)
{
	struct random random = random_start(5);

	for_each(blank, blanks)
		for_each(bus, buses)
			for (unsigned int percent = 0; percent <= 100; percent += 5)
				change(noise(*blank, &random, 50), noise(*blank, &random, percent),
				       bus);
}

static void a_digit_anywhere_costs_at_most_one_h_band(void **state)
{
	struct random random = random_start(6);
	struct canvas shown = noise(blanks[0], &random, 50);

	for (unsigned int y = 0; y + 16 <= shown.height; y++) {
		for (unsigned int x = 0; x + 8 <= shown.width; x++) {
			struct canvas wanted = shown;

			canvas_noise(&wanted, &random, AREA(0, x, y, x + 7, y + 15), 50);
			assert_in_range(change(shown, wanted, &parallel), 1, 700 + 16 * 250);
		}
	}
}

static void opposite_corners_cost_two_commands(void **state)
{
	for_each(blank, blanks) {
		struct canvas wanted = *blank;

		canvas_set(&wanted, 0, 0, true);
		canvas_set(&wanted, wanted.width - 1, wanted.height - 1, true);
		for_each(bus, buses)
			assert_int_equal(change(*blank, wanted, bus), 2 * bus->area);
	}
}

/* A serial link cannot name row 15, and pays a command more for each edge that lies there. */
static void a_moving_bar_costs_two_commands(void **state)
{
	struct random random = random_start(7);

	for (unsigned int round = 0; round < 2000; round++) {
		struct canvas menu = noise(blanks[round % 2], &random, random_below(&random, 101));
		const struct dp_7806a_costs *bus = &buses[round / 2 % ARRAY_SIZE(buses)];
		unsigned int rows = 5 + random_below(&random, 12), commands = 2;
		struct dp_7806a_step bars[2];

		for (int i = 0; i < 2; i++) {
			unsigned int y = random_below(&random, menu.height - rows + 1);

			bars[i] = AREA('I', round % 5, y, menu.width - 1 - round % 7, y + rows - 1);
			if (bus->serial && y + rows >= 15 && y <= 16)
				commands += 2;
		}
		assert_in_range(change(with(menu, bars[0]), with(menu, bars[1]), bus), 0,
				commands * bus->area);
	}
}

static void fill_clear_and_invert_cost_one_command(void **state)
{
	struct random random = random_start(8);

	for (unsigned int round = 0; round < 120; round++) {
		struct canvas shown = scribble(noise(blanks[round % 2], &random, round), &random);
		struct canvas wanted = with(shown, canvas_whole(&shown, "FCI"[round % 3]));

		for_each(bus, buses)
			assert_in_range(change(shown, wanted, bus), 0, bus->area);
	}
}

static void a_moving_box_costs_two_outlines(void **state)
{
	struct canvas shown = with(blanks[1], AREA('O', 2, 3, 70, 30));

	assert_int_equal(change(shown, with(blanks[1], AREA('O', 80, 20, 150, 60)), &uart),
			 2 * uart.area);
}

static void a_sparse_picture_after_a_busy_one_begins_with_a_clear(void **state)
{
	struct random random = random_start(9);
	struct canvas wanted = blanks[1];

	canvas_noise(&wanted, &random, AREA(0, 40, 21, 99, 28), 50);
	assert_in_range(change(noise(wanted, &random, 50), wanted, &parallel), 1,
			2 * 700 + 60 * 250);
}

static void seven_row_text_is_one_band_on_a_serial_link(void **state)
{
	struct canvas wanted = blanks[0];

	for (unsigned int x = 20; x < 60; x += 2)
		canvas_area(&wanted, AREA('F', x, 3, x, 9));
	assert_int_equal(change(blanks[0], wanted, &uart), uart.area + 39 * uart.image_byte);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(any_change_is_exact_and_no_dearer_than_plain_bands),
		cmocka_unit_test(any_costs_give_a_sound_plan),
		cmocka_unit_test(the_same_picture_needs_no_command),
		cmocka_unit_test(noise_is_exact_on_every_bus),
		cmocka_unit_test(a_digit_anywhere_costs_at_most_one_h_band),
		cmocka_unit_test(opposite_corners_cost_two_commands),
		cmocka_unit_test(a_moving_bar_costs_two_commands),
		cmocka_unit_test(fill_clear_and_invert_cost_one_command),
		cmocka_unit_test(a_moving_box_costs_two_outlines),
		cmocka_unit_test(a_sparse_picture_after_a_busy_one_begins_with_a_clear),
		cmocka_unit_test(seven_row_text_is_one_band_on_a_serial_link),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
