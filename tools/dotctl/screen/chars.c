// SPDX-License-Identifier: GPL-2.0-only

#include <iconv.h>
#include <string.h>

#include "common/util.h"
#include "screen/chars.h"

void chars_add(struct chars *chars, uint32_t c)
{
	if (chars->count == chars->room) {
		chars->room = 2 * chars->room + 64;
		chars->at = reallocate(chars->at, chars->room, sizeof(*chars->at));
	}
	chars->at[chars->count++] = c;
}

void chars_append(struct chars *chars, const uint32_t *more, size_t count)
{
	for (size_t i = 0; i < count; i++)
		chars_add(chars, more[i]);
}

void chars_copy(struct chars *chars, const struct chars *from)
{
	chars->count = 0;
	chars_append(chars, from->at, from->count);
}

struct chars chars_from_utf8(const char *string)
{
	size_t length = strlen(string), room = length * sizeof(uint32_t);
	struct chars text = { .at = allocate(length, sizeof(uint32_t)), .room = length };
	char *in = (char *)string, *out = (char *)text.at;
	iconv_t converter = iconv_open("WCHAR_T", "UTF-8");

	if (converter == (iconv_t)-1)
		err(EXIT_FAILURE, "iconv cannot read UTF-8");
	if (iconv(converter, &in, &length, &out, &room) == (size_t)-1)
		errx(EXIT_FAILURE, "\"%s\" is not UTF-8", string);
	iconv_close(converter);
	text.count = text.room - room / sizeof(uint32_t);

	return text;
}

size_t put_utf8(uint32_t c, char *out)
{
	static const uint8_t first_bytes[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t last = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	for (size_t i = last; i; i--, c >>= 6)
		out[i] = (char)(0x80 | (c & 0x3f));
	out[0] = (char)(first_bytes[last] | c);

	return last + 1;
}

bool chars_equal(const struct chars *a, const struct chars *b)
{
	return a->count == b->count &&
	       (!a->count || !memcmp(a->at, b->at, a->count * sizeof(*a->at)));
}

bool chars_are_ascii(const struct chars *chars)
{
	for (size_t i = 0; i < chars->count; i++)
		if (chars->at[i] >= 0x80)
			return false;

	return true;
}

size_t chars_line_end(const struct chars *chars, size_t start)
{
	while (start < chars->count && chars->at[start] != '\n')
		start++;

	return start;
}

size_t chars_trimmed_count(const struct chars *chars)
{
	size_t count = chars->count;

	while (count && (chars->at[count - 1] == ' ' || chars->at[count - 1] == '\n'))
		count--;

	return count;
}
