// SPDX-License-Identifier: GPL-2.0-only
/*
 * The firmware loads ${os_prefix}${overlay_prefix}NAME.dtbo if ${os_prefix}${overlay_prefix}README
 * exists, and otherwise leaves os_prefix out. Neither prefix has to end in a slash.
 * packaging/boot-overlays installs the overlays by the same rule.
 */

#define _GNU_SOURCE
#include <dirent.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/util.h"
#include "config/boot.h"
#include "config/lines.h"
#include "overlay/entry.h"

#define INSTALLER	"/usr/libexec/dotpanel/boot-overlays"
/* This many files are read at most, which ends a loop of includes. */
#define FILES_MAX	32

/* Which filters hold at the next boot is not known here, so each prefix has several values. */
struct partition {
	const char *top;
	struct words os_prefixes, overlay_prefixes;
	bool has_os_prefix;
	int files;
};

/* Whether some file's path is @top, a slash, @prefix and what matches @pattern. */
static bool has_file(const char *top, const char *prefix, const char *pattern)
{
	char *path = format_string("%s/%s", top, prefix), *start = strrchr(path, '/') + 1;
	char *folder = format_string("%.*s", (int)(start - path), path);
	struct dirent **names = NULL;
	int count = scandir(folder, &names, NULL, NULL);
	bool found = false;

	for (int i = 0; i < count; i++) {
		found |= !strncasecmp(names[i]->d_name, start, strlen(start)) &&
			 !fnmatch(pattern, names[i]->d_name + strlen(start), FNM_CASEFOLD | FNM_EXTMATCH);
		free(names[i]);
	}
	free(names);
	free(folder);
	free(path);

	return found;
}

static bool has_boot_files(const char *top)
{
	char *overlays = format_string("%s/overlays/", top);
	bool has = !access(overlays, F_OK) || has_file(top, "", "@(bcm*.dtb|start*.elf|kernel*.img)");

	free(overlays);

	return has;
}

const char *boot_config_path(void)
{
	static const char newer[] = "/boot/firmware/config.txt", older[] = "/boot/config.txt";

	if (access("/boot/firmware", F_OK))
		return older;
	if (!access(newer, F_OK) && has_boot_files("/boot/firmware"))
		return newer;

	/* Without boot files beside it, /boot/config.txt is only a note that the file has moved. */
	return !access(older, F_OK) && has_boot_files("/boot") ? older : newer;
}

static void set_prefix(struct words *values, const char *value, bool for_every_pi)
{
	if (for_every_pi)
		words_free(values);
	words_add(values, "%s", value);
}

static void read_prefixes(struct partition *partition, const char *name, bool filtered)
{
	char *path = format_string("%s/%s", partition->top, name);
	struct stat status;
	bool readable = partition->files++ < FILES_MAX && !stat(path, &status) &&
			S_ISREG(status.st_mode);
	char *text = readable ? try_read_file(path) : NULL;
	struct config_lines lines = config_lines_read(text ?: "");

	for (size_t i = 0; i < lines.count; i++) {
		const struct config_line *line = &lines.at[i];
		const char *value = words_at(&line->words, 0);
		bool for_every_pi = !filtered && !line->filters.count;

		/* That filter holds only for the one boot that tries an upgrade. */
		if (words_have(&line->filters, "tryboot"))
			continue;

		if (line->kind == LINE_INCLUDE) {
			read_prefixes(partition, value, !for_every_pi);
		} else if (line->kind == LINE_OVERLAY_PREFIX) {
			set_prefix(&partition->overlay_prefixes, value, for_every_pi);
		} else if (line->kind == LINE_OS_PREFIX) {
			set_prefix(&partition->os_prefixes, value, for_every_pi);
			partition->has_os_prefix |= for_every_pi;
		} else if (line->kind == LINE_UPSTREAM_KERNEL && !strcmp(value, "1") &&
			   !partition->has_os_prefix) {
			set_prefix(&partition->os_prefixes, "upstream/", false);
		}
	}
	config_lines_free(&lines);
	free(text);
	free(path);
}

/* What the firmware may put before an overlay's name. */
static struct words find_places(const char *top, const char *name)
{
	struct partition partition = { .top = top };
	struct words places = { 0 };

	words_add(&partition.os_prefixes, "%s", "");
	words_add(&partition.overlay_prefixes, "overlays/");
	/* A file of another name, such as userconfig.txt, is one that config.txt includes. */
	if (strcmp(name, "config.txt") != 0)
		read_prefixes(&partition, "config.txt", false);
	read_prefixes(&partition, name, false);

	for (size_t i = 0; i < partition.os_prefixes.count; i++) {
		for (size_t j = 0; j < partition.overlay_prefixes.count; j++) {
			const char *shared = partition.overlay_prefixes.at[j];
			char *own = format_string("%s%s", partition.os_prefixes.at[i], shared);

			words_add(&places, "%s", has_file(top, own, "README") ? own : shared);
			free(own);
		}
	}
	words_free(&partition.os_prefixes);
	words_free(&partition.overlay_prefixes);

	return places;
}

static void require_file(const char *top, const char *place, const char *overlay)
{
	char *name = format_string(OVERLAY_PREFIX "%s.dtbo", overlay);

	if (!has_file(top, place, name))
		errx(EXIT_FAILURE, "nothing was changed: the firmware would look for %s/%s%s, which "
		     "is not there.\nOn the Pi itself, run: sudo " INSTALLER " install\n"
		     "For another machine's card, copy it from /usr/share/dotpanel/overlays.",
		     top, place, name);
	free(name);
}

void boot_require_overlay(const char *config, const char *overlay)
{
	char *top = realpath(config, NULL), *name;
	struct words places;
	bool checked = false;

	if (!top)
		err(EXIT_FAILURE, "cannot find %s", config);
	name = strrchr(top, '/');
	*name++ = '\0';
	places = find_places(top, name);

	/* A place with no overlays at all belongs to a filter that no Pi with this card meets. */
	for (size_t i = 0; i < places.count; i++) {
		if (has_file(top, places.at[i], "@(README|*.dtbo)")) {
			require_file(top, places.at[i], overlay);
			checked = true;
		}
	}
	if (!checked && has_boot_files(top))
		require_file(top, words_at(&places, 0), overlay);

	words_free(&places);
	free(top);
}
