// SPDX-License-Identifier: GPL-2.0-only
/* dotctl image */

#include <fcntl.h>
#include <limits.h>
#include <string.h>

#include "commands/command.h"
#include "common/wait.h"
#include "image/load.h"
#include "panel/framebuffer.h"
#include "panel/module.h"
#include "screen/terminal.h"

#define LOOPS_AS_IN_FILE	(-1)

enum { OPTION_FIT = 256, OPTION_LOOPS, OPTION_NO_INVERT, OPTION_PREVIEW, OPTION_STYLE };

struct options {
	const char *file;
	struct fitting fitting;
	long loops;
	struct module preview;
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

		return (struct module){ .width = size.width, .height = size.height };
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
		options->preview = parse_preview(value);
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
		return ARGP_ERR_UNKNOWN;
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
		{ "preview", OPTION_PREVIEW, "WIDTHxHEIGHT|OVERLAY", 0,
		  "Draw each frame in the terminal instead", 3 },
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "FILE",
	.doc = "Show a picture or an animation, in any common format, fitted to the panel.",
};

static bool has_a_dot(const struct frames *frames)
{
	for (size_t i = 0; i < frames->count; i++) {
		const struct dots *dots = &frames->dots[i];

		if (memchr(dots->lit, true, (size_t)dots->width * dots->height))
			return true;
	}

	return false;
}

/* A panel that cannot keep up slows the animation, and shows every frame. */
static void play(const struct frames *frames, const struct framebuffer *fb)
{
	long loops = frames->count > 1 ? frames->loops : 1;
	uint64_t due_us = now_us();
	unsigned int delay_ms = 0;

	for (long left = loops; !loops || left--;) {
		for (size_t i = 0; i < frames->count; i++) {
			due_us = next_beat_us(due_us, delay_ms * 1000ULL);
			wait_until(due_us);
			framebuffer_show(fb, &frames->dots[i]);
			delay_ms = frames->delays_ms[i];
		}
	}
}

int image_command(int argc, char **argv)
{
	struct options options = { .loops = LOOPS_AS_IN_FILE };
	struct framebuffer fb = { 0 };
	struct panel panel;
	struct frames frames;

	parse_command_line(&argp, argc, argv, &options);
	options.fitting.dark_dots = options.preview.dark_dots;
	if (!options.preview.width) {
		panel = chosen_panel();
		fb = framebuffer_open(&panel, O_WRONLY);
		options.fitting.dark_dots = framebuffer_shows_negative(&fb);
	}
	options.fitting.width = options.preview.width ?: fb.width;
	options.fitting.height = options.preview.height ?: fb.height;

	frames = frames_load(options.file, &options.fitting);
	if (options.loops != LOOPS_AS_IN_FILE)
		frames.loops = options.loops;
	if (options.fitting.inversion == INVERT_AUTO && !has_a_dot(&frames))
		warnx("%s: lights no dot; if it is drawn in %s", frames.name,
		      frames.inverted ? "white, try --no-invert" : "black, try --invert");

	if (options.preview.width)
		for (size_t i = 0; i < frames.count; i++)
			print_dots(&frames.dots[i]);
	else
		play(&frames, &fb);
	frames_free(&frames);

	return EXIT_SUCCESS;
}
