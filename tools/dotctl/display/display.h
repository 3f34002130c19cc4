/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a command's output goes: some cells of a panel, a popup over them, or a preview. */
#ifndef DOTCTL_DISPLAY_DISPLAY_H
#define DOTCTL_DISPLAY_DISPLAY_H

#include "panel/lcd.h"
#include "panel/module.h"
#include "screen/canvas.h"

/* What the user asked for. All zero is the whole of a panel. */
struct place {
	bool has_area, has_row;
	struct box area;	/* a size of 0 reaches the edge */
	int row;		/* counted within the area */
	uint64_t popup_us;	/* 0 for no popup */
	struct module preview;	/* all zero for none */
};

enum reach {
	REACH_WHOLE,
	REACH_AREA,
	REACH_ROWS,	/* only as many of its rows as are shown */
};

struct display {
	struct place place;
	struct module module;	/* it has no dots if none can be put here */
	struct lcd lcd;		/* it has no panel in a preview */
	struct charset *charset;

	enum reach reach;
	struct box box;		/* on the panel's grid */
	int cell_width, cell_height;
	bool follows_invert;	/* its dots obey the panel's invert setting, as a picture does */
	bool holds_dots;	/* the driver takes dots for these cells */

	/* What is shown here replaces these cells. A part has those of the whole. */
	struct box replaced;
	/* The characters that the other parts will show. They need glyph slots too. */
	struct chars reserved;

	int rows_shown;
	bool is_raised;		/* the popup is up for the present message */
	uint64_t popup_end_us;	/* NEVER while none is up */
};

/* @panel is NULL for a preview. Exits if the place is not on the display. */
struct display display_open(const struct panel *panel, const struct place *place);
/* Waits until a popup has had its time. Exits if the panel does not show all that it was sent. */
void display_close(struct display *display);
/* For laying out a piece in @box, within the top @rows of the display. It is not closed. */
struct display display_part(const struct display *display, int rows, struct box box);

/* The room that it has, in cells and in dots. A module without dots has none of those. */
int display_columns(const struct display *display);
int display_rows(const struct display *display);
int display_width(const struct display *display);
int display_height(const struct display *display);
/* The dots down @rows of its rows, and the rows that @height dots touch. */
int display_height_of(const struct display *display, int rows);
int display_rows_of(const struct display *display, int height);
/* Whether it takes any character, which a panel set to latin1 or raw does not. */
bool display_takes_unicode(const struct display *display);
/* A blank canvas of @rows of the display's rows. It has dots if the module has. */
struct canvas display_canvas(const struct display *display, int rows);

/*
 * Comes before each new message of a command that keeps running. The room follows a change of the
 * panel's font, and a popup goes on top and starts its time afresh with what is shown next.
 * Returns whether the room has changed.
 */
bool display_renew(struct display *display);
/* Takes a popup away. */
void display_withdraw(struct display *display);
/* As wait_for_input(), but it also returns when it has withdrawn a popup whose time was up. */
bool display_wait(struct display *display, int fd, uint64_t deadline_us);
/* Whether it is a popup that is not up. */
bool display_is_withdrawn(const struct display *display);

#endif
