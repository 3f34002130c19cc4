// SPDX-License-Identifier: GPL-2.0-only
/* A framebuffer's mode. The size is the display's; the depth and the rows to pan over vary. */

#include <linux/slab.h>

#include "base/property.h"
#include "fb/private.h"

struct format {
	u32 depth;
	struct fb_bitfield red, green, blue;
};

static const struct format formats[] = {
	{ 32, { 16, 8 }, { 8, 8 }, { 0, 8 } },
	{ 16, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 8, { 0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 1, { 0, 1 }, { 0, 1 }, { 0, 1 } },
};

static const struct format *format_of(u32 depth)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (formats[i].depth == depth)
			return &formats[i];

	return NULL;
}

static struct fb_var_screeninfo mode_of(const struct dp_display *display,
					const struct format *format)
{
	return (struct fb_var_screeninfo){
		.xres = display->width,
		.yres = display->height,
		.xres_virtual = display->width,
		.yres_virtual = display->height,
		.bits_per_pixel = format->depth,
		.grayscale = format->depth == 8,
		.red = format->red,
		.green = format->green,
		.blue = format->blue,
	};
}

/* The memory keeps its size, since it may be mapped. A shallower mode has room for more rows. */
static void apply_mode(struct dp_fb *fb)
{
	struct fb_info *info = fb->info;
	u32 depth = info->var.bits_per_pixel;

	fb->pixels.depth = depth;
	info->fix.visual = depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = dp_pixels_stride(info->var.xres, depth);
	info->screen_size = info->fix.line_length * info->var.yres_virtual;
}

int dp_fb_init_mode(struct dp_fb *fb)
{
	const struct dp_display *display = &fb->panel->controller.display;
	struct device *dev = dp_panel_parent(fb->panel);
	struct fb_info *info = fb->info;
	u32 depth = DP_FB_DEEPEST;
	int ret;

	ret = dp_property_number(dev, "dotpanel,depth", 0, U32_MAX, &depth);
	if (ret)
		return ret;
	if (!format_of(depth))
		return dev_err_probe(dev, -EINVAL,
				     "dotpanel,depth: is %u, but must be 1, 8, 16 or 32\n", depth);

	strscpy(info->fix.id, "dotpanel", sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.ypanstep = 1;
	info->fix.smem_len = dp_pixels_stride(display->width, DP_FB_DEEPEST) * display->height *
			     (display->two_pages ? 2 : 1);
	info->var = mode_of(display, format_of(depth));
	apply_mode(fb);

	return 0;
}

int dp_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct format *format = format_of(var->bits_per_pixel);
	struct dp_fb *fb = info->par;
	const struct dp_display *display = &fb->panel->controller.display;
	u32 rows = max(var->yres_virtual, display->height);
	u32 activate = var->activate, top = var->yoffset;

	if (dp_fb_console_intrudes(fb))
		return -EBUSY;
	if (!format || var->xres != display->width || var->yres != display->height ||
	    var->xres_virtual > display->width || var->xoffset)
		return -EINVAL;
	if (rows > info->fix.smem_len / dp_pixels_stride(display->width, format->depth) ||
	    top > rows - display->height)
		return -EINVAL;

	*var = mode_of(display, format);
	var->yres_virtual = rows;
	var->yoffset = top;
	var->activate = activate;

	return 0;
}

/* Carries the rows that both modes have over, in black and white. The rest become black. */
static int change_depth(struct dp_fb *fb)
{
	struct fb_info *info = fb->info;
	struct dp_pixels all = { .data = fb->pixels.data, .depth = fb->pixels.depth };
	struct dp_rendering rendering = { .dither = fb->rendering.dither };
	struct dp_bitmap dots = {
		.width = info->var.xres,
		.height = min_t(u32, info->var.yres_virtual,
				info->screen_size / info->fix.line_length),
		.stride = dp_pixels_stride(info->var.xres, 1),
	};

	dots.bits = kvmalloc(dp_bitmap_size(&dots), GFP_KERNEL);
	if (!dots.bits)
		return -ENOMEM;

	dp_pixels_to_dots(&all, &rendering, &dots);
	memset(all.data, 0, info->fix.smem_len);
	all.depth = info->var.bits_per_pixel;
	dp_dots_to_pixels(&dots, &all);
	kvfree(dots.bits);

	return 0;
}

static void move_top(struct dp_fb *fb, unsigned int top)
{
	fb->pixels.top = top;
	fb->panned = true;
	dp_panel_claim(fb->panel, &fb->source);
	dp_fb_mark_unsynced(fb);
}

int dp_fb_set_par(struct fb_info *info)
{
	struct dp_fb *fb = info->par;
	int ret = 0;

	mutex_lock(&fb->panel->lock);
	if (info->var.bits_per_pixel != fb->pixels.depth)
		ret = change_depth(fb);
	if (!ret) {
		apply_mode(fb);
		/* The old top may be past the end now, so this cannot be left to the pan. */
		if (fb->pixels.top != info->var.yoffset)
			move_top(fb, info->var.yoffset);
	}
	mutex_unlock(&fb->panel->lock);

	return ret;
}

/* Frames are taken under the lock, so on return the program may draw on the rows that it left. */
int dp_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct dp_fb *fb = info->par;

	if (dp_fb_console_intrudes(fb))
		return -EBUSY;

	/* Every change of mode comes here too, and must not take the display. */
	if (var->yoffset == fb->pixels.top)
		return 0;

	mutex_lock(&fb->panel->lock);
	move_top(fb, var->yoffset);
	mutex_unlock(&fb->panel->lock);

	return 0;
}

int dp_fb_blank(int blank, struct fb_info *info)
{
	struct dp_fb *fb = info->par;

	if (dp_fb_console_intrudes(fb))
		return -EBUSY;

	dp_backlight_blank(&fb->panel->backlight, blank != FB_BLANK_UNBLANK);
	dp_fb_mark_unsynced(fb);

	return 0;
}

/* On a display of one colour, every colour of the console's but black must show. */
int dp_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green, unsigned int blue,
		    unsigned int alpha, struct fb_info *info)
{
	struct dp_fb *fb = info->par;

	if (index < DP_FB_CONSOLE_COLOURS)
		fb->palette[index] = red | green | blue ? GENMASK(fb->pixels.depth - 1, 0) : 0;

	return 0;
}
