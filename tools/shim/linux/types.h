/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOTPANEL_SHIM_TYPES_H
#define DOTPANEL_SHIM_TYPES_H

/* On some processors the C library's headers need the real one. */
#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef unsigned long long u64;
typedef int8_t s8;
typedef int16_t s16;
typedef int32_t s32;
typedef long long s64;

#define fallthrough __attribute__((__fallthrough__))
#define __maybe_unused __attribute__((__unused__))
#define __printf(format_at, first_at) __attribute__((__format__(printf, format_at, first_at)))

#endif
