/* SPDX-License-Identifier: GPL-2.0-only */
/* An image file as dots: one frame, or the frames of an animation. */
#ifndef DOTCTL_IMAGE_FRAMES_H
#define DOTCTL_IMAGE_FRAMES_H

#include "image/fitting.h"
#include "screen/dots.h"

struct frames {
	const char *name;	/* for messages */
	size_t count;
	struct dots *dots;
	unsigned int *delays_ms;
	long loops;		/* 0 is for ever */
	bool inverted;		/* it was the picture's dark parts that set dots */
};

struct pixbuf_plugin {
	/* Limits the memory and time of its whole process. Exits if the file is refused. */
	struct frames (*read)(int fd, const char *name, const struct fitting *fitting);
};

#endif
