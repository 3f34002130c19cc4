// SPDX-License-Identifier: GPL-2.0-only
/* How much longer a small change takes to go out while a round of repair is under way. */
#include <stdio.h>
#include <unistd.h>

#include "lib/measure.h"
#include "scene.h"

#define POLL_US		250

struct subject {
	int lcd;
	char frames[128];
	struct screen *screen;
	bool lit;
};

static long frames_sent(const struct subject *subject)
{
	return file_number(subject->frames);
}

/* Not until fsync() returns, which on a 7806A also waits for the rest of the redrawing. */
static uint64_t time_change(struct subject *subject)
{
	long frames = frames_sent(subject);
	uint64_t start;

	subject->lit = !subject->lit;
	if (subject->screen) {
		subject->screen->picture.lit[2][2] = subject->lit;
		screen_render(subject->screen);
	}

	start = now_ns();
	if (subject->screen)
		screen_write(subject->screen);
	else
		file_put(subject->lcd, subject->lit ? "\033[H#" : "\033[H-");
	while (frames_sent(subject) == frames)
		usleep(POLL_US);
	return now_ns() - start;
}

/* The changes follow each other closely, so each comes as a slice has just begun. */
static void measure(struct panel *panel, struct subject *subject, const char *key)
{
	uint64_t alone, slowest = 0;
	long rounds;

	(void)snprintf(subject->frames, sizeof(subject->frames), "%s",
		       panel_debug_file(panel, "frames"));
	panel_repair_once(panel);
	sleep_ms(REST_MS);
	alone = time_change(subject);

	rounds = panel_repair_rounds(panel);
	file_write(panel_file(panel, "repair_interval"), "1");
	sleep_ms(1000);
	while (panel_repair_rounds(panel) == rounds) {
		uint64_t time = time_change(subject);

		slowest = MAX(slowest, time);
	}
	file_write(panel_file(panel, "repair_interval"), "0");
	panel_sync(panel);
	figure(panel, key, slowest - MIN(alone, slowest));
}

static void behind_text(struct panel *panel)
{
	struct subject subject = { .lcd = panel_open_lcd(panel) };

	panel_show_page(panel, page_noise(panel, 1));
	measure(panel, &subject, "repair-text");
}

static void behind_a_font(struct panel *panel, const char *font, const char *key)
{
	struct subject subject = { .lcd = panel_open_lcd(panel) };

	file_write(panel_file(panel, "font"), font);
	panel_show_page(panel, page_noise(panel, 1));
	measure(panel, &subject, key);
}

static void behind_graphic_fonts(struct panel *panel)
{
	behind_a_font(panel, "5x7", "repair-5x7");
	behind_a_font(panel, "mini", "repair-mini");
}

static void behind_a_picture(struct panel *panel)
{
	struct subject subject = { .screen = screen_open(panel) };

	picture_noise(&subject.screen->picture, panel, 1);
	subject.lit = subject.screen->picture.lit[2][2];
	screen_render(subject.screen);
	screen_write(subject.screen);
	measure(panel, &subject, "repair-picture");
	screen_close(subject.screen);
}

RUN_BEHAVIOURS(EACH_PANEL(behind_text), EACH_PANEL_IF(panel_has_dots, behind_a_picture),
	       EACH_PANEL_IF(panel_is_7806a, behind_graphic_fonts))
