// SPDX-License-Identifier: GPL-2.0-only

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "base/property.h"
#include "lcd/style.h"

#define NAMES_SIZE	128

const char * const dp_encoding_names[DP_ENCODINGS] = {
	[DP_ENCODING_UTF8] = "utf-8",
	[DP_ENCODING_LATIN1] = "latin1",
	[DP_ENCODING_RAW] = "raw",
};

/* Case does not count, and nor does a newline at the end of @typed. */
static bool is_name(const char *name, const char *typed)
{
	size_t length = strlen(name);

	return !strncasecmp(name, typed, length) && sysfs_streq(typed + length, "");
}

static int index_of(const char * const *names, int count, const char *typed)
{
	for (int i = 0; i < count; i++)
		if (is_name(names[i], typed))
			return i;

	return -EINVAL;
}

int dp_encoding_named(const char *name)
{
	if (is_name("utf8", name))
		return DP_ENCODING_UTF8;
	if (is_name("latin-1", name) || is_name("iso-8859-1", name))
		return DP_ENCODING_LATIN1;

	return index_of(dp_encoding_names, DP_ENCODINGS, name);
}

int dp_overflow_named(const char *name)
{
	return index_of(dp_overflow_names, DP_OVERFLOWS, name);
}

const struct dp_font *dp_font_named(const struct dp_controller *ctl, const char *name)
{
	for (const struct dp_font *font = ctl->display.fonts; font->name; font++)
		if (is_name(font->name, name))
			return font;

	return NULL;
}

const struct dp_rom *dp_rom_named(const struct dp_controller *ctl, const char *name)
{
	for (const struct dp_rom *rom = ctl->model->roms; rom->name; rom++)
		if (is_name(rom->name, name))
			return rom;

	return NULL;
}

static int append(char *names, size_t size, int length, const char *name)
{
	return length + scnprintf(names + length, size - length, "%s%s", length ? " " : "", name);
}

int dp_font_names(const struct dp_controller *ctl, char *names, size_t size)
{
	int length = 0;

	for (const struct dp_font *font = ctl->display.fonts; font->name; font++)
		length = append(names, size, length, font->name);

	return length;
}

int dp_rom_names(const struct dp_controller *ctl, char *names, size_t size)
{
	int length = 0;

	for (const struct dp_rom *rom = ctl->model->roms; rom->name; rom++)
		length = append(names, size, length, rom->name);

	return length;
}

bool dp_has_spacing(const struct dp_display *display)
{
	for (const struct dp_font *font = display->fonts; font->name; font++)
		if (font->spacing_scale)
			return true;

	return false;
}

struct dp_grid_size dp_style_grid(const struct dp_style *style, const struct dp_display *display)
{
	const struct dp_font *font = style->font;
	u32 cols;

	if (!font->width)
		return (struct dp_grid_size){ display->cols, display->rows };

	cols = display->width / dp_style_cell_width(style);

	return (struct dp_grid_size){
		.cols = font->col_step ? rounddown(cols, font->col_step) : cols,
		.rows = font->rows ?: max(display->height / font->pitch, 1U),
	};
}

bool dp_style_cells(const struct dp_style *style, const struct dp_display *display,
		    struct dp_cells *cells)
{
	const struct dp_font *font = style->font;

	*cells = (struct dp_cells){
		.width = font->width ? dp_style_cell_width(style) : DP_GLYPH_WIDTH,
		.pitch = font->pitch ?: DP_GLYPH_HEIGHT,
		.scale_x = max(font->width / DP_GLYPH_WIDTH, 1),
		.scale_y = max(font->height / (DP_GLYPH_HEIGHT - 1), 1),
	};
	/* The controller spreads such rows evenly. */
	if (font->rows) {
		cells->pitch = display->height / font->rows;
		cells->margin = (cells->pitch - DP_GLYPH_HEIGHT) / 2;
	}

	/* A fixed grid may have more rows than the dots can hold, or there may be no dots. */
	return font->width || display->rows * cells->pitch <= display->height;
}

static int unknown_name(struct device *dev, const char *property, const char *name,
			const char *names)
{
	return dev_err_probe(dev, -EINVAL, "%s: is \"%s\", but must be one of: %s\n", property,
			     name, names);
}

static int read_rom(const struct dp_controller *ctl, struct dp_style *style)
{
	const char *name = ctl->model->roms->name;
	char names[NAMES_SIZE];
	int ret;

	ret = dp_property_string(ctl->bus->dev, "dotpanel,rom", &name);
	if (ret)
		return ret;

	style->rom = dp_rom_named(ctl, name);
	if (style->rom)
		return 0;

	dp_rom_names(ctl, names, sizeof(names));

	return unknown_name(ctl->bus->dev, "dotpanel,rom", name, names);
}

static int read_spacing(const struct dp_controller *ctl, struct dp_style *style)
{
	static const char no_spacing[] = "no font of this module takes it";
	struct device *dev = ctl->bus->dev;
	u32 spacing = 1;
	int ret;

	if (dp_has_spacing(&ctl->display)) {
		ret = dp_property_number(dev, "dotpanel,spacing", 1, DP_WIDEST_SPACING, &spacing);
	} else {
		ret = dp_property_refuse(dev, "dotpanel,spacing", no_spacing);
		if (!ret)
			ret = dp_property_refuse(dev, "dotpanel,proportional", no_spacing);
	}

	style->spacing = spacing;
	style->proportional = device_property_present(dev, "dotpanel,proportional");

	return ret;
}

/* Takes the first font from style->font on that gives the size asked for, or just checks it. */
static int match_grid(const struct dp_controller *ctl, struct dp_style *style, bool font_given)
{
	struct dp_grid_size asked = {}, grid;
	struct device *dev = ctl->bus->dev;
	bool width_fits = false;
	int ret;

	ret = dp_property_number(dev, "display-width-chars", 1, DP_MAX_COLS, &asked.cols);
	if (ret)
		return ret;

	ret = dp_property_number(dev, "display-height-chars", 1, DP_MAX_ROWS, &asked.rows);
	if (ret)
		return ret;

	do {
		grid = dp_style_grid(style, &ctl->display);
		if (asked.cols && asked.cols != grid.cols)
			continue;
		if (!asked.rows || asked.rows == grid.rows)
			return 0;
		width_fits = true;
	} while (!font_given && (++style->font)->name);

	if (font_given)
		return dev_err_probe(dev, -EINVAL,
				     "display-%s-chars: contradicts dotpanel,font, which gives %ux%u\n",
				     width_fits ? "height" : "width", grid.cols, grid.rows);

	return dev_err_probe(dev, -EINVAL, "display-%s-chars: no font of this module gives %u %s\n",
			     width_fits ? "height" : "width", width_fits ? asked.rows : asked.cols,
			     width_fits ? "rows" : "columns");
}

static int read_font(const struct dp_controller *ctl, struct dp_style *style)
{
	char names[NAMES_SIZE];
	const char *name = NULL;
	int ret;

	ret = dp_property_string(ctl->bus->dev, "dotpanel,font", &name);
	if (ret)
		return ret;

	style->font = name ? dp_font_named(ctl, name) :
			     &ctl->display.fonts[ctl->display.default_font];
	if (style->font)
		return ctl->display.cols ? 0 : match_grid(ctl, style, name);

	dp_font_names(ctl, names, sizeof(names));

	return unknown_name(ctl->bus->dev, "dotpanel,font", name, names);
}

int dp_read_style(const struct dp_controller *ctl, struct dp_style *style)
{
	int ret;

	ret = read_rom(ctl, style);
	if (ret)
		return ret;

	ret = read_spacing(ctl, style);
	if (ret)
		return ret;

	return read_font(ctl, style);
}

/* Returns the value that @named gives for the property, 0 if it is absent, or an error. */
static int read_choice(struct device *dev, const char *property, int (*named)(const char *name),
		       const char *names)
{
	const char *name = NULL;
	int ret;

	ret = dp_property_string(dev, property, &name);
	if (ret || !name)
		return ret;

	ret = named(name);

	return ret < 0 ? unknown_name(dev, property, name, names) : ret;
}

int dp_read_encoding(struct device *dev)
{
	return read_choice(dev, "dotpanel,encoding", dp_encoding_named, "utf-8 latin1 raw");
}

int dp_read_overflow(struct device *dev)
{
	return read_choice(dev, "dotpanel,overflow", dp_overflow_named, "cut wrap scroll");
}
