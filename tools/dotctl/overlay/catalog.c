// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <glob.h>
#include <libfdt.h>
#include <string.h>

#include "common/util.h"
#include "overlay/catalog.h"
#include "overlay/entry.h"

#define INSTALLED	"/usr/share/dotpanel/overlays"
#define SUFFIX		".dtbo"
#define ROOM_TO_GROW	65536

static struct words names;
static char *directory;

static void look_in(const char *start, const char *rest)
{
	char *pattern;
	glob_t found = { 0 };

	if (names.count)
		return;

	free(directory);
	directory = format_string("%s%s", start, rest);
	pattern = format_string("%s/" OVERLAY_PREFIX "*" SUFFIX, directory);
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = basename(found.gl_pathv[i]) + strlen(OVERLAY_PREFIX);

		words_add(&names, "%.*s", (int)(strlen(name) - strlen(SUFFIX)), name);
	}
	globfree(&found);
	free(pattern);
}

const struct words *catalog_names(void)
{
	char *program = names.count ? NULL : realpath("/proc/self/exe", NULL);

	/* Where the build leaves them, and then where they are installed. */
	if (program) {
		*strrchr(program, '/') = '\0';
		look_in(program, "/dotctl-overlays");
		look_in(program, "/../share/dotpanel/overlays");
		free(program);
	}
	look_in(INSTALLED, "");
	if (!names.count)
		errx(EXIT_FAILURE, "there are no overlays in " INSTALLED ": install dotpanel-dkms");

	return &names;
}

static char *path_of(const char *file)
{
	catalog_names();

	return format_string("%s/%s", directory, file);
}

void *catalog_load(const char *overlay)
{
	char *file = format_string(OVERLAY_PREFIX "%s" SUFFIX, overlay), *path = path_of(file);
	size_t size;
	void *tree = try_read_whole_file(path, &size);

	if (!tree)
		err(EXIT_FAILURE, "cannot read %s", path);

	tree = reallocate(tree, size + ROOM_TO_GROW, 1);
	if (fdt_check_full(tree, size) || fdt_open_into(tree, tree, (int)size + ROOM_TO_GROW))
		errx(EXIT_FAILURE, "%s is damaged: install dotpanel-dkms again", path);
	free(path);
	free(file);

	return tree;
}

struct words catalog_parameters(const char *overlay)
{
	void *tree = catalog_load(overlay);
	struct words parameters = { 0 };
	int property;

	fdt_for_each_property_offset(property, tree, fdt_path_offset(tree, "/__overrides__")) {
		const char *name;

		if (fdt_getprop_by_offset(tree, property, &name, NULL))
			words_add(&parameters, "%s", name);
	}
	free(tree);

	return parameters;
}

bool catalog_has_parameter(const char *overlay, const char *parameter)
{
	struct words parameters = { 0 };
	bool has;

	if (words_have(catalog_names(), overlay))
		parameters = catalog_parameters(overlay);
	has = words_have(&parameters, parameter);
	words_free(&parameters);

	return has;
}

/* What lies between @start and @end in the overlay's entry of the README, or else "". */
static char *read_help(const char *overlay, const char *start, const char *end)
{
	char *path = path_of("README"), *readme = try_read_file(path);
	char *heading = format_string(" " OVERLAY_PREFIX "%s\n", overlay);
	const char *entry = readme ? strstr(readme, heading) : NULL;
	const char *from = entry ? strstr(entry, start) : NULL;
	char *part = format_string("%s", from ? from + strlen(start) : "");
	char *to = strstr(part, end);

	if (to)
		*to = '\0';
	free(heading);
	free(readme);
	free(path);

	return part;
}

char *catalog_summary(const char *overlay)
{
	char *info = read_help(overlay, "\nInfo:", "\nLoad:"), *summary, *end;
	struct words words = { 0 };

	words_split(&words, *info ? info : overlay, " \n");
	summary = words_join(&words, " ");
	end = strstr(summary, ". ");
	if (end)
		*end = '\0';
	words_free(&words);
	free(info);

	return summary;
}

char *catalog_help(const char *overlay)
{
	return read_help(overlay, "\nParams: ", "\n\n");
}

bool catalog_needs_value(const char *overlay, const char *parameter)
{
	char *help = catalog_help(overlay), *flag = format_string(" %-23s Flag", parameter);
	bool needs = *help && !strstr(help, flag);

	free(flag);
	free(help);

	return needs;
}
