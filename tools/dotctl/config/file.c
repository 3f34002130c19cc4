// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/util.h"
#include "config/file.h"
#include "config/replace.h"

#define BACKUP_SUFFIX	".dotctl.bak"
#define SIZE_MAX_BYTES	(1 << 20)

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

struct config_file config_file_read(const char *path, bool exclusive)
{
	struct config_file file = { .path = path, .target = realpath(path, NULL), .folder = -1 };

	if (!file.target)
		err(EXIT_BAD_INPUT, "cannot open %s", path);
	if (exclusive)
		file.folder = lock_folder_of(file.target, true);
	file.text = read_text(path);
	file.config = config_parse(file.text, catalogue_has_parameter);

	return file;
}

void config_file_free(struct config_file *file)
{
	if (file->folder >= 0)
		close(file->folder);
	config_free(&file->config);
	free(file->target);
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
	for (size_t i = 0; i < config->lines.count; i++) {
		if (!config->lines.at[i].edited)
			continue;
		print_lines('-', config->lines.at[i].text);
		print_lines('+', config->lines.at[i].edited);
	}
	for (size_t i = 0; i < config->appended.count; i++)
		print_lines('+', config->appended.at[i]);

	return true;
}

void config_file_save(const struct config_file *file)
{
	int folder = file->folder >= 0 ? file->folder : lock_folder_of(file->target, false);
	char *now = read_text(file->path), *text = config_text(&file->config);
	char *backup = format_string("%s" BACKUP_SUFFIX, file->target);
	struct stat status;

	if (folder < 0 || strcmp(now, file->text))
		errx(EXIT_FAILURE, "something else has changed %s meanwhile: start again", file->path);
	if (stat(file->target, &status))
		err(EXIT_FAILURE, "cannot find %s", file->path);
	config_file_require_writable(file);

	replace_file(folder, backup, file->text, &status);
	replace_file(folder, file->target, text, &status);
	printf("Saved. The file as it was is %s.\n", backup);

	if (folder != file->folder)
		close(folder);
	free(backup);
	free(text);
	free(now);
}
