/* SPDX-License-Identifier: GPL-2.0-only */
/* A compiled overlay, with parameters set in it as the Pi's firmware would set them. */
#ifndef DOTCTL_OVERLAY_OVERLAY_H
#define DOTCTL_OVERLAY_OVERLAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Reads a number as C writes it, or a word such as "on". */
bool overlay_number(const char *text, uint32_t *number);
/* Returns NULL, or what is wrong with the value, which the caller frees. @value may be NULL. */
char *overlay_set(void *tree, const char *name, const char *value);

/* Whether the overlay refers to this label of the board's. */
bool overlay_uses(const void *tree, const char *label);
/* A property that the panel ends up with, or else the first that another node has; or NULL. */
const void *overlay_property(const void *tree, const char *name, size_t *size);
/* Its first cell, or 0. */
uint32_t overlay_cell(const void *tree, const char *name);

#endif
