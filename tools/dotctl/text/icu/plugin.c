// SPDX-License-Identifier: GPL-2.0-only
/* Normalising, boundaries and kinds of character; and the plugin's table. */

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/uscript.h>
#include <unicode/utf16.h>

#include "text/icu/private.h"

/* Unicode guarantees that NFC makes no string longer than this many times. */
#define NFC_GROWTH	3

static void normalise(struct chars *text)
{
	struct utf16 units = utf16_of(text->at, text->count);
	int32_t count, room = NFC_GROWTH * units.count + 1;
	UChar *normal = allocate(room, sizeof(*normal));
	UErrorCode status = U_ZERO_ERROR;
	const UNormalizer2 *nfc = unorm2_getNFCInstance(&status);

	count = unorm2_normalize(nfc, units.at, units.count, normal, room, &status);
	icu_check(status, "normalise the text");
	text->count = 0;
	add_utf16(text, normal, count);

	free(normal);
	free(units.at);
}

static bool *boundaries(enum boundary kind, const uint32_t *text, size_t count)
{
	static const UBreakIteratorType types[] = { UBRK_CHARACTER, UBRK_WORD, UBRK_LINE };
	static UBreakIterator *iterators[BOUNDARY_KINDS];
	struct utf16 units = utf16_of(text, count);
	bool *starts = allocate(count + 1, sizeof(*starts));
	UErrorCode status = U_ZERO_ERROR;
	int32_t unit = 0;
	size_t i = 0;

	if (!iterators[kind])
		iterators[kind] = ubrk_open(types[kind], "", NULL, 0, &status);
	icu_check(status, "load its rules for breaking text");
	ubrk_setText(iterators[kind], units.at, units.count, &status);
	icu_check(status, "break the text");

	for (int32_t next = 0; next != UBRK_DONE; next = ubrk_next(iterators[kind])) {
		for (; unit < next; i++)
			unit += U16_LENGTH(text[i]);
		starts[i] = true;
	}
	free(units.at);

	return starts;
}

static bool is_letter(uint32_t c)
{
	return u_isalnum(c);
}

static bool is_non_latin(uint32_t c)
{
	UErrorCode status = U_ZERO_ERROR;
	UScriptCode script = uscript_getScript(c, &status);

	return u_isalpha(c) && script != USCRIPT_LATIN && script != USCRIPT_COMMON;
}

const struct icu icu_plugin = {
	.converter = { icu_open, icu_convert, icu_close },
	.to_euc_jp = icu_to_euc_jp,
	.normalise = normalise,
	.boundaries = boundaries,
	.is_letter = is_letter,
	.is_non_latin = is_non_latin,
	.romanise = icu_romanise,
	.levels = icu_levels,
	.reorder = icu_reorder,
};
