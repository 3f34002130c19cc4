/* SPDX-License-Identifier: GPL-2.0-only */
/* From a Matrix Orbital display's screen to the bytes that put it on /dev/lcd. No I/O. */
#ifndef DOTCTL_BRIDGE_PAINT_H
#define DOTCTL_BRIDGE_PAINT_H

#include "bridge/matrix-orbital.h"

/* No cell takes more than four bytes, and the glyphs, newlines and cursor less than the rest. */
#define PAINTING_MAX	(4 * MO_MAX_COLUMNS * MO_MAX_ROWS + 256)

struct painter {
	bool utf8;		/* the panel's encoding is utf-8 */
	bool raw;		/* it is raw */
	bool has_glyphs;	/* its font can show a program's glyphs */
	bool rom_codes;		/* codes past 7F are the ROM's, and not UTF-8 or ISO 8859-1 */
	/* What the last painting left in the panel's glyph slots. All zero at first. */
	uint8_t slots[MO_GLYPHS][MO_GLYPH_HEIGHT];
};

struct painting {
	size_t length;
	char bytes[PAINTING_MAX];
};

/*
 * Always the whole screen: the driver finds what changed, and other programs' text goes. No row is
 * too long and no newline follows the last, so the panel's overflow makes no difference.
 */
void paint(struct painter *painter, const struct mo_screen *screen, struct painting *painting);

#endif
