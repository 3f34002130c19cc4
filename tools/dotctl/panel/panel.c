// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/util.h"
#include "common/wait.h"
#include "panel/panel.h"

char *panel_path(const struct panel *panel, const char *attribute)
{
	return format_string(PANEL_CLASS "/%s/%s", panel->name, attribute);
}

char *panel_light_path(const struct panel *panel, const char *attribute)
{
	return format_string("/sys/class/backlight/%s/%s", panel->name, attribute);
}

bool panel_has(const struct panel *panel, const char *attribute)
{
	char *path = panel_path(panel, attribute);
	bool has = !access(path, F_OK);

	free(path);

	return has;
}

/* These two free @path. */
static char *read_text(char *path)
{
	char *value = try_read_file(path);

	if (!value)
		err(EXIT_FAILURE, "cannot read %s", path);
	free(path);

	return value;
}

static long read_number(char *path)
{
	char *value = read_text(path);
	long number = strtol(value, NULL, 10);

	free(value);

	return number;
}

char *panel_read(const struct panel *panel, const char *attribute)
{
	return read_text(panel_path(panel, attribute));
}

long panel_read_number(const struct panel *panel, const char *attribute)
{
	return read_number(panel_path(panel, attribute));
}

long panel_light_number(const struct panel *panel, const char *attribute)
{
	return read_number(panel_light_path(panel, attribute));
}

static void read_node(const struct panel *panel, const char *attribute, char *node, size_t size)
{
	char *name = panel_read(panel, attribute);

	snprintf(node, size, "/dev/%s", name);
	free(name);
}

static int is_panel(const struct dirent *entry)
{
	return !strncmp(entry->d_name, "dotpanel", strlen("dotpanel"));
}

struct panel *panel_list(size_t *count)
{
	struct dirent **entries = NULL;
	int found = scandir(PANEL_CLASS, &entries, is_panel, versionsort);
	struct panel *panels;

	if (found < 0 && errno != ENOENT)
		err(EXIT_FAILURE, "cannot read " PANEL_CLASS);

	*count = found < 0 ? 0 : found;
	panels = allocate(*count, sizeof(*panels));
	for (size_t i = 0; i < *count; i++) {
		struct panel *panel = &panels[i];

		panel->number = atoi(entries[i]->d_name + strlen("dotpanel"));
		snprintf(panel->name, sizeof(panel->name), "dotpanel%d", panel->number);
		read_node(panel, "lcd", panel->lcd, sizeof(panel->lcd));
		if (panel_has(panel, "fb"))
			read_node(panel, "fb", panel->fb, sizeof(panel->fb));
		free(entries[i]);
	}
	free(entries);

	return panels;
}

static bool has_number(const struct panel *panel, const char *choice)
{
	return !strcmp(choice, panel->name) || !strcmp(choice, panel->name + strlen("dotpanel"));
}

static bool has_label(const struct panel *panel, const char *choice)
{
	char *label = panel_read(panel, "label");
	bool same = !strcmp(label, choice);

	free(label);

	return same;
}

/* By device number, so that udev's links work. */
static bool is_node(const char *node, const char *choice)
{
	struct stat ours, theirs;

	if (!*node)
		return false;
	if (!strcmp(choice, node + strlen("/dev/")))
		return true;

	return !stat(node, &ours) && !stat(choice, &theirs) && S_ISCHR(theirs.st_mode) &&
	       ours.st_rdev == theirs.st_rdev;
}

static bool has_node(const struct panel *panel, const char *choice)
{
	return is_node(panel->lcd, choice) || is_node(panel->fb, choice);
}

static const struct panel *match(const struct panel *panels, size_t count, const char *choice)
{
	static bool (*const ways[])(const struct panel *, const char *) = {
		has_number, has_label, has_node,
	};
	const struct panel *found = NULL;

	for (size_t way = 0; way < ARRAY_SIZE(ways) && !found; way++) {
		for (size_t i = 0; i < count; i++) {
			if (!ways[way](&panels[i], choice))
				continue;
			if (found)
				errx(EXIT_NO_PANEL, "both %s and %s are \"%s\": choose by number",
				     found->name, panels[i].name, choice);
			found = &panels[i];
		}
	}
	if (!found)
		errx(EXIT_NO_PANEL, "there is no panel \"%s\": see \"dotctl list\"", choice);

	return found;
}

struct panel panel_find(const char *choice)
{
	size_t count;
	struct panel *panels = panel_list(&count);
	struct panel panel;

	if (!count && access(PANEL_CLASS, F_OK))
		errx(EXIT_NO_PANEL, "the dotpanel driver is not loaded: check the dtoverlay= line");
	if (!count)
		errx(EXIT_NO_PANEL, "the driver is loaded but has no panel: see dmesg");

	panel = choice ? *match(panels, count, choice) : panels[0];
	free(panels);

	return panel;
}

/* A unit's instance may have \xNN for a byte, as systemd-escape writes it. The caller frees it. */
static char *node_of_instance(const char *instance)
{
	char *node = format_string("/dev/dotpanel/%s/lcd", instance), *to = node;

	for (const char *from = node; *from; to++) {
		if (!strncmp(from, "\\x", 2) && isxdigit((unsigned char)from[2]) &&
		    isxdigit((unsigned char)from[3])) {
			*to = (char)strtol((char[]){ from[2], from[3], '\0' }, NULL, 16);
			from += 4;
		} else {
			*to = *from++;
		}
	}
	*to = '\0';

	return node;
}

struct panel panel_await(const char *instance)
{
	char *node = node_of_instance(instance);
	struct panel panel;

	if (access(node, F_OK)) {
		warnx("waiting for %s", node);
		/* One more second, since the panel's directory in sysfs follows its nodes. */
		for (bool found = false; !found;) {
			found = !access(node, F_OK);
			if (!wait_us(US_PER_SECOND))
				exit(EXIT_SUCCESS);
		}
	}
	panel = panel_find(node);
	free(node);

	return panel;
}

static int open_node(const char *node, int flags)
{
	int fd = open(node, flags | O_CLOEXEC);

	if (fd < 0 && errno == EACCES)
		errx(EXIT_FAILURE, "cannot open %s: permission denied; join the video group", node);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot open %s", node);

	return fd;
}

int panel_open_lcd(const struct panel *panel)
{
	return open_node(panel->lcd, O_WRONLY);
}

int panel_open_fb(const struct panel *panel, int flags)
{
	if (!*panel->fb)
		errx(EXIT_NO_PANEL, "%s shows only text: it has no framebuffer", panel->name);

	return open_node(panel->fb, flags);
}

static enum { BUS_ERRORS_FATAL, BUS_ERRORS_WARN, BUS_ERRORS_QUIET } bus_errors;

void panel_carry_on(bool carry_on)
{
	bus_errors = carry_on ? BUS_ERRORS_WARN : BUS_ERRORS_FATAL;
}

void panel_wait(const struct panel *panel, int fd)
{
	if (!TEMP_FAILURE_RETRY(fsync(fd)))
		return;
	if (bus_errors == BUS_ERRORS_FATAL || errno == ENODEV)
		err(EXIT_FAILURE, "%s could not be updated", panel->name);

	if (bus_errors == BUS_ERRORS_WARN)
		warn("%s could not be updated, and the driver keeps trying", panel->name);
	bus_errors = BUS_ERRORS_QUIET;
}

void panel_sync(const struct panel *panel)
{
	int fd = panel_open_lcd(panel);

	panel_wait(panel, fd);
	close(fd);
}
