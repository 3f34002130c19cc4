// SPDX-License-Identifier: GPL-2.0-only

#include <dirent.h>
#include <errno.h>
#include <linux/fb.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "catalogue/values.h"
#include "common/util.h"
#include "panel/framebuffer.h"
#include "panel/settings.h"

/* set() returns 0, or an errno. */
struct kind {
	const char *name;
	bool (*exists)(const struct panel *panel, const char *name);
	char *(*get)(const struct panel *panel, const char *name);
	int (*set)(const struct panel *panel, const char *name, const char *value);
};

/* Frees @path. */
static int try_write(char *path, const char *value)
{
	/* sysfs would take an empty write for no write at all. */
	int error = *value ? try_write_file(path, value) : EINVAL;

	free(path);

	return error;
}

static bool is_attribute(const struct panel *panel, const char *name)
{
	char *path = panel_path(panel, name);
	struct stat status;
	bool is = !strchr(name, '/') && strcmp(name, "uevent") && !lstat(path, &status) &&
		  S_ISREG(status.st_mode) && (status.st_mode & 0600) == 0600;

	free(path);

	return is;
}

static int set_attribute(const struct panel *panel, const char *name, const char *value)
{
	return try_write(panel_path(panel, name), value);
}

long brightest_level(const struct panel *panel)
{
	return panel_light_number(panel, "max_brightness");
}

static bool has_brightness(const struct panel *panel, const char *name)
{
	return brightest_level(panel);
}

static char *get_brightness(const struct panel *panel, const char *name)
{
	return format_string("%ld", panel_light_number(panel, "brightness"));
}

static int set_brightness(const struct panel *panel, const char *name, const char *value)
{
	char *unit, level[24];
	long number = strtol(value, &unit, 10);

	if (unit == value || number < 0 || (*unit && (strcmp(unit, "%") || number > 100)))
		return EINVAL;

	/* Rounded up, so that only 0% is dark. */
	snprintf(level, sizeof(level), "%ld",
		 *unit ? howmany(number * brightest_level(panel), 100) : number);

	return try_write(panel_light_path(panel, "brightness"), level);
}

static bool always(const struct panel *panel, const char *name)
{
	return true;
}

static char *get_power(const struct panel *panel, const char *name)
{
	bool on = panel_light_number(panel, "bl_power") == FB_BLANK_UNBLANK;

	return format_string("%s", on ? "on" : "off");
}

static int set_power(const struct panel *panel, const char *name, const char *value)
{
	bool on = !strcasecmp(value, "on") || !strcmp(value, "1");
	const char level[] = { '0' + (on ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN), '\0' };

	if (!on && strcasecmp(value, "off") && strcmp(value, "0"))
		return EINVAL;

	return try_write(panel_light_path(panel, "bl_power"), level);
}

static bool has_depth(const struct panel *panel, const char *name)
{
	return *panel->fb;
}

/* From sysfs, which anyone may read. */
static char *get_depth(const struct panel *panel, const char *name)
{
	char *path = format_string("device/graphics%s/bits_per_pixel", strrchr(panel->fb, '/'));
	char *depth = panel_read(panel, path);

	free(path);

	return depth;
}

static int set_depth(const struct panel *panel, const char *name, const char *value)
{
	char *end;
	long depth = strtol(value, &end, 10);

	return *end || depth < 1 || depth > 32 ? EINVAL : framebuffer_try_depth(panel, depth);
}

static const struct kind own_kinds[] = {
	{ "brightness", has_brightness, get_brightness, set_brightness },
	{ "power", always, get_power, set_power },
	{ "depth", has_depth, get_depth, set_depth },
};

static const struct kind *kind_of(const char *name)
{
	static const struct kind attribute = { NULL, is_attribute, panel_read, set_attribute };

	for (size_t i = 0; i < ARRAY_SIZE(own_kinds); i++)
		if (!strcmp(name, own_kinds[i].name))
			return &own_kinds[i];

	return &attribute;
}

bool setting_exists(const struct panel *panel, const char *name)
{
	return kind_of(name)->exists(panel, name);
}

char *setting_get(const struct panel *panel, const char *name)
{
	return kind_of(name)->get(panel, name);
}

char **setting_names(const struct panel *panel)
{
	char *directory = panel_path(panel, "");
	struct dirent **entries;
	int found = scandir(directory, &entries, NULL, alphasort);
	size_t count = 0;
	char **names;

	if (found < 0)
		err(EXIT_FAILURE, "cannot read %s", directory);

	names = allocate(ARRAY_SIZE(own_kinds) + found + 1, sizeof(*names));
	for (size_t i = 0; i < ARRAY_SIZE(own_kinds); i++)
		if (setting_exists(panel, own_kinds[i].name))
			names[count++] = format_string("%s", own_kinds[i].name);
	for (int i = 0; i < found; i++) {
		if (is_attribute(panel, entries[i]->d_name))
			names[count++] = format_string("%s", entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);
	free(directory);

	return names;
}

char *setting_choices(const struct panel *panel, const char *name)
{
	const struct parameter *parameter = parameter_of_setting(name);
	char *plural, *choices;

	if (!strcmp(name, "brightness"))
		return format_string("0 to %ld, or 0%% to 100%%", brightest_level(panel));
	if (!strcmp(name, "power"))
		return format_string("on off");
	if (parameter && parameter->setting_takes)
		return format_string("%s", parameter->setting_takes);

	/* As "fonts" lists the values of "font". */
	plural = format_string("%ss", name);
	choices = panel_has(panel, plural) ? panel_read(panel, plural) : NULL;
	free(plural);

	return choices;
}

static _Noreturn void explain(const struct panel *panel, const char *name, const char *value,
			      int error)
{
	char *choices = setting_choices(panel, name);

	if ((error == EINVAL || error == ERANGE) && choices)
		errx(EXIT_USAGE, "%s cannot be \"%s\": it takes %s", name, value, choices);
	if (error == EINVAL || error == ERANGE)
		errx(EXIT_USAGE, "%s cannot be \"%s\"", name, value);
	errx(EXIT_FAILURE, "cannot set %s: %s%s", name, strerror(error),
	     error == EACCES ? "; join the video group, or use sudo" : "");
}

void setting_change(struct changes *changes, const char *name, const char *value)
{
	const struct panel *panel = changes->panel;
	const struct parameter *parameter = parameter_of_setting(name);
	char *before = setting_get(panel, name);
	int error;

	if (parameter)
		value = parameter_word(parameter, value) ?: value;

	/* This needs no permission. */
	if (!strcasecmp(before, value)) {
		free(before);
		return;
	}

	error = kind_of(name)->set(panel, name, value);
	if (error) {
		changes_undo(changes);
		explain(panel, name, value, error);
	}

	changes->list = reallocate(changes->list, changes->count + 1, sizeof(*changes->list));
	changes->list[changes->count++] = (struct change){ format_string("%s", name), before };
}

void changes_keep(struct changes *changes)
{
	for (size_t i = 0; i < changes->count; i++) {
		free(changes->list[i].name);
		free(changes->list[i].before);
	}
	free(changes->list);
	*changes = (struct changes){ .panel = changes->panel };
}

/* This may run at exit, so it must not exit itself. */
void changes_undo(struct changes *changes)
{
	for (size_t i = changes->count; i--;) {
		const struct change *change = &changes->list[i];

		errno = kind_of(change->name)->set(changes->panel, change->name, change->before);
		if (errno)
			warn("cannot put %s back to %s", change->name, change->before);
	}
	changes_keep(changes);
}
