// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "screen/charset.h"
#include "text/reach.h"

/* No language stacks more marks on a letter, and sorting many takes ICU quadratic time. */
#define MARKS_MAX	8
/* A text of this length is never cut short, so that a warning can say how many rows it needs. */
#define LEAST_REACH	2048

/* Stops when it has added @most. Returns whether it got to the end. */
static bool add_line(struct chars *kept, const uint32_t *line, size_t count, size_t most,
		     size_t most_spaces)
{
	size_t before = kept->count, marks = 0, spaces = 0;

	for (size_t i = 0; i < count; i++) {
		if (kept->count - before == most)
			return false;

		marks = line[i] >= 0x80 && takes_no_cell(line[i]) ? marks + 1 : 0;
		spaces = line[i] == ' ' ? spaces + 1 : 0;
		if (marks <= MARKS_MAX && spaces <= most_spaces)
			chars_add(kept, line[i]);
	}

	return true;
}

bool keep_within_reach(const struct chars *text, const struct sight *sight, struct chars *kept)
{
	size_t reach = LEAST_REACH + (1 + MARKS_MAX) * sight->glyphs;
	size_t count = chars_trimmed_count(text);
	bool keeps_tail = sight->wraps && sight->keep_last;
	size_t longest = sight->scrolls || keeps_tail ? SIZE_MAX : reach;
	/* Wrapping swallows the spaces at the end of a row, however many they are. */
	size_t most_spaces = sight->wraps ? sight->glyphs : SIZE_MAX;

	for (size_t start = 0, end, line = 0; start < count; start = end + 1, line++) {
		if (!sight->keep_last && kept->count > reach &&
		    (sight->wraps || line >= sight->lines))
			return true;

		end = MIN(chars_line_end(text, start), count);
		if (!add_line(kept, text->at + start, end - start, longest, most_spaces) &&
		    sight->wraps)
			return true;
		if (end < count)
			chars_add(kept, '\n');
	}

	if (keeps_tail && kept->count > reach) {
		memmove(kept->at, kept->at + kept->count - reach, reach * sizeof(*kept->at));
		kept->count = reach;
	}

	return false;
}
