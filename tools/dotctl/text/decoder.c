// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "text/decoder.h"
#include "text/icu.h"

#define UTF_8		"UTF-8"
#define ADVICE		"name its encoding, as in --encoding="

/* In a pattern, '?' is any byte but 0. Longer patterns come before their own beginnings. */
static const struct opening {
	const char *pattern;
	size_t length;
	const char *encoding;
	bool is_mark;
} openings[] = {
	{ "\xff\xfe\0\0", 4, "UTF-32LE", true },
	{ "\0\0\xfe\xff", 4, "UTF-32BE", true },
	{ "\xef\xbb\xbf", 3, UTF_8, true },
	{ "\xff\xfe", 2, "UTF-16LE", true },
	{ "\xfe\xff", 2, "UTF-16BE", true },
	{ "?\0?\0", 4, "UTF-16LE", false },
	{ "\0?\0?", 4, "UTF-16BE", false },
};

static bool open_converter(struct decoder *decoder)
{
	const struct converter_ops *choices[] = { &icu()->converter, &iconv_converter };

	for (size_t i = 0; !decoder->state && i < ARRAY_SIZE(choices); i++) {
		decoder->converter = choices[i];
		decoder->state = choices[i]->open(decoder->settled);
	}

	return decoder->state;
}

bool is_known_encoding(const char *name)
{
	struct decoder decoder = { .settled = name };
	bool known = *name && open_converter(&decoder);

	decoder_free(&decoder);

	return known;
}

static bool may_open_with(const struct decoder *decoder, const struct opening *opening)
{
	if (!opening->is_mark && (decoder->encoding || decoder->allow_nul))
		return false;

	for (size_t i = 0; i < opening->length && i < decoder->waiting_count; i++)
		if (opening->pattern[i] == '?' ? !decoder->waiting[i] :
						 decoder->waiting[i] != opening->pattern[i])
			return false;

	return true;
}

static void consume(struct decoder *decoder, size_t count)
{
	decoder->waiting_count -= count;
	memmove(decoder->waiting, decoder->waiting + count, decoder->waiting_count);
}

/* Returns NULL if only more bytes can tell. */
static const char *detect(struct decoder *decoder, bool ended)
{
	for (size_t i = 0; i < ARRAY_SIZE(openings); i++) {
		const struct opening *opening = &openings[i];

		if (!may_open_with(decoder, opening))
			continue;
		if (decoder->waiting_count >= opening->length) {
			consume(decoder, opening->is_mark ? opening->length : 0);
			return opening->encoding;
		}
		if (!ended)
			return NULL;
	}

	return decoder->encoding ?: UTF_8;
}

#define refuse(decoder, format, ...)							\
	(snprintf((decoder)->error, sizeof((decoder)->error), "line %zu " format,	\
		  (decoder)->breaks + 1, ##__VA_ARGS__), false)

/* Counts the lines of @text from @first on, for the messages. */
static bool accept(struct decoder *decoder, const struct chars *text, size_t first)
{
	for (size_t i = first; i < text->count; i++) {
		uint32_t c = text->at[i];

		if (!c && !decoder->allow_nul && !decoder->lenient)
			return refuse(decoder, "has a NUL: if this is text, " ADVICE "UTF-16LE");

		decoder->breaks += c == '\r' || (c == '\n' && decoder->previous != '\r');
		decoder->previous = c;
	}

	return true;
}

/* As a converter does it. ASCII needs none, so ICU is loaded only for what follows that. */
static int convert_some(struct decoder *decoder, const char **bytes, const char *end, bool ended,
			struct chars *text)
{
	if (!decoder->state && !strcmp(decoder->settled, UTF_8)) {
		while (*bytes < end && (uint8_t)**bytes < 0x80)
			chars_add(text, *(*bytes)++);
		if (*bytes == end)
			return ALL_VALID;
	}
	if (!decoder->state && !open_converter(decoder))
		errx(EXIT_FAILURE, "neither ICU nor iconv can read %s", decoder->settled);

	return decoder->converter->convert(decoder->state, bytes, end, ended, text);
}

static bool convert(struct decoder *decoder, bool ended, struct chars *text)
{
	const char *bytes = decoder->waiting, *end = bytes + decoder->waiting_count;

	decoder->waiting_count = 0;
	for (;;) {
		size_t first = text->count;
		int bad_byte = convert_some(decoder, &bytes, end, ended, text);

		if (!accept(decoder, text, first))
			return false;
		if (bad_byte == ALL_VALID)
			return true;
		if (!decoder->lenient)
			return refuse(decoder, "is not %s, from byte 0x%02x on: " ADVICE "CP1252",
				      decoder->settled, bad_byte);
		chars_add(text, REPLACEMENT_CHARACTER);
	}
}

bool decoder_feed(struct decoder *decoder, const void *bytes, size_t count, struct chars *text)
{
	decoder->waiting = reallocate(decoder->waiting, decoder->waiting_count + count, 1);
	if (count)
		memcpy(decoder->waiting + decoder->waiting_count, bytes, count);
	decoder->waiting_count += count;

	if (!decoder->settled)
		decoder->settled = detect(decoder, !count);

	return !decoder->settled || convert(decoder, !count, text);
}

void decoder_free(struct decoder *decoder)
{
	if (decoder->state)
		decoder->converter->close(decoder->state);
	free(decoder->waiting);
}
