// SPDX-License-Identifier: GPL-2.0-only
/* dotctl image */

#include <fcntl.h>
#include <limits.h>
#include <unistd.h>

#include "commands/place.h"
#include "common/wait.h"
#include "display/show.h"
#include "image/load.h"
#include "panel/framebuffer.h"
#include "screen/charset.h"

#define LOOPS_AS_IN_FILE	(-1)

enum { OPTION_FIT = 256, OPTION_LOOPS, OPTION_NO_INVERT, OPTION_STYLE };

struct options {
	const char *file;
	struct fitting fitting;
	long loops;
	struct place place;
};

static int parse_quarter_turns(const char *text)
{
	long degrees = parse_number("--rotate", text, -360, 360);

	if (degrees % 90)
		errx(EXIT_USAGE, "--rotate must be a multiple of 90, not %ld", degrees);

	return (degrees + 360) / 90 % 4;
}

static struct module parse_preview(const char *text)
{
	struct module module;

	if (is_size(text)) {
		struct size size = parse_size("--preview", text);

		module = module_of_size(MAX(size.width / CELL_WIDTH, 1),
					MAX(size.height / GLYPH_HEIGHT, 1));
		module.width = size.width;
		module.height = size.height;

		return module;
	}

	module = module_of_overlay(text);
	if (!module.width)
		errx(EXIT_USAGE, "%s shows no pictures; a graphic WS0010 is ws0010,width=100",
		     text);

	return module;
}

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	switch (key) {
	case 'b':
		options->fitting.lit_background = parse_word("--background", value, "dark, lit");
		break;
	case 'i':
		options->fitting.inversion = INVERT_YES;
		break;
	case OPTION_NO_INVERT:
		options->fitting.inversion = INVERT_NO;
		break;
	case 'r':
		options->fitting.quarter_turns = parse_quarter_turns(value);
		break;
	case 't':
		options->fitting.style = STYLE_THRESHOLD;
		break;
	case OPTION_STYLE:
		options->fitting.style = parse_word("--style", value, "auto, photo, drawing");
		break;
	case OPTION_FIT:
		options->fitting.fit = parse_word("--fit", value, "contain, cover, stretch, none");
		break;
	case OPTION_LOOPS:
		options->loops = parse_number("--loops", value, 0, INT_MAX);
		break;
	case OPTION_PREVIEW:
		options->place.preview = parse_preview(value);
		break;
	case ARGP_KEY_ARG:
		if (options->file)
			argp_error(state, "only one file can be shown");
		options->file = value;
		break;
	case ARGP_KEY_NO_ARGS:
		argp_error(state, "no file was given; - is standard input");
		break;
	default:
		return parse_place(key, value, &options->place);
	}

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "fit", OPTION_FIT, "HOW", 0, "contain (default), cover, stretch or none", 1 },
		{ "rotate", 'r', "DEGREES", 0, "Turn it clockwise by 90, 180 or 270", 1 },
		{ "invert", 'i', NULL, 0, "Set dots for its dark parts (default on an LCD)", 1 },
		{ "no-invert", OPTION_NO_INVERT, NULL, 0, "Set dots for its light parts", 1 },
		{ "background", 'b', "SHADE", 0,
		  "dark (default) or lit: the margins, and what is transparent", 1 },
		{ "threshold", 't', NULL, 0, "Only cut at half luminance", 1 },
		{ "style", OPTION_STYLE, "STYLE", 0, "auto (default), photo or drawing", 1 },
		{ "loops", OPTION_LOOPS, "N", 0,
		  "Play an animation N times; 0 is for ever (default: as the file says)", 2 },
		AREA_OPTION(3),
		{ "row", OPTION_ROW, "N", 0, "Use the rows from N down, counting from 0", 3 },
		FOR_OPTION(3),
		{ "preview", OPTION_PREVIEW, "WIDTHxHEIGHT|OVERLAY", 0,
		  "Draw each frame in the terminal instead", 4 },
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "FILE",
	.doc = "Show a picture or an animation, in any common format, fitted to the panel.\v"
	       "Examples:\n"
	       "  dotctl image --fit=cover photo.jpg\n"
	       "  dotctl image --area=4x2+0+0 --for=5 -- \"$cover\"",
};

static bool has_a_dot(const struct frames *frames)
{
	for (size_t i = 0; i < frames->count; i++)
		if (dots_inked_height(&frames->dots[i]))
			return true;

	return false;
}

static struct frames load(const struct options *options, int width, int height, bool dark_dots)
{
	struct fitting fitting = options->fitting;
	struct frames frames;

	fitting.width = width;
	fitting.height = height;
	fitting.dark_dots = dark_dots;
	frames = frames_load(options->file, &fitting);
	if (options->loops != LOOPS_AS_IN_FILE)
		frames.loops = options->loops;
	if (frames.count == 1)
		frames.loops = 1;
	if (fitting.inversion == INVERT_AUTO && !has_a_dot(&frames))
		warnx("%s: lights no dot; if it is drawn in %s", frames.name,
		      frames.inverted ? "white, try --no-invert" : "black, try --invert");

	return frames;
}

/* Shows a frame once it is @due. Returns false, with nothing shown, if the time is up. */
typedef bool shows_frame(void *output, const struct dots *frame, uint64_t due_us);

/* A panel that cannot keep up slows the animation, and shows every frame. */
static void play(const struct frames *frames, shows_frame *show, void *output)
{
	uint64_t due_us = now_us();

	panel_carry_on(frames->count > 1);
	for (long left = frames->loops; !frames->loops || left--;) {
		for (size_t i = 0; i < frames->count; i++) {
			if (!show(output, &frames->dots[i], due_us))
				return;
			due_us = next_beat_us(due_us, frames->delays_ms[i] * 1000ULL);
		}
	}
}

static bool show_in_framebuffer(void *fb, const struct dots *frame, uint64_t due_us)
{
	wait_until(due_us);
	framebuffer_show(fb, frame);

	return true;
}

static bool show_in_cells(void *output, const struct dots *frame, uint64_t due_us)
{
	struct display *display = output;

	if (display->is_raised && display->lcd.panel) {
		display_wait(display, -1, due_us);
		if (display_is_withdrawn(display))
			return false;
	}
	display_show_canvas(display, &(struct canvas){ .dots = *frame });

	return true;
}

static void play_in_framebuffer(const struct panel *panel, const struct options *options)
{
	struct framebuffer fb = framebuffer_open(panel, O_WRONLY);
	struct frames frames = load(options, fb.width, fb.height, panel_shows_negative(panel));

	play(&frames, show_in_framebuffer, &fb);
	panel_carry_on(false);
	panel_sync(panel);
	frames_free(&frames);
}

/* @panel is NULL for a preview, which has each frame once. */
static void play_in_cells(const struct panel *panel, const struct options *options)
{
	struct display display = display_open(panel, &options->place);
	struct frames frames;

	if (panel && !*panel->fb)
		errx(EXIT_NO_PANEL, "%s shows only text", panel->name);
	if (panel)
		lcd_need_areas(&display.lcd);
	if (!display_height(&display))
		errx(EXIT_NO_PANEL, "these cells hold no dots in this font, so a picture needs the "
				    "whole display");

	frames = load(options, display_width(&display), display_height(&display),
		      panel ? panel_shows_negative(panel) : display.module.dark_dots);
	if (!panel)
		frames.loops = 1;
	display.follows_invert = true;
	play(&frames, show_in_cells, &display);
	display_close(&display);
	frames_free(&frames);
}

int image_command(int argc, char **argv)
{
	struct options options = { .loops = LOOPS_AS_IN_FILE };
	const struct place *place = &options.place;
	struct panel panel;

	parse_command_line(&argp, argc, argv, &options);
	if (place->preview.width) {
		play_in_cells(NULL, &options);
		return EXIT_SUCCESS;
	}

	/* A container may have been given the text device alone. */
	panel = chosen_panel();
	if (place->has_area || place->has_row || place->popup_us || access(panel.fb, F_OK))
		play_in_cells(&panel, &options);
	else
		play_in_framebuffer(&panel, &options);

	return EXIT_SUCCESS;
}
