/* SPDX-License-Identifier: GPL-2.0-only */
/* The installed fonts, set up to give glyphs of one bit. */
#ifndef DOTCTL_TEXT_PANGO_FONTS_H
#define DOTCTL_TEXT_PANGO_FONTS_H

#include <pango/pango.h>
#include <stdbool.h>
#include <stdint.h>

/* Comes first, and once. */
PangoContext *fonts_open(void);
bool fonts_have_family(const char *family);
bool fonts_cover(uint32_t c);

#endif
