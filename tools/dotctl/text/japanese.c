// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <uchar.h>

#include "common/util.h"
#include "text/icu.h"
#include "text/japanese.h"
#include "text/kakasi.h"

#define HIRAGANA_TO_KATAKANA	(U'ァ' - U'ぁ')

struct reading {
	const struct chars *text;
	bool *starts;		/* of words, as ICU finds them */
	size_t next;
	struct chars word;
	struct chars last;	/* the reading of the last kanji, which 々 repeats */
};

static bool is_kanji(uint32_t c)
{
	return c == U'々' || (c >= 0x3400 && c <= 0x4dbf) || (c >= 0x4e00 && c <= 0x9fff) ||
	       (c >= 0xf900 && c <= 0xfaff) || (c >= 0x20000 && c <= 0x3ffff);
}

static bool is_hiragana(uint32_t c)
{
	return c >= U'ぁ' && c <= U'ゖ';
}

/* The full-width middle dot and long dash do not count, since Chinese uses them too. */
static bool is_kana(uint32_t c)
{
	return is_hiragana(c) || (c >= U'ァ' && c <= U'ヺ') || (c >= U'ｦ' && c <= U'ﾝ');
}

static bool has_any(const uint32_t *text, size_t count, bool (*is_wanted)(uint32_t c))
{
	for (size_t i = 0; i < count; i++)
		if (is_wanted(text[i]))
			return true;

	return false;
}

bool has_kanji(const uint32_t *text, size_t count)
{
	return has_any(text, count, is_kanji);
}

/* The locale need not be installed, so this asks the environment and not setlocale(). */
static bool is_locale_japanese(void)
{
	static const char *const names[] = { "LC_ALL", "LC_CTYPE", "LC_MESSAGES", "LANG" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		const char *locale = getenv(names[i]) ?: "";

		if (strcspn(locale, "_.@") == 2 && !strncmp(locale, "ja", 2))
			return true;
		/* LC_ALL overrides the others. */
		if (!i && *locale)
			break;
	}

	return false;
}

bool has_japanese_kanji(const struct chars *text)
{
	return has_kanji(text->at, text->count) &&
	       (has_any(text->at, text->count, is_kana) || is_locale_japanese());
}

static bool is_one_of(uint32_t c, const char32_t *set)
{
	while (*set && *set != c)
		set++;

	return *set;
}

/* The dictionary gives these the readings that they have after a number or a name. */
static void read_as_noun(struct chars *kana, uint32_t before, uint32_t kanji, uint32_t after)
{
	static const char32_t *const nouns[] = {
		U"月つき", U"日ひ", U"年とし", U"人ひと", U"君きみ", U"名な", U"色いろ", U"間あいだ",
		U"内うち",
	};

	if (is_hiragana(before) ? is_kanji(after) : icu()->is_letter(before) || !is_hiragana(after))
		return;

	for (size_t i = 0; i < ARRAY_SIZE(nouns); i++) {
		if (nouns[i][0] != kanji)
			continue;
		kana->count = 0;
		for (const char32_t *c = nouns[i] + 1; *c; c++)
			chars_add(kana, *c);
	}
}

/* Returns false if the kanji that is next has no reading. */
static bool read_kanji(struct reading *reading)
{
	const uint32_t *at = reading->text->at + reading->next;
	size_t left = reading->text->count - reading->next, taken = 1;

	/* The dictionary would take 今日は, "as for today", for the greeting. */
	if (left > 2 && at[1] == U'日' && at[2] == U'は')
		left = 2;
	if (*at != U'々') {
		reading->last.count = 0;
		taken = kakasi_read_word(at, left, &reading->last);
	}
	if (!reading->last.count)
		return false;
	if (taken == 1)
		read_as_noun(&reading->last, reading->next ? at[-1] : ' ', *at,
			     left > 1 ? at[1] : ' ');

	chars_append(&reading->word, reading->last.at, reading->last.count);
	reading->next += taken;

	return true;
}

/* ICU parts the endings from some verbs, even within a syllable. */
static bool word_has_ended(const struct reading *reading)
{
	uint32_t last = reading->word.at[reading->word.count - 1], next;

	if (reading->next == reading->text->count)
		return true;

	next = reading->text->at[reading->next];
	if (is_kana(last) && (is_one_of(next, U"っゃゅょんー") || (last == U'っ' && is_kana(next))))
		return false;

	return reading->starts[reading->next];
}

/* Takes the next word, with its kanji as kana. One that cannot be read is a word by itself. */
static void read_word(struct reading *reading)
{
	reading->word.count = 0;
	do {
		uint32_t c = reading->text->at[reading->next];

		if (is_kanji(c) && read_kanji(reading))
			continue;
		if (is_kanji(c) && reading->word.count)
			return;

		chars_add(&reading->word, c);
		reading->next++;
		if (is_kanji(c))
			return;
	} while (!word_has_ended(reading));
}

static struct reading start_reading(const struct chars *text)
{
	bool *starts = icu()->boundaries(BOUNDARY_WORD, text->at, text->count);

	return (struct reading){ .text = text, .starts = starts };
}

static void finish_reading(struct reading *reading, struct chars *text, struct chars result)
{
	free(reading->starts);
	free(reading->word.at);
	free(reading->last.at);
	free(text->at);
	*text = result;
}

void japanese_to_kana(struct chars *text, bool (*has)(uint32_t c))
{
	struct reading reading = start_reading(text);
	/* What lacks even the simplest kanji is the driver's font, which has only katakana. */
	bool needs_katakana = !has(U'一');
	struct chars out = { 0 };

	while (reading.next < text->count) {
		size_t end = reading.next;
		bool lacks_kanji = false;

		do {
			lacks_kanji |= is_kanji(text->at[end]) && !has(text->at[end]);
		} while (!reading.starts[++end]);

		if (lacks_kanji) {
			read_word(&reading);
			chars_append(&out, reading.word.at, reading.word.count);
		} else {
			chars_append(&out, text->at + reading.next, end - reading.next);
			reading.next = end;
		}
	}

	for (size_t i = 0; needs_katakana && i < out.count; i++)
		if (is_hiragana(out.at[i]))
			out.at[i] += HIRAGANA_TO_KATAKANA;
	finish_reading(&reading, text, out);
}

/* As particles, these three are not spoken as they are written. */
static uint32_t spoken_particle(uint32_t c)
{
	return c == U'は' ? U'わ' : c == U'へ' ? U'え' : c == U'を' ? U'お' : c;
}

void japanese_to_latin(struct chars *text)
{
	struct reading reading = start_reading(text);
	struct chars *word = &reading.word, out = { 0 };
	bool had_kana = false;

	while (reading.next < text->count) {
		bool starts_as_kana = is_kana(text->at[reading.next]), has_kana;

		read_word(&reading);
		has_kana = has_any(word->at, word->count, is_kana);
		if ((has_kana || had_kana) && out.count && icu()->is_letter(word->at[0]) &&
		    icu()->is_letter(out.at[out.count - 1]))
			chars_add(&out, ' ');
		had_kana = has_kana;

		if (starts_as_kana && word->count == 1)
			word->at[0] = spoken_particle(word->at[0]);
		if (has_kana)
			icu()->romanise(word->at, word->count, word, &out);
		else if (word->at[0] == U'、' || word->at[0] == U'。')
			chars_append(&out, word->at[0] == U'、' ? U", " : U". ", 2);
		else
			chars_append(&out, word->at, word->count);
	}
	finish_reading(&reading, text, out);
}
