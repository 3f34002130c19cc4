// SPDX-License-Identifier: GPL-2.0-only
/* dotctl text */

#include <limits.h>
#include <string.h>

#include "commands/place.h"
#include "common/wait.h"
#include "display/show.h"
#include "text/pango.h"
#include "text/player.h"

#define DEFAULT_SPEED	4

enum {
	OPTION_ESCAPES = 256,
	OPTION_FONT,
	OPTION_LIVE,
	OPTION_LOOPS,
	OPTION_NO_ROMANISE,
	OPTION_SIZE,
	OPTION_SPEED,
};

struct options {
	char **words;
	size_t word_count;
	const char *file;
	const char *encoding;
	struct style style;
	bool marquee, follow, live, escapes, big;
	long speed, loops;
	struct place place;
	bool asks_layout;
};

static void check_options(const struct options *options, struct argp_state *state)
{
	if (options->word_count && (options->file || options->follow || options->live))
		argp_error(state, "text in arguments cannot go with --file, --follow or --live");
	if (options->live && options->follow)
		argp_error(state, "--live cannot go with --follow");
	if (options->marquee && options->follow)
		argp_error(state, "--marquee cannot go with --follow; try --live");
	if (options->big && (options->marquee || options->style.font || options->style.size))
		argp_error(state, "--big cannot go with --marquee, --font or --size");
	if (!options->marquee && (options->speed || options->loops))
		argp_error(state, "--speed and --loops need --marquee");
	if (options->escapes && (options->asks_layout || options->place.preview.columns))
		argp_error(state, "with --escapes the text lays itself out, and needs a panel");
	if (options->encoding && !is_known_encoding(options->encoding))
		argp_error(state, "there is no encoding \"%s\": see \"iconv --list\"",
			   options->encoding);
}

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	options->asks_layout |= key == 'a' || key == 'b' || key == 'm' || key == 'n' ||
				key == 'r' || key == OPTION_FONT || key == OPTION_SIZE ||
				key == OPTION_LIVE;
	switch (key) {
	case 'a':
		options->style.alignment = !strcmp(value, "centre") ? ALIGN_CENTER :
					   parse_word("--align", value, "left, center, right");
		break;
	case 'b':
		options->big = true;
		break;
	case 'e':
		options->encoding = value;
		break;
	case 'f':
		options->file = value;
		break;
	case 'F':
		options->follow = true;
		options->style.keep_last = true;
		break;
	case 'm':
		options->marquee = options->style.scrolls = true;
		options->style.wrap = false;
		break;
	case 'n':
		options->style.wrap = false;
		break;
	case OPTION_LIVE:
		options->live = true;
		options->style.is_live = true;
		break;
	case OPTION_ESCAPES:
		options->escapes = true;
		break;
	case OPTION_FONT:
		options->style.font = value;
		break;
	case OPTION_SIZE:
		options->style.size = parse_number("--size", value, 4, LARGEST_SIZE);
		break;
	case OPTION_NO_ROMANISE:
		options->style.romanise = false;
		break;
	case OPTION_LOOPS:
		options->loops = parse_number("--loops", value, 0, INT_MAX);
		break;
	case OPTION_SPEED:
		options->speed = parse_number("--speed", value, 1, 100);
		break;
	case '0' ... '9':
		options->words[options->word_count++] = negative_number(key, state);
		break;
	case ARGP_KEY_ARG:
		options->words[options->word_count++] = value;
		break;
	case ARGP_KEY_SUCCESS:
		check_options(options, state);
		break;
	default:
		return parse_place(key, value, &options->place);
	}

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "file", 'f', "FILE", 0, "Read FILE; - is standard input", 1 },
		{ "encoding", 'e', "NAME", 0, "The text's encoding, such as CP1252", 1 },
		{ "follow", 'F', NULL, 0, "Show the last lines as they arrive", 1 },
		{ "live", OPTION_LIVE, NULL, 0, "Show each line in place of the one before", 1 },
		{ "escapes", OPTION_ESCAPES, NULL, 0, "Run control characters and escapes", 1 },
		{ "align", 'a', "HOW", 0, "left, center or right (default: as it is read)", 2 },
		{ "no-wrap", 'n', NULL, 0, "Cut long lines short", 2 },
		{ "big", 'b', NULL, 0, "Show a number or a time in big digits", 2 },
		{ "marquee", 'm', NULL, 0, "Scroll long lines", 3 },
		{ "speed", OPTION_SPEED, "N", 0, "Cells a second (default 4)", 3 },
		{ "loops", OPTION_LOOPS, "N", 0, "Stop after N loops (default 0: never)", 3 },
		{ "font", OPTION_FONT, "NAME", 0, "Draw it in an installed font", 4 },
		{ "size", OPTION_SIZE, "DOTS", 0, "Draw it this high (default 16)", 4 },
		{ "no-romanise", OPTION_NO_ROMANISE, NULL, 0, "Keep words in their own script", 4 },
		{ "no-romanize", 0, NULL, OPTION_ALIAS | OPTION_HIDDEN, NULL, 4 },
		AREA_OPTION(5),
		{ "row", 'r', "N", 0, "Start at row N, from 0, and keep the other rows", 5 },
		FOR_OPTION(5),
		PREVIEW_OPTION(6),
		NEGATIVE_NUMBER_OPTIONS,
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "[WORD...]",
	.doc = "Show the words, a file or standard input, wrapped to fit the panel.\v"
	       "Examples, with -- before text that may start with a hyphen:\n"
	       "  dotctl text --for=5 --align=center -- \"$alert\"\n"
	       "  mpc idleloop player | while read -r _; do mpc current; done |\n"
	       "    dotctl text --live --marquee --row=0",
};

/* The caller frees the source. With --follow, nothing of a file has been read yet. */
static struct source source_of(const struct options *options)
{
	struct source source = {
		.decoder = { .encoding = options->encoding, .allow_nul = options->escapes,
			     .lenient = options->follow },
		.keeps_escapes = options->escapes,
	};

	if (options->word_count) {
		source_read_words(&source, "the text", options->words);
		return source;
	}

	source_open(&source, options->file ?: "-");
	if (!options->follow)
		source_read_all(&source);

	return source;
}

static void pass_through(struct display *display, const struct options *options)
{
	struct source source = source_of(options);

	if (!options->follow)
		display_send(display, &source.text);
	while (source.fd >= 0) {
		source.text.count = 0;
		if (display_wait(display, source.fd, NEVER))
			source_read(&source);
		if (source.text.count)
			display_send(display, &source.text);
	}
	source_free(&source);
}

static void lay_out(struct display *display, const struct options *options)
{
	struct player player = {
		.display = display,
		.style = options->style,
		.big = options->big,
		.marquee = { .speed = options->speed ?: DEFAULT_SPEED, .loops = options->loops },
	};

	check_style(display, &options->style);
	if (options->follow || options->live) {
		struct feed feed = feed_open(options->file ?: "-", options->encoding);

		player_follow(&player, &feed);
		feed_free(&feed);
	} else {
		struct source source = source_of(options);

		player_show(&player, &source.text);
		source_free(&source);
	}
	player_free(&player);
}

int text_command(int argc, char **argv)
{
	struct options options = {
		.words = allocate(argc, sizeof(*options.words)),
		.style = { .alignment = ALIGN_START, .wrap = true, .romanise = true },
	};
	struct display display;
	struct panel panel;

	parse_with_flags(&argp, argc, argv, ARGP_IN_ORDER, &options);
	display = chosen_display(&options.place, &panel);
	panel_carry_on(options.marquee || options.follow || options.live || options.place.popup_us);

	if (options.escapes)
		pass_through(&display, &options);
	else
		lay_out(&display, &options);
	display_close(&display);
	free(options.words);

	return EXIT_SUCCESS;
}
