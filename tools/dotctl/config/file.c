// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/util.h"
#include "config/file.h"
#include "overlay/catalog.h"

#define BACKUP_SUFFIX	".dotctl.bak"
#define SIZE_MAX_BYTES	(1 << 20)

const char *usual_config_path(void)
{
	/* Where there is a /boot/firmware, a /boot/config.txt is only a note that says so. */
	return access("/boot/firmware", F_OK) ? "/boot/config.txt" : "/boot/firmware/config.txt";
}

static char *read_text(const char *path)
{
	struct stat status;
	char *text;
	size_t size;

	if (stat(path, &status))
		err(EXIT_BAD_INPUT, "cannot open %s", path);
	if (!S_ISREG(status.st_mode) || status.st_size > SIZE_MAX_BYTES)
		errx(EXIT_BAD_INPUT, "%s is no config.txt: that is a plain file of under 1 MiB", path);

	text = try_read_whole_file(path, &size);
	if (!text)
		err(EXIT_BAD_INPUT, "cannot read %s", path);
	if (strlen(text) != size)
		errx(EXIT_BAD_INPUT, "%s is not plain text: if it is UTF-16, save it as UTF-8", path);

	return text;
}

struct config_file config_file_read(const char *path)
{
	char *text = read_text(path);

	return (struct config_file){ path, text, config_parse(text, catalog_has_parameter) };
}

void config_file_free(struct config_file *file)
{
	config_free(&file->config);
	free(file->text);
}

void config_file_require_writable(const struct config_file *file)
{
	if (access(file->path, W_OK))
		errx(EXIT_FAILURE, "cannot change %s: %s", file->path,
		     errno == EACCES ? "permission denied; use sudo" : strerror(errno));
}

static void print_lines(char sign, const char *text)
{
	struct words lines = { 0 };

	words_split(&lines, text, "\r\n");
	for (size_t i = 0; i < lines.count; i++)
		printf("  %c %s\n", sign, lines.at[i]);
	words_free(&lines);
}

bool config_file_show_edits(const struct config_file *file)
{
	const struct config *config = &file->config;
	char *text = config_text(config);
	bool edited = strcmp(text, file->text);

	free(text);
	if (!edited)
		return false;

	printf("The change to %s:\n", file->path);
	for (size_t i = 0; i < config->line_count; i++) {
		if (!config->lines[i].edited)
			continue;
		print_lines('-', config->lines[i].text);
		print_lines('+', config->lines[i].edited);
	}
	for (size_t i = 0; i < config->appended.count; i++)
		print_lines('+', config->appended.at[i]);

	return true;
}

/* Returns false with errno set. */
static bool fill(int fd, const char *text, const struct stat *like)
{
	/* FAT has no owners or modes, and a user may not give a file away. */
	if (fchown(fd, like->st_uid, like->st_gid) && errno != EPERM && errno != EINVAL)
		return false;
	if (fchmod(fd, like->st_mode & ALLPERMS) && errno != EPERM)
		return false;

	while (*text) {
		ssize_t written = write(fd, text, strlen(text));

		if (written < 0)
			return false;
		text += written;
	}

	return !fsync(fd);
}

static void write_atomically(const char *path, const char *text, const struct stat *like)
{
	char *draft = format_string("%s.XXXXXX", path);
	int fd = mkostemp(draft, O_CLOEXEC), directory;

	if (fd < 0)
		err(EXIT_FAILURE, "nothing was changed: cannot write beside %s", path);
	if (!fill(fd, text, like) || close(fd) || rename(draft, path)) {
		int error = errno;

		unlink(draft);
		errx(EXIT_FAILURE, "nothing was changed: cannot write %s: %s", path, strerror(error));
	}

	/* The user's next step may be to pull the plug. */
	directory = open(dirname(draft), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (directory >= 0) {
		fsync(directory);
		close(directory);
	}
	free(draft);
}

void config_file_save(const struct config_file *file)
{
	char *now = read_text(file->path), *text = config_text(&file->config);
	char *target = realpath(file->path, NULL), *backup;
	struct stat status;

	if (!target || stat(target, &status))
		err(EXIT_FAILURE, "cannot find %s", file->path);
	if (strcmp(now, file->text))
		errx(EXIT_FAILURE, "something else has changed %s meanwhile: start again", file->path);
	config_file_require_writable(file);

	backup = format_string("%s" BACKUP_SUFFIX, target);
	write_atomically(backup, file->text, &status);
	write_atomically(target, text, &status);
	printf("Saved. The file as it was is %s.\n", backup);

	free(backup);
	free(target);
	free(text);
	free(now);
}
