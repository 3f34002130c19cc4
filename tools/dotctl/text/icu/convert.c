// SPDX-License-Identifier: GPL-2.0-only
/* Encodings. */

#include <unicode/ucnv.h>

#include "text/icu/private.h"

void *icu_open(const char *encoding)
{
	UErrorCode status = U_ZERO_ERROR;
	UConverter *converter = ucnv_open(encoding, &status);

	if (U_FAILURE(status))
		return NULL;

	ucnv_setToUCallBack(converter, UCNV_TO_U_CALLBACK_STOP, NULL, NULL, NULL, &status);
	icu_check(status, "set up a converter");

	return converter;
}

static int first_bad_byte(UConverter *converter)
{
	UErrorCode status = U_ZERO_ERROR;
	char bytes[32] = { 0 };
	int8_t count = sizeof(bytes);

	ucnv_getInvalidChars(converter, bytes, &count, &status);

	return (uint8_t)bytes[0];
}

/* A byte gives at most two units, and the converter may hold a few from earlier bytes. */
int icu_convert(void *state, const char **bytes, const char *end, bool ended, struct chars *text)
{
	size_t room = 2 * (end - *bytes) + 64;
	UChar *units = reallocate(NULL, room, sizeof(*units)), *next = units;
	UErrorCode status = U_ZERO_ERROR;

	ucnv_toUnicode(state, &next, units + room, bytes, end, NULL, (UBool)ended, &status);
	add_utf16(text, units, next - units);
	free(units);

	return U_FAILURE(status) ? first_bad_byte(state) : ALL_VALID;
}

void icu_close(void *state)
{
	ucnv_close(state);
}

size_t icu_to_euc_jp(uint32_t c, uint8_t bytes[ENCODED_MAX])
{
	struct utf16 units = utf16_of(&c, 1);
	UErrorCode status = U_ZERO_ERROR;
	static UConverter *converter;
	int32_t count;

	if (!converter) {
		converter = ucnv_open("EUC-JP", &status);
		ucnv_setFromUCallBack(converter, UCNV_FROM_U_CALLBACK_SKIP, NULL, NULL, NULL,
				      &status);
	}
	count = ucnv_fromUChars(converter, (char *)bytes, ENCODED_MAX, units.at, units.count,
				&status);
	icu_check(status, "write EUC-JP");
	free(units.at);

	return count;
}
