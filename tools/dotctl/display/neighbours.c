// SPDX-License-Identifier: GPL-2.0-only

#include "catalogue/layout.h"
#include "common/util.h"
#include "display/neighbours.h"

/* How sysfs writes a program's glyphs. */
#define FIRST_GLYPH	0xe000
#define GLYPHS		8

/* Gives no rows if there is no text around. The caller frees the cells. */
static struct page text_in_sight(const struct display *display)
{
	struct page page = { 0 };

	if (display->lcd.panel && (display->place.has_area || display->place.has_row))
		lcd_read(display->lcd.panel, &page);

	return page;
}

static bool contains(struct box box, int column, int row)
{
	return column >= box.left && column < box.left + box.width && row >= box.top &&
	       row < box.top + box.height;
}

/* For a row of the panel. A module with more cells than one controller holds has two. */
static int half_of(const struct module *module, int row)
{
	bool has_halves = !module->width && module->columns * module->rows > CELLS_PER_CONTROLLER;

	return has_halves && row >= module->rows / 2;
}

int display_end_of_half(const struct display *display, int row)
{
	int top = display->box.top, half = half_of(&display->module, top + row);

	while (row < display_rows(display) && half_of(&display->module, top + row) == half)
		row++;

	return row;
}

/* A program's glyph takes a slot, as each of these letters does, which no ROM has. */
static uint32_t as_character(uint32_t cell)
{
	return cell - FIRST_GLYPH < GLYPHS ? U"ĆĈČĜĞŁŚŠ"[cell - FIRST_GLYPH] : cell;
}

struct chars display_cells_beside(const struct display *display, int rows, int first, int end)
{
	int first_half = half_of(&display->module, display->box.top + first);
	int last_half = half_of(&display->module, display->box.top + end - 1);
	struct page page = text_in_sight(display);
	struct box own = display->replaced;
	struct chars cells = { 0 };

	if (display->reach == REACH_ROWS)
		own.height = MAX(rows, display->rows_shown);

	for (int row = 0; row < page.rows; row++) {
		int half = half_of(&display->module, row);

		for (int column = 0; column < page.columns; column++)
			if ((half == first_half || half == last_half) &&
			    !contains(own, column, row))
				chars_add(&cells, as_character(page_row(&page, row)[column]));
	}
	chars_append(&cells, display->reserved.at, display->reserved.count);
	free(page.cells);

	return cells;
}

/* Dots that go on from the display's first row are taken for what it drew the last time. */
static bool row_is_taken(const struct page *page, struct box box, int row)
{
	if (box.top + row >= page->rows)
		return false;

	for (int column = box.left; column < MIN(box.left + box.width, page->columns); column++) {
		uint32_t cell = page_row(page, box.top + row)[column];

		if (cell != ' ' &&
		    (cell != OBJECT_MARK || page_row(page, box.top)[column] != cell))
			return true;
	}

	return false;
}

int display_free_rows(const struct display *display, int rows)
{
	struct page page = text_in_sight(display);

	while (rows < display_rows(display) && !row_is_taken(&page, display->box, rows))
		rows++;
	free(page.cells);

	return MIN(rows, display_rows(display));
}
