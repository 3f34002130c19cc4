// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"

static const struct {
	const char *devices;
	const char *driver;
} buses[] = {
	{ "/sys/bus/platform/devices/", "/sys/bus/platform/drivers/dotpanel-parallel" },
	{ "/sys/bus/spi/devices/", "/sys/bus/spi/drivers/dotpanel-spi" },
	{ "/sys/bus/i2c/devices/", "/sys/bus/i2c/drivers/dotpanel-i2c" },
	{ "/sys/bus/serial/devices/", "/sys/bus/serial/drivers/dotpanel-serdev" },
};

#define BUSES	(sizeof(buses) / sizeof(*buses))

struct panel *all_panels(void)
{
	static struct panel panels[PANELS_MAX + 1];
	static char text[PANELS_MAX * 256];
	struct panel *panel = panels;
	char *rest = text;

	if (text[0])
		return panels;

	file_load("/rig/panels", text, sizeof(text));
	while (rest && *rest) {
		char *line = strsep(&rest, "\n");

		if (panel == panels + PANELS_MAX)
			give_up("/rig/panels has more than %d panels", PANELS_MAX);
		panel->name = strsep(&line, " ");
		panel->spec = strsep(&line, ":");
		panel->wiring = line;
		if (!line)
			give_up("/rig/panels: %s has no wiring", panel->name);
		panel++;
	}
	return panels;
}

struct panel *panel_named(const char *name)
{
	for (struct panel *panel = all_panels(); panel->name; panel++)
		if (!strcmp(panel->name, name))
			return panel;
	give_up("this board has no panel named %s", name);
}

static bool has_word(const char *words, const char *pattern)
{
	char *rest = format_text("%s", words);

	while (rest)
		if (!fnmatch(pattern, strsep(&rest, " "), 0))
			return true;
	return false;
}

unsigned short panel_seed(struct panel *panel, unsigned short stream)
{
	for (const char *letter = panel->name; *letter; letter++)
		stream = stream * 31 + *letter;
	return stream;
}

bool panel_is(struct panel *panel, const char *pattern)
{
	return has_word(panel->spec, pattern);
}

bool panel_is_wired(struct panel *panel, const char *pattern)
{
	return has_word(panel->wiring, pattern);
}

bool panel_has_property(struct panel *panel, const char *property)
{
	return file_exists(format_text("%s/of_node/%s", panel_device(panel), property));
}

bool panel_has_dots(struct panel *panel)
{
	return panel_is(panel, "gu*") || panel_has_property(panel, "display-width-dots") ||
	       panel_is(panel, "lc7981");
}

bool panel_is_7806a(struct panel *panel)
{
	return panel_is(panel, "gu*");
}

bool panel_is_serial(struct panel *panel)
{
	return panel_is(panel, "bus=spi") || panel_is(panel, "bus=uart");
}

bool panel_is_on_i2c(struct panel *panel)
{
	return strstr(panel_device(panel), "/sys/bus/i2c/");
}

/* A 16T202's flag is always clear, and a 4-bit GU128x32 cannot be read. */
bool panel_is_paced_by_flag(struct panel *panel)
{
	return panel_has_property(panel, "read-back") && !panel_is(panel, "16t202") &&
	       (!panel_is(panel, "gu128x32") || panel_is_wired(panel, "db0=*"));
}

/* Gives each panel the device on @bus whose node has its label. */
static void find_devices(size_t bus)
{
	glob_t labels;

	if (glob(format_text("%s*/of_node/label", buses[bus].devices), 0, NULL, &labels))
		return;
	for (size_t i = 0; i < labels.gl_pathc; i++) {
		const char *path = labels.gl_pathv[i];
		const char *label = file_read(path);

		for (struct panel *panel = all_panels(); panel->name; panel++)
			if (!panel->device && !strcmp(panel->name, label))
				panel->device = strndup(path, strstr(path, "/of_node") - path);
	}
	globfree(&labels);
}

const char *panel_device(struct panel *panel)
{
	for (size_t bus = 0; bus < BUSES && !panel->device; bus++)
		find_devices(bus);
	if (!panel->device)
		give_up("no device has the label %s", panel->name);
	return panel->device;
}

const char *panel_device_name(struct panel *panel)
{
	return strrchr(panel_device(panel), '/') + 1;
}

bool panel_is_bound(struct panel *panel)
{
	return file_exists(format_text("%s/driver", panel_device(panel)));
}

int panel_try_bind(struct panel *panel)
{
	size_t bus = 0;

	while (bus < BUSES - 1 && !strstr(panel_device(panel), buses[bus].devices))
		bus++;
	return file_try_write(format_text("%s/bind", buses[bus].driver), panel_device_name(panel));
}

void panel_bind(struct panel *panel)
{
	int error = panel_try_bind(panel);

	if (error)
		give_up("cannot bind %s: %s", panel->name, strerror(error));
}

void panel_unbind(struct panel *panel)
{
	file_write(format_text("%s/driver/unbind", panel_device(panel)), panel_device_name(panel));
}

void panel_restart(struct panel *panel)
{
	if (panel_is_bound(panel))
		panel_unbind(panel);
	panel_bind(panel);
	panel_sync(panel);
}

const char *panel_class_name(struct panel *panel)
{
	const char *name;
	glob_t found;

	if (glob(format_text("%s/dotpanel/dotpanel*", panel_device(panel)), 0, NULL, &found))
		give_up("the driver has not bound %s", panel->name);
	name = format_text("%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return name;
}

const char *panel_file(struct panel *panel, const char *name)
{
	return format_text("/sys/class/dotpanel/%s/%s", panel_class_name(panel), name);
}

const char *panel_backlight_file(struct panel *panel, const char *name)
{
	return format_text("/sys/class/backlight/%s/%s", panel_class_name(panel), name);
}

const char *panel_debug_file(struct panel *panel, const char *name)
{
	return format_text("/sys/kernel/debug/dotpanel/%s/%s", panel_class_name(panel), name);
}

const char *panel_attribute(struct panel *panel, const char *name)
{
	return file_read(panel_file(panel, name));
}

int panel_number(struct panel *panel, const char *name)
{
	return (int)strtol(panel_attribute(panel, name), NULL, 10);
}

int panel_open_lcd(struct panel *panel)
{
	return file_open(format_text("/dev/%s", panel_attribute(panel, "lcd")), O_WRONLY);
}

int panel_open_with(struct panel *panel, const char *text)
{
	int lcd = panel_open_lcd(panel);

	file_put(lcd, text);
	assert_return_code(fsync(lcd), errno);
	return lcd;
}

int panel_open_fb(struct panel *panel)
{
	return file_open(format_text("/dev/%s", panel_attribute(panel, "fb")), O_RDWR);
}

void panel_write(struct panel *panel, const void *bytes, size_t count)
{
	int lcd = panel_open_lcd(panel);

	if (count)
		assert_int_equal(write(lcd, bytes, count), count);
	assert_return_code(fsync(lcd), errno);
	assert_return_code(close(lcd), errno);
}

void panel_print(struct panel *panel, const char *text)
{
	panel_write(panel, text, strlen(text));
}

void panel_sync(struct panel *panel)
{
	panel_write(panel, NULL, 0);
}

const char *panel_board_file(struct panel *panel, const char *name)
{
	return format_text("/sys/kernel/debug/board/%s/%s", panel->name, name);
}

void panel_control(struct panel *panel, const char *words)
{
	file_write(panel_board_file(panel, "control"), words);
}

void panel_fail_transfers(struct panel *panel, unsigned int good, unsigned int bad)
{
	file_write(panel_board_file(panel, "fail_after"), format_text("%u", good));
	file_write(panel_board_file(panel, "fail"), format_text("%u", bad));
}
