/* SPDX-License-Identifier: GPL-2.0-only */
/* What dotctl asks of ICU. That is loaded by the first call, which plain ASCII never makes. */
#ifndef DOTCTL_TEXT_ICU_H
#define DOTCTL_TEXT_ICU_H

#include "common/plugin.h"
#include "text/converter.h"

#define ENCODED_MAX	8

enum boundary { BOUNDARY_GRAPHEME, BOUNDARY_WORD, BOUNDARY_LINE, BOUNDARY_KINDS };

struct icu {
	struct converter_ops converter;
	/* Returns how many bytes it took, which is 0 if EUC-JP lacks @c. */
	size_t (*to_euc_jp)(uint32_t c, uint8_t bytes[ENCODED_MAX]);

	/* To NFC. */
	void (*normalise)(struct chars *text);
	/* An entry for each character and one for the end, true where one starts. Free it. */
	bool *(*boundaries)(enum boundary kind, const uint32_t *text, size_t count);

	bool (*is_letter)(uint32_t c);
	/* A letter of some script other than Latin. */
	bool (*is_non_latin)(uint32_t c);
	/* Adds a word in ASCII letters, as far as ICU can. @letters tell its language. */
	void (*romanise)(const uint32_t *word, size_t count, const struct chars *letters,
			 struct chars *out);

	/* The bidirectional level of each character, and then the paragraph's own. Free it. */
	uint8_t *(*levels)(const uint32_t *paragraph, size_t count);
	/* Puts a line's cells into the order in which they are seen, and mirrors brackets. */
	void (*reorder)(uint32_t *cells, const uint8_t *levels, size_t count);
};

static inline const struct icu *icu(void)
{
	static const struct icu *table;

	if (!table)
		table = plugin_load("icu");

	return table;
}

#endif
