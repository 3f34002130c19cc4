// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "display/neighbours.h"
#include "display/show.h"
#include "screen/charset.h"
#include "text/compose.h"
#include "text/drawing.h"
#include "text/icu.h"
#include "text/reach.h"
#include "text/romanise.h"
#include "text/slots.h"

static bool asks_for_font(const struct style *style)
{
	return style->font || style->size;
}

void check_style(const struct display *display, const struct style *style)
{
	if (!asks_for_font(style))
		return;
	if (!display->module.width)
		errx(EXIT_USAGE, "--font and --size need a module with dots");
	choose_font(style->font, style->size, display_height(display));
}

int most_lines(const struct display *display, const struct style *style)
{
	int height = display_height(display);

	if (!asks_for_font(style))
		return display_rows(display);

	return howmany(height, choose_font(style->font, style->size, height));
}

static int rows_needed(const struct display *display, const struct style *style,
		       const struct chars *text)
{
	return count_rows(text, style->wrap ? display_columns(display) : 0);
}

/*
 * The dots down which @text may be drawn. Under --row a drawn line may be higher than a row. It
 * then grows only over rows that are blank, and not at all if it is one of many that come and go.
 */
static int room_to_draw(const struct display *display, const struct style *style,
			const struct chars *text)
{
	int rows;

	if (display->reach != REACH_ROWS || display->cell_height >= DEFAULT_SIZE ||
	    style->keep_last || asks_for_font(style))
		return display_height(display);

	rows = clamp(rows_needed(display, style, text), 1, display_rows(display));

	return display_height_of(display, style->is_live ? rows : display_free_rows(display, rows));
}

/* Romanises @text if it then fits in the driver's cells. */
static bool romanise_to_fit(const struct display *display, const struct style *style,
			    struct chars *text, int height)
{
	struct chars latin = { 0 };
	bool fits;

	chars_copy(&latin, text);
	romanise_lacking(&latin, font_can_show);
	fits = lack_in_font(&latin, NULL) != LACKS_LETTERS &&
	       rows_needed(display, style, &latin) <= display_rows_of(display, height);
	if (fits)
		chars_copy(text, &latin);
	free(latin.at);

	return fits;
}

/* A missing symbol is not worth the loss of a line, or of a row that was to stay. */
static bool is_worth_drawing(const struct display *display, const struct strips *strips, int height)
{
	if (display->reach == REACH_ROWS)
		height = MIN(height, display->cell_height * (int)strips->count);

	return strips->needed_height <= height;
}

/* Among neighbours, Latin letters that all fit are better than drawn lines that do not. */
static bool prefers_cells(const struct display *display, const struct style *style,
			  struct chars *text, const struct strips *strips, int height)
{
	if (lack_in_font(text, can_be_drawn) != LACKS_LETTERS)
		return !is_worth_drawing(display, strips, height);

	return display->reach != REACH_WHOLE && style->romanise && !style->keep_last &&
	       strips->has_left_out && romanise_to_fit(display, style, text, height);
}

/* Returns false if the driver's cells are to show @text, which may have been romanised. */
static bool try_to_draw(const struct display *display, const struct style *style,
			struct chars *text, struct composition *composition)
{
	struct text_box box = { style->wrap ? display_width(display) : 0, 0, style->keep_last,
				display->reach != REACH_WHOLE };
	struct strips *strips = &composition->strips;
	bool asked = asks_for_font(style);

	if (!asked && lack_in_font(text, NULL) == LACKS_NOTHING)
		return false;

	box.height = room_to_draw(display, style, text);
	if (!asked && box.height < DEFAULT_SIZE) {
		if (style->romanise)
			romanise_lacking(text, font_can_show);
		return false;
	}

	choose_font(style->font, style->size, box.height);
	if (advise_on_fonts(text, asked) && style->romanise)
		romanise_lacking(text, can_be_shown);
	if (asked ? !can_be_drawn('?') : lack_in_font(text, can_be_drawn) == LACKS_NOTHING)
		return false;

	*strips = draw_text(text, &box);
	composition->room = box.height;
	if (asked || !prefers_cells(display, style, text, strips, box.height))
		return true;

	strips_free(strips);
	*strips = (struct strips){ 0 };

	return false;
}

/* Only once, since a live text may be cut again and again. */
static void warn_if_cut(const struct composition *composition, const struct display *display,
			bool needs_more)
{
	const char *over = needs_more ? "over " : "";
	size_t lines = composition->setting.lines.count;
	int dots = composition->strips.needed_height;
	static bool warned;

	if (warned || (lines <= (size_t)display_rows(display) && dots <= composition->room))
		return;

	if (composition->is_drawn)
		warnx("the text needs %s%d rows of dots, and only %d fit", over, dots,
		      composition->room);
	else
		warnx("the text needs %s%zu rows, and only %d fit", over, lines,
		      display_rows(display));
	warned = true;
}

static struct sight sight_of(const struct display *display, const struct style *style)
{
	struct sight sight = { .lines = most_lines(display, style), .wraps = style->wrap,
			       .scrolls = style->scrolls, .keep_last = style->keep_last };
	int columns = display_columns(display);

	/* Few letters are less than half as wide as they are high. */
	if (asks_for_font(style))
		columns = 2 * display_width(display) * (int)sight.lines / display_height(display);
	sight.glyphs = sight.lines * MAX(columns, 1);

	return sight;
}

struct composition compose(const struct display *display, const struct style *style,
			   const struct chars *text)
{
	bool is_foreign = !chars_are_ascii(text) && display_takes_unicode(display);
	size_t width = style->wrap ? display_columns(display) : 0;
	struct composition composition = { 0 };
	struct chars own = { 0 };
	bool needs_more = false;

	if (chars_are_ascii(text)) {
		chars_append(&own, text->at, text->count);
	} else {
		struct sight sight = sight_of(display, style);

		needs_more = keep_within_reach(text, &sight, &own);
		icu()->normalise(&own);
	}

	if (display->module.width && (is_foreign || asks_for_font(style)))
		composition.is_drawn = try_to_draw(display, style, &own, &composition);
	else if (is_foreign && style->romanise)
		fit_to_slots(display, width, style->keep_last, &own);

	if (!composition.is_drawn)
		composition.setting = set_in_cells(&own, width);
	if (!style->keep_last)
		warn_if_cut(&composition, display, needs_more);
	free(own.at);

	return composition;
}

void composition_free(struct composition *composition)
{
	strips_free(&composition->strips);
	setting_free(&composition->setting);
}

int composition_columns(const struct composition *composition, const struct display *display)
{
	const struct lines *lines = &composition->setting.lines;
	size_t longest = 0;

	if (composition->is_drawn)
		return howmany(strips_width(&composition->strips), display->cell_width);

	for (size_t i = 0; i < lines->count; i++)
		longest = MAX(longest, lines->at[i].length);

	return (int)longest;
}

int composition_rows(const struct composition *composition, const struct display *display)
{
	if (composition->is_drawn)
		return display_rows_of(display,
				       MIN(strips_height(&composition->strips), composition->room));

	return clamp((int)composition->setting.lines.count, 1, display_rows(display));
}

struct canvas composition_render(const struct composition *composition,
				 const struct display *display, const struct style *style,
				 size_t step)
{
	const struct lines *lines = &composition->setting.lines;
	int rows = style->keep_last ? display_rows(display) :
				      composition_rows(composition, display);
	size_t count = MIN(lines->count, (size_t)rows);
	struct canvas canvas;

	if (composition->is_drawn) {
		canvas = display_canvas(display, rows);
		strips_place(&composition->strips, &canvas.dots, style->alignment, step);
	} else {
		canvas = canvas_of_cells(display_columns(display), rows, false);
		page_fill(&canvas.page, lines->at + (style->keep_last ? lines->count - count : 0),
			  count, style->alignment, step);
	}

	return canvas;
}

void composition_show(const struct composition *composition, struct display *display,
		      const struct style *style, size_t step)
{
	struct canvas canvas = composition_render(composition, display, style, step);

	display_show_canvas(display, &canvas);
	canvas_free(&canvas);
}

size_t composition_steps(const struct composition *composition, const struct display *display)
{
	const struct page room = { display_columns(display), display_rows(display), NULL };
	const struct lines *lines = &composition->setting.lines;

	return composition->is_drawn ? strips_steps(&composition->strips, display_width(display)) :
				       marquee_steps(&room, lines->at, lines->count);
}
