/* SPDX-License-Identifier: GPL-2.0-only */
/* From a file to its pixels. These functions exit if it is refused. */
#ifndef DOTCTL_IMAGE_PIXBUF_DECODE_H
#define DOTCTL_IMAGE_PIXBUF_DECODE_H

#include "image/pixbuf/file.h"

/* A still has @first alone. */
struct decoded {
	GdkPixbuf *first;
	GdkPixbufAnimation *animation;
	int orientation;	/* Exif's */
	const char *left_out;	/* a warning of what is not shown, or NULL */
};

/* A large picture may come smaller, with pixels to spare for the @fitting. */
struct decoded decode(const struct file *file, const struct fitting *fitting);

/* Calls @visit with each frame, which lasts only for the call. */
void each_frame(const struct file *file, const struct decoded *decoded,
		void (*visit)(GdkPixbuf *frame, size_t index, void *data), void *data);

#endif
