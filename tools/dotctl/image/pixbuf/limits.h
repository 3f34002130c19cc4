/* SPDX-License-Identifier: GPL-2.0-only */
/* What decoding may cost. These functions exit if the file is over a limit. */
#ifndef DOTCTL_IMAGE_PIXBUF_LIMITS_H
#define DOTCTL_IMAGE_PIXBUF_LIMITS_H

#include "image/pixbuf/file.h"

void check_file_size(const char *name, uint64_t size);
/* Makes the kernel hold this process to the limits, where a cost cannot be foreseen. */
void impose_limits(void);
/*
 * For decoding a picture of @pixels to a size of @decoded, and fitting it to the @display.
 * Also allows the process the time that this should take.
 */
void check_cost(const struct file *file, struct extent pixels, struct extent decoded,
		struct extent display);
/* Checks the cost, and makes room for a picture that we read ourselves. */
GdkPixbuf *new_pixbuf(const struct file *file, struct extent pixels, bool has_alpha,
		      struct extent display);

#endif
