// SPDX-License-Identifier: GPL-2.0-only
/* A command's output, as --follow and --live see it. */

#include <string.h>

#include "random.h"
#include "support/terminal.h"
#include "tools/dotctl/common/util.h"
#include "tools/dotctl/text/icu.h"
#include "tools/dotctl/text/reader.h"

#define ROUNDS		2000
#define TEXT_MAX	4096
#define WHOLE		TEXT_MAX

static struct random numbers;

extern const struct icu icu_plugin;

const void *plugin_load(const char *name)
{
	return &icu_plugin;
}

static char *put_text(char *end, const struct chars *text)
{
	for (size_t i = 0; i < text->count; i++)
		end += put_utf8(text->at[i], end);
	*end = '\0';
	return end;
}

/* Feeds @piece bytes at a time. Gives the last screen, or for no @rows each line and a '|'. */
static const char *read_as(const char *encoding, const char *bytes, size_t piece, int rows)
{
	struct reader reader = { .decoder.encoding = encoding };
	static char result[TEXT_MAX];
	const struct chars *text;
	char *end = result;

	*end = '\0';
	for (size_t count = 1; count; bytes += count) {
		count = strnlen(bytes, piece);
		reader_feed(&reader, bytes, count);
		text = rows ? reader_screen(&reader, rows) : NULL;
		if (text)
			put_text(result, text);
		while (!rows && (text = reader_next_line(&reader)))
			end = stpcpy(put_text(end, text), "|");
	}
	reader_free(&reader);
	return result;
}

#define assert_lines(bytes, lines) assert_string_equal(read_as(NULL, bytes, WHOLE, 0), lines)
#define assert_screen(bytes, screen) do {				\
	assert_string_equal(read_as(NULL, bytes, WHOLE, 2), screen);	\
	assert_string_equal(read_as(NULL, bytes, 1, 2), screen);	\
} while (0)

static void a_lone_return_starts_the_line_again(void **state)
{
	assert_screen("Copying\n10%\r20%\r30%", "Copying\n30%");
	assert_screen("Copying\n100%\r", "Copying\n100%");
	assert_screen("a long line\r\e[Kok\r\r\nb\r\n", "ok\nb\n");
	assert_screen("a\n10%\e[2K\e[1G20%\e[K", "a\n20%");
	assert_screen("a\nbusy\r\e[K", "a\n");
	assert_lines("10%\r20%\r\n\r\n\r30%\rdone", "10%|20%||30%|done|");
}

static void a_form_feed_or_clear_screen_starts_the_screen_again(void **state)
{
	assert_screen("a\nb\fc", "c");
	assert_screen("a\nb\n\e[H\e[2J\e[3Jc", "c");
	assert_screen("a\n\e[1;1Hb\e[K\nc\e[J", "b\nc");
	assert_screen("a\n\ec", "");
	assert_screen("a\n\e[11H\e[0Jb", "a\nb");
	assert_lines("a\n\fb\nlost\e[2J", "a|b||");
}

static void a_line_that_is_not_utf8_is_windows_1252(void **state)
{
	assert_screen("fl\xfbte en r\xe9\nnoël", "flûte en ré\nnoël");
	assert_screen("ça\nÃ\x80 \x93x\x94\x81", "ça\nÃƒ€ “x”�");
	assert_screen("10\xb0\r20°\nr\xe9", "20°\nré");
	assert_lines("é\n\e[1m\xe9t\xe9\e[m\r\nЖ", "é|été|Ж|");
	assert_string_equal(read_as("UTF-8", "r\xe9\n", 1, 0), "r�|");
	assert_string_equal(read_as("CP949", "\xbe\n\xbe\xc8\n", 1, 0), "�|안|");
}

static void a_line_comes_once_and_only_a_rewritten_one_early(void **state)
{
	assert_string_equal(read_as(NULL, "one\r\ntwo\vrows\n", 1, 0), "one|two\nrows|");
	assert_string_equal(read_as(NULL, "\r10%\r20%\n", 4, 0), "10%|20%|");
}

static void the_screen_does_not_depend_on_the_pieces(void **state)
{
	static const char *const pieces[] = {
		"a", "word", " ", "\n", "\n", "\r", "\r\n", "\f", "\v", "\e[2J", "\e[K", "\e[31m",
		"\e]0;", "\a", "é", "月", "\xe9", "\xc3", "\x9d", "\xc2\x9b", "1", "m",
	};

	for (int round = 0; round < ROUNDS; round++) {
		char bytes[TEXT_MAX], whole[TEXT_MAX], *end = stpcpy(bytes, "Go");
		int rows = 1 + (int)random_below(&numbers, 4);

		for (unsigned int count = random_below(&numbers, 30); count--;)
			end = stpcpy(end, pieces[random_below(&numbers, ARRAY_SIZE(pieces))]);
		stpcpy(whole, read_as(NULL, bytes, WHOLE, rows));
		assert_string_equal(read_as(NULL, bytes, 1 + random_below(&numbers, 5), rows),
				    whole);
		assert_null(strpbrk(whole, "\a\f\r\v\e"));
	}
}

static void a_line_without_end_takes_bounded_memory(void **state)
{
	struct reader follower = { 0 }, live = { 0 };
	char bytes[4096];

	memset(bytes, '\xe9', sizeof(bytes));
	for (int round = 0; round < 100; round++) {
		reader_feed(&follower, bytes, sizeof(bytes));
		reader_screen(&follower, 2);
		reader_feed(&live, bytes, sizeof(bytes));
		assert_null(reader_next_line(&live));
	}
	assert_in_range(follower.line.room + follower.raw.room + follower.screen.room, 1, 100000);
	assert_in_range(live.line.room + live.raw.room, 1, 100000);
	reader_free(&follower);
	reader_free(&live);
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_lone_return_starts_the_line_again),
		cmocka_unit_test(a_form_feed_or_clear_screen_starts_the_screen_again),
		cmocka_unit_test(a_line_that_is_not_utf8_is_windows_1252),
		cmocka_unit_test(a_line_comes_once_and_only_a_rewritten_one_early),
		cmocka_unit_test(the_screen_does_not_depend_on_the_pieces),
		cmocka_unit_test(a_line_without_end_takes_bounded_memory),
	};

	numbers = random_start(0);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
