// SPDX-License-Identifier: GPL-2.0-only
/* Words in Latin letters. */

#include <uchar.h>
#include <unicode/ustring.h>
#include <unicode/utrans.h>

#include "text/icu/private.h"

#define TO_ASCII(rules)	u"NFKC; " rules "; Any-Latin; Latin-ASCII; [:Lm:] Remove"
/* How far to look for a letter that gives the language away. */
#define TELLTALE_REACH	4096

/*
 * ICU's default is a scholar's, whose accents would be lost: шум would become "sum". The first
 * scheme applies whose block the word starts in, if the text has one of its telltale letters.
 */
static const struct scheme {
	uint32_t first, last;
	const char32_t *telltales;
	const UChar *rules;
} schemes[] = {
	{ 0x0370, 0x03ff, NULL, TO_ASCII("Greek-Latin/UNGEGN") },
	{ 0x0400, 0x052f, U"әғқңөұүӘҒҚҢӨҰҮ", TO_ASCII("Kazakh-Latin/BGN") },
	{ 0x0400, 0x052f, U"ўЎ", TO_ASCII("Belarusian-Latin/BGN") },
	{ 0x0400, 0x052f, U"іїєґІЇЄҐ", TO_ASCII("Ukrainian-Latin/BGN") },
	{ 0x0400, 0x052f, U"ђјљњћџЂЈЉЊЋЏ", TO_ASCII("Serbian-Latin/BGN") },
	{ 0x0400, 0x052f, NULL, TO_ASCII("Russian-Latin/BGN") },
	{ 0x0590, 0x05ff, NULL, TO_ASCII("Hebrew-Latin/BGN") },
	{ 0x0600, 0x06ff, NULL, TO_ASCII("Arabic-Latin") },
	{ 0x0900, 0x097f, NULL, TO_ASCII("Devanagari-Latin") },
	{ 0x3040, 0x30ff, NULL, TO_ASCII("Hiragana-Katakana; Katakana-Latin/BGN") },
	{ 0, UINT32_MAX, NULL, TO_ASCII("Null") },
};

static bool has_any(const struct chars *text, const char32_t *letters)
{
	for (; *letters; letters++)
		for (size_t i = 0; i < text->count && i < TELLTALE_REACH; i++)
			if (text->at[i] == *letters)
				return true;

	return false;
}

static UTransliterator *transliterator_for(uint32_t first, const struct chars *whole)
{
	static UTransliterator *opened[ARRAY_SIZE(schemes)];
	const struct scheme *scheme = schemes;
	UErrorCode status = U_ZERO_ERROR;

	while (first < scheme->first || first > scheme->last ||
	       (scheme->telltales && !has_any(whole, scheme->telltales)))
		scheme++;

	if (!opened[scheme - schemes])
		opened[scheme - schemes] = utrans_openU(scheme->rules, -1, UTRANS_FORWARD, NULL, 0,
							NULL, &status);
	icu_check(status, "load its rules for romanising");

	return opened[scheme - schemes];
}

void icu_romanise(const uint32_t *word, size_t count, const struct chars *whole, struct chars *out)
{
	UTransliterator *transliterator = transliterator_for(word[0], whole);
	UErrorCode status = U_BUFFER_OVERFLOW_ERROR;

	for (size_t room = 8 * count; status == U_BUFFER_OVERFLOW_ERROR; room *= 2) {
		struct utf16 units = utf16_of(word, count);
		int32_t limit = units.count;

		status = U_ZERO_ERROR;
		units.at = reallocate(units.at, room, sizeof(*units.at));
		utrans_transUChars(transliterator, units.at, &units.count, room, 0, &limit,
				   &status);
		if (U_SUCCESS(status))
			add_utf16(out, units.at, units.count);
		free(units.at);
	}
	icu_check(status, "romanise a word");
}
