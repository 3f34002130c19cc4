// SPDX-License-Identifier: GPL-2.0-only
/* dotctl status */

#include "commands/place.h"
#include "common/wait.h"
#include "display/show.h"
#include "screen/charset.h"
#include "status/layout.h"

/* As often as the kernel works out the load. It divides a minute, so the clock is on time. */
#define TURN_SECONDS	5

enum { OPTION_ONCE = 256, OPTION_SERVICE };

struct options {
	bool once;
	const char *service;
	struct place place;
};

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	switch (key) {
	case OPTION_ONCE:
		options->once = true;
		break;
	case OPTION_SERVICE:
		options->service = value;
		break;
	case ARGP_KEY_SUCCESS:
		if (options->service &&
		    (options->once || options->place.preview.columns || panel_option()))
			argp_error(state, "--service cannot go with --once, --preview or --panel");
		break;
	default:
		return parse_place(key, value, &options->place);
	}

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "once", OPTION_ONCE, NULL, 0, "Show the first screen, and exit", 1 },
		{ "service", OPTION_SERVICE, "NAME", 0,
		  "Wait for /dev/dotpanel/NAME/, and leave \"Off\" when stopped", 1 },
		AREA_OPTION(2),
		{ "row", 'r', "N", 0, "Use the rows from N down, counting from 0", 2 },
		{ "preview", OPTION_PREVIEW, "COLUMNSxROWS|OVERLAY", 0,
		  "Draw each screen in the terminal instead", 3 },
		{ 0 }
	},
	.parser = parse_option,
	.doc = "Show the host's name, address, time, temperature and load, until interrupted.\v"
	       "Examples:\n"
	       "  dotctl status\n"
	       "  dotctl status --area=0x3+0+1",
};

/* On dots the smallest cells are used, whatever the panel's font. */
static struct canvas blank_screen(const struct display *display)
{
	if (display_height(display) >= GLYPH_HEIGHT)
		return canvas_of_dots(display_width(display), display_height(display), CELL_WIDTH,
				      GLYPH_HEIGHT);

	return canvas_of_cells(display_columns(display), display_rows(display),
			       !display_takes_unicode(display));
}

static void show_each_screen(struct display *display, bool only_first)
{
	struct facts facts = read_facts();

	for (int turn = 0, count = 1; turn < (only_first ? 1 : count); turn++) {
		struct canvas canvas = blank_screen(display);

		count = draw_status(&canvas, &facts, turn);
		display_show_canvas(display, &canvas);
		canvas_free(&canvas);
	}
}

/* A screen that has changed is written whole, and the driver sends the module what differs. */
static void keep_showing(struct display *display)
{
	struct canvas shown = { 0 };
	unsigned int turn = 0;

	do {
		struct facts facts = read_facts();
		struct canvas canvas;

		display_renew(display);
		canvas = blank_screen(display);
		draw_status(&canvas, &facts, turn++);
		if (!canvas_equal(&canvas, &shown))
			display_show_canvas(display, &canvas);
		canvas_free(&shown);
		shown = canvas;
	} while (wait_until(next_tick_us(TURN_SECONDS)));
	canvas_free(&shown);
}

static void show_off(struct display *display)
{
	struct canvas canvas =
		canvas_of_cells(display_columns(display), display_rows(display), false);

	page_write(&canvas.page, "Off");
	display_show_canvas(display, &canvas);
	canvas_free(&canvas);
}

int status_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct display display;
	struct panel panel;

	parse_command_line(&argp, argc, argv, &options);
	if (options.place.preview.columns || options.once) {
		display = chosen_display(&options.place, &panel);
		show_each_screen(&display, options.once);
	} else {
		catch_interruptions();
		panel = options.service ? panel_await(options.service) : chosen_panel();
		display = display_open(&panel, &options.place);
		panel_carry_on(true);
		keep_showing(&display);
		if (options.service)
			show_off(&display);
	}
	display_close(&display);

	return EXIT_SUCCESS;
}
