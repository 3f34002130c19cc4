// SPDX-License-Identifier: GPL-2.0-only
/* Properties of bar's lines, and of the columns that are drawn from them. */

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "bar/values.h"
#include "common/util.h"
#include "random.h"
#include "screen/graph.h"

#define ROUNDS		2000
#define VALUES_MAX	40

static const struct range cava = { 0, 1000 };

static bool read_line(struct values *values, const char *text)
{
	struct chars line = chars_from_utf8(text);
	bool good = values_read_line(values, &line, cava);

	free(line.at);
	return good;
}

static void numbers_come_back_however_they_are_parted(void **state)
{
	static const char *const separators[] = { ";", " ", "; ", "  " };
	struct random random = random_start(1);

	for (int round = 0; round < ROUNDS; round++) {
		unsigned int numbers[VALUES_MAX], count = 1 + random_below(&random, VALUES_MAX);
		bool labelled = random_below(&random, 2);
		char text[VALUES_MAX * 8 + 16], *end = stpcpy(text, labelled ? "1 é|" : "");
		struct values values = { 0 };

		for (unsigned int i = 0; i < count; i++) {
			numbers[i] = random_below(&random, 1001);
			end += sprintf(end, "%u%s", numbers[i],
				       separators[random_below(&random, ARRAY_SIZE(separators))]);
		}

		assert_true(read_line(&values, text));
		assert_int_equal(values.label.count, labelled ? 3 : 0);
		assert_int_equal(values.count, count);
		for (unsigned int i = 0; i < count; i++)
			assert_int_equal(lround(values.shares[i] * 1000), numbers[i]);
		values_free(&values);
	}
}

static void any_line_gives_numbers_or_a_reason(void **state)
{
	static const char *const parts[] = {
		"1", "9e999", "-", ".", "%", ";", " ", "|", "nan", "é",
	};
	struct random random = random_start(2);

	for (int round = 0; round < ROUNDS; round++) {
		char text[64] = "", *end = text;
		struct values values = { 0 };

		for (unsigned int left = random_below(&random, 10); left; left--)
			end = stpcpy(end, parts[random_below(&random, ARRAY_SIZE(parts))]);

		if (read_line(&values, text))
			assert_true(values.count || strchr(text, '|'));
		else
			assert_true(*values.error);
		for (size_t i = 0; i < values.count; i++)
			assert_true(isfinite(values.shares[i]));
		values_free(&values);
	}
}

/* It also finds that the column stands on the bottom, and has no hole. */
static int height_at(const struct dots *dots, int x)
{
	int height = 0;

	for (int y = 0; y < dots->height; y++) {
		assert_true(!height || *dot_at(dots, x, y));
		height += *dot_at(dots, x, y);
	}
	return height;
}

static void one_value_among_zeros_shows_at_its_height(void **state)
{
	struct random random = random_start(3);

	for (int round = 0; round < ROUNDS; round++) {
		int width = 1 + (int)random_below(&random, 60), tallest = 0, lit_columns = 0;
		int wanted = 1 + (int)random_below(&random, 16);
		int count = 2 + (int)random_below(&random, VALUES_MAX - 1);
		struct canvas canvas = canvas_of_dots(width, 16, 6, 8);
		double shares[VALUES_MAX] = { 0 };

		shares[random_below(&random, count)] = wanted / 16.0;
		canvas_columns(&canvas, shares, count);
		for (int x = 0; x < width; x++) {
			int height = height_at(&canvas.dots, x);

			tallest = MAX(tallest, height);
			lit_columns += height > 0;
		}
		assert_int_equal(tallest, wanted);
		assert_in_range(lit_columns, 1, MAX(width / count, 1));
		canvas_free(&canvas);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(numbers_come_back_however_they_are_parted),
		cmocka_unit_test(any_line_gives_numbers_or_a_reason),
		cmocka_unit_test(one_value_among_zeros_shows_at_its_height),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
