// SPDX-License-Identifier: GPL-2.0-only
/* dotctl status */

#include "commands/command.h"
#include "common/wait.h"
#include "display/display.h"
#include "screen/charset.h"
#include "status/layout.h"

/* As often as the kernel works out the load. It divides a minute, so the clock is on time. */
#define TURN_SECONDS	5

enum { OPTION_ONCE = 256, OPTION_PREVIEW, OPTION_SERVICE };

struct options {
	bool once;
	const char *service;
	struct module preview;
};

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	switch (key) {
	case OPTION_ONCE:
		options->once = true;
		break;
	case OPTION_PREVIEW:
		options->preview = parse_text_preview(value);
		break;
	case OPTION_SERVICE:
		options->service = value;
		break;
	case ARGP_KEY_SUCCESS:
		if (options->service &&
		    (options->once || options->preview.columns || panel_option()))
			argp_error(state, "--service cannot go with other options");
		break;
	default:
		return ARGP_ERR_UNKNOWN;
	}

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "once", OPTION_ONCE, NULL, 0, "Show the first screen, and exit", 1 },
		{ "service", OPTION_SERVICE, "NAME", 0,
		  "Wait for /dev/dotpanel/NAME/, and leave \"Off\" when stopped", 1 },
		{ "preview", OPTION_PREVIEW, "COLUMNSxROWS|OVERLAY", 0,
		  "Draw each screen in the terminal instead", 1 },
		{ 0 }
	},
	.parser = parse_option,
	.doc = "Show the host's name, address, time, temperature and load, until interrupted.",
};

/* On dots the smallest cells are used, whatever the panel's font. */
static struct canvas blank_screen(const struct display *display)
{
	const struct module *module = &display->module;

	if (module->width)
		return canvas_of_dots(module->width, module->height, CELL_WIDTH, GLYPH_HEIGHT);

	return display_canvas(display, module->rows);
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
		struct canvas canvas = blank_screen(display);
		struct facts facts = read_facts();

		draw_status(&canvas, &facts, turn++);
		if (!canvas_equal(&canvas, &shown))
			display_show_canvas(display, &canvas);
		canvas_free(&shown);
		shown = canvas;
	} while (wait_until(next_tick_us(TURN_SECONDS)));
	canvas_free(&shown);
}

static void show_off(const struct display *display)
{
	struct page page = lcd_blank_page(display->lcd.panel);

	page_write(&page, "Off");
	lcd_show(&display->lcd, &page);
	free(page.cells);
}

int status_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct display display;
	struct panel panel;

	parse_command_line(&argp, argc, argv, &options);
	if (options.preview.columns || options.once) {
		display = chosen_display(&options.preview, WHOLE_PANEL, &panel);
		show_each_screen(&display, options.once);
	} else {
		catch_interruptions();
		panel = options.service ? panel_await(options.service) : chosen_panel();
		display = display_open(&panel, WHOLE_PANEL);
		panel_carry_on(true);
		keep_showing(&display);
		if (options.service)
			show_off(&display);
	}
	display_close(&display);

	return EXIT_SUCCESS;
}
