// SPDX-License-Identifier: GPL-2.0-only
/* The runs of bytes that bring a RAM up to date: exact, and as cheap as any. */
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <linux/kernel.h>

#include "drivers/controllers/runs.h"
#include "random.h"

#include <cmocka.h>

#define SIZE_MOST	40

/* Gives a '-' for each byte that is sent, a space for the rest, and a '+' where a run starts. */
static const char *runs_of(const char *shown, const char *wanted, unsigned int seek_cost)
{
	struct dp_runs runs = { (const u8 *)shown, (const u8 *)wanted, strlen(shown), seek_cost, 0, 0 };
	static char marks[SIZE_MOST + 1];

	memset(marks, ' ', runs.size);
	marks[runs.size] = '\0';
	while (dp_next_run(&runs)) {
		memset(marks + runs.start, '-', runs.end - runs.start);
		marks[runs.start] = '+';
	}
	return marks;
}

static void nothing_changed_is_no_run(void **state)
{
	assert_string_equal(runs_of("same", "same", 2), "    ");
	assert_string_equal(runs_of("", "", 2), "");
}

static void a_gap_is_rewritten_unless_a_seek_is_cheaper(void **state)
{
	assert_string_equal(runs_of("a.b..c...d", "A.B..C...D", 0), "+ +  +   +");
	assert_string_equal(runs_of("a.b..c...d", "A.B..C...D", 1), "+--  +   +");
	assert_string_equal(runs_of("a.b..c...d", "A.B..C...D", 2), "+-----   +");
	assert_string_equal(runs_of(".a.", ".A.", 9), " + ");
}

/* Tries sending and skipping each byte. */
static unsigned int least_cost(const struct dp_runs *runs)
{
	unsigned int sending = runs->seek_cost, skipping = 0;

	for (unsigned int at = 0; at < runs->size; at++) {
		unsigned int before = min(sending, skipping);

		sending = min(sending, skipping + runs->seek_cost) + 1;
		skipping = runs->shown[at] == runs->wanted[at] ? before : UINT_MAX / 2;
	}
	return min(sending, skipping);
}

static void any_change_is_made_in_order_at_the_least_cost(void **state)
{
	struct random random = random_start(1);

	for (int round = 0; round < 20000; round++) {
		unsigned int size = 1 + random_below(&random, SIZE_MOST);
		unsigned int percent = random_below(&random, 101), cost = 0, last_end = 0;
		u8 shown[size], wanted[size], ram[size];
		struct dp_runs runs = { shown, wanted, size, random_below(&random, 6), 0, 0 };

		for (unsigned int at = 0; at < size; at++) {
			shown[at] = random_below(&random, 256);
			wanted[at] = shown[at] + (random_below(&random, 100) < percent);
		}
		memcpy(ram, shown, size);
		while (dp_next_run(&runs)) {
			assert_in_range(runs.start, last_end, size - 1);
			assert_in_range(runs.end, runs.start + 1, size);
			memcpy(ram + runs.start, wanted + runs.start, runs.end - runs.start);
			cost += runs.seek_cost + runs.end - runs.start;
			last_end = runs.end;
		}
		assert_memory_equal(ram, wanted, size);
		assert_int_equal(cost, least_cost(&runs));
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(nothing_changed_is_no_run),
		cmocka_unit_test(a_gap_is_rewritten_unless_a_seek_is_cheaper),
		cmocka_unit_test(any_change_is_made_in_order_at_the_least_cost),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
