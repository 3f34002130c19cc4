/* SPDX-License-Identifier: GPL-2.0-only */
/* Knows a file by its content. */
#ifndef DOTCTL_IMAGE_PIXBUF_OPEN_H
#define DOTCTL_IMAGE_PIXBUF_OPEN_H

#include "image/pixbuf/file.h"

/* Maps and inspects it. Exits if it is no image, or is seen to be broken. */
struct file file_open(int fd, const char *name);

#endif
