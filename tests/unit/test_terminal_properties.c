// SPDX-License-Identifier: GPL-2.0-only
/* What holds for any stream, on any grid. */

#include <linux/kernel.h>
#include <string.h>

#include "random.h"
#include "support/terminal.h"
#include "support/view.h"

#define ROUNDS		2000
#define STREAM_MAX	400

static const char *const fragments[] = {
	"\e", "\e[", "\e[L", "\e[Lx", "\e[Ly", "\e[LG", "\e]", "\e(", ";", ";", "x", "y", "H", "K",
	"J", "1", "2", "07", "1f", "99999", "\n", "\r", "\b", "\t", "\a", "\e[LL", "\e[LR", "\e[Ln",
	"\e[LN", "\e[LC", "\e[Ll", "\e[Lr", "\e[Lk", "\e[L+", "\e[L-", "\e[L*", "e", "text", "é",
	"€", "😀", "ガ", "\u0301", "\u3099", "\ufeff", "\e[LOwrap;", "\e[LOscroll;", "\e[LOcut;",
};

static struct random numbers;
static struct dp_terminal twin;

static unsigned int below(unsigned int limit)
{
	return random_below(&numbers, limit);
}

static void copy_to_twin(void)
{
	twin = terminal;
	twin.shared.pen.grid = &twin.grid;
}

static void start_twins(enum dp_encoding encoding)
{
	bool small = below(2);

	terminal_start(1 + below(small ? 20 : DP_MAX_COLS), 1 + below(small ? 4 : DP_MAX_ROWS),
		       encoding);
	copy_to_twin();
}

static unsigned int write_twin(const void *bytes, size_t count)
{
	unsigned int requests;

	assert_int_equal(dp_terminal_write(&twin, NULL, bytes, count, &requests), 0);
	return requests;
}

static void assert_twins_match(void)
{
	static struct dp_view view;

	dp_compose_view(&twin, DP_GROUND_GRID, &view);
	assert_true(views_match(terminal_view(), &view));
}

static size_t random_stream(u8 stream[STREAM_MAX])
{
	size_t length = 0, wanted = below(STREAM_MAX - 16);

	while (length < wanted) {
		const char *fragment = fragments[below(ARRAY_SIZE(fragments))];

		if (below(8) == 0)
			stream[length++] = below(256);
		while (*fragment)
			stream[length++] = *fragment++;
	}
	return length;
}

static void type_random_stream(void)
{
	u8 stream[STREAM_MAX];
	size_t length = random_stream(stream);

	terminal_write(stream, length);
}

static void any_split_gives_the_same_view_and_requests(void **state)
{
	numbers = random_start(1);
	for (int round = 0; round < ROUNDS; round++) {
		unsigned int requests = 0, longest = 1 + below(20);
		u8 stream[STREAM_MAX];
		size_t length = random_stream(stream), part;

		start_twins(below(3));
		for (size_t at = 0; at < length; at += part) {
			unsigned int latest;

			part = min(length - at, 1 + below(longest));
			latest = write_twin(stream + at, part);
			if (latest & (DP_REQUEST_LIGHT_ON | DP_REQUEST_LIGHT_OFF))
				requests &= DP_REQUEST_FLASH | DP_REQUEST_REINIT;
			requests |= latest;
		}
		assert_int_equal(terminal_write(stream, length), requests);
		assert_twins_match();
	}
}

static void the_view_is_sound_through_any_change_of_size_or_encoding(void **state)
{
	numbers = random_start(2);
	start_twins(DP_ENCODING_UTF8);
	for (int round = 0; round < ROUNDS; round++) {
		type_random_stream();
		terminal_resize(below(100), below(20));
		dp_terminal_set_encoding(&terminal, below(3));
		assert_true(view_is_sound(terminal_view()));
	}
}

static void a_form_feed_gets_through_whatever_came_before(void **state)
{
	numbers = random_start(3);
	for (int round = 0; round < ROUNDS; round++) {
		terminal_start(8, 2, DP_ENCODING_UTF8);
		type_random_stream();
		terminal_type("\fok");
		assert_shows("ok|");
	}
}

static void resizing_there_and_back_loses_no_text(void **state)
{
	numbers = random_start(4);
	for (int round = 0; round < ROUNDS; round++) {
		start_twins(below(3));
		type_random_stream();
		terminal_type("\e[H");
		copy_to_twin();
		terminal_resize(below(100), below(20));
		terminal_resize(twin.grid.size.cols, twin.grid.size.rows);
		assert_twins_match();
	}
}

static void untidy_text_shows_as_clean_text_does(void **state)
{
	static const char *const spellings[][2] = {
		{ "a", "a" }, { "e", "e" }, { " ", " " }, { "\n", "\r\n" }, { "é", "e\u0301" },
		{ "ż", "z\u0307" }, { "й", "и\u0306" }, { "ガ", "カ\u3099" }, { "", "\ufeff" },
		{ "", "\e[1;32m" }, { "", "\e]0;título\a" }, { "", "\e(B" },
	};

	numbers = random_start(5);
	for (int round = 0; round < ROUNDS; round++) {
		start_twins(DP_ENCODING_UTF8);
		for (unsigned int left = below(100); left; left--) {
			const char *const *spelling = spellings[below(ARRAY_SIZE(spellings))];

			terminal_type(spelling[0]);
			write_twin(spelling[1], strlen(spelling[1]));
		}
		assert_twins_match();
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(any_split_gives_the_same_view_and_requests),
		cmocka_unit_test(the_view_is_sound_through_any_change_of_size_or_encoding),
		cmocka_unit_test(a_form_feed_gets_through_whatever_came_before),
		cmocka_unit_test(resizing_there_and_back_loses_no_text),
		cmocka_unit_test(untidy_text_shows_as_clean_text_does),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
