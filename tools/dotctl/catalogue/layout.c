// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "catalogue/layout.h"
#include "common/util.h"
#include "common/words.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8

/* If one side is given, the other is at its largest. */
static int side_in_dots(const struct values *values, const char *side)
{
	return (int)value_number(values, side, parameter_of_overlay(values->overlay, side)->spans->most);
}

static void read_dots(const struct values *values, struct layout *layout)
{
	const struct model *model = values->overlay->model;
	bool given = value_is_set(values, "width") || value_is_set(values, "height");

	layout->width = given ? side_in_dots(values, "width") : model->width;
	layout->height = given ? side_in_dots(values, "height") : model->height;
}

static char *check_ram(const struct values *values, const struct layout *layout)
{
	uint32_t screen = layout->width / NBBY * layout->height;

	if (value_number(values, "ram", screen) >= screen)
		return NULL;

	return values_blame(values, "ram", "%dx%d dots need at least %u bytes", layout->width,
			    layout->height, screen);
}

/* For a character display, whose size is the line's to give. */
static char *check_characters(const struct values *values)
{
	bool two_halves = value_is_set(values, "pin_en2");
	uint32_t columns = value_number(values, "display_width", 0);
	uint32_t rows = value_number(values, "display_height", 1);
	uint32_t most = CELLS_PER_CONTROLLER * (1 + two_halves) / rows;
	bool could_grow = !two_halves && rows == TWO_HALVES &&
			  parameter_of_overlay(values->overlay, "pin_en2");

	if (two_halves && rows != TWO_HALVES)
		return values_blame(values, "pin_en2", "it needs rows=%d", TWO_HALVES);
	if (columns > most)
		return values_blame(values, "display_width",
				    "with %u rows the columns must be 1 to %u%s", rows, most,
				    could_grow ? ", or up to twice that with pin_en2" : "");
	if (value_is_set(values, "linear_row") && (columns != 16 || rows != 1))
		return values_blame(values, "linear_row", "it is only for columns=16,rows=1");

	return NULL;
}

static struct layout with_font(const struct values *values, struct layout layout,
			       const struct font *font)
{
	int spacing = font->spacing * (int)value_number(values, "spacing", 0);

	layout.font = font;
	layout.cell_width = font->width + spacing;
	layout.cell_height = font->rows ? layout.height / font->rows : font->pitch ?: GLYPH_HEIGHT;
	if (!font->width || layout.width == values->overlay->model->character_width)
		layout.cell_width = GLYPH_WIDTH;

	if (font->width) {
		layout.columns = layout.width / layout.cell_width / font->step * font->step;
		layout.rows = font->rows ?: MAX(layout.height / layout.cell_height, 1);
		return layout;
	}

	layout.columns = (int)value_number(values, "display_width", 0);
	layout.rows = (int)value_number(values, "display_height", 0);
	if (layout.rows * layout.cell_height > layout.height)
		layout.cell_width = layout.cell_height = 0;

	return layout;
}

static bool has_the_size(const struct values *values, const struct layout *layout)
{
	uint32_t columns = layout->columns, rows = layout->rows;

	return value_number(values, "display_width", columns) == columns &&
	       value_number(values, "display_height", rows) == rows;
}

static char *take_named_font(const struct values *values, struct layout *layout)
{
	const struct font *fonts = values->overlay->model->fonts, *font = fonts;

	while (strcmp(font->name, value_text(values, "font")))
		font++;
	if (font->is_drawn && !layout->width)
		return values_blame(values, "font", "it needs width or height");

	*layout = with_font(values, *layout, font);
	/* A character display's size is that of its own font, whichever is in use. */
	if (!fonts->width || has_the_size(values, layout))
		return NULL;

	return values_blame(values, "font", "it gives columns=%d,rows=%d, and the line says otherwise",
			    layout->columns, layout->rows);
}

/* On a graphic display the controller's own letters touch, so drawn ones are better if they fit. */
static void take_character_font(const struct values *values, struct layout *layout)
{
	const struct model *model = values->overlay->model;
	bool is_graphic = layout->width && layout->width != model->character_width;

	*layout = with_font(values, *layout, model->fonts);
	for (const struct font *font = model->fonts; is_graphic && font->name; font++) {
		struct layout tried = with_font(values, *layout, font);

		if (font->is_drawn && has_the_size(values, &tried))
			*layout = tried;
	}
}

static char *no_such_grid(const struct values *values, const struct layout *layout)
{
	struct words grids = { 0 };
	char *list, *trouble;

	for (const struct font *font = values->overlay->model->fonts; font->name; font++) {
		struct layout tried = with_font(values, *layout, font);
		char *grid = format_string("%dx%d", tried.columns, tried.rows);

		if (!words_have(&grids, grid))
			words_add(&grids, "%s", grid);
		free(grid);
	}
	list = words_join(&grids, " ");
	trouble = format_string("no font of the %s has that size: columns x rows must be one of: %s",
				values->overlay->model->name, list);
	words_free(&grids);
	free(list);

	return trouble;
}

static char *take_font_by_size(const struct values *values, struct layout *layout)
{
	for (const struct font *font = values->overlay->model->fonts; font->name; font++) {
		*layout = with_font(values, *layout, font);
		if (has_the_size(values, layout))
			return NULL;
	}

	return no_such_grid(values, layout);
}

char *layout_read(const struct values *values, struct layout *layout)
{
	bool is_character_display = !values->overlay->model->fonts->width;
	char *trouble;

	read_dots(values, layout);
	trouble = is_character_display ? check_characters(values) : check_ram(values, layout);
	if (trouble)
		return trouble;
	if (value_is_given(values, "font"))
		return take_named_font(values, layout);
	if (!is_character_display)
		return take_font_by_size(values, layout);

	take_character_font(values, layout);

	return NULL;
}
