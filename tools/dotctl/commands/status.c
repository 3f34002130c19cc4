// SPDX-License-Identifier: GPL-2.0-only
/* dotctl status */

#include <ctype.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands/command.h"
#include "screen/charset.h"
#include "status/layout.h"
#include "text/display.h"

/* As often as the kernel works out the load. It divides a minute, so the clock is on time. */
#define TURN_SECONDS	5
#define NS_PER_SECOND	1000000000L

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

static sigset_t block_stop_signals(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	return signals;
}

/* Sleeps until the clock is at a multiple of @seconds. Returns false if told to stop. */
static bool await_tick(const sigset_t *stop, int seconds)
{
	struct timespec now;
	long long left;

	clock_gettime(CLOCK_REALTIME, &now);
	left = (long long)(seconds - now.tv_sec % seconds) * NS_PER_SECOND - now.tv_nsec;

	return sigtimedwait(stop, NULL,
			    &(struct timespec){ left / NS_PER_SECOND, left % NS_PER_SECOND }) < 0;
}

/* A unit's instance may have \xNN for a byte, as systemd-escape writes it. The caller frees it. */
static char *node_of_instance(const char *instance)
{
	char *node = format_string("/dev/dotpanel/%s/lcd", instance), *to = node;

	for (const char *from = node; *from; to++) {
		if (!strncmp(from, "\\x", 2) && isxdigit((unsigned char)from[2]) &&
		    isxdigit((unsigned char)from[3])) {
			*to = (char)strtol((char[]){ from[2], from[3], '\0' }, NULL, 16);
			from += 4;
		} else {
			*to = *from++;
		}
	}
	*to = '\0';

	return node;
}

static struct panel await_panel(const char *instance, const sigset_t *stop)
{
	char *node = node_of_instance(instance);
	struct panel panel;

	if (access(node, F_OK)) {
		warnx("waiting for %s", node);
		/* One more second, since the panel's directory in sysfs follows its nodes. */
		for (bool found = false; !found;) {
			found = !access(node, F_OK);
			if (!await_tick(stop, 1))
				exit(EXIT_SUCCESS);
		}
	}
	panel = panel_find(node);
	free(node);

	return panel;
}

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
static void keep_showing(struct display *display, const sigset_t *stop)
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
	} while (await_tick(stop, TURN_SECONDS));
	canvas_free(&shown);
}

static void show_off(const struct display *display)
{
	struct page page = lcd_blank_page(display->lcd.panel);

	page_write(&page, "Off");
	lcd_show(&display->lcd, &page, WHOLE_PANEL);
	free(page.cells);
}

int status_command(int argc, char **argv)
{
	struct options options = { 0 };
	struct display display;
	struct panel panel;
	sigset_t stop;

	parse_command_line(&argp, argc, argv, &options);
	if (options.preview.columns || options.once) {
		display = chosen_display(&options.preview, WHOLE_PANEL, &panel);
		show_each_screen(&display, options.once);
	} else {
		stop = block_stop_signals();
		panel = options.service ? await_panel(options.service, &stop) : chosen_panel();
		display = display_open(&panel, WHOLE_PANEL);
		keep_showing(&display, &stop);
		if (options.service)
			show_off(&display);
	}
	display_close(&display);

	return EXIT_SUCCESS;
}
