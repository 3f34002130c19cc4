// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common/util.h"
#include "display/display.h"
#include "display/losses.h"
#include "panel/framebuffer.h"
#include "screen/charset.h"
#include "screen/terminal.h"

struct display display_preview(const struct module *module, int top)
{
	if (top >= module->rows)
		errx(EXIT_USAGE, "there is no row %d: the rows are 0 to %d", top, module->rows - 1);

	return (struct display){ .module = *module, .top = top, .lcd.last_character = UINT32_MAX,
				 .charset = charset_new(module->rom, module->width) };
}

struct display display_open(const struct panel *panel, int top)
{
	struct module module = module_of_panel(panel);
	struct display display = display_preview(&module, top);

	display.lcd = lcd_open(panel);

	return display;
}

void display_close(struct display *display)
{
	free(display->charset);
}

static int first_row(const struct display *display)
{
	return display->top == WHOLE_PANEL ? 0 : display->top;
}

static int row_pitch(const struct display *display)
{
	return display->module.height / display->module.rows;
}

int display_columns(const struct display *display)
{
	return display->module.columns;
}

int display_width(const struct display *display)
{
	return display->module.width;
}

int display_rows(const struct display *display)
{
	return display->module.rows - first_row(display);
}

int display_height(const struct display *display)
{
	return display->module.height - first_row(display) * row_pitch(display);
}

bool display_takes_unicode(const struct display *display)
{
	return display->lcd.last_character == UINT32_MAX;
}

static bool keeps_other_rows(const struct display *display)
{
	return display->lcd.panel && display->top != WHOLE_PANEL;
}

/* The whole grid, with what is to stay on it. The caller frees the cells. */
static struct page kept_page(const struct display *display)
{
	struct page page;

	if (keeps_other_rows(display) && lcd_read(display->lcd.panel, &page)) {
		if (page.columns == display->module.columns && page.rows == display->module.rows)
			return page;
		/* Someone has changed the font meanwhile. */
		free(page.cells);
	}

	return page_blank(display->module.columns, display->module.rows);
}

struct chars display_cells_beside(const struct display *display, int count)
{
	struct page page = kept_page(display);
	struct chars cells = { 0 };

	for (int row = 0; row < page.rows; row++)
		if (row < first_row(display) || row >= first_row(display) + count)
			chars_append(&cells, page_row(&page, row), page.columns);
	free(page.cells);

	return cells;
}

/* Gives the dots of an earlier dotctl text, if that drew and is still what shows. */
static bool read_drawn_text(const struct display *display, struct dots *dots)
{
	const struct panel *panel = display->lcd.panel;
	struct framebuffer fb;
	bool found;

	if (!keeps_other_rows(display) || !display->module.width || lcd_is_shown(panel) ||
	    access(panel->fb, R_OK | W_OK))
		return false;

	fb = framebuffer_open(panel, O_RDONLY);
	found = framebuffer_read_text(&fb, dots);
	close(fb.fd);

	return found;
}

static struct dots page_on_grid(const struct display *display, const struct page *page)
{
	struct dots dots = dots_dark(display->module.width, page->rows * row_pitch(display));

	draw_page(&dots, page, dots.width / page->columns, row_pitch(display));

	return dots;
}

static void paste(struct dots *whole, const struct dots *part, int top)
{
	int height = MIN(part->height, whole->height - top);

	memcpy(dot_at(whole, 0, top), part->lit, (size_t)height * whole->width * sizeof(bool));
}

static struct dots kept_dots(const struct display *display)
{
	struct dots whole, rows;
	struct page page;

	if (read_drawn_text(display, &whole))
		return whole;

	whole = dots_dark(display->module.width, display->module.height);
	page = kept_page(display);
	rows = page_on_grid(display, &page);
	paste(&whole, &rows, 0);
	free(rows.lit);
	free(page.cells);

	return whole;
}

void display_dots(struct display *display, const struct dots *dots)
{
	int pitch = row_pitch(display), top = first_row(display) * pitch;
	struct dots rows = dots_dark(dots->width, roundup(dots->height, pitch));
	struct dots whole = kept_dots(display);

	paste(&rows, dots, 0);
	paste(&whole, &rows, top);
	if (display->lcd.panel) {
		struct framebuffer fb = framebuffer_open(display->lcd.panel, O_WRONLY);

		framebuffer_show_text(&fb, &whole);
		close(fb.fd);
	} else {
		print_dots(&whole);
		fflush(stdout);
	}
	report_losses();

	free(whole.lit);
	free(rows.lit);
}

/* The whole grid as it will show. The caller frees the cells. */
static struct page foresee(struct display *display, const struct page *page)
{
	size_t count = (size_t)page->columns * page->rows;
	struct page whole = kept_page(display);
	uint32_t *cells = page_row(&whole, first_row(display));

	for (size_t i = 0; i < count; i++)
		cells[i] = page->cells[i] <= display->lcd.last_character ? page->cells[i] : '?';
	charset_show(display->charset, whole.cells, (size_t)whole.columns * whole.rows);
	for (size_t i = 0; i < count; i++)
		if (cells[i] == '?' && page->cells[i] != '?' && page->cells[i] != U'？')
			note_loss(page->cells[i]);

	return whole;
}

/* A write to the text device would bring back all its rows, in place of the drawn ones. */
static void send_page(struct display *display, const struct page *page)
{
	struct dots dots;

	if (!read_drawn_text(display, &dots)) {
		lcd_show_at(&display->lcd, page, display->top);
		return;
	}

	free(dots.lit);
	dots = page_on_grid(display, page);
	display_dots(display, &dots);
	free(dots.lit);
}

void display_page(struct display *display, const struct page *page)
{
	const struct chars cells = { page->cells, (size_t)page->columns * page->rows, 0 };
	struct page whole = { 0 };

	if (!display->lcd.panel || !chars_are_ascii(&cells))
		whole = foresee(display, page);

	if (display->lcd.panel) {
		send_page(display, page);
	} else {
		print_page(&whole);
		fflush(stdout);
	}
	report_losses();
	free(whole.cells);
}

struct canvas display_canvas(const struct display *display, int rows)
{
	const struct module *module = &display->module;

	if (!module->width)
		return canvas_of_cells(module->columns, rows, !display_takes_unicode(display));

	return canvas_of_dots(module->width, rows * row_pitch(display),
			      MAX(module->width / module->columns, 1), row_pitch(display));
}

void display_show_canvas(struct display *display, const struct canvas *canvas)
{
	if (canvas->dots.lit)
		display_dots(display, &canvas->dots);
	else
		display_page(display, &canvas->page);
}
