// SPDX-License-Identifier: GPL-2.0-only
/* Words in Latin letters. */

#include <uchar.h>
#include <unicode/ustring.h>
#include <unicode/utrans.h>

#include "text/icu/private.h"

#define TO_ASCII(rules)	u"NFKC; " rules "; Any-Latin; Latin-ASCII; [:Lm:] Remove"
#define FIRST_KANA	0x3040
#define LAST_KANA	0x30ff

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
	{ FIRST_KANA, LAST_KANA, NULL, TO_ASCII("Hiragana-Katakana; Katakana-Latin/BGN") },
	{ 0, UINT32_MAX, NULL, TO_ASCII("Null") },
};

static bool has_any(const struct chars *text, const char32_t *letters)
{
	for (; *letters; letters++)
		for (size_t i = 0; i < text->count; i++)
			if (text->at[i] == *letters)
				return true;

	return false;
}

static UTransliterator *transliterator_for(uint32_t first, const struct chars *letters)
{
	static UTransliterator *opened[ARRAY_SIZE(schemes)];
	const struct scheme *scheme = schemes;
	UErrorCode status = U_ZERO_ERROR;

	while (first < scheme->first || first > scheme->last ||
	       (scheme->telltales && !has_any(letters, scheme->telltales)))
		scheme++;

	if (!opened[scheme - schemes])
		opened[scheme - schemes] = utrans_openU(scheme->rules, -1, UTRANS_FORWARD, NULL, 0,
							NULL, &status);
	icu_check(status, "load its rules for romanising");

	return opened[scheme - schemes];
}

static bool is_vowel(uint32_t c)
{
	return c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u';
}

/* ICU marks a small kana that it has no rule for: ファ comes as "fu~a", and チェ as "chi~e". */
static void join_small_kana(struct chars *out, size_t start)
{
	size_t count = start;

	for (size_t i = start; i < out->count; i++) {
		uint32_t last = count > start ? out->at[count - 1] : 0;
		uint32_t next = i + 1 < out->count ? out->at[i + 1] : 0;

		if (out->at[i] != '~')
			out->at[count++] = out->at[i];
		else if (last == 'u' && next != 'u' &&
			 (count == start + 1 || is_vowel(out->at[count - 2])))
			out->at[count - 1] = 'w';
		else if (is_vowel(last) && last != next && count > start + 1)
			count--;
	}
	out->count = count;
}

void icu_romanise(const uint32_t *word, size_t count, const struct chars *letters,
		  struct chars *out)
{
	UTransliterator *transliterator = transliterator_for(word[0], letters);
	UErrorCode status = U_BUFFER_OVERFLOW_ERROR;
	size_t start = out->count;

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
	if (word[0] >= FIRST_KANA && word[0] <= LAST_KANA)
		join_small_kana(out, start);
}
