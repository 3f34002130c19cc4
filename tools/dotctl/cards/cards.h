/* SPDX-License-Identifier: GPL-2.0-only */
/* The test cards. Each tries facts that the driver assumes and no datasheet confirms. */
#ifndef DOTCTL_CARDS_H
#define DOTCTL_CARDS_H

#include "panel/framebuffer.h"
#include "panel/lcd.h"
#include "panel/settings.h"

/* One run of dotctl test. */
struct trial {
	struct panel panel;
	char *model;
	struct lcd lcd;
	struct framebuffer fb;
	struct changes changes;
	long delay_ms;
	const struct card *card;
	bool stopped;
	int seen, confirmed;
	char *differed;		/* a line for each screen that was wrong */
};

/*
 * A card starts on the panel's first font, at full brightness, with a blank framebuffer if it
 * @needs_dots. It suits the models that match @models, a shell pattern with ksh's extensions.
 */
struct card {
	const char *name;
	const char *models;
	bool needs_dots;
	void (*run)(struct trial *trial);
	const char *tries;
	const char *remedy;
};

/* Each ends with a NULL name. */
extern const struct card text_cards[], picture_cards[];

/*
 * These put a screen on the display, draw it in the terminal and ask whether the two agree.
 * They do nothing once the user has stopped. expect_shapes() draws each cell dot by dot.
 */
void expect_page(struct trial *trial, const struct page *page, const char *caption);
void expect_text(struct trial *trial, const char *text, const char *caption);
void expect_shapes(struct trial *trial, const char *text, const char *caption);
void expect_dots(struct trial *trial, const struct dots *dots, const char *caption);

void set_brightness_level(struct trial *trial, long level);

#endif
