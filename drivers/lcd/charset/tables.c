// SPDX-License-Identifier: GPL-2.0-only
/* Look-ups in the tables that tools/charset/ generates. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "lcd/charset/tables.h"

/* The tables hold a character in 16 bits. The emoji take the keys of the unused surrogates. */
#define FIRST_EMOJI	0x1f300
#define FIRST_SURROGATE	0xd800
#define SURROGATES	0x800
#define NO_KEY		0xffff

struct glyph {
	u16 character;
	u8 shape[DP_GLYPH_HEIGHT];
};

/* Twins are linked in rings; look-alikes in chains. */
struct link {
	u16 character;
	u16 next;
};

/* Characters whose look-alikes are in the same order. @first is a character, not a key. */
struct run {
	u32 first;
	u16 count;
	u16 next;
};

/* The kind of each character of the font from @first on. */
struct kind_start {
	u16 first;
	u16 kind;
};

#include "lcd/charset/generated/font.h"
#include "lcd/charset/generated/likeness.h"

static u16 key_of(u32 c)
{
	if (c - FIRST_EMOJI < SURROGATES)
		return FIRST_SURROGATE + c - FIRST_EMOJI;
	return c - FIRST_SURROGATE < SURROGATES || c > NO_KEY ? NO_KEY : c;
}

static u32 character_of(u32 key)
{
	return key - FIRST_SURROGATE < SURROGATES ? FIRST_EMOJI + key - FIRST_SURROGATE : key;
}

/* For entries that start with their character's key. */
static int compare_character(const void *key, const void *entry)
{
	return *(const u16 *)key - *(const u16 *)entry;
}

static const void *find(u32 c, const void *table, size_t count, size_t size)
{
	u16 key = key_of(c);

	return bsearch(&key, table, count, size, compare_character);
}

static int compare_run(const void *key, const void *entry)
{
	const struct run *run = entry;
	const u32 *c = key;

	return *c < run->first ? -1 : *c >= run->first + run->count;
}

static u32 next_twin(u32 c)
{
	const struct link *link = find(c, twins, ARRAY_SIZE(twins), sizeof(*link));

	return link ? link->next : c;
}

static u8 search_chart(const u16 *chart, u32 c)
{
	unsigned int code;

	if (c < 0x80 && chart[c] == c)
		return c;

	for (code = DP_FIRST_ROM_CODE; code < DP_ROM_CODES; code++)
		if (chart[code] == c)
			return code;
	return 0;
}

u32 dp_rom_character(const struct dp_chart *rom, u8 code)
{
	return rom->characters[code] ?: DP_CHAR_UNKNOWN;
}

u8 dp_rom_code(const struct dp_chart *rom, u32 c)
{
	u32 twin = c;

	do {
		u8 code = search_chart(rom->characters, twin);

		if (code)
			return code;
		twin = next_twin(twin);
	} while (twin != c);
	return 0;
}

const u8 *dp_font_shape(u32 c)
{
	const struct glyph *glyph = find(c, glyphs, ARRAY_SIZE(glyphs), sizeof(*glyph));

	return glyph ? glyph->shape : NULL;
}

/* An empty top row, or else the first of two equal rows, or else an empty one. */
static unsigned int least_needed_row(const u8 *shape)
{
	unsigned int y;

	if (!shape[0])
		return 0;
	for (y = 0; y < DP_GLYPH_HEIGHT - 1; y++)
		if (shape[y] == shape[y + 1])
			return y;
	for (y = 1; y < DP_GLYPH_HEIGHT; y++)
		if (!shape[y])
			return y;
	return DP_GLYPH_HEIGHT / 2;
}

void dp_shape_shorten(u8 shape[DP_GLYPH_HEIGHT])
{
	const unsigned int last = DP_GLYPH_HEIGHT - 1;
	unsigned int y;

	if (!shape[last])
		return;

	y = least_needed_row(shape);
	memmove(shape + y, shape + y + 1, last - y);
	shape[last] = 0;
}

enum dp_kind dp_kind_of(u32 c)
{
	u16 key = key_of(c);
	size_t i = 1;

	while (i < ARRAY_SIZE(kinds) && kinds[i].first <= key)
		i++;
	return kinds[i - 1].kind;
}

static const struct link *find_small_letter(u32 c)
{
	return find(c, small_letters, ARRAY_SIZE(small_letters), sizeof(struct link));
}

bool dp_is_capital(u32 c)
{
	return find_small_letter(c);
}

u32 dp_other_case(u32 c)
{
	const struct link *link = find_small_letter(c);

	if (!link)
		link = find(c, capitals, ARRAY_SIZE(capitals), sizeof(*link));
	return link ? link->next : c;
}

u32 dp_look_alike(u32 c)
{
	const struct link *link = find(c, look_alikes, ARRAY_SIZE(look_alikes), sizeof(*link));
	const struct run *run;

	if (link)
		return character_of(link->next);

	run = bsearch(&c, look_alike_runs, ARRAY_SIZE(look_alike_runs), sizeof(*run), compare_run);
	return run ? character_of(run->next) + c - run->first : '?';
}

bool dp_look_alike_is_unrelated(u32 c)
{
	return find(c, unrelated, ARRAY_SIZE(unrelated), sizeof(*unrelated));
}
