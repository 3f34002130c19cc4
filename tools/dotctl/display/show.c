// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "common/util.h"
#include "common/wait.h"
#include "display/losses.h"
#include "display/neighbours.h"
#include "display/show.h"
#include "panel/escapes.h"
#include "panel/framebuffer.h"
#include "screen/charset.h"
#include "screen/terminal.h"

/* A write with more dots may reach the driver in two parts. */
#define DOTS_IN_ONE_PART	14000

/* All that one call shows. */
struct scene {
	const struct piece *pieces;
	size_t count;
	struct page page;	/* the characters of them all, and CELL_OF_DOTS for the others */
	struct page seen;	/* the same as the module will show them */
	bool has_dots;
};

static struct box cells_of(const struct display *display, const struct piece *piece)
{
	const struct canvas *canvas = &piece->canvas;
	struct box box = { piece->column, piece->row, canvas->page.columns, canvas->page.rows };

	if (canvas->dots.lit) {
		box.width = howmany(canvas->dots.width, display->cell_width);
		box.height = howmany(canvas->dots.height, display->cell_height);
	}
	box.width = MIN(box.width, display_columns(display) - box.left);
	box.height = MIN(box.height, display_rows(display) - box.top);

	return box;
}

static int rows_taken(const struct display *display, const struct piece *pieces, size_t count)
{
	int rows = 1;

	if (display->reach != REACH_ROWS)
		return display_rows(display);

	for (size_t i = 0; i < count; i++)
		rows = MAX(rows, pieces[i].row + cells_of(display, &pieces[i]).height);

	return rows;
}

static struct scene scene_of(const struct display *display, const struct piece *pieces,
			     size_t count, int rows)
{
	struct scene scene = { pieces, count, .page = page_blank(display_columns(display), rows) };

	for (size_t i = 0; i < count; i++) {
		const struct canvas *canvas = &pieces[i].canvas;
		struct box box = cells_of(display, &pieces[i]);

		for (int y = 0; y < box.height; y++)
			for (int x = 0; x < box.width; x++)
				page_row(&scene.page, box.top + y)[box.left + x] =
					canvas->dots.lit ? CELL_OF_DOTS :
							   page_row(&canvas->page, y)[x];
		scene.has_dots |= !!canvas->dots.lit;
	}

	return scene;
}

/* The rows from @first to before @end share their glyph slots. */
static void add_as_shown(struct chars *cells, struct display *display, const struct page *page,
			 int first, int end)
{
	struct chars beside = display_cells_beside(display, page->rows, first, end);
	size_t start = cells->count;

	for (const uint32_t *cell = page_row(page, first); cell < page_row(page, end); cell++)
		chars_add(cells, *cell > display->lcd.last_character ? '?' : *cell ?: ' ');
	chars_append(cells, beside.at, beside.count);
	charset_show(display->charset, cells->at + start, cells->count - start);
	cells->count -= beside.count;
	free(beside.at);
}

/* The page as the module will show it, noting what it loses. The caller frees the cells. */
static struct page foresee(struct display *display, const struct page *page)
{
	struct chars cells = { 0 };

	for (int first = 0, end; first < page->rows; first = end) {
		end = clamp(display_end_of_half(display, first), first + 1, page->rows);
		add_as_shown(&cells, display, page, first, end);
	}
	for (size_t i = 0; i < cells.count; i++)
		if (cells.at[i] == '?' && page->cells[i] != '?' && page->cells[i] != U'？')
			note_loss(page->cells[i]);

	return (struct page){ page->columns, page->rows, cells.at };
}

/* The panel's grid with nothing on it but @page, in its place. The caller frees the cells. */
static struct page whole_page(const struct display *display, const struct page *page)
{
	struct page whole = page_blank(display->module.columns, display->module.rows);

	for (int y = 0; y < page->rows; y++)
		for (int x = 0; x < page->columns; x++)
			page_row(&whole, display->box.top + y)[display->box.left + x] =
				page_row(page, y)[x];

	return whole;
}

/* The same as a picture, with the scene's dots. The caller frees them. */
static struct dots whole_picture(const struct display *display, const struct scene *scene)
{
	struct dots whole = dots_dark(display->module.width, display->module.height);
	struct page page = whole_page(display, &scene->seen);

	draw_page(&whole, &page, display->cell_width, display->cell_height);
	for (size_t i = 0; i < scene->count; i++) {
		const struct piece *piece = &scene->pieces[i];

		draw_dots(&whole, (display->box.left + piece->column) * display->cell_width,
			  (display->box.top + piece->row) * display->cell_height,
			  &piece->canvas.dots);
	}
	free(page.cells);

	return whole;
}

static void preview(const struct display *display, const struct scene *scene)
{
	if (scene->has_dots) {
		struct dots dots = whole_picture(display, scene);

		print_dots(&dots);
		free(dots.lit);
	} else {
		struct page page = whole_page(display, &scene->seen);

		print_page(&page);
		free(page.cells);
	}
	fflush(stdout);
}

/* The rows down to the last that has something on it. */
static int rows_in_use(const struct display *display, const struct scene *scene)
{
	int rows = 0;

	for (int i = 0; i < scene->page.columns * scene->page.rows; i++)
		if (scene->page.cells[i] != ' ' && scene->page.cells[i] != CELL_OF_DOTS)
			rows = i / scene->page.columns + 1;

	for (size_t i = 0; i < scene->count; i++) {
		const struct piece *piece = &scene->pieces[i];
		int height = dots_inked_height(&piece->canvas.dots);

		if (height)
			rows = MAX(rows, piece->row + display_rows_of(display, height));
	}

	return rows;
}

static void add_inverted(struct chars *out, const struct display *display,
			 const struct scene *scene)
{
	struct dots whole = whole_picture(display, scene);
	struct dots own = dots_dark(display_width(display),
				    display_height_of(display, scene->page.rows));

	draw_dots(&own, -display->box.left * display->cell_width,
		  -display->box.top * display->cell_height, &whole);
	dots_invert(&own);
	escape_dots(out, 0, 0, &own);
	free(own.lit);
	free(whole.lit);
}

static void add_scene(struct chars *out, const struct display *display, const struct scene *scene)
{
	if (scene->has_dots && display->follows_invert &&
	    panel_read_number(display->lcd.panel, "invert")) {
		add_inverted(out, display, scene);
		return;
	}

	escape_page(out, 0, 0, &scene->page);
	for (size_t i = 0; i < scene->count; i++) {
		const struct piece *piece = &scene->pieces[i];

		if (piece->canvas.dots.lit)
			escape_dots(out, piece->column, piece->row, &piece->canvas.dots);
	}
}

/* As a form feed and an echo would: it undoes a shift, and leaves the cursor for the next line. */
static void add_whole(struct chars *out, const struct display *display, const struct scene *scene)
{
	int rows = rows_in_use(display, scene);

	if (!scene->has_dots || display_width(display) * display_height(display) < DOTS_IN_ONE_PART)
		chars_add(out, '\f');
	if (scene->has_dots)
		escape_area(out, display->box, false);
	add_scene(out, display, scene);
	if (scene->has_dots)
		escape_plain(out);
	escape_cursor_below(out, rows);
}

/* A popup is named once for each message, so that a newer one stays above it while it moves. */
static void add_area(struct chars *out, const struct display *display, int rows)
{
	struct box box = display->box;

	box.height = rows;
	if (!display->is_raised || !display->place.popup_us)
		escape_area(out, box, display->place.popup_us);
}

static void note_shown(struct display *display)
{
	if (display->place.popup_us && !display->is_raised)
		display->popup_end_us = now_us() + display->place.popup_us;
	display->is_raised = true;
}

static bool is_whole(const struct display *display)
{
	return display->reach == REACH_WHOLE && !display->place.popup_us;
}

static void send_scene(const struct display *display, const struct scene *scene)
{
	struct chars out = { 0 };

	if (is_whole(display)) {
		add_whole(&out, display, scene);
	} else if (display->lcd.has_areas) {
		add_area(&out, display, scene->page.rows);
		add_scene(&out, display, scene);
	} else {
		escape_page(&out, display->box.left, display->box.top, &scene->page);
	}
	lcd_send(&display->lcd, &out);
	free(out.at);
}

static void send_to_framebuffer(const struct display *display, const struct scene *scene)
{
	struct framebuffer fb = framebuffer_open(display->lcd.panel, O_WRONLY);
	struct dots dots = whole_picture(display, scene);

	framebuffer_show(&fb, &dots);
	free(dots.lit);
	close(fb.fd);
}

void display_show(struct display *display, const struct piece *pieces, size_t count)
{
	int rows = rows_taken(display, pieces, count);
	/* A popup gives back by itself the rows that it no longer needs. */
	int blanked = display->place.popup_us ? 0 : MIN(display->rows_shown, display_rows(display));
	struct scene scene = scene_of(display, pieces, count, MAX(rows, blanked));

	scene.seen = foresee(display, &scene.page);
	if (!display->lcd.panel)
		preview(display, &scene);
	else if (scene.has_dots && !display->holds_dots)
		send_to_framebuffer(display, &scene);
	else
		send_scene(display, &scene);
	note_shown(display);
	display->rows_shown = rows;
	report_losses();

	free(scene.seen.cells);
	free(scene.page.cells);
}

void display_show_canvas(struct display *display, const struct canvas *canvas)
{
	display_show(display, &(struct piece){ .canvas = *canvas }, 1);
}

void display_send(struct display *display, const struct chars *text)
{
	struct chars out = { 0 };

	if (!is_whole(display) && !display->is_raised) {
		lcd_need_areas(&display->lcd);
		add_area(&out, display, display_rows(display));
	}
	chars_append(&out, text->at, text->count);
	lcd_send(&display->lcd, &out);
	note_shown(display);
	free(out.at);
}
