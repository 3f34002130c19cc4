// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "catalogue/line.h"
#include "common/util.h"
#include "panel/module.h"

const struct rom *panel_rom(const struct panel *panel, const char *name)
{
	char *model_name = panel_read(panel, "model");
	const struct model *model = model_named(model_name);

	free(model_name);

	return model ? rom_of_model(model, name) : NULL;
}

struct module module_of_panel(const struct panel *panel)
{
	struct module module = module_of_size((int)panel_read_number(panel, "columns"),
					      (int)panel_read_number(panel, "rows"));
	char *name = panel_read(panel, "rom");
	const struct rom *rom = panel_rom(panel, name);

	free(name);
	if (rom)
		module.rom = rom->id;
	if (*panel->fb) {
		module.width = panel_read_number(panel, "width");
		module.height = panel_read_number(panel, "height");
	}
	if (*panel->fb && panel_has(panel, "cell_width")) {
		module.cell_width = panel_read_number(panel, "cell_width");
		module.cell_height = panel_read_number(panel, "cell_height");
	}

	return module;
}

struct module module_of_size(int columns, int rows)
{
	return (struct module){ .columns = columns, .rows = rows, .rom = catalogue_roms[0]->id };
}

static struct module module_of_line(const struct overlay_line *line)
{
	const struct model *model = line->values.overlay->model;
	const struct layout *layout = &line->layout;

	return (struct module){
		.columns = layout->columns,
		.rows = layout->rows,
		.width = layout->width,
		.height = layout->height,
		.cell_width = layout->cell_width,
		.cell_height = layout->cell_height,
		.rom = rom_of_model(model, value_text(&line->values, "rom"))->id,
		.dark_dots = !model->is_emissive,
	};
}

struct module module_of_overlay(const char *text)
{
	struct words parameters = { 0 };
	struct overlay_line line;
	struct module module;
	char *name, *trouble;

	if (!strncmp(text, OVERLAY_PREFIX, strlen(OVERLAY_PREFIX)))
		text += strlen(OVERLAY_PREFIX);
	name = format_string("%.*s", (int)strcspn(text, ","), text);
	words_split(&parameters, text + strlen(name), ",");

	trouble = overlay_line_read(name, &parameters, &line);
	if (trouble)
		errx(EXIT_USAGE, "--preview: %s", trouble);

	module = module_of_line(&line);
	words_free(&parameters);
	free(name);

	return module;
}
