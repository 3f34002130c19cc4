/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_KERNEL_H
#define DOTPANEL_SHIM_KERNEL_H

#include <limits.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define DIV_ROUND_UP(n, d) (((n) + (d) - 1) / (d))

#endif
