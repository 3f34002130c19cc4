// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "screen/charset.h"
#include "text/cells.h"
#include "text/icu.h"
#include "text/japanese.h"
#include "text/romanise.h"

/* More different cells than any ROM and its slots can show. */
#define SET_MAX		512
#define TELLTALE_REACH	4096

struct word {
	const uint32_t *at;
	size_t count;
};

typedef bool keeps_word(void *context, struct word word);

static void add_once(struct chars *set, uint32_t cell)
{
	for (size_t i = 0; i < set->count; i++)
		if (set->at[i] == cell)
			return;
	if (set->count < SET_MAX)
		chars_add(set, cell);
}

/* The different characters near the start of @text, which give its language away. */
static struct chars letters_of(const struct chars *text)
{
	struct chars letters = { 0 };

	for (size_t i = 0; i < MIN(text->count, TELLTALE_REACH); i++)
		add_once(&letters, text->at[i]);

	return letters;
}

static bool touch(uint32_t before, uint32_t after)
{
	return icu()->is_letter(before) && icu()->is_letter(after);
}

/*
 * Chinese and Thai have no spaces, which their romanised words need. In a text that @is_japanese,
 * the kanji that are left have no known reading, and are better lost than read as Chinese.
 */
static void romanise_words(struct chars *text, bool is_japanese, keeps_word *keeps, void *context)
{
	bool *starts = icu()->boundaries(BOUNDARY_WORD, text->at, text->count);
	bool kept = true, last_kept;
	struct chars out = { 0 }, letters = letters_of(text);

	for (size_t start = 0, end; start < text->count; start = end) {
		for (end = start + 1; !starts[end];)
			end++;
		last_kept = kept;
		kept = keeps(context, (struct word){ text->at + start, end - start }) ||
		       (is_japanese && has_kanji(text->at + start, end - start));

		if (!(kept && last_kept) && out.count &&
		    touch(out.at[out.count - 1], text->at[start]))
			chars_add(&out, ' ');
		if (kept)
			chars_append(&out, text->at + start, end - start);
		else
			icu()->romanise(text->at + start, end - start, &letters, &out);
	}

	free(letters.at);
	free(starts);
	free(text->at);
	*text = out;
}

struct repertoire {
	bool (*has)(uint32_t c);
};

static bool is_in_repertoire(void *context, struct word word)
{
	const struct repertoire *repertoire = context;

	for (size_t i = 0; i < word.count; i++)
		if (!repertoire->has(word.at[i]))
			return false;

	return true;
}

void romanise_lacking(struct chars *text, bool (*has)(uint32_t c))
{
	bool is_japanese = has_japanese_kanji(text);

	if (is_japanese)
		japanese_to_kana(text, has);
	romanise_words(text, is_japanese, is_in_repertoire, &(struct repertoire){ has });
}

/* Each of these sets has a cell only once. */
struct budget {
	const char *rom;
	struct chars rivals;	/* what wants slots too, and may make do with a look-alike */
	struct chars kept;	/* the letters of the words kept so far */
};

/* Adds the glyphs of the @non_latin letters in some text, or else those of all the rest. */
static void add_glyphs(struct chars *set, const uint32_t *text, size_t count, bool non_latin)
{
	struct setting setting = set_in_cells(&(struct chars){ (uint32_t *)text, count, 0 }, 0);

	for (size_t i = 0; i < setting.cells.count; i++)
		if (icu()->is_non_latin(setting.cells.at[i]) == non_latin)
			add_once(set, nearest_glyph(setting.cells.at[i]));
	setting_free(&setting);
}

/* The rivals go first, so that they win whatever the order on the display might give them. */
static bool kept_letters_show(const struct budget *budget)
{
	struct charset *charset = charset_new(budget->rom, false);
	struct chars cells = { 0 };
	bool exact;

	chars_append(&cells, budget->rivals.at, budget->rivals.count);
	chars_append(&cells, budget->kept.at, budget->kept.count);
	charset_show(charset, cells.at, cells.count);
	exact = !memcmp(cells.at + budget->rivals.count, budget->kept.at,
			budget->kept.count * sizeof(*cells.at));

	free(cells.at);
	free(charset);

	return exact;
}

static bool fits_budget(void *context, struct word word)
{
	struct budget *budget = context;
	size_t before = budget->kept.count;

	if (!is_in_repertoire(&(struct repertoire){ font_can_show }, word))
		return false;

	add_glyphs(&budget->kept, word.at, word.count, true);
	if (budget->kept.count == before || kept_letters_show(budget))
		return true;

	budget->kept.count = before;

	return false;
}

/* These are more than the slots could stand in for. */
static bool has_katakana(const char *rom)
{
	struct budget budget = { .rom = rom, .kept = chars_from_utf8("ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄ") };
	bool shown = kept_letters_show(&budget);

	free(budget.kept.at);

	return shown;
}

void romanise_beyond_slots(struct chars *text, const char *rom, const struct chars *beside,
			   size_t favourite)
{
	bool is_japanese = has_japanese_kanji(text);
	struct budget budget = { .rom = rom };
	struct word first;

	if (is_japanese) {
		if (has_katakana(rom))
			japanese_to_kana(text, font_can_show);
		else
			japanese_to_latin(text);
		favourite = 0;
	}

	add_glyphs(&budget.kept, beside->at, beside->count, true);
	add_glyphs(&budget.rivals, beside->at, beside->count, false);
	add_glyphs(&budget.rivals, text->at, text->count, false);

	first = (struct word){ text->at + favourite, 0 };
	while (favourite + first.count < text->count && icu()->is_non_latin(first.at[first.count]))
		first.count++;
	fits_budget(&budget, first);
	romanise_words(text, is_japanese, fits_budget, &budget);
	free(budget.kept.at);
	free(budget.rivals.at);
}
