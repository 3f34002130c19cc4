/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_BITS_H
#define DOTPANEL_SHIM_BITS_H

#define BIT(n) (1UL << (n))
#define BIT_ULL(n) (1ULL << (n))
#define GENMASK(high, low) ((~0UL << (low)) & (~0UL >> (sizeof(long) * 8 - 1 - (high))))
#define GENMASK_ULL(high, low) ((~0ULL << (low)) & (~0ULL >> (63 - (high))))

#endif
