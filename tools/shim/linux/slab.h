/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_SLAB_H
#define DOTPANEL_SHIM_SLAB_H

#include <stdlib.h>

#define kzalloc(size, flags) calloc(1, size)
#define krealloc_array(old, count, size, flags) reallocarray(old, count, size)
#define kfree(block) free(block)

#endif
