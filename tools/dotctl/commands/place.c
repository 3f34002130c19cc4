// SPDX-License-Identifier: GPL-2.0-only
/* The options that say where a command's output goes. */

#include <string.h>

#include "commands/place.h"
#include "common/wait.h"

#define LAST_PLACE	255
#define SHORTEST_POPUP	0.001
/* A year. */
#define LONGEST_POPUP	31536000

/* Reads a number after the character @before, if that is not 0. Returns false if there is none. */
static bool take_number(const char **text, char before, int *number)
{
	size_t digits;

	if (before && *(*text)++ != before)
		return false;

	digits = strspn(*text, "0123456789");
	*number = digits <= 3 ? atoi(*text) : 0;
	*text += digits;

	return digits && digits <= 3;
}

static struct box parse_area(const char *text)
{
	const char *rest = text;
	struct box area = { 0 };

	if (!take_number(&rest, 0, &area.width) || !take_number(&rest, 'x', &area.height) ||
	    (*rest && (!take_number(&rest, '+', &area.left) ||
		       !take_number(&rest, '+', &area.top) || *rest)))
		errx(EXIT_USAGE,
		     "--area must be COLUMNSxROWS+COLUMN+ROW, such as 8x1+8+0, not \"%s\"", text);

	return area;
}

static uint64_t parse_duration(const char *text)
{
	char *end;
	double seconds = strtod(text, &end);

	if (*end || !(seconds >= SHORTEST_POPUP && seconds <= LONGEST_POPUP))
		errx(EXIT_USAGE, "--for must be a number of seconds from %g to %d, not \"%s\"",
		     SHORTEST_POPUP, LONGEST_POPUP, text);

	return (uint64_t)(seconds * US_PER_SECOND);
}

error_t parse_place(int key, const char *value, struct place *place)
{
	switch (key) {
	case OPTION_AREA:
		place->area = parse_area(value);
		place->has_area = true;
		break;
	case OPTION_FOR:
		place->popup_us = parse_duration(value);
		break;
	case 'r':
	case OPTION_ROW:
		place->row = (int)parse_number("--row", value, 0, LAST_PLACE);
		place->has_row = true;
		break;
	case OPTION_PREVIEW:
		place->preview = parse_text_preview(value);
		break;
	default:
		return ARGP_ERR_UNKNOWN;
	}

	return 0;
}

struct display chosen_display(const struct place *place, struct panel *panel)
{
	if (place->preview.columns)
		return display_open(NULL, place);

	*panel = chosen_panel();

	return display_open(panel, place);
}
