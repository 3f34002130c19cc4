// SPDX-License-Identifier: GPL-2.0-only
/*
 * The facts become a list of rows, which flows over as many screens as it needs. The big clock
 * goes above the list or beside it if there is room, and otherwise gets a screen of its own.
 */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "screen/big.h"
#include "screen/graph.h"
#include "status/layout.h"

#define TIME_LENGTH	5
#define CLOCK_COLUMNS	15
#define CLOCK_ROWS	2
#define CLOCK_GAP	2
#define IPV4_LENGTH	15
#define READING_LENGTH	9
#define SHORTEST_BAR	4
#define NO_BAR		(-1)
/* Where a Pi has slowed down as far as it can. */
#define HOTTEST		85
/* Enough for an address on a panel of one column. */
#define ROWS_MAX	(INET6_ADDRSTRLEN + 4)

enum clock_place { CLOCK_ABOVE, CLOCK_BESIDE, CLOCK_APART, CLOCK_SMALL };

struct list {
	int width;
	int count;
	struct row {
		char text[HOST_NAME_MAX + 1];
		const char *right;	/* text at the right edge, or NULL */
		double share;		/* of its bar, or NO_BAR */
		bool continues;		/* it belongs on the screen of the row before */
	} rows[ROWS_MAX];
};

static __attribute__((format(printf, 2, 3)))
struct row *add_row(struct list *list, const char *format, ...)
{
	struct row *row = &list->rows[list->count++];
	va_list arguments;

	*row = (struct row){ .share = NO_BAR };
	va_start(arguments, format);
	vsnprintf(row->text, sizeof(row->text), format, arguments);
	va_end(arguments);

	return row;
}

/* An address is no use cut short, so it goes on in the next row, after a point or a colon. */
static void add_address(struct list *list, const char *address)
{
	if (!*address)
		add_row(list, "%s",
			list->width < (int)strlen("No network") ? "No IP" : "No network");

	for (const char *rest = address; *rest;) {
		int length = MIN((int)strlen(rest), list->width), taken = length;

		while (taken && rest[length] && !strchr(".:", rest[taken - 1]))
			taken--;
		taken = taken ?: length;
		add_row(list, "%.*s", taken, rest)->continues = rest != address;
		rest += taken;
	}
}

static void add_readings(struct list *list, const struct facts *facts)
{
	bool narrow = list->width < READING_LENGTH;
	int decimals = (facts->load < 9.995) + (facts->load < 99.95);
	struct row *row;

	if (facts->has_temperature) {
		row = add_row(list, "CPU%*ld°C", narrow ? 3 : 4, lround(facts->celsius));
		row->share = MAX(facts->celsius / HOTTEST, 0);
	}
	row = add_row(list, "%s %4.*f", narrow ? "Ld" : "Load", decimals, facts->load);
	row->share = facts->load / facts->processors;
	row->continues = facts->has_temperature;
}

static void fill_list(struct list *list, int width, const struct facts *facts, const char *time,
		      enum clock_place place)
{
	struct row *host;

	*list = (struct list){ .width = width };
	host = add_row(list, "%s", facts->host);
	if (place >= CLOCK_APART && (int)strlen(facts->host) + 1 + TIME_LENGTH <= width)
		host->right = time;
	else if (place == CLOCK_SMALL)
		add_row(list, "%s", time);
	add_address(list, facts->address);
	add_readings(list, facts);
}

static enum clock_place place_clock(const struct canvas *canvas, const struct facts *facts)
{
	int columns = canvas->page.columns, rows = canvas->page.rows;
	struct list list;

	if (canvas->ascii_only || columns < CLOCK_COLUMNS || rows < CLOCK_ROWS)
		return CLOCK_SMALL;

	fill_list(&list, columns, facts, NULL, CLOCK_ABOVE);
	if (rows >= list.count + CLOCK_ROWS)
		return CLOCK_ABOVE;

	return columns >= CLOCK_COLUMNS + CLOCK_GAP + IPV4_LENGTH ? CLOCK_BESIDE : CLOCK_APART;
}

/* The first row of the screen after the one that starts at @first. */
static int screen_end(const struct list *list, int first, int height)
{
	int end = MIN(first + height, list->count), tidy = end;

	while (tidy > first && tidy < list->count && list->rows[tidy].continues)
		tidy--;

	return tidy > first ? tidy : end;
}

static int count_screens(const struct list *list, int height)
{
	int count = 1;

	for (int end = 0; (end = screen_end(list, end, height)) < list->count;)
		count++;

	return count;
}

static void draw_list(struct canvas *canvas, struct box box, const struct list *list, int screen)
{
	int first = 0, bar_columns = box.width - READING_LENGTH - 1;
	int right = box.left + box.width;

	while (screen--)
		first = screen_end(list, first, box.height);

	for (int i = first; i < screen_end(list, first, box.height); i++) {
		const struct row *row = &list->rows[i];
		int y = box.top + i - first;

		canvas_write(canvas, box.left, y, row->text);
		if (row->right)
			canvas_write(canvas, right - (int)strlen(row->right), y, row->right);
		if (row->share != NO_BAR && bar_columns >= SHORTEST_BAR)
			canvas_bar(canvas, (struct box){ right - bar_columns, y, bar_columns, 1 },
				   row->share);
	}
}

static void draw_clock(struct canvas *canvas, int columns, int rows, const char *time)
{
	struct chars text = chars_from_utf8(time);

	canvas_big(canvas, (struct box){ 0, 0, columns, rows },
		   &(struct line){ .cells = text.at, .length = text.count }, ALIGN_CENTER);
	free(text.at);
}

int draw_status(struct canvas *canvas, const struct facts *facts, unsigned int turn)
{
	int columns = canvas->page.columns, rows = canvas->page.rows, screens, screen;
	enum clock_place place = place_clock(canvas, facts);
	struct box box = { 0, 0, columns, rows };
	struct list list;
	char time[24];

	snprintf(time, sizeof(time), "%02d:%02d", facts->hour, facts->minute);
	if (place == CLOCK_BESIDE) {
		box.left = CLOCK_COLUMNS + CLOCK_GAP;
		box.width -= box.left;
		draw_clock(canvas, CLOCK_COLUMNS, rows, time);
	}
	fill_list(&list, box.width, facts, time, place);
	if (place == CLOCK_ABOVE) {
		box.top = rows - list.count;
		box.height = list.count;
		draw_clock(canvas, columns, box.top, time);
	}

	screens = count_screens(&list, box.height) + (place == CLOCK_APART);
	screen = (int)(turn % screens);
	if (place == CLOCK_APART && screen == screens - 1)
		draw_clock(canvas, columns, rows, time);
	else
		draw_list(canvas, box, &list, screen);

	return screens;
}
