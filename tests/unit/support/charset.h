/* SPDX-License-Identifier: GPL-2.0-only */
/* A character generator's state, fed with rows of text. */
#ifndef DOTPANEL_TESTS_SUPPORT_CHARSET_H
#define DOTPANEL_TESTS_SUPPORT_CHARSET_H

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>
#include <uchar.h>

#include <linux/kernel.h>

#include "drivers/controllers/generated/charts.h"
#include "drivers/lcd/charset/tables.h"

#include <cmocka.h>

struct generator {
	struct dp_charset charset;
	struct dp_slots slots;
	struct dp_view view;
	struct dp_text text;
};

/* The one generator, made new. */
struct generator *generator_with(const struct dp_chart *rom, u8 slots);
/* Encodes one row, and returns it as it is shown. */
const char *generator_show(struct generator *generator, const char32_t *row);
/* The shape in the slot of a cell, which must have one. */
const u8 *generator_shape(const struct generator *generator, unsigned int cell);

/* Makes @view one row. U+F000 + n stands for ROM code n. */
void fill_row(struct dp_view *view, const char32_t *row);
/* As dp_charset_utf8() has it, without the last newline. */
const char *printed(const struct dp_view *view);

#endif
