/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_BITOPS_H
#define DOTPANEL_SHIM_BITOPS_H

#include <linux/bits.h>
#include <linux/types.h>

#define hweight8(byte) ((unsigned int)__builtin_popcount((u8)(byte)))
#define hweight64(word) ((unsigned int)__builtin_popcountll(word))
#define __ffs64(word) ((unsigned int)__builtin_ctzll(word))

static inline int fls64(u64 word)
{
	return word ? 64 - __builtin_clzll(word) : 0;
}

#endif
