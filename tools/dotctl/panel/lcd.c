// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "panel/lcd.h"

#define LAST_ASCII	0x7f
#define LAST_LATIN1	0xff

struct lcd lcd_open(const struct panel *panel)
{
	struct lcd lcd = { panel, panel_open_lcd(panel), LAST_ASCII };
	char *encoding = panel_read(panel, "encoding");

	if (!strcmp(encoding, "utf-8"))
		lcd.last_character = UINT32_MAX;
	else if (!strcmp(encoding, "latin1"))
		lcd.last_character = LAST_LATIN1;
	free(encoding);

	return lcd;
}

struct page lcd_blank_page(const struct panel *panel)
{
	return page_blank(panel_read_number(panel, "columns"), panel_read_number(panel, "rows"));
}

void lcd_send(const struct lcd *lcd, const struct chars *text)
{
	char *bytes = allocate(text->count, 4);
	size_t count = 0;

	for (size_t i = 0; i < text->count; i++) {
		uint32_t c = text->at[i];

		if (lcd->last_character > LAST_LATIN1)
			count += put_utf8(c, bytes + count);
		else
			bytes[count++] = (char)(c <= lcd->last_character ? c : '?');
	}
	write_all(lcd->fd, bytes, count, lcd->panel->lcd);
	free(bytes);
	panel_wait(lcd->panel, lcd->fd);
}

/* In one write, so that the display never shows half a page. */
void lcd_show_at(const struct lcd *lcd, const struct page *page, int top)
{
	struct chars text = { 0 };

	if (top == WHOLE_PANEL) {
		chars_add(&text, '\f');
		top = 0;
	}
	for (int row = 0; row < page->rows; row++) {
		char move[24];

		snprintf(move, sizeof(move), "\033[Lx0y%d;", top + row);
		for (const char *c = move; *c; c++)
			chars_add(&text, *c);
		for (int column = 0; column < page->columns; column++)
			chars_add(&text, page_row(page, row)[column]);
	}
	lcd_send(lcd, &text);
	free(text.at);
}

bool lcd_is_shown(const struct panel *panel)
{
	char *string = panel_read(panel, "text");
	bool shown = *string;

	free(string);

	return shown;
}

bool lcd_read(const struct panel *panel, struct page *page)
{
	char *string = panel_read(panel, "text");
	struct chars cells = chars_from_utf8(string);
	bool shown = cells.count;

	if (shown) {
		struct lines lines = break_lines(&cells, NULL, 0);

		*page = lcd_blank_page(panel);
		page_fill(page, lines.at, lines.count, ALIGN_LEFT, 0);
		free(lines.at);
	}
	free(cells.at);
	free(string);

	return shown;
}
