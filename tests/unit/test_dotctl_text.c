// SPDX-License-Identifier: GPL-2.0-only
/* dotctl's way from bytes to a page. */

#include <iconv.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "random.h"
#include "support/terminal.h"
#include "tools/dotctl/common/util.h"
#include "tools/dotctl/screen/page.h"
#include "tools/dotctl/screen/charset.h"
#include "tools/dotctl/text/cells.h"
#include "tools/dotctl/text/decoder.h"
#include "tools/dotctl/text/filter.h"
#include "tools/dotctl/text/icu.h"
#include "tools/dotctl/text/romanise.h"

#define ROUNDS		2000
#define TEXT_MAX	1024

static struct random numbers;

extern const struct icu icu_plugin;

/* Here the plugin is linked in. */
const void *plugin_load(const char *name)
{
	return &icu_plugin;
}

static unsigned int below(unsigned int limit)
{
	return random_below(&numbers, limit);
}

/* The string lasts until the next call. */
static const char *utf8_of(const uint32_t *chars, size_t count)
{
	static char text[4 * TEXT_MAX];
	size_t length = 0;

	for (size_t i = 0; i < count; i++)
		length += put_utf8(chars[i], text + length);
	text[length] = '\0';
	return text;
}

/* Feeds the bytes in pieces of up to @most. Gives the text, or the error. */
static const char *decoded(const char *encoding, const char *bytes, size_t count, size_t most)
{
	struct decoder decoder = { .encoding = encoding };
	static char result[4 * TEXT_MAX];
	struct chars text = { 0 };
	size_t piece;
	bool good;

	do {
		piece = 1 + below(most);
		piece = MIN(piece, count);
		good = decoder_feed(&decoder, bytes, piece, &text);
		bytes += piece;
		count -= piece;
	} while (good && piece);

	snprintf(result, sizeof(result), "%s", good ? utf8_of(text.at, text.count) : decoder.error);
	decoder_free(&decoder);
	free(text.at);
	return result;
}

#define DECODED(encoding, bytes) decoded(encoding, bytes, sizeof(bytes) - 1, 3)
#define assert_contains(text, part) assert_non_null(strstr(text, part))

static void marks_and_plain_utf16_are_recognised(void **state)
{
	assert_string_equal(DECODED(NULL, "\xef\xbb\xbfé"), "é");
	assert_string_equal(DECODED(NULL, "\xff\xfe\x16\x04"), "Ж");
	assert_string_equal(DECODED(NULL, "\xfe\xff\xd8\x3d\xde\x00"), "😀");
	assert_string_equal(DECODED(NULL, "\xff\xfe\0\0\x16\x04\0\0"), "Ж");
	assert_string_equal(DECODED(NULL, "\0\0\xfe\xff\0\0\x04\x16"), "Ж");
	assert_string_equal(DECODED(NULL, "H\0\xe9\0"), "Hé");
	assert_string_equal(DECODED(NULL, "\0H\0\xe9"), "Hé");
	assert_string_equal(DECODED(NULL, "H"), "H");
	assert_string_equal(DECODED(NULL, ""), "");
}

static void a_named_encoding_yields_only_to_a_mark(void **state)
{
	assert_string_equal(DECODED("CP1252", "\x80\xe9"), "€é");
	assert_string_equal(DECODED("SHIFT_JIS", "\x83\x41\xb1"), "アｱ");
	assert_string_equal(DECODED("CP1258", "Viet"), "Viet");
	assert_string_equal(DECODED("CP1252", "\xef\xbb\xbfé"), "é");
	/* Only iconv has these names. */
	assert_string_equal(DECODED("MIK", "\x86"), "Ж");
	assert_string_equal(DECODED("TCVN", "Vi\xd6t"), "Việt");
	assert_contains(DECODED("UTF-8//", "caf\xc3"), "from byte 0xc3");
	assert_true(is_known_encoding("cp437"));
	assert_false(is_known_encoding("klingon"));
	assert_false(is_known_encoding(""));
}

static void a_name_that_leaves_the_order_open_takes_either(void **state)
{
	static const char *const texts[] = { "Hello", "i", "Привет", "αβγ", "あいう", "月亮", "월요일" };
	static const char *const names[][2] = {
		{ "UTF-16LE", "UTF-16" }, { "UTF-16BE", "utf16" }, { "UTF-16LE", "UCS-2" },
		{ "UTF-16BE", "Unicode" }, { "UTF-32LE", "UTF-32" }, { "UTF-32BE", "UTF-32" },
	};

	assert_string_equal(DECODED("UTF-16", "H\0e\0l\0l\0o\0"), "Hello");
	assert_string_equal(decoded("UTF-16", "\0N\vN", 4, 1), "一下");
	for (size_t i = 0; i < ARRAY_SIZE(names) * ARRAY_SIZE(texts); i++) {
		const char *const *name = names[i / ARRAY_SIZE(texts)];
		char *text = (char *)texts[i % ARRAY_SIZE(texts)], *in = text;
		iconv_t encoder = iconv_open(name[0], "UTF-8");
		char bytes[64], *out = bytes;
		size_t left = strlen(text), room = sizeof(bytes);

		assert_int_equal(iconv(encoder, &in, &left, &out, &room), 0);
		iconv_close(encoder);
		assert_string_equal(decoded(name[1], bytes, out - bytes, INT_MAX), text);
	}
}

static void a_code_page_has_what_either_library_knows(void **state)
{
	assert_string_equal(DECODED("CP949", "\x8c\x63\xbe\xc8"), "똠안");
	assert_string_equal(DECODED("CP874", "\x80\xa1"), "€ก");
	assert_string_equal(DECODED("CP950", "\xa3\xe1"), "€");
	assert_string_equal(DECODED("SHIFT_JIS", "\x87\x40\x83\x41\xfa\x40"), "①アⅰ");
	assert_string_equal(DECODED("CP1258", "a\x81z"), "a\xc2\x81z");
	assert_contains(DECODED("SHIFT_JIS", "a\n\x83\n"), "line 2 is not SHIFT_JIS");
	assert_contains(DECODED("ISO-2022-JP", "\e$B\x7e\x7e"), "from byte 0x7e");
}

static void bad_bytes_are_refused_with_their_line(void **state)
{
	assert_contains(DECODED(NULL, "a\r\nb\rc\ncaf\xe9 "),
			"line 4 is not UTF-8, from byte 0xe9");
	assert_contains(DECODED(NULL, "caf\xc3"), "line 1 is not UTF-8, from byte 0xc3");
	assert_contains(DECODED(NULL, "\xed\xa0\x80"), "is not UTF-8");
	assert_contains(DECODED(NULL, "\xf4\x90\x80\x80"), "line 1");
	assert_contains(DECODED(NULL, "\xff\xfeH\0i"), "is not UTF-16LE");
	assert_contains(DECODED(NULL, "one\ntw\0o"), "line 2 has a NUL");
}

static const char *random_text(void)
{
	static const char *const pieces[] = {
		"a", "e", "word", "longerword", " ", " ", "  ", "-", "\n", "\r\n", "\r", "\t", "\f",
		"\b", "\x01", "\x7f", "\xc2\x9b", "\e[2J", "\e[Ld", "é", "Ж", "😀", "ガ", "カ",
		"\u0301", "\u0308", "\u3099", "\ufeff", "\u200d", "\e[31m", "\u2028",
		"שלום", "(", "\u200f", "ﬁ", "⅔", "1", "👩", "\e]0;title\a", "月亮", "щука", "Дыня",
		"夜", "駆ける", "々",
	};
	static char text[TEXT_MAX];
	char *end = stpcpy(text, "Go");

	for (unsigned int count = below(40); count--;)
		end = stpcpy(end, pieces[below(ARRAY_SIZE(pieces))]);
	return text;
}

static void any_unicode_form_in_any_pieces_gives_the_text(void **state)
{
	static const char *const forms[] = { "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32" };

	for (int round = 0; round < ROUNDS; round++) {
		iconv_t encoder = iconv_open(forms[below(ARRAY_SIZE(forms))], "UTF-8");
		char *text = (char *)random_text(), *in = text, bytes[4 * TEXT_MAX], *out = bytes;
		size_t left = strlen(text), room = sizeof(bytes);

		assert_int_equal(iconv(encoder, &in, &left, &out, &room), 0);
		iconv_close(encoder);
		assert_string_equal(decoded(NULL, bytes, out - bytes, 1 + below(50)), text);
	}
}

static void junk_gets_one_verdict_however_it_is_cut(void **state)
{
	static const char alphabet[] = "\0\0aa\n\xff\xfe\xef\xbb\xbf\xc3\xa9\xd8\xdc";

	for (int round = 0; round < ROUNDS; round++) {
		char bytes[10], first[200];
		size_t count = below(sizeof(bytes));

		for (size_t i = 0; i < count; i++)
			bytes[i] = alphabet[below(sizeof(alphabet) - 1)];
		snprintf(first, sizeof(first), "%.199s", decoded(NULL, bytes, count, 1));
		assert_string_equal(decoded(NULL, bytes, count, 1000), first);
	}
}

/* Feeds the filter in pieces of up to @most. The caller frees the text. */
static struct chars filtered(const char *string, size_t most)
{
	struct chars raw = chars_from_utf8(string), text = { 0 };
	struct filter filter = { 0 };

	for (size_t done = 0, piece; done < raw.count; done += piece) {
		piece = 1 + below(most);
		piece = MIN(piece, raw.count - done);
		filter_feed(&filter, &(struct chars){ raw.at + done, piece, 0 }, &text);
	}
	free(raw.at);
	return text;
}

static struct setting lay_out(const char *string, size_t width)
{
	struct chars text = filtered(string, 3);
	struct setting setting = set_in_cells(&text, width);

	free(text.at);
	return setting;
}

/* Three rows of 8, with a '|' after each. */
static const char *shown(const char *text, size_t width, enum alignment alignment, size_t step)
{
	struct setting layout = lay_out(text, width);
	struct page page = page_blank(8, 3);
	static char rows[128];
	char *end = rows;

	page_fill(&page, layout.lines.at, layout.lines.count, alignment, step);
	for (int row = 0; row < page.rows; row++)
		end += sprintf(end, "%.32s|", utf8_of(page_row(&page, row), page.columns));
	free(page.cells);
	setting_free(&layout);
	return rows;
}

#define assert_wraps(text, rows) assert_string_equal(shown(text, 8, ALIGN_LEFT, 0), rows)

static void lines_break_between_words(void **state)
{
	assert_wraps("one two three", "one two |three   |        |");
	assert_wraps("exactly8\nnext", "exactly8|next    |        |");
	assert_wraps("exactly8   next", "exactly8|next    |        |");
	assert_wraps("well-known", "well-   |known   |        |");
	assert_wraps("it is -40", "it is   |-40     |        |");
	assert_wraps("a unbreakable", "a unbrea|kable   |        |");
	assert_wraps("é unbreakable", "é unbrea|kable   |        |");
	assert_wraps("a exactly8 b", "a       |exactly8|b       |");
	assert_wraps("é exactly8   b", "é       |exactly8|b       |");
	assert_wraps("a rather-long", "a       |rather- |long    |");
	assert_wraps("is 21\u00a0°C.", "is      |21\u00a0°C.  |        |");
	assert_wraps("アアアアアアアガ", "アアアアアアア |カﾞ      |        |");
	assert_wraps("アイウエオカキク。", "アイウエオカキ |ク。      |        |");
	assert_wraps("a\r\n\r  b\n\n\n\n", "a       |        |  b     |");
}

static void escapes_of_every_kind_vanish(void **state)
{
	assert_wraps("\e[1;32mok\e[m\n\e[2J\e[?25l\e7a\e(B\x0f\n\e[3",
		     "ok      |a       |        |");
	assert_wraps("a\e]0;title\ab\ePq#0\e\\c\xc2\x9b" "1md", "abcd    |        |        |");
	assert_wraps("a\e]no end\nb\e\nc\eé", "a       |b       |cé      |");
}

static void a_stray_control_from_80_to_9f_costs_one_cell(void **state)
{
	for (uint32_t c = 0x80; c < 0xa0; c++) {
		char text[32], *end = stpcpy(text, "Dr");

		strcpy(end + put_utf8(c, end), "m 1ím");
		if (c != 0x85)
			assert_wraps(text, "Dr�m 1ím|        |        |");
	}
	assert_wraps("a\xc2\x9d" "0;title\xc2\x9c" "b\xc2\x9b" "21", "ab�21   |        |        |");
}

static void filtering_does_not_depend_on_the_pieces(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		const char *string = random_text();
		struct chars whole = filtered(string, TEXT_MAX), pieces = filtered(string, 1);

		assert_int_equal(pieces.count, whole.count);
		assert_memory_equal(pieces.at, whole.at, whole.count * sizeof(*whole.at));
		for (size_t i = 0; i < whole.count; i++)
			assert_true(whole.at[i] >= ' ' || whole.at[i] == '\n');
		free(pieces.at);
		free(whole.at);
	}
}

static void every_letter_that_escapes_romanising_shows_as_itself(void **state)
{
	for (int round = 0; round < ROUNDS / 10; round++) {
		struct chars text = filtered(random_text(), TEXT_MAX), shown = { 0 };
		struct charset *charset = charset_new("a00", false);
		struct setting setting;

		icu()->normalise(&text);
		romanise_beyond_slots(&text, "a00", &shown, below(text.count));
		setting = set_in_cells(&text, 0);
		chars_append(&shown, setting.cells.at, setting.cells.count);
		charset_show(charset, shown.at, shown.count);
		for (size_t i = 0; i < shown.count; i++)
			if (icu()->is_non_latin(setting.cells.at[i]))
				assert_int_equal(shown.at[i], nearest_glyph(setting.cells.at[i]));

		setting_free(&setting);
		free(charset);
		free(shown.at);
		free(text.at);
	}
}

static void alignment_counts_cells(void **state)
{
	assert_string_equal(shown("e\u0301te\u0301  \nガ\nfour", 8, ALIGN_RIGHT, 0),
			    "     été|      カﾞ|    four|");
	assert_string_equal(shown("odd\nfour", 8, ALIGN_CENTER, 0), "  odd   |  four  |        |");
}

static void long_lines_scroll_in_step_and_short_ones_stay(void **state)
{
	static const char text[] = "0123456789\nabcdefghi\nok";

	assert_string_equal(shown(text, 0, ALIGN_RIGHT, 0), "01234567|abcdefgh|      ok|");
	assert_string_equal(shown(text, 0, ALIGN_RIGHT, 8), "89    01|i     ab|      ok|");
	assert_string_equal(shown(text, 0, ALIGN_RIGHT, 14), "01234567|abcdefgh|      ok|");
}

static void wrapping_keeps_every_letter_in_order(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		size_t width = 1 + below(24), at = 0;
		struct setting layout = lay_out(random_text(), width);
		const uint32_t *cells = layout.cells.at;

		for (size_t i = 0; i < layout.lines.count; i++) {
			struct line line = layout.lines.at[i];

			assert_in_range(line.length, 0, width);
			for (; cells + at < line.cells; at++)
				assert_true(cells[at] == ' ' || cells[at] == '\n');
			assert_ptr_equal(cells + at, line.cells);
			at += line.length;
		}
		for (; at < layout.cells.count; at++)
			assert_true(cells[at] == ' ' || cells[at] == '\n');
		setting_free(&layout);
	}
}

static void assert_driver_shows(const struct page *page)
{
	const struct dp_view *view;

	terminal_start(page->columns, page->rows, DP_ENCODING_UTF8);
	for (int row = 0; row < page->rows; row++) {
		terminal_type(utf8_of(page_row(page, row), page->columns));
		terminal_type("\n");
	}
	view = terminal_view();
	assert_true(view->on);
	assert_memory_equal(view->cells, page->cells,
			    sizeof(*page->cells) * page->columns * page->rows);
}

/* So no control character survives, and alignment is right on the display. */
static void the_driver_takes_any_page_cell_for_cell(void **state)
{
	for (int round = 0; round < ROUNDS; round++) {
		struct page page = page_blank(1 + below(40), 1 + below(8));
		struct setting layout = lay_out(random_text(), below(2) * page.columns);

		page_fill(&page, layout.lines.at, layout.lines.count, below(3), below(100));
		assert_driver_shows(&page);
		free(page.cells);
		setting_free(&layout);
	}
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(marks_and_plain_utf16_are_recognised),
		cmocka_unit_test(a_named_encoding_yields_only_to_a_mark),
		cmocka_unit_test(a_name_that_leaves_the_order_open_takes_either),
		cmocka_unit_test(a_code_page_has_what_either_library_knows),
		cmocka_unit_test(bad_bytes_are_refused_with_their_line),
		cmocka_unit_test(any_unicode_form_in_any_pieces_gives_the_text),
		cmocka_unit_test(junk_gets_one_verdict_however_it_is_cut),
		cmocka_unit_test(lines_break_between_words),
		cmocka_unit_test(escapes_of_every_kind_vanish),
		cmocka_unit_test(a_stray_control_from_80_to_9f_costs_one_cell),
		cmocka_unit_test(filtering_does_not_depend_on_the_pieces),
		cmocka_unit_test(every_letter_that_escapes_romanising_shows_as_itself),
		cmocka_unit_test(alignment_counts_cells),
		cmocka_unit_test(long_lines_scroll_in_step_and_short_ones_stay),
		cmocka_unit_test(wrapping_keeps_every_letter_in_order),
		cmocka_unit_test(the_driver_takes_any_page_cell_for_cell),
	};

	numbers = random_start(0);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
