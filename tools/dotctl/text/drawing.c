// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "display/losses.h"
#include "screen/charset.h"
#include "text/drawing.h"
#include "text/icu.h"

/* At the largest size, a line of these is as wide as Pango's coordinates can hold. */
#define DRAWN_MAX	8192

/* The driver shows these as katakana, which is legible but not what was written. */
static bool is_hiragana(uint32_t c)
{
	return c >= 0x3041 && c <= 0x3096;
}

enum lack lack_in_font(const struct chars *text, bool (*counts)(uint32_t c))
{
	enum lack lack = LACKS_NOTHING;

	for (size_t i = 0; i < text->count; i++) {
		uint32_t c = text->at[i];

		if ((font_can_show(c) && !is_hiragana(c)) || c == REPLACEMENT_CHARACTER ||
		    (counts && !counts(c)))
			continue;
		if (icu()->is_letter(c))
			return LACKS_LETTERS;
		lack = LACKS_SYMBOLS;
	}

	return lack;
}

int choose_font(const char *font, int size, int room)
{
	static int chosen;

	if (!chosen)
		chosen = pango()->choose(font, size, MIN(room, DEFAULT_SIZE));
	if (!chosen)
		errx(EXIT_USAGE, "the font \"%s\" is not installed: see \"fc-list : family\"",
		     font);

	return chosen;
}

bool can_be_drawn(uint32_t c)
{
	return c == '\n' || takes_no_cell(c) || (c != REPLACEMENT_CHARACTER && pango()->covers(c));
}

bool can_be_shown(uint32_t c)
{
	return font_can_show(c) || can_be_drawn(c);
}

bool advise_on_fonts(const struct chars *text, bool all)
{
	static bool advised;

	for (size_t i = 0; i < text->count; i++) {
		uint32_t c = text->at[i];

		if (c == REPLACEMENT_CHARACTER || (all ? can_be_drawn(c) : can_be_shown(c)))
			continue;
		if (!advised && !pango()->has_family("Unifont"))
			warnx("no installed font has U+%04X: install the package fonts-unifont", c);
		advised = true;
		return true;
	}

	return false;
}

static void add_drawable(struct chars *drawable, const uint32_t *grapheme, size_t count)
{
	/* Only fonts in colour can join emoji. */
	if (is_pictograph(grapheme[0]))
		count = 1;

	for (size_t i = 0; i < count; i++) {
		if (!can_be_drawn(grapheme[i])) {
			note_loss(grapheme[i]);
			chars_add(drawable, '?');
			return;
		}
		chars_add(drawable, grapheme[i]);
	}
}

struct strips draw_text(const struct chars *text, const struct text_box *box)
{
	size_t end = chars_trimmed_count(text), count = MIN(end, DRAWN_MAX);
	const uint32_t *part = text->at + (box->keep_last ? end - count : 0);
	struct chars drawable = { 0 };
	struct strips strips;

	if (count < end && !box->keep_last)
		warnx("only the first %d characters can be drawn", DRAWN_MAX);

	if (count && chars_are_ascii(text)) {
		chars_append(&drawable, part, count);
	} else if (count) {
		bool *starts = icu()->boundaries(BOUNDARY_GRAPHEME, part, count);

		for (size_t start = 0; start < count; start = end) {
			for (end = start + 1; !starts[end];)
				end++;
			add_drawable(&drawable, part + start, end - start);
		}
		free(starts);
	}

	strips = pango()->draw(&drawable, box);
	free(drawable.at);

	return strips;
}
