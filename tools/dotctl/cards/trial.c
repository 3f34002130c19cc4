// SPDX-License-Identifier: GPL-2.0-only
/* Shows a card's screens, and records what the user says of each. */

#include <stdio.h>

#include "cards/cards.h"
#include "common/ask.h"
#include "common/util.h"
#include "screen/terminal.h"

static void add_difference(struct trial *trial, const char *caption)
{
	char *before = trial->differed;

	trial->differed = format_string("%s  %s: %s\n", before ?: "", trial->card->name, caption);
	free(before);
}

static void judge(struct trial *trial, const char *caption)
{
	enum answer answer;

	printf("%s: %s\n", trial->card->name, caption);
	answer = ask("Does the panel agree? [Y/n/q]", trial->delay_ms);
	trial->stopped = answer == ANSWER_QUIT;
	trial->seen += !trial->stopped;
	trial->confirmed += answer == ANSWER_YES;
	if (answer == ANSWER_NO) {
		printf("To try: %s\n", trial->card->remedy);
		add_difference(trial, caption);
	}
}

static void expect(struct trial *trial, const struct page *page, const struct dots *dots,
		   const char *caption)
{
	if (trial->stopped)
		return;

	if (page)
		lcd_show(&trial->lcd, page);
	if (dots)
		print_dots(dots);
	else
		print_page(page);
	judge(trial, caption);
}

void expect_page(struct trial *trial, const struct page *page, const char *caption)
{
	expect(trial, page, NULL, caption);
}

void expect_text(struct trial *trial, const char *text, const char *caption)
{
	struct page page = lcd_blank_page(&trial->panel);

	page_write(&page, text);
	expect(trial, &page, NULL, caption);
	free(page.cells);
}

void expect_shapes(struct trial *trial, const char *text, const char *caption)
{
	struct page page = lcd_blank_page(&trial->panel);
	struct dots dots;

	page.rows = 1;
	page.columns = MIN(page.columns, 8);
	page_write(&page, text);
	dots = dots_of_page(&page);
	expect(trial, &page, &dots, caption);
	free(dots.lit);
	free(page.cells);
}

void expect_dots(struct trial *trial, const struct dots *dots, const char *caption)
{
	if (!trial->stopped)
		framebuffer_show(&trial->fb, dots);
	expect(trial, NULL, dots, caption);
}

void set_brightness_level(struct trial *trial, long level)
{
	char value[24];

	snprintf(value, sizeof(value), "%ld", level);
	setting_change(&trial->changes, "brightness", value);
	panel_sync(&trial->panel);
}
