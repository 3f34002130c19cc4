// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "common/util.h"
#include "image/pixbuf/inspect.h"

#define CANVAS_AT		6
#define HEADER_SIZE		13
#define DESCRIPTOR_SIZE		10
#define GRAPHIC_CONTROL		0xf9
#define DISPOSAL_BITS		0x1c

static size_t palette_size(int flags)
{
	return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

static double area_at(const struct file *file, size_t at)
{
	return (double)file_little_endian(file, at, 2) * file_little_endian(file, at + 2, 2);
}

/* Each block starts with its length, and an empty one is the last. */
static size_t skip_blocks(const struct file *file, size_t at)
{
	size_t length;

	do {
		length = file_little_endian(file, at, 1);
		at += 1 + length;
	} while (length);

	return at;
}

/* @control is where the frame's flags and delay are, or 0. Returns where the frame ends. */
static size_t inspect_frame(struct file *file, size_t at, size_t control)
{
	/* A frame may overhang the canvas. */
	double share = area_at(file, at + 5) / area_at(file, CANVAS_AT);
	size_t palette = palette_size(file_little_endian(file, at + 9, 1));

	file_add_frame(file, control ? 10 * file_little_endian(file, control + 1, 2) : 0);
	if (control)
		file_put_little_endian(file, control + 1, 2, EVEN_DELAY_MS / 10);
	file->passes += MAX(share, 1);
	file->extra_bytes = MAX(file->extra_bytes, share);

	/* gdk-pixbuf 2.42 crashes when it erases a frame that lies to the right of the canvas. */
	if (control && file_little_endian(file, at + 1, 2) >= file_little_endian(file, CANVAS_AT, 2))
		*file_bytes(file, control, 1) &= ~DISPOSAL_BITS;

	return skip_blocks(file, at + DESCRIPTOR_SIZE + palette + 1);
}

void inspect_gif(struct file *file)
{
	size_t at = HEADER_SIZE + palette_size(file_little_endian(file, 10, 1)), control = 0;
	int kind;

	/* The loader refuses any other version, though none differs. */
	memcpy(file->bytes, "GIF89a", strlen("GIF89a"));

	while ((kind = file_little_endian(file, at, 1)) != ';') {
		if (kind == ',') {
			at = inspect_frame(file, at, control);
			control = 0;
			continue;
		}
		if (kind != '!')
			file_refuse(file, "it has a block of no known kind");

		if (file_little_endian(file, at + 1, 1) == GRAPHIC_CONTROL)
			control = at + 3;
		if (file_has(file, at + 1, "\xff\x0bNETSCAPE2.0\3\1"))
			file->repeats = (long)file_little_endian(file, at + 16, 2) ?:
					REPEAT_FOR_EVER;
		at = skip_blocks(file, at + 2);
	}
	if (!file->frame_count)
		file_refuse(file, "it has no frames");
}
