// SPDX-License-Identifier: GPL-2.0-only
/* dotctl bar */

#include <math.h>
#include <string.h>

#include "commands/command.h"
#include "display/display.h"
#include "text/cells.h"
#include "text/decoder.h"
#include "text/filter.h"

enum { OPTION_MAX = 256, OPTION_MIN, OPTION_PREVIEW };

struct options {
	const char *label;
	const char *value;
	double min, max;
	int top;
	struct module preview;
};

/* Exits unless @text is a number, and then nothing or @unit. */
static double parse_amount(const char *what, const char *text, const char *unit)
{
	char *end;
	double number = strtod(text, &end);

	if (end == text || (*end && strcmp(end, unit)) || !isfinite(number))
		errx(EXIT_USAGE, "%s must be a number, not \"%s\"", what, text);

	return number;
}

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	struct options *options = state->input;

	switch (key) {
	case 'l':
		options->label = value;
		break;
	case 'r':
		options->top = (int)parse_number("--row", value, 0, 255);
		break;
	case OPTION_MAX:
		options->max = parse_amount("--max", value, "");
		break;
	case OPTION_MIN:
		options->min = parse_amount("--min", value, "");
		break;
	case OPTION_PREVIEW:
		options->preview = parse_text_preview(value);
		break;
	case '0' ... '9':
	case ARGP_KEY_ARG:
		if (options->value)
			argp_error(state, "there can be only one value");
		options->value = key == ARGP_KEY_ARG ? value : negative_number(key, state);
		break;
	case ARGP_KEY_SUCCESS:
		if (!options->value)
			argp_error(state, "no value was given");
		if (options->min >= options->max)
			argp_error(state, "--max must be more than --min");
		break;
	default:
		return ARGP_ERR_UNKNOWN;
	}

	return 0;
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		{ "label", 'l', "TEXT", 0, "Put TEXT before the bar", 1 },
		{ "row", 'r', "N", 0, "Use row N, from 0, and keep the other rows", 1 },
		{ "min", OPTION_MIN, "N", 0, "The value of an empty bar (default 0)", 2 },
		{ "max", OPTION_MAX, "N", 0, "The value of a full bar (default 100)", 2 },
		{ "preview", OPTION_PREVIEW, "COLUMNSxROWS|OVERLAY", 0,
		  "Draw in the terminal instead", 3 },
		NEGATIVE_NUMBER_OPTIONS,
		{ 0 }
	},
	.parser = parse_option,
	.args_doc = "VALUE[%]",
	.doc = "Show a value as a bar along one row.",
};

static double share_of(const struct options *options)
{
	double value = parse_amount("the value", options->value, "%");

	if (strchr(options->value, '%'))
		return value / 100;

	/* Halved, so that no difference overflows. */
	return (value / 2 - options->min / 2) / (options->max / 2 - options->min / 2);
}

/* As dotctl text, it runs no control character. Returns the first column that is free. */
static int put_label(struct canvas *canvas, const char *label)
{
	struct chars raw = { 0 }, text = { 0 };
	struct decoder decoder = { 0 };
	struct filter filter = { 0 };
	struct setting setting;
	int length;

	if ((*label && !decoder_feed(&decoder, label, strlen(label), &raw)) ||
	    !decoder_feed(&decoder, NULL, 0, &raw))
		errx(EXIT_BAD_INPUT, "--label: %s", decoder.error);
	filter_feed(&filter, &raw, &text);
	setting = set_in_cells(&text, 0);
	length = setting.lines.count ? (int)setting.lines.at->length : 0;
	for (int i = 0; i < length; i++)
		canvas_put(canvas, i, 0, setting.lines.at->cells[i]);

	setting_free(&setting);
	decoder_free(&decoder);
	free(text.at);
	free(raw.at);

	return length ? length + 1 : 0;
}

int bar_command(int argc, char **argv)
{
	struct options options = { .label = "", .max = 100, .top = WHOLE_PANEL };
	struct display display;
	struct canvas canvas;
	struct panel panel;
	double share;
	int left;

	parse_with_flags(&argp, argc, argv, ARGP_IN_ORDER, &options);
	share = share_of(&options);
	display = chosen_display(&options.preview, options.top, &panel);
	canvas = display_canvas(&display, 1);

	left = put_label(&canvas, options.label);
	if (left >= canvas.page.columns)
		errx(EXIT_BAD_INPUT, "the label leaves no room for a bar in %d columns",
		     canvas.page.columns);
	canvas_bar(&canvas, left, 0, canvas.page.columns - left, share);
	display_show_canvas(&display, &canvas);

	canvas_free(&canvas);
	display_close(&display);

	return EXIT_SUCCESS;
}
