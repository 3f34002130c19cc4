// SPDX-License-Identifier: GPL-2.0-only

#include <png.h>

#include "common/util.h"
#include "image/frames.h"

void read_png(struct frames *frames, struct bytes file)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct picture picture;

	if (!png_image_begin_read_from_memory(&png, file.at, file.count))
		frames_refuse(frames, png.message);

	picture = frames_new_picture(frames, png.width, png.height);
	png.format = PNG_FORMAT_RGBA;
	/* Or 16-bit samples are taken for linear light, and come out too bright. */
	png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
	if (!png_image_finish_read(&png, NULL, picture.pixels, 0, NULL))
		frames_refuse(frames, png.message);

	frames_add(frames, &picture, 0);
	free(picture.pixels);
}
