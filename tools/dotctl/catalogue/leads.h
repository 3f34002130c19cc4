/* SPDX-License-Identifier: GPL-2.0-only */
/* The wires that an overlay's parameters give a module: from the Pi, and from a backpack. */
#ifndef DOTCTL_CATALOGUE_LEADS_H
#define DOTCTL_CATALOGUE_LEADS_H

#include "catalogue/values.h"

#define LEADS_MAX	24

/* The first @shared are the bus's own, which its other devices use too. */
struct leads {
	size_t count, shared;
	struct lead at[LEADS_MAX];
};

struct leads leads_read(const struct values *values);
/* @values have passed values_check(). Returns NULL, or trouble that the caller frees. */
char *leads_check(const struct values *values, const struct leads *leads);

/* The backpack that the flags choose. */
const struct pin_map *chosen_pin_map(const struct values *values);

#endif
