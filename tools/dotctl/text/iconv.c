// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "common/util.h"
#include "text/converter.h"

#define LAST_UNICODE	0x10ffff

struct state {
	iconv_t converter;
	char waiting[16];
	size_t count;
};

static void *open_iconv(const char *encoding)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	struct state *state;

	if (converter == (iconv_t)-1)
		return NULL;

	state = allocate(1, sizeof(*state));
	state->converter = converter;

	return state;
}

/* Converts what is waiting, or with @flush what iconv held back in case an accent followed. */
static bool drain(struct state *state, bool flush, struct chars *text)
{
	uint32_t buffer[4 * sizeof(state->waiting)];
	char *in = state->waiting, *out = (char *)buffer;
	size_t room = sizeof(buffer);
	bool valid = iconv(state->converter, flush ? NULL : &in, &state->count, &out, &room) !=
		     (size_t)-1 || errno == EINVAL;

	memmove(state->waiting, in, state->count);
	for (const uint32_t *c = buffer; c < (uint32_t *)out; c++)
		chars_add(text, *c > LAST_UNICODE ? REPLACEMENT_CHARACTER : *c);

	return valid && state->count < sizeof(state->waiting);
}

static int drop_bad_bytes(struct state *state)
{
	state->count = 0;

	return (uint8_t)state->waiting[0];
}

static int convert(void *opaque, const char **bytes, const char *end, bool ended,
		   struct chars *text)
{
	struct state *state = opaque;

	while (*bytes < end) {
		state->waiting[state->count++] = *(*bytes)++;
		if (!drain(state, false, text))
			return drop_bad_bytes(state);
	}
	if (ended && (state->count || !drain(state, true, text)))
		return drop_bad_bytes(state);

	return ALL_VALID;
}

static void close_iconv(void *opaque)
{
	struct state *state = opaque;

	iconv_close(state->converter);
	free(state);
}

const struct converter_ops iconv_converter = { open_iconv, convert, close_iconv };
