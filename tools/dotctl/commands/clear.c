// SPDX-License-Identifier: GPL-2.0-only
/* dotctl clear */

#include "commands/command.h"
#include "panel/lcd.h"

static const struct argp argp = { .doc = "Blank the panel, whether it shows text or a picture." };

int clear_command(int argc, char **argv)
{
	struct panel panel;
	struct lcd lcd;

	parse_command_line(&argp, argc, argv, NULL);
	panel = chosen_panel();
	lcd = lcd_open(&panel);
	lcd_show(&lcd, &(struct page){ 0 });

	return EXIT_SUCCESS;
}
