// SPDX-License-Identifier: GPL-2.0-only
/* The formats of which little needs to be known. */

#define _GNU_SOURCE
#include <string.h>

#include "common/util.h"
#include "image/pixbuf/inspect.h"

/* The boxes that describe a HEIF's pictures come before their data. */
#define HEIF_HEAD_SIZE	(256 << 10)

/*
 * The loader loses its place if the palette is short, or if anything lies between that and the
 * pixels. So it is given a copy with a whole palette and no gap.
 */
void inspect_bmp(struct file *file)
{
	enum { PIXELS_AT = 10, HEADER = 14, OS2_DEPTH = 24, DEPTH = 28, COLOURS = 46 };
	enum { OS2_SIZE = 12, WINDOWS_SIZE = 40, LARGEST_SIZE = 124 };
	uint32_t header_size = file_little_endian(file, HEADER, 4);
	uint32_t pixels_at = file_little_endian(file, PIXELS_AT, 4);
	uint32_t depth = file_little_endian(file, header_size == OS2_SIZE ? OS2_DEPTH : DEPTH, 2);
	uint32_t head_size = HEADER + header_size;
	uint8_t *copy;

	if (header_size < OS2_SIZE || header_size > LARGEST_SIZE || pixels_at < head_size)
		file_refuse(file, "its header is broken");
	file_bytes(file, 0, pixels_at);
	file->may_end_unnoticed = true;

	if (depth <= 8)
		head_size += (header_size == OS2_SIZE ? 3 : 4) << depth;
	if (header_size >= WINDOWS_SIZE)
		file_put_little_endian(file, COLOURS, 4, 0);
	if (pixels_at == head_size)
		return;

	copy = allocate(head_size + file->size - pixels_at, 1);
	memcpy(copy, file->bytes, MIN(head_size, pixels_at));
	memcpy(copy + head_size, file->bytes + pixels_at, file->size - pixels_at);
	file->bytes = copy;
	file->size = head_size + file->size - pixels_at;
	file_put_little_endian(file, PIXELS_AT, 4, head_size);
}

/* The loader decodes before it tells the size. The largest of the sizes is the whole picture's. */
void inspect_heif(struct file *file)
{
	const uint8_t *end = file->bytes + MIN(file->size, HEIF_HEAD_SIZE);
	static const char size_box[] = "\0\0\0\x14ispe";

	for (const uint8_t *box = file->bytes;
	     (box = memmem(box, end - box, size_box, sizeof(size_box))); box++) {
		struct extent pixels = { file_big_endian(file, box - file->bytes + 12, 4),
					 file_big_endian(file, box - file->bytes + 16, 4) };

		if ((double)pixels.width * pixels.height >
		    (double)file->pixels.width * file->pixels.height)
			file->pixels = pixels;
	}
	if (file_has(file, 8, "avis") || file_has(file, 8, "msf1"))
		file->left_out = STILL_ONLY;
}

void inspect_svg(struct file *file)
{
	static const char *const signs[] = { "<animate", "<set ", "@keyframes" };

	file->is_scalable = true;
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (memmem(file->bytes, file->size, signs[i], strlen(signs[i])))
			file->left_out = STILL_ONLY;
}

bool unwrap_icon(struct file *file)
{
	enum { COUNT = 4, ENTRIES = 6, ENTRY_SIZE = 16, LENGTH = 8, OFFSET = 12 };
	size_t count = file_little_endian(file, COUNT, 2), largest = ENTRIES;
	uint32_t offset, length;

	/* A width of 0 means 256. */
	for (size_t entry = ENTRIES; count--; entry += ENTRY_SIZE)
		if ((uint8_t)(file_little_endian(file, entry, 1) - 1) >
		    (uint8_t)(file_little_endian(file, largest, 1) - 1))
			largest = entry;

	offset = file_little_endian(file, largest + OFFSET, 4);
	length = file_little_endian(file, largest + LENGTH, 4);
	file_bytes(file, offset, length);
	if (!file_has(file, offset, "\x89PNG"))
		return false;

	file->bytes += offset;
	file->size = length;

	return true;
}
