// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "screen/digits.h"

bool digit_has_segment(int digit, char segment)
{
	static const char *const segments[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg",
		"acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
	};

	return strchr(segments[digit], segment);
}

enum digit_part digit_part(int digit, int column, int row, int rows)
{
	bool upper = row < rows / 2;
	bool above = row == 0 && digit_has_segment(digit, 'a');
	bool below = (row == rows / 2 - 1 && digit_has_segment(digit, 'g')) ||
		     (row == rows - 1 && digit_has_segment(digit, 'd'));

	if (column == 0 && digit_has_segment(digit, upper ? 'f' : 'e'))
		return PART_BLOCK;
	if (column == DIGIT_COLUMNS - 1 && digit_has_segment(digit, upper ? 'b' : 'c'))
		return PART_BLOCK;

	return above * PART_ABOVE | below * PART_BELOW;
}
