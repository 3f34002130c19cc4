// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>

#include "common/util.h"
#include "image/grid.h"

/* Every pixel is looked at, and nobody saves a QR code larger than this. */
#define PIXELS_MAX	(16 << 20)
/* Fewer lines of edges would lie on some grid by chance. */
#define LINES_MIN	8
/* Resizing rounds the corners of the cells. */
#define STRAY_PERCENT	10

/* Along one axis: how many rows or columns change between light and dark before each pixel. */
struct edges {
	int length;
	int *counts;
	int first, last;
};

/* Over grey, so that black and white are both told from what is clear. */
static int shade_at(const struct picture *picture, int x, int y)
{
	return level_over(grey_at(picture, x, y), WHITE / 2);
}

static int middle_shade(const struct picture *picture)
{
	int darkest = WHITE, lightest = 0;

	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			int shade = shade_at(picture, x, y);

			darkest = MIN(darkest, shade);
			lightest = MAX(lightest, shade);
		}
	}

	return (darkest + lightest) / 2;
}

static void find_ends(struct edges *edges)
{
	for (int i = 0; i < edges->length; i++) {
		if (edges->counts[i]) {
			edges->first = edges->first ?: i;
			edges->last = i;
		}
	}
}

static void find_edges(const struct picture *picture, struct edges *across, struct edges *down)
{
	bool *above = allocate(picture->width, sizeof(*above));
	int middle = middle_shade(picture);

	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			bool light = shade_at(picture, x, y) > middle;

			across->counts[x] += x && light != above[x - 1];
			down->counts[y] += y && light != above[x];
			above[x] = light;
		}
	}
	free(above);
	find_ends(across);
	find_ends(down);
}

/* Nearly every edge must be close to a line of the grid, and most lines must have an edge. */
static bool lie_on_grid(const struct edges *edges, double pitch)
{
	double tolerance = fmin(pitch / 4 - 0.01, 1 + pitch / 8);
	int total = 0, strays = 0, lines = 0, last_line = -1;

	for (int i = edges->first; i <= edges->last; i++) {
		int line = lround((i - edges->first) / pitch);

		total += edges->counts[i];
		if (fabs(i - edges->first - line * pitch) > tolerance) {
			strays += edges->counts[i];
		} else if (edges->counts[i] && line != last_line) {
			last_line = line;
			lines++;
		}
	}

	return strays <= total * STRAY_PERCENT / 100 && lines >= LINES_MIN && 2 * lines > last_line;
}

/* Returns the number of cells, or 0 if those between the edges are more than @room. */
static int64_t lay_cells(const struct edges *edges, double pitch, int64_t room, double *start)
{
	int64_t before = lround(edges->first / pitch);
	int64_t inner = lround((edges->last - edges->first) / pitch);
	int64_t after = lround((edges->length - edges->last) / pitch);

	/* The outermost cells stay: only a border that is wider than one cell is surely blank. */
	while (before + inner + after > room && MAX(before, after) > 1)
		*(before > after ? &before : &after) -= 1;
	*start = edges->first - before * pitch;

	return before + inner + after <= room ? before + inner + after : 0;
}

static bool fit_grid(const struct edges *across, const struct edges *down, struct extent display,
		     struct grid *grid)
{
	int span = across->last - across->first;

	for (int cells = LINES_MIN - 1; cells <= MIN(span, display.width); cells++) {
		double pitch = (double)span / cells;

		if (!lie_on_grid(across, pitch) || !lie_on_grid(down, pitch))
			continue;
		grid->pitch = pitch;
		grid->cells.width = lay_cells(across, pitch, display.width, &grid->left);
		grid->cells.height = lay_cells(down, pitch, display.height, &grid->top);

		return grid->cells.width && grid->cells.height;
	}

	return false;
}

bool find_grid(const struct picture *picture, struct extent display, struct grid *grid)
{
	struct edges across = { .length = picture->width }, down = { .length = picture->height };
	bool found;

	if ((int64_t)picture->width * picture->height > PIXELS_MAX)
		return false;

	across.counts = allocate(across.length, sizeof(*across.counts));
	down.counts = allocate(down.length, sizeof(*down.counts));
	find_edges(picture, &across, &down);
	found = fit_grid(&across, &down, display, grid);
	free(across.counts);
	free(down.counts);

	return found;
}

const uint8_t *grid_pixel(const struct grid *grid, const struct picture *picture, int x, int y)
{
	return pixel_at(picture, clamp(grid->left + (x + 0.5) * grid->pitch, 0, picture->width - 1),
			clamp(grid->top + (y + 0.5) * grid->pitch, 0, picture->height - 1));
}
