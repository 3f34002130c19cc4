// SPDX-License-Identifier: GPL-2.0-only
/*
 * Says what dotctl's checker makes of each overlay line on standard input, for the guest's
 * test_catalogue to compare with the driver. A line's record is "refused" or "taken", and then the
 * FILE=TEXT that the panel's sysfs should have. Tabs part those, and a NUL ends the record.
 */
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <uchar.h>

#include "catalogue/line.h"
#include "common/util.h"
#include "screen/charset.h"

#define COLUMNS	16
#define ROWS	2

/* Each ROM lacks other letters of these, and more than the slots can make up for. */
static const char32_t sampler[] = U"ÄÅØæéÇÑñßøΩΔБЖЯбяДｱｲｳﾝ♪▶¥§©→\\~äü";

static void print_screen(const char *file, const uint32_t *cells)
{
	printf("\t%s=", file);
	for (int i = 0; i < COLUMNS * ROWS; i++)
		printf("%s%lc", i == COLUMNS ? "\n" : "", cells[i]);
}

static void describe_rom(const struct values *values)
{
	const struct rom *rom = rom_of_model(values->overlay->model, value_text(values, "rom"));
	struct charset *charset = charset_new(rom->id, false);
	uint32_t cells[ARRAY_SIZE(sampler)];

	memcpy(cells, sampler, sizeof(cells));
	print_screen("/dev/lcd", cells);
	charset_show(charset, cells, ARRAY_SIZE(cells) - 1);
	print_screen("text", cells);
	free(charset);
}

static void describe_settings(const struct values *values, bool has_dots)
{
	for (const struct parameter *const *each = values->overlay->parameters; *each; each++) {
		const char *name = (*each)->name;
		bool is_depth = !strcmp(name, "depth");

		if (!(*each)->is_setting || (*(*each)->requires && !has_dots))
			continue;
		if ((*each)->type == TYPE_FLAG)
			printf("\t%s=%d", name, value_is_set(values, name));
		else if ((*each)->type == TYPE_WORD && value_is_set(values, name))
			printf("\t%s=%s", name, value_text(values, name));
		else if (value_is_set(values, name))
			printf("\t%s=%u", is_depth ? "device/graphics/fb*/bits_per_pixel" : name,
			       value_number(values, name, 0));
	}
}

static void describe(const struct overlay_line *line)
{
	const struct model *model = line->values.overlay->model;
	const struct layout *layout = &line->layout;

	printf("taken\tmodel=%s\tcolumns=%d\trows=%d\tfont=%s\troms=", model->name, layout->columns,
	       layout->rows, layout->font->name);
	for (const struct rom *const *rom = model->roms; *rom; rom++)
		printf("%s ", (*rom)->name);
	printf("\tfonts=");
	for (const struct font *font = model->fonts; font->name; font++)
		if (layout->width || !font->is_drawn)
			printf("%s ", font->name);

	if (layout->width)
		printf("\twidth=%d\theight=%d\tcell_width=%d\tcell_height=%d\tpolarity=%s",
		       layout->width, layout->height, layout->cell_width, layout->cell_height,
		       model->is_emissive ? "light" : "dark");
	if (!value_is_set(&line->values, "pin_pwm"))
		printf("\temissive=%d", model->is_emissive);
	describe_settings(&line->values, layout->width);
	if (value_is_given(&line->values, "rom") && !layout->width && layout->columns == COLUMNS &&
	    layout->rows == ROWS && !value_is_given(&line->values, "encoding"))
		describe_rom(&line->values);
}

int main(void)
{
	char text[512];

	setlocale(LC_CTYPE, "C.UTF-8");
	while (fgets(text, sizeof(text), stdin)) {
		struct words parameters = { 0 };
		struct overlay_line line;
		char *rest = text, *trouble;
		const char *overlay = strsep(&rest, ",\n");

		words_split(&parameters, rest ?: "", ",\n");
		trouble = overlay_line_read(overlay, &parameters, &line);
		if (trouble)
			printf("refused\t%s", trouble);
		else
			describe(&line);
		putchar('\0');
		words_free(&parameters);
		free(trouble);
	}

	return 0;
}
