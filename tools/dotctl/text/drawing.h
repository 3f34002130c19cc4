/* SPDX-License-Identifier: GPL-2.0-only */
/* Text in the installed fonts, for what the driver's own font lacks. */
#ifndef DOTCTL_TEXT_DRAWING_H
#define DOTCTL_TEXT_DRAWING_H

#include "text/pango.h"

enum lack { LACKS_NOTHING, LACKS_SYMBOLS, LACKS_LETTERS };

/* What the driver's font lacks, of all @text or of the characters that @counts picks. */
enum lack lack_in_font(const struct chars *text, bool (*counts)(uint32_t c));

/*
 * Comes before those below, and loads Pango. Only the first call chooses. Returns the size, and
 * exits if @font is not installed. With no size given, the font is at most @room dots high.
 */
int choose_font(const char *font, int size, int room);

bool can_be_drawn(uint32_t c);
/* By an installed font or by the driver's. */
bool can_be_shown(uint32_t c);
/*
 * Returns whether a font is missing for some of @text, and says once which package to install.
 * With @all, the driver's font does not count.
 */
bool advise_on_fonts(const struct chars *text, bool all);

/* What no font has becomes '?'. The caller frees the strips. */
struct strips draw_text(const struct chars *text, const struct text_box *box);

#endif
