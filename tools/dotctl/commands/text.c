// SPDX-License-Identifier: GPL-2.0-only
/* dotctl text */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "common/pace.h"
#include "panel/lcd.h"
#include "screen/terminal.h"
#include "text/cells.h"
#include "text/decoder.h"

#define TEXT_MAX_MIB	1
/* With --follow: many times what the largest panel holds. */
#define KEPT_CHARS	16384
#define DEFAULT_SPEED	4

enum { OPTION_ESCAPES = 256, OPTION_LOOPS, OPTION_PREVIEW, OPTION_SPEED };

struct options {
	char **words;
	const char *file;
	const char *encoding;
	enum alignment alignment;
	int top;
	bool cut, marquee, follow, escapes;
	long speed, loops;
	struct size preview;
	bool asks_layout;
};

struct source {
	const char *name;
	int fd;
	struct decoder decoder;
	struct chars text;
	size_t bytes_read;
};

struct screen {
	const struct options *options;
	struct lcd lcd;
	struct page page;	/* from options->top down */
};

static void check_options(const struct options *options, struct argp_state *state)
{
	if (options->words && (options->file || options->follow))
		argp_error(state, "text in arguments cannot go with --file or --follow");
	if (options->marquee && options->follow)
		argp_error(state, "--marquee cannot go with --follow");
	if (!options->marquee && (options->speed || options->loops))
		argp_error(state, "--speed and --loops need --marquee");
	if (options->escapes && (options->asks_layout || options->preview.width))
		argp_error(state, "with --escapes the text lays itself out, and needs a panel");
	if (options->encoding && !is_known_encoding(options->encoding))
		argp_error(state, "there is no encoding \"%s\": see \"iconv --list\"",
			   options->encoding);
}

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	options->asks_layout |= key == 'a' || key == 'm' || key == 'n' || key == 'r';
	switch (key) {
	case 'a':
		options->alignment = !strcmp(value, "centre") ? ALIGN_CENTER :
				     parse_word("--align", value, "left, center, right");
		break;
	case 'e':
		options->encoding = value;
		break;
	case 'f':
		options->file = value;
		break;
	case 'F':
		options->follow = true;
		break;
	case 'm':
		options->marquee = true;
		break;
	case 'n':
		options->cut = true;
		break;
	case 'r':
		options->top = parse_number("--row", value, 0, 255);
		break;
	case OPTION_ESCAPES:
		options->escapes = true;
		break;
	case OPTION_LOOPS:
		options->loops = parse_number("--loops", value, 0, INT_MAX);
		break;
	case OPTION_PREVIEW:
		options->preview = parse_size("--preview", value);
		break;
	case OPTION_SPEED:
		options->speed = parse_number("--speed", value, 1, 100);
		break;
	case ARGP_KEY_ARGS:
		options->words = state->argv + state->next;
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
		{ "align", 'a', "HOW", 0, "left (default), center or right", 2 },
		{ "row", 'r', "N", 0, "Start at row N, from 0, and keep the other rows", 2 },
		{ "no-wrap", 'n', NULL, 0, "Cut long lines short", 2 },
		{ "marquee", 'm', NULL, 0, "Scroll long lines", 3 },
		{ "speed", OPTION_SPEED, "N", 0, "Cells a second (default 4)", 3 },
		{ "loops", OPTION_LOOPS, "N", 0, "Stop after N loops (default 0: never)", 3 },
		{ "preview", OPTION_PREVIEW, "COLUMNSxROWS", 0, "Draw in the terminal instead", 4 },
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "[WORD...]",
	.doc = "Show the words, a file or standard input, wrapped to fit the panel.",
};

static void decode(struct source *source, const void *bytes, size_t count)
{
	if (!decoder_feed(&source->decoder, bytes, count, &source->text))
		errx(EXIT_BAD_INPUT, "%s: %s", source->name, source->decoder.error);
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

static void open_screen(struct screen *screen, struct panel *panel)
{
	const struct options *options = screen->options;

	if (options->preview.width) {
		screen->page = page_blank(options->preview.width, options->preview.height);
	} else {
		*panel = chosen_panel();
		screen->lcd = lcd_open(panel);
		screen->page = lcd_blank_page(panel);
	}

	if (options->top >= screen->page.rows)
		errx(EXIT_USAGE, "there is no row %d: the rows are 0 to %d", options->top,
		     screen->page.rows - 1);
	if (options->top != WHOLE_PANEL)
		screen->page.rows -= options->top;
}

static void show(struct screen *screen, const struct line *lines, size_t count, size_t step)
{
	const struct options *options = screen->options;
	struct page page = screen->page;

	if (options->top != WHOLE_PANEL && !options->follow)
		page.rows = MIN((size_t)page.rows, count ?: 1);
	page_fill(&page, lines, count, options->alignment, step);

	if (options->preview.width) {
		print_page(&page);
		fflush(stdout);
	} else {
		lcd_show(&screen->lcd, &page, options->top);
	}
}

static void run_marquee(struct screen *screen, const struct lines *lines)
{
	size_t steps = marquee_steps(&screen->page, lines->at, lines->count);
	const struct options *options = screen->options;
	uint64_t beat_us = 1000000 / (options->speed ?: DEFAULT_SPEED);
	struct metronome metronome = { 0 };

	for (long left = options->loops; steps && (!options->loops || left--);) {
		for (size_t step = 1; step <= steps; step++) {
			/* The first word would be gone before it was read. */
			metronome_wait(&metronome, step == 1 ? 4 * beat_us : beat_us);
			show(screen, lines->at, lines->count, step);
		}
	}
}

static void lay_out(struct screen *screen, const struct chars *text)
{
	const struct options *options = screen->options;
	bool wrap = !options->cut && !options->marquee;
	struct chars cells = cells_of(text);
	struct lines lines = break_lines(&cells, wrap ? screen->page.columns : 0);
	size_t rows = screen->page.rows, extra = lines.count > rows ? lines.count - rows : 0;

	show(screen, lines.at + (options->follow ? extra : 0), lines.count - extra, 0);
	if (extra && !options->follow)
		warnx("the text needs %zu rows, and only %zu fit", lines.count, rows);
	if (options->marquee)
		run_marquee(screen, &lines);

	free(lines.at);
	free(cells.at);
}

static void forget_all_but(struct chars *text, size_t kept)
{
	if (text->count > kept) {
		memmove(text->at, text->at + text->count - kept, kept * sizeof(*text->at));
		text->count = kept;
	}
}

static void put(struct screen *screen, struct chars *text)
{
	if (screen->options->escapes)
		lcd_send(&screen->lcd, text);
	else
		lay_out(screen, text);
	forget_all_but(text, screen->options->escapes ? 0 : KEPT_CHARS);
}

static void follow(struct screen *screen, struct source *source)
{
	for (bool more = true; more;) {
		size_t before = source->text.count;

		more = read_more(source);
		if (source->text.count > before)
			put(screen, &source->text);
	}
}

int text_command(int argc, char **argv)
{
	struct options options = { .top = WHOLE_PANEL };
	struct screen screen = { .options = &options };
	struct source source = { .name = "the text" };
	struct panel panel;

	parse_command_line(&argp, argc, argv, &options);
	open_screen(&screen, &panel);
	source.decoder = (struct decoder){ .encoding = options.encoding,
					   .allow_nul = options.escapes };
	if (!options.words)
		source.fd = open_input(options.file ?: "-", &source.name);

	if (options.follow) {
		follow(&screen, &source);
	} else {
		if (options.words)
			read_words(&source, options.words);
		else
			read_whole(&source);
		put(&screen, &source.text);
	}

	decoder_free(&source.decoder);
	free(source.text.at);
	free(screen.page.cells);

	return EXIT_SUCCESS;
}
