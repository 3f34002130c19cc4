/* SPDX-License-Identifier: GPL-2.0-only */
/* Puts into Latin letters the words that a module cannot show. A word is never half and half. */
#ifndef DOTCTL_TEXT_ROMANISE_H
#define DOTCTL_TEXT_ROMANISE_H

#include "screen/chars.h"

/* Romanises each word that has a character of which @has says no. Japanese becomes kana. */
void romanise_lacking(struct chars *text, bool (*has)(uint32_t c));

/*
 * For a module without dots. Words keep their own letters for as long as the ROM and the slots
 * can show them all: first the one at index @favourite, and then the earlier before the later.
 * Japanese with kanji in it becomes kana if the ROM has them, and else all Latin.
 * @beside holds the cells of the other rows.
 */
void romanise_beyond_slots(struct chars *text, const char *rom, const struct chars *beside,
			   size_t favourite);

#endif
