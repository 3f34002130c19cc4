// SPDX-License-Identifier: GPL-2.0-only
/* PNG and WebP, which are both a row of named chunks. */

#include <libexif/exif-data.h>
#include <string.h>

#include "common/util.h"
#include "image/pixbuf/inspect.h"
#include "screen/dots.h"

/* libexif wants the header that Exif has in a JPEG, and reads no more than fits there. */
static int exif_orientation(const uint8_t *bytes, size_t size)
{
	static const char header[6] = "Exif";
	size_t added = size >= sizeof(header) && !memcmp(bytes, header, sizeof(header)) ?
		       0 : sizeof(header);
	uint8_t copy[UINT16_MAX];
	ExifEntry *entry = NULL;
	int orientation = 0;
	ExifData *exif;

	size = MIN(size, sizeof(copy) - added);
	memcpy(copy, header, added);
	memcpy(copy + added, bytes, size);
	exif = exif_data_new_from_data(copy, added + size);
	if (exif)
		entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);

	return orientation;
}

void inspect_png(struct file *file)
{
	/* A chunk is a length, a name, the data and a checksum. */
	enum { FIRST_CHUNK = 8, NAME = 4, DATA = 8, OVERHEAD = 12 };
	size_t pixels_end = 0;
	bool is_srgb = false;

	for (uint64_t at = FIRST_CHUNK, length; ; at += OVERHEAD + length) {
		bool is_whole = at + DATA <= file->size &&
				at + DATA + file_big_endian(file, at, 4) <= file->size;

		if ((pixels_end && !is_whole) || file_has(file, at + NAME, "IEND"))
			break;

		length = file_big_endian(file, at, 4);
		file_bytes(file, at + DATA, length);
		if (file_has(file, at + NAME, "IDAT"))
			pixels_end = MIN(at + OVERHEAD + length, file->size);
		else if (file_has(file, at + NAME, "gAMA"))
			file->gamma = file_big_endian(file, at + DATA, 4) / 1e5;
		else if (file_has(file, at + NAME, "sRGB"))
			is_srgb = true;
		else if (file_has(file, at + NAME, "eXIf"))
			file->orientation = exif_orientation(file->bytes + at + DATA, length);
		else if (file_has(file, at + NAME, "acTL") &&
			 file_big_endian(file, at + DATA, 4) > 1)
			file->left_out = STILL_ONLY;
		else if (file_has(file, at + NAME, "tEXt" SCREENSHOT_KEYWORD))
			file->is_screenshot = true;
	}
	if (is_srgb)
		file->gamma = 0;

	/* What follows the pixels may be missing or broken. Whether all came is checked later. */
	file->size = pixels_end ?: file->size;
	file->may_end_unnoticed = true;
}

void inspect_webp(struct file *file)
{
	/* A chunk is a name, a length and the data, padded to an even length. */
	enum { FIRST_CHUNK = 12, LENGTH = 4, DATA = 8 };
	uint64_t end = DATA + (uint64_t)file_little_endian(file, LENGTH, 4);

	for (uint64_t at = FIRST_CHUNK, length; at + DATA <= end;
	     at += DATA + length + length % 2) {
		const uint8_t *data;

		length = file_little_endian(file, at + LENGTH, 4);
		data = file_bytes(file, at + DATA, length);
		if (file_has(file, at, "ANIM")) {
			file->repeats = (long)file_little_endian(file, at + DATA + 4, 2) - 1;
		} else if (file_has(file, at, "ANMF")) {
			file_add_frame(file, file_little_endian(file, at + DATA + 12, 3));
			file_put_little_endian(file, at + DATA + 12, 3, EVEN_DELAY_MS);
		} else if (file_has(file, at, "EXIF")) {
			file->orientation = exif_orientation(data, length);
		}
	}

	/* The loader decodes all the frames at once. */
	file->passes = file->frame_count;
	file->extra_bytes = 4 * file->passes;
}
