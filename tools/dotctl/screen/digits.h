/* SPDX-License-Identifier: GPL-2.0-only */
/* The shapes of seven-segment digits. */
#ifndef DOTCTL_SCREEN_DIGITS_H
#define DOTCTL_SCREEN_DIGITS_H

#include <stdbool.h>

#define DIGIT_COLUMNS	3

/* What a cell of a digit holds. */
enum digit_part { PART_NONE, PART_ABOVE, PART_BELOW, PART_BOTH, PART_BLOCK };

/* By the usual letters: a on top, then clockwise, and g in the middle. */
bool digit_has_segment(int digit, char segment);
/* For a digit of DIGIT_COLUMNS cells by an even number of @rows. */
enum digit_part digit_part(int digit, int column, int row, int rows);

#endif
