/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The bars and big digits that a Matrix Orbital display draws by itself. Each kind needs its
 * glyphs loaded, in place of the client's. Positions count from 0, and lengths are in dots.
 * What falls outside the screen is left out, and the cursor stays where it is.
 */
#ifndef DOTCTL_BRIDGE_MATRIX_ORBITAL_GRAPHS_H
#define DOTCTL_BRIDGE_MATRIX_ORBITAL_GRAPHS_H

#include "bridge/matrix-orbital.h"

#define MO_MEDIUM_DIGIT_ROWS	2
#define MO_LARGE_DIGIT_ROWS	4

void mo_load_horizontal_bars(struct mo_screen *screen);
void mo_draw_horizontal_bar(struct mo_screen *screen, int column, int row, bool leftwards,
			    int length);

void mo_load_vertical_bars(struct mo_screen *screen, bool wide);
void mo_draw_vertical_bar(struct mo_screen *screen, int column, int length);

void mo_load_digits(struct mo_screen *screen);
void mo_draw_digit(struct mo_screen *screen, int column, int row, int rows, int digit);

#endif
