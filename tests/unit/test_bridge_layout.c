// SPDX-License-Identifier: GPL-2.0-only
/* UTF-8 from clients that take each byte for a cell. */

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "bridge/layout.h"
#include "common/util.h"
#include "screen/chars.h"
#include "support/matrix-orbital.h"

#define COLUMNS	24
#define ROUNDS	1000

/* The first row without its last blanks. The client's codes are read as Latin-1. */
static const char *shown(void)
{
	static char text[4 * MO_MAX_COLUMNS + 1];
	struct row_layout layout = lay_out_row(&display.screen, 0, true);
	size_t length = 0;

	for (int column = 0; column < display.screen.columns; column++)
		length += put_utf8(layout.cells[column] & ~CLIENT_CODE, text + length);
	while (length && text[length - 1] == ' ')
		length--;
	text[length] = '\0';
	return text;
}

#define assert_then(bytes, text) do {		\
	SEND(bytes);				\
	assert_string_equal(shown(), text);	\
} while (0)

#define assert_row(bytes, text) do {		\
	mo_start(&display, COLUMNS, 2);		\
	assert_then(bytes, text);		\
} while (0)

static void utf8_shows_as_typed(void **state)
{
	assert_row("21.5°C", "21.5°C");
	assert_row("Grüße aus Köln", "Grüße aus Köln");
	assert_row("Будильник 7", "Будильник 7");
	assert_row("5 € → ÿ", "5 € → ÿ");
	assert_row("Cafe\u0301 \u2600\ufe0f ok", "Café ☀ ok");
	assert_row("ガス", "カﾞス");
}

static void later_fields_stay_in_their_columns(void **state)
{
	assert_row("21.5°C  45%", "21.5°C   45%");
	assert_row("21.5°C\376G\11\1" "45%", "21.5°C  45%");
	assert_row("Öl \377\377", "Öl  ÿÿ");
	assert_row("Öl \1", "Öl  \1");
	assert_row("⅒⅒⅒  x", "1⁄10 1⁄10 1x");
}

static void a_client_may_send_only_what_has_changed(void **state)
{
	assert_row("21.5°C in Köln  45%", "21.5°C in Köln    45%");
	assert_then("\376G\7\1F", "21.5°F in Köln    45%");
	assert_then("\376G\11\1at", "21.5°F at Köln    45%");
	assert_then("\376G\16\1\274", "21.5°F at Küln    45%");
}

static void latin1_still_works(void **state)
{
	assert_row("21.5\260C in K\366ln", "21.5°C in Köln");
	assert_row("\273Fu\337\253 \253CAF\311\273", "»Fuß« «CAFÉ»");
	assert_row("\253\240caf\351\240\273", "«\u00a0café\u00a0»");
	assert_row("Köln 21\260C", "Köln 21°C");
	assert_row("\300\257 \355\240\200", "À¯ í\u00a0\302\200");
}

static void a_sequence_that_is_cut_leaves_no_rubbish(void **state)
{
	assert_row("\221удильник", "удильник");
	assert_row("-Будильниккк\320", "-Будильниккк");
	assert_row("a \221уди\320 b", "a уди b");
}

static void the_cursor_stays_with_its_letter(void **state)
{
	assert_row("Köln", "Köln");
	assert_int_equal(lay_out_row(&display.screen, 0, true).cursor, 4);
	SEND("\376G\4\1");
	assert_int_equal(lay_out_row(&display.screen, 0, true).cursor, 2);
}

static void any_fields_show_as_typed_and_in_place(void **state)
{
	static const char *const letters[] = { "a", "7", "%", "°", "ü", "ß", "ł", "ж", "€", "→" };
	struct random random = random_start(1);

	for (int round = 0; round < ROUNDS; round++) {
		char wanted[4 * MO_MAX_COLUMNS] = "", *end = wanted;
		int cells = 0;

		mo_start(&display, MO_MAX_COLUMNS, 1);
		while (display.screen.column < MO_MAX_COLUMNS - 24) {
			end += sprintf(end, "%*s", display.screen.column - cells, "");
			cells = display.screen.column;
			for (unsigned int count = 1 + random_below(&random, 5); count--; cells++) {
				const char *letter = letters[random_below(&random, ARRAY_SIZE(letters))];

				display_send(letter, strlen(letter));
				end = stpcpy(end, letter);
			}
			display_send("     ", 2 + random_below(&random, 3));
		}
		assert_string_equal(shown(), wanted);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(utf8_shows_as_typed),
		cmocka_unit_test(later_fields_stay_in_their_columns),
		cmocka_unit_test(a_client_may_send_only_what_has_changed),
		cmocka_unit_test(latin1_still_works),
		cmocka_unit_test(a_sequence_that_is_cut_leaves_no_rubbish),
		cmocka_unit_test(the_cursor_stays_with_its_letter),
		cmocka_unit_test(any_fields_show_as_typed_and_in_place),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
