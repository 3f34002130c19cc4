/* SPDX-License-Identifier: GPL-2.0-only */
/* An image file, read and fitted whole before any of it is shown. */
#ifndef DOTCTL_IMAGE_FRAMES_H
#define DOTCTL_IMAGE_FRAMES_H

#include "image/fit.h"

struct frame {
	struct dots dots;
	unsigned int delay_ms;
};

struct frames {
	const char *name;
	const char *format;
	struct fitting fitting;
	struct frame *at;
	size_t count;
	long loops;		/* 0 is for ever */
};

void frames_free(struct frames *frames);

/* For the readers of each format. */

_Noreturn void frames_refuse(const struct frames *frames, const char *reason);
/* These two exit if a picture, or a whole animation, is over the limit. */
void frames_check_size(const struct frames *frames, int64_t width, int64_t height);
void frames_check_length(const struct frames *frames, size_t count, int64_t pixels);
/* Checks the size, and returns a transparent picture. The caller frees its pixels. */
struct picture frames_new_picture(const struct frames *frames, int64_t width, int64_t height);
void frames_add(struct frames *frames, const struct picture *picture, unsigned int delay_ms);

#define ENDS_EARLY	"it ends too early"

/* What is left of a file. */
struct bytes {
	uint8_t *at;
	size_t count;
};

/* For the libraries' callbacks. Returns how many there were. A NULL @to skips them. */
size_t bytes_take(struct bytes *bytes, void *to, size_t count);

void read_bmp(struct frames *frames, struct bytes file);
void read_gif(struct frames *frames, struct bytes file);
void read_jpeg(struct frames *frames, struct bytes file);
void read_png(struct frames *frames, struct bytes file);
void read_pnm(struct frames *frames, struct bytes file);

#endif
