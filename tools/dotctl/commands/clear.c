// SPDX-License-Identifier: GPL-2.0-only
/* dotctl clear */

#include "commands/place.h"
#include "display/show.h"

static error_t parse_option(int key, char *value, struct argp_state *state)
{
	return parse_place(key, value, state->input);
}

static const struct argp argp = {
	.options = (const struct argp_option[]){
		AREA_OPTION(1),
		{ "row", 'r', "N", 0, "Blank only row N, from 0", 1 },
		PREVIEW_OPTION(2),
		{ 0 }
	},
	.parser = parse_option,
	.doc = "Blank the panel, whether it shows text or a picture.\v"
	       "Examples:\n"
	       "  dotctl clear\n"
	       "  dotctl clear --area=5x1+11+0",
};

int clear_command(int argc, char **argv)
{
	struct place place = { 0 };
	struct display display;
	struct panel panel;

	parse_command_line(&argp, argc, argv, &place);
	display = chosen_display(&place, &panel);
	display_show(&display, NULL, 0);
	display_close(&display);

	return EXIT_SUCCESS;
}
