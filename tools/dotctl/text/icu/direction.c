// SPDX-License-Identifier: GPL-2.0-only
/* Text that runs from the right. */

#include <unicode/ubidi.h>
#include <unicode/uchar.h>
#include <unicode/utf16.h>

#include "text/icu/private.h"

uint8_t *icu_levels(const uint32_t *paragraph, size_t count)
{
	struct utf16 units = utf16_of(paragraph, count);
	uint8_t *levels = allocate(count + 1, 1);
	UErrorCode status = U_ZERO_ERROR;
	UBiDi *bidi = ubidi_open();

	ubidi_setPara(bidi, units.at, units.count, UBIDI_DEFAULT_LTR, NULL, &status);
	icu_check(status, "find the direction of the text");

	for (size_t i = 0, unit = 0; i < count; unit += U16_LENGTH(paragraph[i]), i++)
		levels[i] = ubidi_getLevelAt(bidi, unit);
	levels[count] = ubidi_getParaLevel(bidi);

	ubidi_close(bidi);
	free(units.at);

	return levels;
}

void icu_reorder(uint32_t *cells, const uint8_t *levels, size_t count)
{
	uint32_t *logical = allocate(count, sizeof(*logical));
	int32_t *order = allocate(count, sizeof(*order));

	for (size_t i = 0; i < count; i++)
		logical[i] = levels[i] % 2 ? (uint32_t)u_charMirror(cells[i]) : cells[i];
	ubidi_reorderVisual(levels, count, order);
	for (size_t i = 0; i < count; i++)
		cells[i] = logical[order[i]];

	free(order);
	free(logical);
}
