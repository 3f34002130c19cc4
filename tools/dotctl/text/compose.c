// SPDX-License-Identifier: GPL-2.0-only

#include <limits.h>

#include "common/util.h"
#include "screen/charset.h"
#include "text/compose.h"
#include "text/drawing.h"
#include "text/icu.h"
#include "text/romanise.h"

/* How many characters are searched for a better word to keep: the cells of a 40x4. */
#define SEARCH_REACH	160

static bool asks_for_font(const struct style *style)
{
	return style->font || style->size;
}

void check_style(const struct display *display, const struct style *style)
{
	if (!asks_for_font(style))
		return;
	if (!display_width(display))
		errx(EXIT_USAGE, "--font and --size need a module with dots");
	choose_font(style->font, style->size);
}

int most_lines(const struct display *display, const struct style *style)
{
	if (!asks_for_font(style))
		return display_rows(display);

	return howmany(display_height(display), choose_font(style->font, style->size));
}

static int rows_needed(const struct display *display, const struct style *style,
		       const struct chars *text)
{
	struct setting setting = set_in_cells(text, style->wrap ? display_columns(display) : 0);
	size_t count = setting.lines.count;

	setting_free(&setting);

	return count;
}

/* Romanised words are longer. If that costs a row, other words may be better ones to keep. */
static void fit_to_slots(const struct display *display, const struct style *style,
			 struct chars *text)
{
	int rows = rows_needed(display, style, text), best_rows = INT_MAX;
	struct chars beside =
		display_cells_beside(display, style->keep_last ? display_rows(display) : rows);
	size_t last_start = rows <= display_rows(display) ? MIN(text->count - 1, SEARCH_REACH) : 0;
	struct chars best = { 0 };

	for (size_t start = 0; start <= last_start && best_rows > rows; start++) {
		struct chars attempt = { 0 };
		int needed;

		if (start && (!icu()->is_non_latin(text->at[start]) ||
			      icu()->is_non_latin(text->at[start - 1])))
			continue;

		chars_append(&attempt, text->at, text->count);
		romanise_beyond_slots(&attempt, display->module.rom, &beside, start);
		needed = rows_needed(display, style, &attempt);
		if (needed < best_rows) {
			free(best.at);
			best = attempt;
			best_rows = needed;
		} else {
			free(attempt.at);
		}
	}

	free(beside.at);
	free(text->at);
	*text = best;
}

/* A missing symbol is not worth the loss of a line, or of a row that was to stay. */
static bool is_worth_drawing(const struct display *display, const struct strips *strips)
{
	int pitch = display->module.height / display->module.rows;

	return strips->needed_height <= display_height(display) &&
	       (display->top == WHOLE_PANEL || strips->needed_height <= pitch * (int)strips->count);
}

/* Returns false if the driver's cells are to show @text, which may have been romanised. */
static bool try_to_draw(const struct display *display, const struct style *style,
			struct chars *text, struct strips *strips)
{
	struct text_box box = { style->wrap ? display_width(display) : 0, display_height(display),
				style->keep_last, display->top != WHOLE_PANEL };
	bool asked = asks_for_font(style);
	enum lack lack;

	if (!asked && lack_in_font(text, NULL) == LACKS_NOTHING)
		return false;
	if (!asked && box.height < choose_font(NULL, 0)) {
		if (style->romanise)
			romanise_lacking(text, font_can_show);
		return false;
	}

	if (advise_on_fonts(text, asked) && style->romanise)
		romanise_lacking(text, can_be_shown);
	lack = lack_in_font(text, can_be_drawn);
	if (asked ? !can_be_drawn('?') : lack == LACKS_NOTHING)
		return false;

	*strips = draw_text(text, &box);
	if (asked || lack == LACKS_LETTERS || is_worth_drawing(display, strips))
		return true;

	strips_free(strips);
	*strips = (struct strips){ 0 };

	return false;
}

static void warn_if_cut(const struct composition *composition, const struct display *display)
{
	size_t lines = composition->setting.lines.count;
	int dots = composition->strips.needed_height;

	if (lines > (size_t)display_rows(display))
		warnx("the text needs %zu rows, and only %d fit", lines, display_rows(display));
	if (dots > display_height(display))
		warnx("the text needs %d rows of dots, and only %d fit", dots,
		      display_height(display));
}

struct composition compose(const struct display *display, const struct style *style,
			   const struct chars *text)
{
	bool is_foreign = !chars_are_ascii(text) && display_takes_unicode(display);
	struct composition composition = { 0 };
	struct chars own = { 0 };

	chars_append(&own, text->at, text->count);
	if (!chars_are_ascii(text))
		icu()->normalise(&own);

	if (display_width(display) && (is_foreign || asks_for_font(style)))
		composition.is_drawn = try_to_draw(display, style, &own, &composition.strips);
	else if (is_foreign && style->romanise)
		fit_to_slots(display, style, &own);

	if (!composition.is_drawn)
		composition.setting = set_in_cells(&own, style->wrap ? display_columns(display) : 0);
	if (!style->keep_last)
		warn_if_cut(&composition, display);
	free(own.at);

	return composition;
}

void composition_free(struct composition *composition)
{
	strips_free(&composition->strips);
	setting_free(&composition->setting);
}

static bool fills_its_room(const struct display *display, const struct style *style)
{
	return display->top == WHOLE_PANEL || style->keep_last;
}

static void show_strips(const struct strips *strips, struct display *display,
			const struct style *style, size_t step)
{
	int height = display_height(display);
	struct dots dots;

	if (!fills_its_room(display, style))
		height = MIN(height, strips_height(strips));
	dots = dots_dark(display_width(display), height);
	strips_place(strips, &dots, style->alignment, step);
	display_dots(display, &dots);
	free(dots.lit);
}

static void show_lines(const struct lines *lines, struct display *display,
		       const struct style *style, size_t step)
{
	size_t rows = display_rows(display), count = MIN(lines->count, rows);
	struct page page = page_blank(display_columns(display),
				      fills_its_room(display, style) ? rows : MAX(count, 1));

	page_fill(&page, lines->at + (style->keep_last ? lines->count - count : 0), count,
		  style->alignment, step);
	display_page(display, &page);
	free(page.cells);
}

void composition_show(const struct composition *composition, struct display *display,
		      const struct style *style, size_t step)
{
	if (composition->is_drawn)
		show_strips(&composition->strips, display, style, step);
	else
		show_lines(&composition->setting.lines, display, style, step);
}

size_t composition_steps(const struct composition *composition, const struct display *display)
{
	const struct page room = { display_columns(display), display_rows(display), NULL };
	const struct lines *lines = &composition->setting.lines;

	return composition->is_drawn ? strips_steps(&composition->strips, display_width(display)) :
				       marquee_steps(&room, lines->at, lines->count);
}
