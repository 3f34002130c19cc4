// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "text/decoder.h"
#include "text/icu.h"

#define UTF_8		"UTF-8"
#define ADVICE		"name its encoding, as in --encoding="

#define UTF_8_NAMES	"utf?([-_])8"
/* These names leave the order of the bytes open. */
#define UTF_16_NAMES	"@(utf?([-_])16|ucs?([-_])2|?(cs)unicode|iso-10646/ucs2*)"
#define UTF_32_NAMES	"utf?([-_])32"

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

static bool try_to_open(struct conversion *conversion, const char *encoding)
{
	conversion->ops = &iconv_converter;
	/* The C library's UTF-8 lets numbers beyond Unicode through. */
	conversion->state = strcmp(encoding, UTF_8) ? conversion->ops->open(encoding) : NULL;
	if (!conversion->state) {
		conversion->ops = &icu()->converter;
		conversion->state = conversion->ops->open(encoding);
	}

	return conversion->state;
}

static void close_conversion(struct conversion *conversion)
{
	if (conversion->state)
		conversion->ops->close(conversion->state);
}

static bool is_named(const char *encoding, const char *pattern)
{
	return !fnmatch(pattern, encoding, FNM_EXTMATCH | FNM_CASEFOLD);
}

bool is_known_encoding(const char *name)
{
	struct conversion conversion = { 0 };
	bool known = is_named(name, UTF_8_NAMES) || (*name && try_to_open(&conversion, name));

	close_conversion(&conversion);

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

/* How much every second byte, from @first on, looks like the upper half of a character. */
static size_t upper_half_score(const uint8_t *bytes, size_t count, size_t first)
{
	size_t score = 0;

	for (size_t i = first; i < count - count % 2; i += 2) {
		/* From Latin to Arabic, Devanagari and Thai. */
		bool is_alphabet = bytes[i] <= 0x06 || bytes[i] == 0x09 || bytes[i] == 0x0e;
		bool is_repeated = i > 1 && bytes[i] == bytes[i - 2];
		bool is_east_asian = bytes[i] == 0x30 || (bytes[i] >= 0x4e && bytes[i] < 0xd8);

		score += 3 * is_alphabet + 3 * is_repeated + 2 * is_east_asian;
	}

	return score;
}

/* For a text with no mark. Returns NULL if only more bytes can tell. */
static const char *complete_name(const struct decoder *decoder, bool ended)
{
	const uint8_t *bytes = (const uint8_t *)decoder->waiting;
	const char *name = decoder->encoding;
	size_t count = decoder->waiting_count;

	if (!name || is_named(name, UTF_8_NAMES))
		return UTF_8;
	if (!is_named(name, UTF_16_NAMES) && !is_named(name, UTF_32_NAMES))
		return name;
	if (count < 4 && !ended)
		return NULL;
	if (is_named(name, UTF_32_NAMES))
		return count >= 4 && (bytes[3] || bytes[2] > 0x10) ? "UTF-32BE" : "UTF-32LE";

	return upper_half_score(bytes, count, 0) > upper_half_score(bytes, count, 1) ? "UTF-16BE" :
										       "UTF-16LE";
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

	return complete_name(decoder, ended);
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
static int convert_some(struct conversion *conversion, const char *encoding, const char **bytes,
			const char *end, bool ended, struct chars *text)
{
	if (!conversion->state && !strcmp(encoding, UTF_8)) {
		while (*bytes < end && (uint8_t)**bytes < 0x80)
			chars_add(text, *(*bytes)++);
		if (*bytes == end)
			return ALL_VALID;
	}
	if (!conversion->state && !try_to_open(conversion, encoding))
		errx(EXIT_FAILURE, "neither ICU nor iconv can read %s", encoding);

	return conversion->ops->convert(conversion->state, bytes, end, ended, text);
}

static bool convert(struct decoder *decoder, bool ended, struct chars *text)
{
	const char *bytes = decoder->waiting, *end = bytes + decoder->waiting_count;

	for (;;) {
		size_t first = text->count;
		int bad_byte = convert_some(&decoder->conversion, decoder->settled, &bytes, end,
					    ended, text);

		if (!accept(decoder, text, first))
			return false;
		if (bad_byte == ALL_VALID)
			break;
		if (!decoder->lenient)
			return refuse(decoder, "is not %s, from byte 0x%02x on: " ADVICE "CP1252",
				      decoder->settled, bad_byte);
		chars_add(text, REPLACEMENT_CHARACTER);
	}
	consume(decoder, bytes - decoder->waiting);

	return true;
}

/* @bytes to @end belong to one line. */
static void convert_part_of_line(struct decoder *decoder, const char *bytes, const char *end,
				 bool ended, struct chars *text)
{
	size_t count = end - bytes;
	bool is_kept = decoder->line_length + count <= sizeof(decoder->line);

	if (is_kept)
		memcpy(decoder->line + decoder->line_length, bytes, count);
	decoder->line_length = MIN(decoder->line_length + count, sizeof(decoder->line) + 1);

	if (!decoder->line_is_windows) {
		int bad_byte = convert_some(&decoder->conversion, UTF_8, &bytes, end, ended, text);

		if (bad_byte == ALL_VALID)
			return;

		close_conversion(&decoder->conversion);
		decoder->conversion.state = NULL;
		decoder->line_is_windows = true;
		chars_add(text, is_kept ? LINE_TAKEN_BACK : REPLACEMENT_CHARACTER);
		if (is_kept) {
			bytes = decoder->line;
			end = bytes + decoder->line_length;
		}
	}
	while (convert_some(&decoder->windows, "CP1252", &bytes, end, true, text) != ALL_VALID)
		chars_add(text, REPLACEMENT_CHARACTER);
}

static void convert_by_lines(struct decoder *decoder, bool ended, struct chars *text)
{
	const char *bytes = decoder->waiting, *end = bytes + decoder->waiting_count;

	do {
		const char *stop = bytes;
		bool is_whole = false;

		for (; stop < end && !is_whole; stop++)
			is_whole = *stop == '\n' || *stop == '\r' || *stop == '\f';
		convert_part_of_line(decoder, bytes, stop, ended && stop == end, text);
		if (is_whole) {
			decoder->line_length = 0;
			decoder->line_is_windows = false;
		}
		bytes = stop;
	} while (bytes < end);
	decoder->waiting_count = 0;
}

bool decoder_feed(struct decoder *decoder, const void *bytes, size_t count, struct chars *text)
{
	decoder->waiting = reallocate(decoder->waiting, decoder->waiting_count + count, 1);
	if (count)
		memcpy(decoder->waiting + decoder->waiting_count, bytes, count);
	decoder->waiting_count += count;

	if (!decoder->settled)
		decoder->settled = detect(decoder, !count);
	if (!decoder->settled)
		return true;
	if (!decoder->by_lines || decoder->encoding || strcmp(decoder->settled, UTF_8))
		return convert(decoder, !count, text);

	convert_by_lines(decoder, !count, text);

	return true;
}

void decoder_free(struct decoder *decoder)
{
	close_conversion(&decoder->conversion);
	close_conversion(&decoder->windows);
	free(decoder->waiting);
}
