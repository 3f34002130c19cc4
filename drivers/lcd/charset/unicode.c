// SPDX-License-Identifier: GPL-2.0-only
/* How many cells a character takes, and how marks join their letters. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "lcd/charset/unicode.h"

struct range {
	u32 first;
	u32 last;
};

/* Sorted by mark, then base. */
struct composition {
	u16 mark;
	u16 base;
	u16 result;
};

/* The cells of @character are a part of expansion_cells[]. */
struct expansion {
	u32 character;
	u16 start;
	u16 count;
};

#include "lcd/charset/generated/unicode.h"

static int compare_range(const void *key, const void *element)
{
	const struct range *range = element;
	const u32 *c = key;

	return *c < range->first ? -1 : *c > range->last;
}

static int compare_composition(const void *key, const void *element)
{
	const struct composition *a = key, *b = element;

	return a->mark != b->mark ? a->mark - b->mark : a->base - b->base;
}

static int compare_expansion(const void *key, const void *element)
{
	const struct expansion *expansion = element;
	const u32 *c = key;

	return *c < expansion->character ? -1 : *c > expansion->character;
}

u32 dp_unicode_compose(u32 base, u32 mark)
{
	const struct composition key = { .mark = mark, .base = base };
	const struct composition *found;

	if (key.mark != mark || key.base != base)
		return 0;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(*found),
			compare_composition);
	return found ? found->result : 0;
}

bool dp_unicode_is_zero_width(u32 c)
{
	return bsearch(&c, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), compare_range);
}

/* These blocks hold every emoji that can be joined to another, and no letter. */
bool dp_unicode_is_pictograph(u32 c)
{
	return (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f300 && c <= 0x1faff);
}

unsigned int dp_unicode_expand(u32 c, u32 *out)
{
	const struct expansion *found;
	unsigned int i;

	found = bsearch(&c, expansions, ARRAY_SIZE(expansions), sizeof(*found), compare_expansion);
	if (!found) {
		out[0] = c;
		return 1;
	}

	for (i = 0; i < found->count; i++)
		out[i] = expansion_cells[found->start + i];
	return found->count;
}
