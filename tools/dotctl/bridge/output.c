// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bridge/output.h"
#include "common/util.h"

/* How sysfs writes glyph 0 in the panel's text. */
#define FIRST_GLYPH	"\ue000"

static bool attribute_starts(const struct panel *panel, const char *attribute, const char *start)
{
	char *value = panel_read(panel, attribute);
	bool starts = !strncmp(value, start, strlen(start));

	free(value);
	return starts;
}

void output_open(struct output *output, const struct panel *panel, bool rom_codes)
{
	*output = (struct output){
		.panel = *panel,
		.lcd = panel_open_lcd(panel),
		.painter.utf8 = attribute_starts(panel, "encoding", "utf-8"),
		.painter.rom_codes = rom_codes,
		.brightest = panel_light_number(panel, "max_brightness"),
		.first_level = panel_light_number(panel, "brightness"),
	};
	output->level = output->first_level;
}

/* Text is worth having without the light, so a failure here is only a warning, given once. */
static void set_level(struct output *output, long level)
{
	char *path;
	int fd;

	if (!output->brightest || level == output->level)
		return;

	path = panel_light_path(&output->panel, "brightness");
	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0 || dprintf(fd, "%ld\n", level) < 0) {
		warn("the brightness stays as it is: cannot write to %s", path);
		output->brightest = 0;
	}
	output->level = level;
	if (fd >= 0)
		close(fd);
	free(path);
}

static long wanted_level(const struct output *output, const struct mo_display *display)
{
	if (!display->lit)
		return 0;
	if (display->brightness == MO_BRIGHTNESS_UNSET)
		return output->first_level ?: output->brightest;

	/* Rounded up, so that only 0 is dark. */
	return (display->brightness * output->brightest + MO_FULL_BRIGHTNESS - 1) /
	       MO_FULL_BRIGHTNESS;
}

/* Shows a blank glyph, and sees what the driver makes of it. */
static bool font_has_glyphs(const struct output *output)
{
	static const char trial[] = "\033[LG00000000000000000;\f\0";

	write_all(output->lcd, trial, sizeof(trial) - 1, output->panel.lcd);
	panel_wait(&output->panel, output->lcd);
	if (attribute_starts(&output->panel, "text", FIRST_GLYPH))
		return true;

	warnx("%s's font has no glyphs for bars, icons or big digits; the font \"drawn\" has",
	      output->panel.name);
	return false;
}

void output_show(struct output *output, const struct mo_display *display)
{
	struct painting painting;

	if (!output->shown.length)
		output->painter.has_glyphs = font_has_glyphs(output);

	paint(&output->painter, &display->screen, &painting);
	if (painting.length != output->shown.length ||
	    memcmp(painting.bytes, output->shown.bytes, painting.length)) {
		write_all(output->lcd, painting.bytes, painting.length, output->panel.lcd);
		output->shown = painting;
	}
	set_level(output, wanted_level(output, display));
}

void output_restore_light(struct output *output)
{
	set_level(output, output->first_level);
}
