// SPDX-License-Identifier: GPL-2.0-only
/* dotctl text */

#include <limits.h>
#include <string.h>

#include "commands/command.h"
#include "common/wait.h"
#include "text/big.h"
#include "text/compose.h"
#include "text/decoder.h"
#include "text/filter.h"
#include "text/pango.h"

#define TEXT_MAX_MIB	1
/* With --follow: many times what the largest panel holds. */
#define KEPT_CHARS	16384
#define DEFAULT_SPEED	4

enum {
	OPTION_ESCAPES = 256,
	OPTION_FONT,
	OPTION_LOOPS,
	OPTION_NO_ROMANISE,
	OPTION_PREVIEW,
	OPTION_SIZE,
	OPTION_SPEED,
};

struct options {
	char **words;
	size_t word_count;
	const char *file;
	const char *encoding;
	struct style style;
	int top;
	bool marquee, follow, escapes, big;
	long speed, loops;
	struct module preview;
	bool asks_layout;
};

struct source {
	const char *name;
	int fd;
	struct decoder decoder;
	struct filter filter;
	bool keeps_escapes;
	struct chars text;
	size_t bytes_read;
};

static void check_options(const struct options *options, struct argp_state *state)
{
	if (options->word_count && (options->file || options->follow))
		argp_error(state, "text in arguments cannot go with --file or --follow");
	if (options->marquee && options->follow)
		argp_error(state, "--marquee cannot go with --follow");
	if (options->big && (options->marquee || options->style.font || options->style.size))
		argp_error(state, "--big cannot go with --marquee, --font or --size");
	if (!options->marquee && (options->speed || options->loops))
		argp_error(state, "--speed and --loops need --marquee");
	if (options->escapes && (options->asks_layout || options->preview.columns))
		argp_error(state, "with --escapes the text lays itself out, and needs a panel");
	if (options->encoding && !is_known_encoding(options->encoding))
		argp_error(state, "there is no encoding \"%s\": see \"iconv --list\"",
			   options->encoding);
}

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	options->asks_layout |= key == 'a' || key == 'b' || key == 'm' || key == 'n' ||
				key == 'r' || key == OPTION_FONT || key == OPTION_SIZE;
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
		options->marquee = true;
		options->style.wrap = false;
		break;
	case 'n':
		options->style.wrap = false;
		break;
	case 'r':
		options->top = parse_number("--row", value, 0, 255);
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
	case OPTION_PREVIEW:
		options->preview = parse_text_preview(value);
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
		return ARGP_ERR_UNKNOWN;
	}

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "file", 'f', "FILE", 0, "Read FILE; - is standard input", 1 },
		{ "encoding", 'e', "NAME", 0, "The text's encoding, such as CP1252", 1 },
		{ "follow", 'F', NULL, 0, "Show the last lines as they arrive", 1 },
		{ "escapes", OPTION_ESCAPES, NULL, 0, "Run control characters and escapes", 1 },
		{ "align", 'a', "HOW", 0, "left, center or right (default: as it is read)", 2 },
		{ "row", 'r', "N", 0, "Start at row N, from 0, and keep the other rows", 2 },
		{ "no-wrap", 'n', NULL, 0, "Cut long lines short", 2 },
		{ "big", 'b', NULL, 0, "Show a number or a time in big digits", 2 },
		{ "marquee", 'm', NULL, 0, "Scroll long lines", 3 },
		{ "speed", OPTION_SPEED, "N", 0, "Cells a second (default 4)", 3 },
		{ "loops", OPTION_LOOPS, "N", 0, "Stop after N loops (default 0: never)", 3 },
		{ "font", OPTION_FONT, "NAME", 0, "Draw it in an installed font", 4 },
		{ "size", OPTION_SIZE, "DOTS", 0, "Draw it this high (default 16)", 4 },
		{ "no-romanise", OPTION_NO_ROMANISE, NULL, 0, "Keep words in their own script", 4 },
		{ "no-romanize", 0, NULL, OPTION_ALIAS | OPTION_HIDDEN, NULL, 4 },
		{ "preview", OPTION_PREVIEW, "COLUMNSxROWS|OVERLAY", 0,
		  "Draw in the terminal instead", 5 },
		NEGATIVE_NUMBER_OPTIONS,
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "[WORD...]",
	.doc = "Show the words, a file or standard input, wrapped to fit the panel.",
};

static void decode(struct source *source, const void *bytes, size_t count)
{
	struct chars raw = { 0 };

	if (!decoder_feed(&source->decoder, bytes, count, &raw))
		errx(EXIT_BAD_INPUT, "%s: %s", source->name, source->decoder.error);

	if (source->keeps_escapes)
		chars_append(&source->text, raw.at, raw.count);
	else
		filter_feed(&source->filter, &raw, &source->text);
	free(raw.at);
}

static void read_words(struct source *source, char **words)
{
	for (; *words; words++) {
		if (**words)
			decode(source, *words, strlen(*words));
		if (words[1])
			decode(source, " ", 1);
	}
	decode(source, NULL, 0);
}

/* Returns false at the end. */
static bool read_more(struct source *source)
{
	char bytes[4096];
	size_t count = read_input(source->fd, bytes, sizeof(bytes), source->name);

	decode(source, bytes, count);
	source->bytes_read += count;

	return count;
}

static void read_whole(struct source *source)
{
	while (read_more(source))
		if (source->bytes_read > TEXT_MAX_MIB << 20)
			errx(EXIT_BAD_INPUT, "%s: is over the limit of %d MiB; try --follow",
			     source->name, TEXT_MAX_MIB);
}

/* A panel that cannot keep up with single dots gets longer strides, and keeps the speed. */
static void scroll_once(const struct composition *composition, struct display *display,
			const struct options *options, uint64_t *due_us)
{
	size_t steps = composition_steps(composition, display), stride = 1;
	uint64_t cell_us = 1000000 / (options->speed ?: DEFAULT_SPEED);
	uint64_t beat_us = cell_us / (composition->strips.cell_width ?: 1);

	/* The first word would be gone before it was read. */
	*due_us = next_beat_us(*due_us, 4 * cell_us);
	wait_until(*due_us);
	for (size_t step = 1; step < steps; step += stride) {
		uint64_t last_us = *due_us;

		composition_show(composition, display, &options->style, step);
		*due_us = next_beat_us(*due_us, beat_us);
		wait_until(*due_us);
		if (composition->is_drawn)
			stride = (*due_us - last_us + beat_us / 2) / beat_us;
	}
	composition_show(composition, display, &options->style, 0);
}

static void lay_out(struct display *display, const struct options *options,
		    const struct chars *text)
{
	struct composition composition = compose(display, &options->style, text);
	uint64_t due_us = now_us();

	composition_show(&composition, display, &options->style, 0);
	if (options->marquee && composition_steps(&composition, display))
		for (long left = options->loops; !options->loops || left--;)
			scroll_once(&composition, display, options, &due_us);
	composition_free(&composition);
}

/* Forgets what has scrolled out of sight. Blank lines at the end do not count until more comes. */
static void keep_last_lines(struct chars *text, int lines)
{
	size_t start = chars_trimmed_count(text);

	while (start && (text->at[start - 1] != '\n' || --lines))
		start--;
	if (text->count - start > KEPT_CHARS)
		start = text->count - KEPT_CHARS;

	text->count -= start;
	memmove(text->at, text->at + start, text->count * sizeof(*text->at));
}

static void put(struct display *display, const struct options *options, struct chars *text)
{
	if (options->escapes) {
		lcd_send(&display->lcd, text);
		text->count = 0;
		return;
	}

	if (options->follow)
		keep_last_lines(text, options->big ? 1 : most_lines(display, &options->style));
	if (!options->big || !show_big(display, options->style.alignment, text))
		lay_out(display, options, text);
}

static void follow(struct display *display, const struct options *options, struct source *source)
{
	for (bool more = true; more;) {
		size_t before = source->text.count;

		more = read_more(source);
		if (source->text.count > before)
			put(display, options, &source->text);
	}
}

int text_command(int argc, char **argv)
{
	struct options options = {
		.words = allocate(argc, sizeof(*options.words)),
		.style = { .alignment = ALIGN_START, .wrap = true, .romanise = true },
		.top = WHOLE_PANEL,
	};
	struct source source = { .name = "the text" };
	struct display display;
	struct panel panel;

	parse_with_flags(&argp, argc, argv, ARGP_IN_ORDER, &options);
	display = chosen_display(&options.preview, options.top, &panel);
	check_style(&display, &options.style);

	source.keeps_escapes = options.escapes;
	source.decoder = (struct decoder){ .encoding = options.encoding,
					   .allow_nul = options.escapes,
					   .lenient = options.follow };
	if (!options.word_count)
		source.fd = open_input(options.file ?: "-", &source.name);

	if (options.follow) {
		follow(&display, &options, &source);
	} else {
		if (options.word_count)
			read_words(&source, options.words);
		else
			read_whole(&source);
		put(&display, &options, &source.text);
	}

	decoder_free(&source.decoder);
	display_close(&display);
	free(source.text.at);
	free(options.words);

	return EXIT_SUCCESS;
}
