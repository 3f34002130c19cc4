/* SPDX-License-Identifier: GPL-2.0-only */
/* The readings of kanji, from kakasi. Its library and dictionary are loaded by the first call. */
#ifndef DOTCTL_TEXT_KAKASI_H
#define DOTCTL_TEXT_KAKASI_H

#include "screen/chars.h"

/*
 * Adds to @kana the reading of the longest word that @text starts with, and returns the length of
 * that word. Returns 0 if there is none. Says once which package to install, if kakasi is missing.
 */
size_t kakasi_read_word(const uint32_t *text, size_t count, struct chars *kana);

#endif
