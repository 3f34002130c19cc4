// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/util.h"
#include "panel/framebuffer.h"

/* Flipping this bit of every pixel tells drawn text from a picture, and changes no dot. */
#define TEXT_MARK	0x01

static struct fb_var_screeninfo mode_of(const struct framebuffer *fb)
{
	struct fb_var_screeninfo mode;

	if (ioctl(fb->fd, FBIOGET_VSCREENINFO, &mode))
		err(EXIT_FAILURE, "cannot read the mode of %s", fb->panel->fb);

	return mode;
}

struct framebuffer framebuffer_open(const struct panel *panel, int flags)
{
	struct framebuffer fb = { .panel = panel, .fd = panel_open_fb(panel, flags) };
	struct fb_var_screeninfo mode = mode_of(&fb);

	fb.width = mode.xres;
	fb.height = mode.yres;

	return fb;
}

int framebuffer_try_depth(const struct panel *panel, int depth)
{
	int fd = open(panel->fb, O_RDWR | O_CLOEXEC);
	struct fb_var_screeninfo mode;
	int error;

	if (fd < 0)
		return errno;

	error = ioctl(fd, FBIOGET_VSCREENINFO, &mode) ? errno : 0;
	mode.bits_per_pixel = depth;
	mode.activate = FB_ACTIVATE_NOW;
	if (!error && ioctl(fd, FBIOPUT_VSCREENINFO, &mode))
		error = errno;
	close(fd);

	return error;
}

static size_t stride_of(const struct framebuffer *fb, int depth)
{
	return howmany(fb->width * depth, 8);
}

static void show(const struct framebuffer *fb, const struct dots *dots, uint8_t mark)
{
	int depth = mode_of(fb).bits_per_pixel;
	size_t stride = stride_of(fb, depth);
	uint8_t *pixels = allocate(fb->height, stride);

	for (int y = 0; y < fb->height; y++) {
		for (int x = 0; x < fb->width; x++) {
			uint8_t *pixel = pixels + y * stride + x * depth / 8;

			if (depth == 1)
				*pixel |= *dot_at(dots, x, y) << x % 8;
			else if (*dot_at(dots, x, y))
				memset(pixel, 0xff, depth / 8);
			if (depth > 1)
				*pixel ^= mark;
		}
	}
	lseek(fb->fd, 0, SEEK_SET);
	write_all(fb->fd, pixels, fb->height * stride, fb->panel->fb);
	free(pixels);
	panel_sync(fb->panel);
}

void framebuffer_show(const struct framebuffer *fb, const struct dots *dots)
{
	show(fb, dots, 0);
}

void framebuffer_show_text(const struct framebuffer *fb, const struct dots *dots)
{
	show(fb, dots, TEXT_MARK);
}

/* The caller frees them. */
static uint8_t *read_pixels(const struct framebuffer *fb, int depth)
{
	size_t size = fb->height * stride_of(fb, depth);
	uint8_t *pixels = allocate(size, 1);

	if (pread(fb->fd, pixels, size, 0) != (ssize_t)size)
		err(EXIT_FAILURE, "cannot read %s", fb->panel->fb);

	return pixels;
}

bool framebuffer_read_text(const struct framebuffer *fb, struct dots *dots)
{
	int depth = mode_of(fb).bits_per_pixel;
	uint8_t *pixels = read_pixels(fb, depth);
	bool marked = depth > 1;

	*dots = dots_dark(fb->width, fb->height);
	for (int i = 0; marked && i < fb->width * fb->height; i++) {
		uint8_t unmarked = pixels[i * depth / 8] ^ TEXT_MARK;

		dots->lit[i] = unmarked;
		marked = !unmarked || unmarked == 0xff;
	}
	free(pixels);
	if (!marked)
		free(dots->lit);

	return marked;
}

/*
 * An older driver does not say. The invert setting makes a positive on an LCD already, and on
 * any other module a negative that the owner has asked for.
 */
bool framebuffer_shows_negative(const struct framebuffer *fb)
{
	char *polarity;
	bool dark;

	if (!panel_has(fb->panel, "polarity"))
		return false;

	polarity = panel_read(fb->panel, "polarity");
	dark = !strcmp(polarity, "dark");
	free(polarity);

	return dark && !panel_read_number(fb->panel, "invert");
}

/* The top bits of a short channel repeat below it. */
static unsigned int channel(uint32_t pixel, struct fb_bitfield field)
{
	unsigned int value = (pixel >> field.offset << (8 - field.length)) & 0xff;

	return value | value >> field.length;
}

static int grey_at(const uint8_t *row, int x, const struct fb_var_screeninfo *mode)
{
	uint32_t pixel;

	switch (mode->bits_per_pixel) {
	case 1:
		return row[x / 8] >> x % 8 & 1 ? 255 : 0;
	case 8:
		return row[x];
	case 16:
		pixel = ((const uint16_t *)row)[x];
		break;
	default:
		pixel = ((const uint32_t *)row)[x];
	}

	return luminance(channel(pixel, mode->red), channel(pixel, mode->green),
			 channel(pixel, mode->blue));
}

struct dots framebuffer_read(const struct framebuffer *fb)
{
	bool dither = panel_read_number(fb->panel, "dither");
	bool invert = panel_read_number(fb->panel, "invert");
	bool turned = panel_read_number(fb->panel, "rotation");
	struct fb_var_screeninfo mode = mode_of(fb);
	size_t stride = stride_of(fb, mode.bits_per_pixel);
	struct dots dots = dots_dark(fb->width, fb->height);
	uint8_t *pixels = read_pixels(fb, mode.bits_per_pixel);

	for (int y = 0; y < fb->height; y++) {
		for (int x = 0; x < fb->width; x++) {
			int threshold = dither ? ordered_threshold(x, y) : 128;
			bool *lit = turned ? dot_at(&dots, fb->width - 1 - x, fb->height - 1 - y) :
					     dot_at(&dots, x, y);

			*lit = (grey_at(pixels + y * stride, x, &mode) >= threshold) != invert;
		}
	}
	free(pixels);

	return dots;
}
