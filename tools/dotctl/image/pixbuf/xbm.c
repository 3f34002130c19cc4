// SPDX-License-Identifier: GPL-2.0-only
/*
 * An XBM is a piece of C, which people edit to suit their sketches:
 *
 *	#define logo_width 16
 *	const int LOGO_HEIGHT = 1;
 *	const uint8_t logo[] PROGMEM = { 0x0f, B11000011 };
 */

#include <string.h>

#include "common/util.h"
#include "image/pixbuf/limits.h"
#include "image/pixbuf/readers.h"

#define COMMENT		"//[^\n]*|/\\*.*?\\*/"
#define SEPARATORS	" \t\r\n,"

/* Returns the first group of the first match, or NULL. */
static char *find(const char *pattern, const char *text)
{
	g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);
	g_autoptr(GMatchInfo) match = NULL;

	return g_regex_match(regex, text, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

/* The last number that the @declarations give to a name which ends in @side. */
static int64_t size_of(const struct file *file, const char *declarations, const char *side)
{
	g_autofree char *pattern = format_string("^.*(?i:%s)[\\s=(]+(\\d{1,9})\\b", side);
	g_autofree char *digits = find(pattern, declarations);

	if (!digits)
		file_refuse(file, format_string("it has no line such as \"#define logo_%s 16\"",
						side));

	return strtol(digits, NULL, 10);
}

static unsigned long next_number(const struct file *file, char **text)
{
	char *start = *text + strspn(*text, SEPARATORS);
	/* Arduino writes binary as B101, and C as 0b101. */
	int prefix = *start == 'B' ? 1 : g_ascii_strncasecmp(start, "0b", 2) ? 0 : 2;
	unsigned long number = strtoul(start + prefix, text, prefix ? 2 : 0);

	if (!**text || *start == '}')
		file_refuse(file, ENDS_EARLY);
	if (*text == start + prefix)
		file_refuse(file, "its array holds more than numbers");

	return number;
}

GdkPixbuf *read_xbm(const struct file *file, struct extent display)
{
	g_autoptr(GRegex) comment = g_regex_new(COMMENT, G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);
	g_autofree char *text = g_regex_replace_literal(comment, (const char *)file->bytes,
							file->size, 0, " ", 0, NULL);
	g_autofree char *declarations = text ? find("^(.*?" XBM_ARRAY ")", text) : NULL;
	g_autofree char *short_type = NULL;
	struct extent pixels;
	unsigned long word = 0;
	GdkPixbuf *pixbuf;
	char *numbers;
	int word_bits;

	if (!declarations)
		file_refuse(file, "it has no array");

	numbers = text + strlen(declarations);
	short_type = find("\\b(short)\\b[\\w\\s]*\\[[^;]*$", declarations);
	word_bits = short_type ? 16 : 8;
	pixels.width = size_of(file, declarations, "width");
	pixels.height = size_of(file, declarations, "height");
	pixbuf = new_pixbuf(file, pixels, false, display);

	/* The lowest bit is leftmost, and a set bit is black. */
	for (int64_t y = 0; y < pixels.height; y++) {
		uint8_t *rgb = gdk_pixbuf_get_pixels(pixbuf) + y * gdk_pixbuf_get_rowstride(pixbuf);

		for (int64_t x = 0; x < pixels.width; x++, rgb += 3) {
			word = x % word_bits ? word >> 1 : next_number(file, &numbers);
			memset(rgb, word & 1 ? 0 : UINT8_MAX, 3);
		}
	}

	return pixbuf;
}
