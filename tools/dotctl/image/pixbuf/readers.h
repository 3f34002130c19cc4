/* SPDX-License-Identifier: GPL-2.0-only */
/* The formats that gdk-pixbuf misreads or refuses. These functions exit if a file is refused. */
#ifndef DOTCTL_IMAGE_PIXBUF_READERS_H
#define DOTCTL_IMAGE_PIXBUF_READERS_H

#include "image/pixbuf/file.h"

/* PBM, PGM, PPM and PAM. gdk-pixbuf's loader cannot read PAM. */
GdkPixbuf *read_netpbm(const struct file *file, struct extent display);

/* A pattern for a header of 40, 52, 56, 64, 108 or 124 bytes, and 16 or 32 bits a pixel. */
#define MASKED_BMP	"BM.{12}[\x28\x34\x38\x40\x6c\x7c]\\0{3}.{10}[\x10\x20]\\0"
GdkPixbuf *read_masked_bmp(const struct file *file, struct extent display);

/* A pattern for the start of an array in C, such as "[] PROGMEM = {". */
#define XBM_ARRAY	"\\][\\w\\s()]*=\\s*\\{"
/* gdk-pixbuf's loader takes only the declarations that X11's own tools write. */
GdkPixbuf *read_xbm(const struct file *file, struct extent display);

#endif
