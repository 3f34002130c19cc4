// SPDX-License-Identifier: GPL-2.0-only
/* Between dotctl's strings and ICU's. */

#include <unicode/utf16.h>

#include "text/icu/private.h"

struct utf16 utf16_of(const uint32_t *text, size_t count)
{
	struct utf16 units = { allocate(count + 1, 2 * sizeof(UChar)), 0 };

	for (size_t i = 0; i < count; i++)
		U16_APPEND_UNSAFE(units.at, units.count, text[i]);

	return units;
}

void add_utf16(struct chars *text, const UChar *units, int32_t count)
{
	for (int32_t i = 0; i < count;) {
		UChar32 c;

		U16_NEXT_OR_FFFD(units, i, count, c);
		chars_add(text, c);
	}
}

void icu_check(UErrorCode status, const char *task)
{
	if (U_FAILURE(status))
		errx(EXIT_FAILURE, "ICU cannot %s: %s", task, u_errorName(status));
}
