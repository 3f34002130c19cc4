// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/util.h"
#include "image/load.h"

#define FILE_MAX_MIB		100
#define SIGNATURE_LENGTH	4

static const struct format {
	const char *name;
	const char *signature;	/* a shell pattern */
	void (*read)(struct frames *frames, struct bytes file);
} formats[] = {
	{ "BMP", "BM*", read_bmp },
	{ "GIF", "GIF8", read_gif },
	{ "JPEG", "\xff\xd8\xff*", read_jpeg },
	{ "PNG", "\x89PNG", read_png },
	{ "PNM", "P[1-7][ \t\r\n#]*", read_pnm },
};

static void check_file_size(const struct frames *frames, uint64_t size)
{
	if (size > FILE_MAX_MIB << 20)
		errx(EXIT_BAD_INPUT, "%s: is over the limit of %d MiB", frames->name, FILE_MAX_MIB);
}

/* Reads until @file has @wanted bytes. Returns false if the input ends first. */
static bool read_up_to(const struct frames *frames, int fd, struct bytes *file, size_t wanted)
{
	size_t count = 1;

	file->at = reallocate(file->at, wanted, 1);
	while (count && file->count < wanted) {
		count = read_input(fd, file->at + file->count, wanted - file->count, frames->name);
		file->count += count;
		check_file_size(frames, file->count);
	}

	return count;
}

static const struct format *recognise(const struct frames *frames, struct bytes file)
{
	char signature[SIGNATURE_LENGTH + 1] = "";

	if (!bytes_take(&file, signature, SIGNATURE_LENGTH))
		errx(EXIT_BAD_INPUT, "%s: is empty", frames->name);

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (!fnmatch(formats[i].signature, signature, 0))
			return &formats[i];

	errx(EXIT_BAD_INPUT, "%s: is not a PNG, JPEG, GIF, BMP or PNM image", frames->name);
}

static struct frames load(const char *path, const struct fitting *fitting)
{
	struct frames frames = { .fitting = *fitting, .loops = 1 };
	int fd = open_input(path, &frames.name);
	const struct format *format;
	struct bytes file = { 0 };
	struct stat status;
	bool more;

	if (!fstat(fd, &status))
		check_file_size(&frames, status.st_size);

	more = read_up_to(&frames, fd, &file, SIGNATURE_LENGTH);
	format = recognise(&frames, file);
	while (more)
		more = read_up_to(&frames, fd, &file, 2 * file.count);
	close(fd);

	frames.format = format->name;
	format->read(&frames, file);
	free(file.at);

	return frames;
}

const struct formats_plugin formats_plugin = { .load = load };
