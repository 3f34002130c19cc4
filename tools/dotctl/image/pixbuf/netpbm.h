/* SPDX-License-Identifier: GPL-2.0-only */
/* gdk-pixbuf's own loader for these files cannot read PAM, so libnetpbm reads them all. */
#ifndef DOTCTL_IMAGE_PIXBUF_NETPBM_H
#define DOTCTL_IMAGE_PIXBUF_NETPBM_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "image/pixbuf/file.h"

GdkPixbuf *read_netpbm(const struct file *file, struct extent display);

#endif
