// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "common/util.h"
#include "panel/escapes.h"
#include "panel/lcd.h"

#define LAST_ASCII	0x7f
#define LAST_LATIN1	0xff

struct lcd lcd_open(const struct panel *panel)
{
	struct lcd lcd = { panel, panel_open_lcd(panel), LAST_ASCII, panel_has(panel, "overflow") };
	char *encoding = panel_read(panel, "encoding");

	if (!strcmp(encoding, "utf-8"))
		lcd.last_character = UINT32_MAX;
	else if (!strcmp(encoding, "latin1"))
		lcd.last_character = LAST_LATIN1;
	free(encoding);

	return lcd;
}

void lcd_need_areas(const struct lcd *lcd)
{
	if (!lcd->has_areas)
		errx(EXIT_FAILURE, "the loaded driver is too old for areas and popups: reboot");
}

struct page lcd_blank_page(const struct panel *panel)
{
	return page_blank(panel_read_number(panel, "columns"), panel_read_number(panel, "rows"));
}

static void write_bytes(const struct lcd *lcd, const char *bytes, size_t count)
{
	ssize_t written = write(lcd->fd, bytes, count);

	if (written < 0 && errno == EBUSY)
		errx(EXIT_FAILURE, "%s has as many areas and popups open as it can take",
		     lcd->panel->name);

	/* Any other error comes again, and is reported then. */
	written = MAX(written, 0);
	write_all(lcd->fd, bytes + written, count - written, lcd->panel->lcd);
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
	write_bytes(lcd, bytes, count);
	free(bytes);
	panel_wait(lcd->panel, lcd->fd);
}

/* In one write, so that the display never shows half a page. */
void lcd_show(const struct lcd *lcd, const struct page *page)
{
	struct chars text = { 0 };

	chars_add(&text, '\f');
	escape_page(&text, 0, 0, page);
	lcd_send(lcd, &text);
	free(text.at);
}

/* Any write does that. The driver swallows this one, a terminal's escape for plain colours. */
void lcd_bring_back(const struct panel *panel)
{
	int fd = panel_open_lcd(panel);

	write_all(fd, "\033[m", strlen("\033[m"), panel->lcd);
	close(fd);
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
