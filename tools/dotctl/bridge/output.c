// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bridge/output.h"
#include "common/util.h"

/* The only font that is too low for glyphs. */
#define GLYPHLESS_FONT	"mini"

static bool attribute_is(const struct panel *panel, const char *attribute, const char *wanted)
{
	char *value = panel_read(panel, attribute);
	bool is = !strcmp(value, wanted);

	free(value);
	return is;
}

void output_open(struct output *output, const struct panel *panel, bool rom_codes)
{
	*output = (struct output){
		.panel = *panel,
		.lcd = panel_open_lcd(panel),
		.painter.utf8 = attribute_is(panel, "encoding", "utf-8"),
		.painter.raw = attribute_is(panel, "encoding", "raw"),
		.painter.has_glyphs = !attribute_is(panel, "font", GLYPHLESS_FONT),
		.painter.rom_codes = rom_codes,
		.brightest = panel_light_number(panel, "max_brightness"),
		.first_level = panel_light_number(panel, "brightness"),
	};
	output->level = output->first_level;
	if (!output->painter.has_glyphs)
		warnx("%s's font has no glyphs for bars, icons or big digits; the font \"drawn\" has",
		      panel->name);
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

void output_show(struct output *output, const struct mo_display *display)
{
	struct painting painting;
	bool changed;

	paint(&output->painter, &display->screen, &painting);
	changed = painting.length != output->shown.length ||
		  memcmp(painting.bytes, output->shown.bytes, painting.length);
	if (changed) {
		write_all(output->lcd, painting.bytes, painting.length, output->panel.lcd);
		output->shown = painting;
	}
	set_level(output, wanted_level(output, display));
	/* Only this wait tells of a bus error. */
	if (changed)
		panel_wait(&output->panel, output->lcd);
}

void output_restore_light(struct output *output)
{
	set_level(output, output->first_level);
}
