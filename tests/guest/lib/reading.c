// SPDX-License-Identifier: GPL-2.0-only
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "guest.h"
#include "reading.h"

#define FIRST_GLYPH	0xe000
#define WIDE_MAX	2048

static const struct {
	wchar_t character;
	const char *shape;
} meanings[] = {
	{ L'\\', "#.... #.... .#... ..#.. ...#. ....# ....# ....." },
	{ L'~', "..... ..... .#... #.#.# ...#. ..... ..... ....." },
	{ L'°', ".##.. #..#. #..#. .##.. ..... ..... ..... ....." },
	{ L'å', "..#.. .#.#. ..#.. .#### #...# #..## .##.# ....." },
	{ L'æ', "..... ..... ##.#. ..#.# .#### #.#.. .#.## ....." },
	{ L'é', "...#. ..#.. .###. #...# ##### #.... .###. ....." },
	{ L'ó', "...#. ..#.. ..... .###. #...# #...# .###. ....." },
	{ L'ø', "..... ..... .#### #..## #.#.# ##..# ####. ....." },
	{ L'ć', "...#. ..#.. ..... .#### #.... #.... .#### ....." },
	{ L'ł', ".##.. ..#.. ..##. .##.. ..#.. ..#.. .###. ....." },
	{ L'ş', "..... .###. #.... .###. ....# ####. ..#.. .##.." },
	/* On glass of seven rows. */
	{ L'ş', ".###. #.... .###. ....# ####. ..#.. .##.. ....." },
	{ L'ż', "..#.. ..... ##### ...#. ..#.. .#... ##### ....." },
	{ L'Б', "####. #.... #.... ####. #...# #...# ####. ....." },
	{ L'€', "..### .#... ####. .#... ####. .#... ..### ....." },
	{ L'☀', "..... #.#.# .###. ##### .###. #.#.# ..... ....." },
	{ L'🌡', "..#.. .#.#. .#.#. .###. ##### ##### .###. ....." },
	{ L'ｱ', "##### ....# ..#.# ..##. ..#.. ..#.. ##... ....." },
};

static char *dot_of(char *shape, int x, int y)
{
	return &shape[y * (SHAPE_WIDTH + 1) + x];
}

const char *shape_in_slot(struct panel *panel, int slot)
{
	char *shape = format_text(SHAPE_BLANK);
	const char *line = glass_line(panel, "glyph", slot);
	char *rest;

	if (!line)
		give_up("%s has no glyph %d", panel->name, slot);
	assert_int_equal(strtol(line, &rest, 10), slot);
	for (int y = 0; y < SHAPE_HEIGHT; y++) {
		long dots = strtol(rest, &rest, 16);

		for (int x = 0; x < SHAPE_WIDTH; x++)
			if (dots >> (SHAPE_WIDTH - 1 - x) & 1)
				*dot_of(shape, x, y) = '#';
	}
	return shape;
}

const char *shape_in_picture(const struct picture *picture, int x, int y)
{
	char *shape = format_text(SHAPE_BLANK);

	for (int down = 0; down < SHAPE_HEIGHT; down++)
		for (int across = 0; across < SHAPE_WIDTH; across++)
			if (picture->lit[y + down][x + across])
				*dot_of(shape, across, down) = '#';
	return shape;
}

wchar_t shape_meaning(const char *shape)
{
	for (size_t i = 0; i < sizeof(meanings) / sizeof(*meanings); i++)
		if (!strcmp(shape, meanings[i].shape))
			return meanings[i].character;
	return 0;
}

void assert_reads(struct panel *panel, const char *rows)
{
	wchar_t seen[WIDE_MAX];

	wcscpy(seen, to_wide(glass_rows(panel)));
	for (wchar_t *cell = seen; *cell; cell++) {
		int slot = (int)*cell - FIRST_GLYPH;

		if (slot >= 0 && slot < GLYPH_SLOTS)
			*cell = shape_meaning(shape_in_slot(panel, slot)) ?: *cell;
	}
	assert_string_equal(to_utf8(seen), rows);
	assert_int_equal(glass_number(panel, "on"), 1);
}

void assert_sysfs_text(struct panel *panel, const char *rows)
{
	char *text = format_text("%s\n", panel_attribute(panel, "text")), *end = text;

	for (const char *byte = text; *byte; byte++) {
		while (*byte == '\n' && end > text && end[-1] == ' ')
			end--;
		*end++ = *byte;
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	assert_string_equal(text, rows);
}

void panel_choose(struct panel *panel, const char *setting, const char *value)
{
	const char *path = panel_file(panel, setting);

	if (!strcmp(file_read(path), value))
		return;
	file_write(path, value);
	assert_string_equal(file_read(path), value);
	panel_sync(panel);
}

/* The guest has no locales, but these two encodings are built into the C library. */
static void convert(const char *from, const void *in, size_t in_size, const char *to, void *out,
		    size_t out_size)
{
	iconv_t converter = iconv_open(to, from);
	char *source = (char *)in, *target = out;

	assert_int_not_equal((intptr_t)converter, -1);
	assert_int_equal(iconv(converter, &source, &in_size, &target, &out_size), 0);
	iconv_close(converter);
}

const wchar_t *to_wide(const char *text)
{
	static wchar_t wide[WIDE_MAX];

	convert("UTF-8", text, strlen(text) + 1, "WCHAR_T", wide, sizeof(wide));
	return wide;
}

const char *to_utf8(const wchar_t *text)
{
	char bytes[WIDE_MAX];

	convert("WCHAR_T", text, (wcslen(text) + 1) * sizeof(*text), "UTF-8", bytes, sizeof(bytes));
	return format_text("%s", bytes);
}
