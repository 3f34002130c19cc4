// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

#include "common/util.h"
#include "text/decoder.h"

#define NO_CONVERTER	((iconv_t)-1)
#define LAST_UNICODE	0x10ffff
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
	{ "\xef\xbb\xbf", 3, "UTF-8", true },
	{ "\xff\xfe", 2, "UTF-16LE", true },
	{ "\xfe\xff", 2, "UTF-16BE", true },
	{ "?\0?\0", 4, "UTF-16LE", false },
	{ "\0?\0?", 4, "UTF-16BE", false },
};

bool is_known_encoding(const char *name)
{
	iconv_t converter = *name ? iconv_open("WCHAR_T", name) : NO_CONVERTER;

	return converter != NO_CONVERTER && !iconv_close(converter);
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

	return decoder->encoding ?: "UTF-8";
}

#define refuse(decoder, format, ...)							\
	(snprintf((decoder)->error, sizeof((decoder)->error), "line %zu " format,	\
		  (decoder)->breaks + 1, ##__VA_ARGS__), false)

static bool deliver(struct decoder *decoder, const wchar_t *from, const wchar_t *end,
		    struct chars *text)
{
	for (; from < end; from++) {
		uint32_t c = *from;

		if (!c && !decoder->allow_nul)
			return refuse(decoder, "has a NUL: if this is text, " ADVICE "UTF-16LE");
		if (c > LAST_UNICODE)
			return refuse(decoder, "has a character beyond Unicode");

		decoder->breaks += c == '\r' || (c == '\n' && decoder->previous != '\r');
		decoder->previous = c;
		chars_add(text, c);
	}

	return true;
}

static bool convert(struct decoder *decoder, bool ended, struct chars *text)
{
	size_t left = decoder->waiting_count;
	char *in = decoder->waiting;
	int error;

	do {
		wchar_t buffer[256];
		size_t room = sizeof(buffer);
		char *out = (char *)buffer;

		error = 0;
		if (iconv(decoder->converter, &in, &left, &out, &room) == (size_t)-1)
			error = errno;
		/* Some converters hold a letter back, in case an accent follows. */
		if (!error && ended && iconv(decoder->converter, NULL, NULL, &out, &room))
			error = errno;
		if (!deliver(decoder, buffer, (wchar_t *)out, text))
			return false;
	} while (error == E2BIG);

	if (left && (error == EILSEQ || ended))
		return refuse(decoder, "is not %s, from byte 0x%02x on: " ADVICE "CP1252",
			      decoder->settled, (uint8_t)*in);
	consume(decoder, decoder->waiting_count - left);

	return true;
}

bool decoder_feed(struct decoder *decoder, const void *bytes, size_t count, struct chars *text)
{
	decoder->waiting = reallocate(decoder->waiting, decoder->waiting_count + count, 1);
	if (count)
		memcpy(decoder->waiting + decoder->waiting_count, bytes, count);
	decoder->waiting_count += count;

	if (!decoder->settled) {
		decoder->settled = detect(decoder, !count);
		if (!decoder->settled)
			return true;

		decoder->converter = iconv_open("WCHAR_T", decoder->settled);
		if (decoder->converter == NO_CONVERTER)
			err(EXIT_FAILURE, "iconv cannot read %s", decoder->settled);
	}

	return convert(decoder, !count, text);
}

void decoder_free(struct decoder *decoder)
{
	if (decoder->settled)
		iconv_close(decoder->converter);
	free(decoder->waiting);
}
