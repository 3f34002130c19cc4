/* SPDX-License-Identifier: GPL-2.0-only */
/* What gdk-pixbuf does not tell: what a file will cost, whether it is whole, how it plays. */
#ifndef DOTCTL_IMAGE_PIXBUF_INSPECT_H
#define DOTCTL_IMAGE_PIXBUF_INSPECT_H

#include "image/pixbuf/file.h"

void inspect_bmp(struct file *file);
void inspect_gif(struct file *file);
void inspect_heif(struct file *file);
void inspect_jpeg(struct file *file);
void inspect_png(struct file *file);
void inspect_svg(struct file *file);
void inspect_webp(struct file *file);

/* If an icon's largest picture is a PNG, narrows the file to that and returns true. */
bool unwrap_icon(struct file *file);

#endif
