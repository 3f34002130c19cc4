/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes dots from an image file. It knows no panel. */
#ifndef DOTCTL_IMAGE_LOAD_H
#define DOTCTL_IMAGE_LOAD_H

#include "image/frames.h"

/* "-" is standard input. Exits if the file is broken, or would cost too much. */
struct frames frames_load(const char *path, const struct fitting *fitting);
void frames_free(struct frames *frames);

#endif
