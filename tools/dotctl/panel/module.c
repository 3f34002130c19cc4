// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "common/util.h"
#include "panel/module.h"

#define PREFIX		"dotpanel-"
#define MOST_COLUMNS	80
#define MOST_ROWS	16
#define MOST_DOTS	480
#define LC7981_CELL	8

enum { ANY_GRID = 1, ANY_DOTS = 2, DARK_DOTS = 4 };

/* Each with its default font. An overlay's name is one of these, and perhaps a bus. */
static const struct kind {
	const char *name;
	int columns, rows, width, height;
	const char *roms;
	unsigned int traits;
} kinds[] = {
	{ "hd44780u", 16, 2, 0, 0, "a00 a02", ANY_GRID },
	{ "16t202", 16, 2, 0, 0, "nec-002", 0 },
	{ "aip31068", 16, 2, 0, 0, "a00", ANY_GRID },
	{ "st7032", 16, 2, 0, 0, "st7032", ANY_GRID },
	{ "rgb-plate", 16, 2, 0, 0, "a00 a02", ANY_GRID },
	{ "ws0010", 16, 2, 0, 0, "japanese western-1 russian western-2", ANY_GRID | ANY_DOTS },
	{ "gu128x32", 16, 2, 128, 32, "katakana international", 0 },
	{ "gu160x64", 20, 4, 160, 64, "katakana international", 0 },
	{ "g16080", 20, 10, 160, 80, "lc7981", DARK_DOTS },
	{ "lc7981", 20, 10, 160, 80, "lc7981", DARK_DOTS | ANY_DOTS },
};

struct module module_of_panel(const struct panel *panel)
{
	struct module module = {
		.columns = panel_read_number(panel, "columns"),
		.rows = panel_read_number(panel, "rows"),
	};
	char *rom = panel_read(panel, "rom");

	snprintf(module.rom, sizeof(module.rom), "%s", rom);
	free(rom);
	if (*panel->fb) {
		module.width = panel_read_number(panel, "width");
		module.height = panel_read_number(panel, "height");
	}

	return module;
}

struct module module_of_size(int columns, int rows)
{
	return (struct module){ .columns = columns, .rows = rows, .rom = "a00" };
}

static bool is_listed(const char *word, const char *words)
{
	size_t length = strlen(word);

	if (!length || strchr(word, ' '))
		return false;

	for (const char *at = words; (at = strstr(at, word)); at++)
		if ((at == words || at[-1] == ' ') && (!at[length] || at[length] == ' '))
			return true;

	return false;
}

static const struct kind *kind_named(const char *overlay)
{
	char names[ARRAY_SIZE(kinds) * 16], *end = names;
	const char *name = overlay;

	if (!strncmp(name, PREFIX, strlen(PREFIX)))
		name += strlen(PREFIX);

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		size_t length = strlen(kinds[i].name);

		if (!strncmp(name, kinds[i].name, length) && (!name[length] || name[length] == '-'))
			return &kinds[i];
		end = stpcpy(stpcpy(end, " "), kinds[i].name);
	}

	errx(EXIT_USAGE, "--preview must be a size or an overlay, not \"%s\"; the modules are%s",
	     overlay, names);
}

static int number_of(const char *name, const char *value, int most)
{
	char *end;
	long number = strtol(value, &end, 10);

	if (*end || number < 1 || number > most)
		errx(EXIT_USAGE, "--preview: %s must be from 1 to %d, not \"%s\"", name, most,
		     value);

	return number;
}

static bool is_either(const char *name, const char *one, const char *other)
{
	return !strcmp(name, one) || !strcmp(name, other);
}

static void take_first_rom(struct module *module, const char *roms)
{
	snprintf(module->rom, sizeof(module->rom), "%.*s", (int)strcspn(roms, " "), roms);
}

static void apply(struct module *module, const struct kind *kind, const char *name,
		  const char *value)
{
	if (!strcmp(name, "rom") && is_listed(value, kind->roms))
		take_first_rom(module, value);
	else if (!strcmp(name, "rom"))
		errx(EXIT_USAGE, "--preview: rom must be one of: %s", kind->roms);
	else if (kind->traits & ANY_GRID && is_either(name, "columns", "display_width"))
		module->columns = number_of(name, value, MOST_COLUMNS);
	else if (kind->traits & ANY_GRID && is_either(name, "rows", "display_height"))
		module->rows = number_of(name, value, MOST_ROWS);
	else if (kind->traits & ANY_DOTS && !strcmp(name, "width"))
		module->width = number_of(name, value, MOST_DOTS);
	else if (kind->traits & ANY_DOTS && !strcmp(name, "height"))
		module->height = number_of(name, value, MOST_DOTS);
	else
		errx(EXIT_USAGE, "--preview=%s takes only rom%s%s, not \"%s\"", kind->name,
		     kind->traits & ANY_GRID ? ", display_width, display_height" : "",
		     kind->traits & ANY_DOTS ? ", width, height" : "", name);
}

/* A WS0010 has dots once either size is given, and an LC7981's grid follows its dots. */
static void complete_size(struct module *module, const struct kind *kind)
{
	if (kind->traits & ANY_GRID && (module->width || module->height)) {
		module->width = module->width ?: 100;
		module->height = module->height ?: 16;
	} else if (kind->traits & ANY_DOTS && !(kind->traits & ANY_GRID)) {
		module->columns = howmany(module->width, LC7981_CELL);
		module->rows = MAX(module->height / LC7981_CELL, 1);
	}
}

struct module module_of_overlay(const char *line)
{
	char *copy = format_string("%s", line), *rest = copy;
	const struct kind *kind = kind_named(strsep(&rest, ","));
	struct module module = { kind->columns, kind->rows, kind->width, kind->height,
				 .dark_dots = kind->traits & DARK_DOTS };

	take_first_rom(&module, kind->roms);
	while (rest) {
		char *value = strsep(&rest, ",");
		const char *name = strsep(&value, "=");

		apply(&module, kind, name, value ?: "");
	}
	complete_size(&module, kind);
	free(copy);

	return module;
}
