// SPDX-License-Identifier: GPL-2.0-only

#include <inttypes.h>
#include <string.h>

#include "common/util.h"
#include "image/frames.h"

#define SIDE_MAX		16384
#define PICTURE_MAX_MEGAPIXELS	25
#define ANIMATION_MAX_MEGAPIXELS	250
#define FRAMES_MAX		2000
#define MEGA			1000000

void frames_refuse(const struct frames *frames, const char *reason)
{
	errx(EXIT_BAD_INPUT, "%s: cannot be read as %s: %s", frames->name, frames->format, reason);
}

void frames_check_size(const struct frames *frames, int64_t width, int64_t height)
{
	if (width < 1 || height < 1)
		frames_refuse(frames, "it has no pixels");
	if (width > SIDE_MAX || height > SIDE_MAX || width * height > PICTURE_MAX_MEGAPIXELS * MEGA)
		errx(EXIT_BAD_INPUT,
		     "%s: %" PRId64 "x%" PRId64 " is over the limit of %d megapixels and %d a side",
		     frames->name, width, height, PICTURE_MAX_MEGAPIXELS, SIDE_MAX);
}

struct picture frames_new_picture(const struct frames *frames, int64_t width, int64_t height)
{
	frames_check_size(frames, width, height);

	return (struct picture){ width, height, allocate(width * height, sizeof(struct pixel)), 0 };
}

void frames_check_length(const struct frames *frames, size_t count, int64_t pixels)
{
	if (count > FRAMES_MAX || pixels > ANIMATION_MAX_MEGAPIXELS * MEGA)
		errx(EXIT_BAD_INPUT, "%s: is over the limit of %d frames and %d megapixels in all",
		     frames->name, FRAMES_MAX, ANIMATION_MAX_MEGAPIXELS);
}

void frames_add(struct frames *frames, const struct picture *picture, unsigned int delay_ms)
{
	frames->at = reallocate(frames->at, frames->count + 1, sizeof(*frames->at));
	frames->at[frames->count++] = (struct frame){ fit_picture(picture, &frames->fitting),
						      delay_ms };
}

size_t bytes_take(struct bytes *bytes, void *to, size_t count)
{
	count = MIN(count, bytes->count);
	if (to)
		memcpy(to, bytes->at, count);
	bytes->at += count;
	bytes->count -= count;

	return count;
}

void frames_free(struct frames *frames)
{
	for (size_t i = 0; i < frames->count; i++)
		free(frames->at[i].dots.lit);
	free(frames->at);
}
