/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the ICU plugin. struct icu says what each does. */
#ifndef DOTCTL_TEXT_ICU_PRIVATE_H
#define DOTCTL_TEXT_ICU_PRIVATE_H

#include <unicode/utypes.h>

#include "common/util.h"
#include "text/icu.h"

/* ICU's strings. The owner frees @at. */
struct utf16 {
	UChar *at;
	int32_t count;
};

struct utf16 utf16_of(const uint32_t *text, size_t count);
void add_utf16(struct chars *text, const UChar *units, int32_t count);
/* Exits if ICU failed. */
void icu_check(UErrorCode status, const char *task);

void *icu_open(const char *encoding);
int icu_convert(void *state, const char **bytes, const char *end, bool ended, struct chars *text);
void icu_close(void *state);
size_t icu_to_euc_jp(uint32_t c, uint8_t bytes[ENCODED_MAX]);

uint8_t *icu_levels(const uint32_t *paragraph, size_t count);
void icu_reorder(uint32_t *cells, const uint8_t *levels, size_t count);

void icu_romanise(const uint32_t *word, size_t count, const struct chars *letters,
		  struct chars *out);

#endif
