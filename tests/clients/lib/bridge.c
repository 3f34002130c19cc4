// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "bridge.h"

#define PORT		"/run/dotpanel-bridge/lcd"
#define CELL_WIDTH	5
#define CELL_HEIGHT	8

pid_t bridge_start(struct panel *panel)
{
	pid_t job;

	job_kill_all();
	panel_restart(panel);
	job_run("rm -rf /run/dotpanel-bridge /run/lock/*; mkdir /run/dotpanel-bridge");
	job = job_start("exec dotctl bridge --panel %s --link " PORT " >/dev/null", panel->name);
	AWAIT(file_exists(PORT));
	return job;
}

bool shows_letters(struct panel *panel)
{
	return strcmp(panel_attribute(panel, "font"), "drawn") != 0;
}

/* A cell whose bottom left corner is lit. Sizes past the cell's are cut. */
static const char *corner(int width, int height)
{
	const char *shape = "";

	for (int y = CELL_HEIGHT - 1; y >= 0; y--) {
		int dots = 0;

		for (int x = 0; x < CELL_WIDTH; x++)
			dots = dots << 1 | (x < width && y < height);
		shape = format_text("%s %02x", shape, dots);
	}
	return shape + 1;
}

void await_horizontal_bar(struct panel *panel, int column, int row, int cells, int dots)
{
	for (int i = 0; i < cells; i++)
		await_cell(panel, column + i, row, corner(dots - i * CELL_WIDTH, CELL_HEIGHT));
}

void await_vertical_bar(struct panel *panel, int column, int row, int cells, int dots)
{
	for (int i = 0; i < cells; i++)
		await_cell(panel, column, row - i, corner(CELL_WIDTH, dots - i * CELL_HEIGHT));
}
