// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "image/pixbuf/file.h"

#define FRAMES_MAX		10000
/* As in browsers, for which such files were made. */
#define SHORTEST_DELAY_MS	20
#define STAND_IN_DELAY_MS	100

void file_refuse(const struct file *file, const char *reason)
{
	errx(EXIT_BAD_INPUT, "%s: cannot be read as %s: %s", file->name, file->format->name,
	     reason);
}

uint8_t *file_bytes(const struct file *file, uint64_t offset, uint64_t count)
{
	if (offset + count > file->size)
		file_refuse(file, ENDS_EARLY);

	return file->bytes + offset;
}

bool file_has(const struct file *file, size_t offset, const char *text)
{
	return offset + strlen(text) <= file->size &&
	       !memcmp(file->bytes + offset, text, strlen(text));
}

uint32_t file_big_endian(const struct file *file, uint64_t offset, int count)
{
	const uint8_t *bytes = file_bytes(file, offset, count);
	uint32_t number = 0;

	for (int i = 0; i < count; i++)
		number = number << 8 | bytes[i];

	return number;
}

uint32_t file_little_endian(const struct file *file, uint64_t offset, int count)
{
	const uint8_t *bytes = file_bytes(file, offset, count);
	uint32_t number = 0;

	while (count--)
		number = number << 8 | bytes[count];

	return number;
}

void file_put_little_endian(struct file *file, uint64_t offset, int count, uint32_t number)
{
	uint8_t *bytes = file_bytes(file, offset, count);

	for (int i = 0; i < count; i++, number >>= 8)
		bytes[i] = number & 0xff;
}

void file_add_frame(struct file *file, unsigned int delay_ms)
{
	if (file->frame_count == FRAMES_MAX)
		errx(EXIT_BAD_INPUT, "%s: is over the limit of %d frames", file->name, FRAMES_MAX);

	if (!file->delays_ms)
		file->delays_ms = allocate(FRAMES_MAX, sizeof(*file->delays_ms));
	file->delays_ms[file->frame_count++] = delay_ms < SHORTEST_DELAY_MS ? STAND_IN_DELAY_MS :
									      delay_ms;
}
