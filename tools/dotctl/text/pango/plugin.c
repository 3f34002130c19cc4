// SPDX-License-Identifier: GPL-2.0-only
/* Shapes text, breaks it into lines, and draws each. */

#include <pango/pangoft2.h>

#include "common/util.h"
#include "text/pango.h"
#include "text/pango/fonts.h"

/* It has nearly every character, and is drawn on a grid of 16 dots. */
#define DEFAULT_FAMILY	"Unifont"
#define HALF_LIT	128
#define ZERO_WIDTH_SPACE	0x200b

static PangoLayout *layout;
static bool family_given;
static int line_height;

static int choose(const char *font, int size, int usual)
{
	PangoFontDescription *description = pango_font_description_from_string(font ?: "");
	const char *family = pango_font_description_get_family(description);
	gchar **families = g_strsplit(family ?: "", ",", 0);
	PangoContext *context = fonts_open();
	bool installed = true;

	for (gchar **name = families; *name; name++)
		installed &= fonts_have_family(g_strstrip(*name));
	g_strfreev(families);

	family_given = family;
	if (!family)
		pango_font_description_set_family(description, DEFAULT_FAMILY);
	line_height = size ?: PANGO_PIXELS(pango_font_description_get_size(description));
	line_height = MIN(line_height ?: usual, LARGEST_SIZE);
	pango_font_description_set_absolute_size(description, line_height * PANGO_SCALE);

	pango_context_set_font_description(context, description);
	layout = pango_layout_new(context);
	pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
	pango_font_description_free(description);

	return installed ? line_height : 0;
}

/* Arabic and the scripts of South Asia, Burma and Cambodia. Unifont lacks their joined forms. */
static bool needs_shaping(uint32_t c)
{
	return (c >= 0x0600 && c <= 0x0dff) || (c >= 0x0f00 && c <= 0x109f) ||
	       (c >= 0x1780 && c <= 0x17ff);
}

static void add_attribute(PangoAttrList *attributes, PangoAttribute *attribute, size_t start,
			  size_t end)
{
	attribute->start_index = start;
	attribute->end_index = end;
	pango_attr_list_change(attributes, attribute);
}

static bool is_in_unifont(const PangoItem *item)
{
	PangoFontDescription *description = pango_font_describe(item->analysis.font);
	bool found = g_str_has_prefix(pango_font_description_get_family(description), "Unifont");

	pango_font_description_free(description);

	return found;
}

/*
 * Unifont's Arabic gets wrong ligatures from HarfBuzz 6, so it goes without. Unless a font was
 * asked for, the others take @other_size.
 */
static void suit_to_fonts(PangoAttrList *attributes, const GString *text, int other_size)
{
	GList *items = pango_itemize(pango_layout_get_context(layout), text->str, 0, text->len,
				     attributes, NULL);

	for (const GList *link = items; link; link = link->next) {
		const PangoItem *item = link->data;
		PangoAttribute *attribute;

		if (is_in_unifont(item))
			attribute = pango_attr_font_features_new("rlig=0");
		else if (!family_given)
			attribute = pango_attr_size_new_absolute(other_size * PANGO_SCALE);
		else
			continue;
		add_attribute(attributes, attribute, item->offset, item->offset + item->length);
	}
	g_list_free_full(items, (GDestroyNotify)pango_item_free);
}

static void set_text(const struct chars *text, int other_size)
{
	PangoAttrList *attributes = pango_attr_list_new();
	GString *bytes = g_string_new("");

	pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(false));
	for (size_t i = 0; i < text->count; i++) {
		size_t start = bytes->len;

		g_string_append_unichar(bytes, text->at[i]);
		if (!family_given && needs_shaping(text->at[i]))
			add_attribute(attributes, pango_attr_family_new("sans-serif"), start,
				      bytes->len);
	}
	suit_to_fonts(attributes, bytes, other_size);

	pango_layout_set_text(layout, bytes->str, bytes->len);
	pango_layout_set_attributes(layout, attributes);
	pango_attr_list_unref(attributes);
	g_string_free(bytes, true);
}

/* Where a line lies in its strip. */
struct placing {
	int width, height, left, baseline;
};

/* A line is as high as the size. Its baseline moves, or it grows, only for ink that sticks out. */
static struct placing placing_of(PangoLayoutLine *line)
{
	PangoRectangle ink, logical;
	struct placing placing;

	pango_layout_line_get_pixel_extents(line, &ink, &logical);
	placing.left = MAX(-ink.x, 0);
	placing.width = placing.left + MAX(logical.width, ink.x + ink.width);
	placing.height = MAX(line_height, ink.height);
	placing.baseline = line_height * -logical.y / MAX(logical.height, 1);
	placing.baseline = MIN(placing.baseline, placing.height - ink.height - ink.y);
	placing.baseline = MAX(placing.baseline, -ink.y);

	return placing;
}

static struct strip draw_line(PangoLayoutLine *line)
{
	struct placing placing = placing_of(line);
	struct strip strip = { dots_dark(placing.width, placing.height),
			       line->resolved_dir == PANGO_DIRECTION_RTL };
	FT_Bitmap bitmap = {
		.rows = placing.height,
		.width = placing.width,
		.pitch = placing.width,
		.buffer = allocate(placing.width, placing.height),
		.num_grays = 256,
		.pixel_mode = FT_PIXEL_MODE_GRAY,
	};

	pango_ft2_render_layout_line(&bitmap, line, placing.left, placing.baseline);
	for (size_t i = 0; i < (size_t)placing.width * placing.height; i++)
		strip.dots.lit[i] = bitmap.buffer[i] >= HALF_LIT;
	free(bitmap.buffer);

	return strip;
}

static bool needs_lower_lines(const struct text_box *box)
{
	int count = pango_layout_get_line_count(layout), height = 0;

	for (const GSList *link = pango_layout_get_lines_readonly(layout); link; link = link->next)
		height += placing_of(link->data).height;

	return height > count * line_height && (box->has_neighbours || height > box->height);
}

/* Marks above and below take more room than a font's size. A quarter less is still legible. */
static void lay_out(const struct chars *text, const struct text_box *box)
{
	int other_size = line_height;

	pango_layout_set_width(layout, box->width ? box->width * PANGO_SCALE : -1);
	do {
		set_text(text, other_size);
		other_size -= howmany(line_height, 16);
	} while (!family_given && other_size >= line_height * 3 / 4 && needs_lower_lines(box));
}

/* For each character, whether it is within a word that the layout has had to split. Free it. */
static bool *find_split_words(const PangoLogAttr *places, size_t count)
{
	const char *bytes = pango_layout_get_text(layout), *seen = bytes;
	bool *is_split = allocate(count + 1, sizeof(*is_split));
	const GSList *lines = pango_layout_get_lines_readonly(layout);
	size_t start = 0;

	for (const GSList *link = lines; link; link = link->next) {
		const char *first = bytes + ((const PangoLayoutLine *)link->data)->start_index;

		start += g_utf8_pointer_to_offset(seen, first);
		seen = first;
		if (is_split[start])
			continue;
		for (size_t i = start; i && !places[i].is_line_break; i--)
			is_split[i] = true;
		for (size_t i = start; start && i < count && !places[i].is_line_break; i++)
			is_split[i] = true;
	}

	return is_split;
}

/* Pango gives a word that it must split a new line first, and so wastes the rest of the last. */
static void start_split_words_in_place(const struct chars *text, const struct text_box *box)
{
	const PangoLogAttr *places = pango_layout_get_log_attrs_readonly(layout, NULL);
	bool *is_split = find_split_words(places, text->count);
	struct chars loose = { 0 };

	for (size_t i = 0; i < text->count; i++) {
		if (is_split[i] && places[i].is_cursor_position && text->at[i] != ' ' &&
		    text->at[i] != '\n')
			chars_add(&loose, ZERO_WIDTH_SPACE);
		chars_add(&loose, text->at[i]);
	}
	if (loose.count > text->count)
		lay_out(&loose, box);
	free(loose.at);
	free(is_split);
}

static struct strips draw(const struct chars *text, const struct text_box *box)
{
	struct strips strips = { .cell_width = howmany(line_height, 2) };
	/* Better to lose the tails of a line than all of it. */
	int count, first, overhang = line_height / 8;

	lay_out(text, box);
	if (box->width)
		start_split_words_in_place(text, box);
	count = pango_layout_get_line_count(layout);

	for (int i = 0; i < count; i++) {
		int index = box->keep_last ? count - 1 - i : i;

		strips.needed_height += placing_of(pango_layout_get_line(layout, index)).height;
		if (!i || strips.needed_height <= box->height + overhang)
			strips.count++;
	}

	strips.has_left_out = strips.count < (size_t)count;
	first = box->keep_last ? count - (int)strips.count : 0;
	strips.at = allocate(strips.count, sizeof(*strips.at));
	for (size_t i = 0; i < strips.count; i++)
		strips.at[i] = draw_line(pango_layout_get_line(layout, first + (int)i));

	return strips;
}

const struct pango pango_plugin = { choose, fonts_have_family, fonts_cover, draw };
