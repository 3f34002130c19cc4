/* SPDX-License-Identifier: GPL-2.0-only */
/* Kanji by their Japanese readings. ICU knows only the Chinese ones. */
#ifndef DOTCTL_TEXT_JAPANESE_H
#define DOTCTL_TEXT_JAPANESE_H

#include "screen/chars.h"

bool has_kanji(const uint32_t *text, size_t count);
/* Whether @text has kanji, and either kana or a Japanese locale to tell that they are Japanese. */
bool has_japanese_kanji(const struct chars *text);

/* The next two leave alone a kanji that has no known reading. */

/* Spells in kana each word that has a kanji of which @has says no. */
void japanese_to_kana(struct chars *text, bool (*has)(uint32_t c));
/* Puts all kanji and kana into Latin letters, with spaces between the words. */
void japanese_to_latin(struct chars *text);

#endif
