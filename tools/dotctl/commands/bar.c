// SPDX-License-Identifier: GPL-2.0-only
/* dotctl bar */

#include "bar/layout.h"
#include "commands/place.h"
#include "common/wait.h"
#include "text/input.h"

#define WARNINGS_MAX	10

enum { OPTION_LIVE = 256, OPTION_MAX, OPTION_MIN, OPTION_SUFFIX };

struct options {
	char **words;
	size_t word_count;
	char *label, *suffix;
	struct range range;
	bool live;
	struct place place;
};

static double parse_limit(const char *what, const char *text)
{
	double limit;

	if (!parse_amount(text, "", &limit))
		errx(EXIT_USAGE, "%s must be a number, not \"%s\"", what, text);

	return limit;
}

static void check_options(const struct options *options, struct argp_state *state)
{
	if (options->live && options->word_count)
		argp_error(state, "values in arguments cannot go with --live");
	if (options->range.min >= options->range.max)
		argp_error(state, "--max must be more than --min");
}

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	switch (key) {
	case 'l':
		options->label = value;
		break;
	case OPTION_SUFFIX:
		options->suffix = value;
		break;
	case OPTION_LIVE:
		options->live = true;
		break;
	case OPTION_MAX:
		options->range.max = parse_limit("--max", value);
		break;
	case OPTION_MIN:
		options->range.min = parse_limit("--min", value);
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
		{ "label", 'l', "TEXT", 0, "Put TEXT before the bar", 1 },
		{ "suffix", OPTION_SUFFIX, "TEXT", 0, "Put TEXT after it", 1 },
		{ "min", OPTION_MIN, "N", 0, "The value of an empty bar (default 0)", 2 },
		{ "max", OPTION_MAX, "N", 0, "The value of a full bar (default 100)", 2 },
		{ "live", OPTION_LIVE, NULL, 0,
		  "Show each line of standard input: VALUES, LABEL|VALUES or LABEL|VALUES|SUFFIX",
		  2 },
		AREA_OPTION(3),
		{ "row", 'r', "N", 0, "Use row N, from 0, and keep the other rows", 3 },
		FOR_OPTION(3),
		PREVIEW_OPTION(4),
		NEGATIVE_NUMBER_OPTIONS,
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "VALUE[%]...\n--live",
	.doc = "Show a value as a bar, or several as columns.\v"
	       "Examples:\n"
	       "  dotctl bar --for=2 --label=Vol -- \"$volume\"\n"
	       "  cava -p raw.conf | dotctl bar --live --max=1000 --area=0x1+0+1",
};

/* As dotctl text, it runs no control character. The caller frees the text. */
static struct chars words_of(const char *option, char *text)
{
	struct source source = { 0 };

	source_read_words(&source, option, (char *[]){ text, NULL });
	decoder_free(&source.decoder);

	return source.text;
}

static struct values values_of_arguments(const struct options *options)
{
	struct values values = { .label = words_of("--label", options->label),
				 .suffix = words_of("--suffix", options->suffix) };

	for (size_t i = 0; i < options->word_count; i++)
		if (!values_add(&values, options->words[i], options->range))
			errx(EXIT_USAGE, "%s", values.error);
	if (!values.count && !options->live)
		errx(EXIT_USAGE, "no value was given; with --live they come from standard input");

	return values;
}

/* A broken producer may send many lines a second, and must not fill the journal. */
static void warn_of_line(const char *reason)
{
	static int warnings;

	if (warnings == WARNINGS_MAX)
		return;

	warnx("a line was skipped: %s", reason);
	if (++warnings == WARNINGS_MAX)
		warnx("further bad lines will be skipped without a warning");
}

static void show_line(struct display *display, const struct values *values)
{
	display_renew(display);
	if (!show_values(display, values))
		warn_of_line("its label leaves no room for a bar");
}

/* A panel gets only the newest good line, so that it never falls behind. A preview gets each. */
static void take_batch(struct display *display, struct feed *feed, const struct values *given,
		       struct range range)
{
	struct values newest = { 0 };
	const struct chars *line;
	bool unshown = false;

	while ((line = feed_next_line(feed))) {
		struct values values = { 0 };

		chars_copy(&values.label, &given->label);
		chars_copy(&values.suffix, &given->suffix);
		if (!values_read_line(&values, line, range)) {
			warn_of_line(values.error);
			values_free(&values);
			continue;
		}

		values_free(&newest);
		newest = values;
		unshown = display->lcd.panel;
		if (!unshown)
			show_line(display, &newest);
	}
	if (unshown)
		show_line(display, &newest);
	values_free(&newest);
}

static void follow(struct display *display, const struct values *given, struct range range)
{
	struct feed feed = feed_open("-", NULL);

	while (feed.fd >= 0)
		if (display_wait(display, feed.fd, NEVER))
			take_batch(display, &feed, given, range);
	feed_free(&feed);
}

int bar_command(int argc, char **argv)
{
	struct options options = { .words = allocate(argc, sizeof(*options.words)),
				   .range.max = 100 };
	struct display display;
	struct values values;
	struct panel panel;

	parse_with_flags(&argp, argc, argv, ARGP_IN_ORDER, &options);
	values = values_of_arguments(&options);
	display = chosen_display(&options.place, &panel);
	panel_carry_on(options.live || options.place.popup_us);

	if (options.live)
		follow(&display, &values, options.range);
	else if (!show_values(&display, &values))
		errx(EXIT_BAD_INPUT, "the label leaves no room for a bar in %d columns",
		     display_columns(&display));

	display_close(&display);
	values_free(&values);
	free(options.words);

	return EXIT_SUCCESS;
}
