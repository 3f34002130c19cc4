// SPDX-License-Identifier: GPL-2.0-only
/*
 * The C library's converters come first, since ICU takes many names for IBM's code pages: its
 * CP949 lacks most of Korean. But ICU has more of the vendors' additions, such as the circled
 * digits of Shift JIS, so it is asked about each sequence that iconv refuses.
 */

#include <errno.h>
#include <iconv.h>

#include "common/util.h"
#include "text/icu.h"

#define LAST_UNICODE	0x10ffff
#define SEQUENCE_MAX	4

struct state {
	iconv_t converter;
	const char *encoding;
};

static void *open_iconv(const char *encoding)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	struct state *state;

	if (converter == (iconv_t)-1)
		return NULL;

	state = allocate(1, sizeof(*state));
	*state = (struct state){ converter, encoding };

	return state;
}

/* Returns 0 or the errno. With no @bytes, it adds what was held back in case an accent followed. */
static int run_iconv(struct state *state, const char **bytes, size_t left, struct chars *text)
{
	int error;

	do {
		uint32_t buffer[256];
		char *out = (char *)buffer;
		size_t room = sizeof(buffer);

		error = iconv(state->converter, (char **)bytes, &left, &out, &room) == (size_t)-1 ?
			errno : 0;
		for (const uint32_t *c = buffer; c < (uint32_t *)out; c++)
			chars_add(text, *c > LAST_UNICODE ? REPLACEMENT_CHARACTER : *c);
	} while (error == E2BIG);

	return error;
}

/* Converts one character as a converter does, or leaves @bytes alone if it is unfinished. */
static int ask_icu(const char *encoding, const char **bytes, const char *end, bool ended,
		   struct chars *text)
{
	const struct converter_ops *ops = &icu()->converter;
	size_t before = text->count;
	uint8_t first = **bytes;

	for (const char *stop = *bytes + 1; stop <= end; stop++) {
		bool is_last = stop - *bytes == SEQUENCE_MAX || (ended && stop == end);
		void *state = ops->open(encoding);
		const char *next = *bytes;
		int bad_byte;

		if (!state)
			return (uint8_t)*(*bytes)++;
		bad_byte = ops->convert(state, &next, stop, is_last, text);
		ops->close(state);

		/* ICU starts unshifted, so it would take half of a bad pair for ASCII. */
		if (first < 0x80 && text->count > before && text->at[before] == first) {
			text->count = before;
			bad_byte = first;
		}
		if (bad_byte != ALL_VALID || text->count > before) {
			*bytes = MAX(next, *bytes + 1);
			return bad_byte;
		}
	}

	return ended ? (uint8_t)*(*bytes)++ : ALL_VALID;
}

static int convert(void *opaque, const char **bytes, const char *end, bool ended,
		   struct chars *text)
{
	struct state *state = opaque;

	while (*bytes < end) {
		int error = run_iconv(state, bytes, end - *bytes, text), bad_byte;
		const char *refused = *bytes;

		if (!error || (error == EINVAL && !ended))
			break;
		/* Some converters have passed the bad sequence when they report it. */
		if (*bytes == end)
			return (uint8_t)end[-1];
		/* A letter that was held back comes first. This would lose a 7-bit code's shift. */
		if ((uint8_t)*refused >= 0x80)
			run_iconv(state, NULL, 0, text);

		bad_byte = ask_icu(state->encoding, bytes, end, ended, text);
		if (bad_byte != ALL_VALID || *bytes == refused)
			return bad_byte;
	}
	if (ended)
		run_iconv(state, NULL, 0, text);

	return ALL_VALID;
}

static void close_iconv(void *opaque)
{
	struct state *state = opaque;

	iconv_close(state->converter);
	free(state);
}

const struct converter_ops iconv_converter = { open_iconv, convert, close_iconv };
