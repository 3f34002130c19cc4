// SPDX-License-Identifier: GPL-2.0-only
/* stb_image reads other formats too, but is given only what starts as a BMP. */

#include <stb/stb_image.h>

#include "common/util.h"
#include "image/frames.h"

struct reader {
	const struct frames *frames;
	struct bytes file;
};

/* stb_image would make up the rest of a short file from zeros. */
static int take(void *data, char *to, int count)
{
	struct reader *reader = data;
	int taken = bytes_take(&reader->file, to, count);

	if (count && !taken)
		frames_refuse(reader->frames, ENDS_EARLY);

	return taken;
}

static void skip(void *data, int count)
{
	struct reader *reader = data;

	bytes_take(&reader->file, NULL, count);
}

static int has_ended(void *data)
{
	const struct reader *reader = data;

	return !reader->file.count;
}

void read_bmp(struct frames *frames, struct bytes file)
{
	static const stbi_io_callbacks callbacks = { take, skip, has_ended };
	struct reader reader = { frames, file };
	struct picture picture = { 0 };
	int width, height;

	if (!stbi_info_from_memory(file.at, file.count, &width, &height, NULL))
		frames_refuse(frames, "it is compressed, or its header is broken");
	/* The height is negative if the top row comes first. */
	frames_check_size(frames, width, llabs(height));

	picture.pixels = (struct pixel *)stbi_load_from_callbacks(&callbacks, &reader,
								  &picture.width, &picture.height,
								  NULL, STBI_rgb_alpha);
	if (!picture.pixels)
		frames_refuse(frames, stbi_failure_reason());

	frames_add(frames, &picture, 0);
	stbi_image_free(picture.pixels);
}
