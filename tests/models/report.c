// SPDX-License-Identifier: GPL-2.0-only
/* The report: the glass and the breaches, one fact a line. */
#include "frame.h"
#include "page.h"

static void put_utf8(struct page *page, u16 unicode)
{
	if (unicode < 0x80) {
		put(page, unicode);
		return;
	}
	if (unicode < 0x800) {
		put(page, 0xc0 | unicode >> 6);
	} else {
		put(page, 0xe0 | unicode >> 12);
		put(page, 0x80 | (unicode >> 6 & 0x3f));
	}
	put(page, 0x80 | (unicode & 0x3f));
}

static void print_counters(struct page *page, const struct model *model)
{
	bool busy = false;

	print(page, "module %s\nbreaches %u\n", model->spec.controller->name, model->breaches);
	for (u32 i = 0; i < model->breaches && i < MODEL_BREACHES_KEPT; i++)
		print(page, "breach %s\n", model->breach_text[i]);
	for (unsigned int i = 0; i < model->chips; i++)
		busy |= chip_is_busy(&model->sockets[i].chip);
	print(page, "writes %u\nreads %u\nlast-write %llu\nbusy %d\n",
	      model->writes, model->reads, model->last_write, busy);
	print(page, "rs-writes %u\n", model->rs_writes);
	print(page, "faults %u\nblankings %u\n", model->faults, model->blankings);
	print(page, "function-changes %u\n", model->function_changes);
}

static void print_text(struct page *page, const struct model_glass *glass)
{
	for (unsigned int row = 0; row < glass->rows; row++) {
		print(page, "text |");
		for (unsigned int col = 0; col < glass->cols; col++)
			put_utf8(page, glass->cells[row][col].unicode);
		print(page, "|\n");
	}
	for (unsigned int row = 0; row < glass->rows; row++) {
		print(page, "codes");
		for (unsigned int col = 0; col < glass->cols; col++)
			print(page, " %02x", glass->cells[row][col].code);
		put(page, '\n');
	}
}

static void print_strings(struct page *page, const struct model_glass *glass)
{
	for (unsigned int i = 0; i < glass->letter_count; i++) {
		const struct glass_letter *letter = &glass->letters[i];

		if (!letter->continues)
			print(page, "string %u %u %s %u %c |", letter->x, letter->y, letter->font,
			      letter->spacing, letter->proportional ? 'P' : 'M');
		put_utf8(page, letter->unicode);
		if (i + 1 == glass->letter_count || !letter[1].continues)
			print(page, "|\n");
	}
}

static void print_glyphs(struct page *page, const u8 *cg_ram)
{
	for (unsigned int glyph = 0; glyph < GLASS_GLYPHS; glyph++) {
		print(page, "glyph %u", glyph);
		for (unsigned int row = 0; row < SHAPE_HEIGHT; row++)
			print(page, " %02x", *cg_ram++);
		put(page, '\n');
	}
}

static void print_dots(struct page *page, const struct model_glass *glass)
{
	print(page, "dots %u %u %u %u\n", glass->width, glass->height,
	      glass->cell_width, glass->cell_height);
	for (unsigned int y = 0; y < glass->height; y++) {
		print(page, "row ");
		for (unsigned int x = 0; x < glass->width; x++)
			put(page, glass->on && glass->dots[y][x] ? '#' : '.');
		put(page, '\n');
	}
}

size_t model_report(struct model *model, u64 now, char *text, size_t size)
{
	struct page page = { .text = text, .size = size };
	struct model_glass *glass = &model->glass;

	if (!size)
		return 0;

	model->now = now;
	memset(glass, 0, sizeof(*glass));
	glass->brightness = 100;
	glass->cursor_col = -1;
	glass->cursor_row = -1;
	for (unsigned int i = 0; i < model->chips; i++) {
		if (model->spec.controller->settle)
			model->spec.controller->settle(&model->sockets[i].chip);
		model->spec.controller->look(&model->sockets[i].chip, glass);
	}

	print_counters(&page, model);
	print(&page, "on %d\nbrightness %u\nbacklight %d\nmode %s\n", glass->on, glass->brightness,
	      model_level(model, PIN_BACKLIGHT), glass->graphic ? "graphic" : "text");
	print(&page, "cursor %d %d %d %d\n", glass->cursor_col, glass->cursor_row,
	      glass->underline, glass->blink);
	if (glass->duty)
		print(&page, "duty %u\n", glass->duty);
	if (model->spec.controller->report)
		model->spec.controller->report(&model->sockets[0].chip, &page);
	print_text(&page, glass);
	print_strings(&page, glass);
	if (glass->cg_ram)
		print_glyphs(&page, glass->cg_ram);
	print_dots(&page, glass);
	text[page.length] = '\0';
	return page.length;
}
