/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds the square cells of a QR code or of pixel art, at whatever size it was saved. */
#ifndef DOTCTL_IMAGE_GRID_H
#define DOTCTL_IMAGE_GRID_H

#include "image/fitting.h"
#include "image/picture.h"

/* In pixels. The first cell starts at @left and @top, which may lie just outside the picture. */
struct grid {
	double left, top, pitch;
	struct extent cells;
};

/* False unless it has such cells and they fit the @display, but for some of a blank border. */
bool find_grid(const struct picture *picture, struct extent display, struct grid *grid);
/* The pixel in the middle of a cell. */
const uint8_t *grid_pixel(const struct grid *grid, const struct picture *picture, int x, int y);

#endif
