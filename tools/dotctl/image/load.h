/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads an image file of any known format. */
#ifndef DOTCTL_IMAGE_LOAD_H
#define DOTCTL_IMAGE_LOAD_H

#include "image/frames.h"

/* "-" is standard input. Exits if the file is broken or too large. */
struct frames frames_load(const char *path, const struct fitting *fitting);

struct formats_plugin {
	struct frames (*load)(const char *path, const struct fitting *fitting);
};

#endif
