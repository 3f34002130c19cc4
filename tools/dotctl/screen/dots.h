/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures as a panel shows them: each dot lit or dark. */
#ifndef DOTCTL_SCREEN_DOTS_H
#define DOTCTL_SCREEN_DOTS_H

#include "screen/page.h"

/* Text is drawn in cells this large, with a gap to the right and below. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

/* Marks a PNG in which white is a set dot, whether that is light or dark on the display. */
#define SCREENSHOT_KEYWORD	"dotctl screenshot"

/* The owner frees @lit. */
struct dots {
	int width, height;
	bool *lit;
};

struct dots dots_dark(int width, int height);

static inline bool *dot_at(const struct dots *dots, int x, int y)
{
	return &dots->lit[(size_t)y * dots->width + x];
}

static inline bool dots_contain(const struct dots *dots, int x, int y)
{
	return x >= 0 && x < dots->width && y >= 0 && y < dots->height;
}

void dots_invert(struct dots *dots);
/* The rows down to the last that has a lit dot. */
int dots_inked_height(const struct dots *dots);
/* Copies @part, as far as it fits. */
void draw_dots(struct dots *dots, int left, int top, const struct dots *part);

/* These three use the driver's 5x8 font. */
void draw_glyph(struct dots *dots, int left, int top, uint32_t c);
void draw_page(struct dots *dots, const struct page *page, int cell_width, int cell_height);
struct dots dots_of_page(const struct page *page);

/* As the driver weighs colours. */
static inline uint8_t luminance(unsigned int red, unsigned int green, unsigned int blue)
{
	return (77 * red + 150 * green + 29 * blue) / 256;
}

/* The driver's ordered dither: Bayer's 8x8 matrix, spread over 2 to 254. */
static inline int ordered_threshold(int x, int y)
{
	static const int bayer[2][2] = { { 0, 2 }, { 3, 1 } };

	return 64 * bayer[y % 2][x % 2] + 16 * bayer[y / 2 % 2][x / 2 % 2] +
	       4 * bayer[y / 4 % 2][x / 4 % 2] + 2;
}

#endif
