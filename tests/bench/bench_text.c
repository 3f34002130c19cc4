// SPDX-License-Identifier: GPL-2.0-only
/* Text on a 16x2, by this driver and by mainline's hd44780. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "lib/measure.h"

#define CELLS	32
#define HOME	"\033[H"

struct times {
	uint64_t whole;
	uint64_t in_write;
	uint64_t cpu;
};

static bool is_mainline(const struct panel *panel)
{
	return strstr(panel->name, "mainline");
}

/* Mainline's is loaded first, and so has /dev/lcd. */
static int open_lcd(struct panel *panel)
{
	int lcd = is_mainline(panel) ? file_open("/dev/lcd", O_WRONLY) : panel_open_lcd(panel);

	file_put(lcd, "\033[Lc\033[Lb");
	return lcd;
}

/* Mainline has no fsync(): its write() returns when the glass matches. */
static struct times show(struct panel *panel, int lcd, const char *text)
{
	bool syncs = !is_mainline(panel);
	uint64_t idle, start;
	struct times times;

	sleep_ms(REST_MS);
	idle = idle_ns();
	start = now_ns();
	file_put(lcd, text);
	times.in_write = now_ns() - start;
	if (syncs)
		assert_return_code(fsync(lcd), errno);
	times.whole = now_ns() - start;
	times.cpu = times.whole - (idle_ns() - idle);
	assert_rows(panel, text + (*text == '\f' ? 1 : strlen(HOME)));
	return times;
}

static void every_cell_changes(struct panel *panel)
{
	struct times sum = { 0 };
	int lcd = open_lcd(panel);

	show(panel, lcd, screen_of_text(0));
	for (unsigned int turn = 1; turn <= CELLS; turn++) {
		struct times times = show(panel, lcd, screen_of_text(turn));

		sum.whole += times.whole;
		sum.in_write += times.in_write;
		sum.cpu += times.cpu;
	}
	figure(panel, "screen", sum.whole / CELLS);
	figure(panel, "screen-write", sum.in_write / CELLS);
	figure(panel, "screen-cpu", sum.cpu / CELLS);
}

/* Goes backwards, so that the controller's address is never where it is needed. */
static void one_cell_differs(struct panel *panel)
{
	int lcd = open_lcd(panel);
	uint64_t slowest = 0;
	char text[64];

	strcpy(text, screen_of_text(0));
	show(panel, lcd, text);
	for (int cell = CELLS - 1; cell >= 0; cell--) {
		uint64_t time;

		text[strlen(HOME) + cell + cell / 16] = '#';
		time = show(panel, lcd, text).whole;
		slowest = MAX(slowest, time);
	}
	figure(panel, "cell", slowest);
}

static void form_feed_then_the_same_text(struct panel *panel)
{
	const char *text = "\fThe same text\nonce again";
	int lcd = open_lcd(panel);
	long long changes;

	show(panel, lcd, text);
	changes = glass_number(panel, "line-changes");
	show(panel, lcd, text);
	figure(panel, "same-edges", glass_number(panel, "line-changes") - changes);
}

RUN_BEHAVIOURS(EACH_PANEL(every_cell_changes),
	       EACH_PANEL(one_cell_differs),
	       EACH_PANEL(form_feed_then_the_same_text))
