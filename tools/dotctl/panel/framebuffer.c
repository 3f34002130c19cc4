// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/util.h"
#include "panel/framebuffer.h"
#include "panel/lcd.h"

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

static size_t stride_of(const struct framebuffer *fb, int depth)
{
	return howmany(fb->width * depth, 8);
}

/* A program that flips pages may have left any of them in sight. */
static off_t page_in_sight(const struct framebuffer *fb, const struct fb_var_screeninfo *mode)
{
	return (off_t)mode->yoffset * stride_of(fb, mode->bits_per_pixel);
}

static void write_page(const struct framebuffer *fb, const uint8_t *pixels, int depth, off_t offset)
{
	lseek(fb->fd, offset, SEEK_SET);
	write_all(fb->fd, pixels, fb->height * stride_of(fb, depth), fb->panel->fb);
}

/* The caller frees them. */
static uint8_t *read_pixels(const struct framebuffer *fb, const struct fb_var_screeninfo *mode)
{
	size_t size = fb->height * stride_of(fb, mode->bits_per_pixel);
	uint8_t *pixels = allocate(size, 1);

	if (pread(fb->fd, pixels, size, page_in_sight(fb, mode)) != (ssize_t)size)
		err(EXIT_FAILURE, "cannot read %s", fb->panel->fb);

	return pixels;
}

/* Returns 0, or the errno. */
static int put_mode(const struct framebuffer *fb, struct fb_var_screeninfo mode, uint32_t activate)
{
	mode.activate = activate;

	return ioctl(fb->fd, FBIOPUT_VSCREENINFO, &mode) ? errno : 0;
}

/* As a PBM, which is empty while text is in sight. The caller frees it. */
static char *picture_in_sight(const struct panel *panel, size_t *size)
{
	char *path = panel_path(panel, "picture"), *picture;

	panel_sync(panel);
	picture = try_read_whole_file(path, size);
	free(path);
	if (!picture)
		*size = 0;

	return picture ?: allocate(1, 1);
}

/* A pan puts the framebuffer in sight. If that shows as a change, the grid was there before. */
static int pan_to_top(const struct framebuffer *fb, const struct fb_var_screeninfo *old,
		      struct fb_var_screeninfo mode)
{
	size_t size_before, size_after;
	char *before = picture_in_sight(fb->panel, &size_before), *after;
	uint8_t *pixels = read_pixels(fb, old);
	int error;

	write_page(fb, pixels, old->bits_per_pixel, 0);
	error = put_mode(fb, mode, FB_ACTIVATE_NOW);
	after = picture_in_sight(fb->panel, &size_after);
	if (size_before != size_after || memcmp(before, after, size_after) != 0)
		lcd_bring_back(fb->panel);

	free(after);
	free(pixels);
	free(before);

	return error;
}

/* A deeper mode has room for fewer pages. The one in sight becomes the first and only. */
static int try_one_page(const struct framebuffer *fb, const struct fb_var_screeninfo *old,
			int depth)
{
	struct fb_var_screeninfo mode = *old;

	mode.bits_per_pixel = depth;
	mode.yres_virtual = mode.yres;
	mode.yoffset = 0;
	if (!old->yoffset)
		return put_mode(fb, mode, FB_ACTIVATE_NOW);

	return put_mode(fb, mode, FB_ACTIVATE_TEST) ?: pan_to_top(fb, old, mode);
}

int framebuffer_try_depth(const struct panel *panel, int depth)
{
	struct framebuffer fb = { .panel = panel, .fd = open(panel->fb, O_RDWR | O_CLOEXEC) };
	struct fb_var_screeninfo old, mode;
	int error;

	if (fb.fd < 0)
		return errno;

	old = mode_of(&fb);
	fb.width = old.xres;
	fb.height = old.yres;
	mode = old;
	mode.bits_per_pixel = depth;
	error = put_mode(&fb, mode, FB_ACTIVATE_NOW);
	if (error == EINVAL)
		error = try_one_page(&fb, &old, depth);
	close(fb.fd);

	return error;
}

void framebuffer_show(const struct framebuffer *fb, const struct dots *dots)
{
	struct fb_var_screeninfo mode = mode_of(fb);
	int depth = mode.bits_per_pixel;
	size_t stride = stride_of(fb, depth);
	uint8_t *pixels = allocate(fb->height, stride);

	for (int y = 0; y < fb->height; y++) {
		for (int x = 0; x < fb->width; x++) {
			uint8_t *pixel = pixels + y * stride + x * depth / 8;

			if (depth == 1)
				*pixel |= *dot_at(dots, x, y) << x % 8;
			else if (*dot_at(dots, x, y))
				memset(pixel, 0xff, depth / 8);
		}
	}
	write_page(fb, pixels, depth, page_in_sight(fb, &mode));
	free(pixels);
	panel_sync(fb->panel);
}

/*
 * An older driver does not say. The invert setting makes a positive on an LCD already, and on
 * any other module a negative that the owner has asked for.
 */
bool panel_shows_negative(const struct panel *panel)
{
	char *polarity;
	bool dark;

	if (!panel_has(panel, "polarity"))
		return false;

	polarity = panel_read(panel, "polarity");
	dark = !strcmp(polarity, "dark");
	free(polarity);

	return dark && !panel_read_number(panel, "invert");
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
	uint8_t *pixels = read_pixels(fb, &mode);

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
