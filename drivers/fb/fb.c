// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN as a source of frames, from its probe to its last close. */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "base/compat.h"
#include "base/property.h"
#include "fb/fb.h"
#include "fb/private.h"

static void paint(struct dp_source *source, struct dp_bitmap *picture)
{
	struct dp_fb *fb = container_of(source, struct dp_fb, source);

	fb->rendering.upside_down = fb->panel->upside_down;
	dp_pixels_to_dots(&fb->pixels, &fb->rendering, picture);
}

static void describe(struct dp_source *source, struct dp_frame *frame)
{
	struct dp_fb *fb = container_of(source, struct dp_fb, source);

	frame->is_picture = true;
	frame->on = true;
	frame->at_once = fb->panned;
	fb->panned = false;
	paint(source, &frame->picture);
}

static void notify(struct dp_part *part, enum dp_event event)
{
	if (event == DP_EVENT_FLUSH)
		dp_fb_collect_stores(container_of(part, struct dp_fb, part));
}

/*
 * fbdev calls fb_destroy() after it has dropped its reference to the module. So
 * the last user frees all but the fb_info here, and fbdev's own code frees that.
 */
static void drop_user(struct dp_fb *fb)
{
	if (--fb->users)
		return;

	dp_fb_damage_exit(fb);
	fb_dealloc_cmap(&fb->info->cmap);
	vfree(fb->pixels.data);
	put_device(&fb->panel->dev);
}

static int dp_fb_open(struct fb_info *info, int user)
{
	struct dp_fb *fb = info->par;

	if (!user)
		return dp_fb_console_open(fb);
	if (!fb->users)
		return -ENODEV;

	fb->users++;

	return 0;
}

static int dp_fb_release(struct fb_info *info, int user)
{
	struct dp_fb *fb = info->par;

	if (!user) {
		dp_fb_console_release(fb);
		return 0;
	}

	/* Some kernels cancel the deferred work at the last close, with a frame still in it. */
	dp_fb_collect_stores(fb);
	drop_user(fb);

	return 0;
}

static const struct fb_ops dp_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = dp_fb_open,
	.fb_release = dp_fb_release,
	.fb_read = fb_sys_read,
	.fb_write = dp_fb_write,
	.fb_check_var = dp_fb_check_var,
	.fb_set_par = dp_fb_set_par,
	.fb_setcolreg = dp_fb_setcolreg,
	.fb_pan_display = dp_fb_pan_display,
	.fb_blank = dp_fb_blank,
	.fb_fillrect = dp_fb_fillrect,
	.fb_copyarea = dp_fb_copyarea,
	.fb_imageblit = dp_fb_imageblit,
	.fb_mmap = dp_fb_mmap,
	.fb_destroy = framebuffer_release,
};

static int refuse_settings(struct device *dev)
{
	static const char * const names[] = {
		"dotpanel,dither", "dotpanel,invert", "dotpanel,console", "dotpanel,depth",
	};
	int ret = 0;

	for (size_t i = 0; i < ARRAY_SIZE(names) && !ret; i++)
		ret = dp_property_refuse(dev, names[i], "this module has no framebuffer");

	return ret;
}

static int allocate(struct dp_fb *fb)
{
	struct fb_info *info = fb->info;

	fb->pixels.data = vzalloc(PAGE_ALIGN(info->fix.smem_len));
	if (!fb->pixels.data)
		return -ENOMEM;

	info->screen_buffer = fb->pixels.data;

	return fb_alloc_cmap(&info->cmap, DP_FB_CONSOLE_COLOURS, 0);
}

static int add_node(struct dp_fb *fb)
{
	struct device *dev = dp_panel_parent(fb->panel);
	int ret = register_framebuffer(fb->info);

	/* A failure of fbcon's gives an error too, but leaves the device registered. */
	if (ret && !refcount_read(&fb->info->count))
		return dev_err_probe(dev, ret, "cannot add the framebuffer\n");

	flush_work(&fb->console_eviction);
	if (dp_fb_lost_its_node(fb->info))
		return dev_err_probe(dev, -ENOMEM, "cannot add the framebuffer's node\n");

	return 0;
}

static void remove_fb(void *data)
{
	struct dp_fb *fb = data;
	struct fb_info *info = fb->info;

	list_del(&fb->part.link);
	if (!refcount_read(&info->count)) {
		drop_user(fb);
		framebuffer_release(info);
		return;
	}

	/* fbcon does not always let go by itself, if it was last bound through sysfs. */
	dp_fb_console_evict(fb);

	refcount_inc(&info->count);
	unregister_framebuffer(info);
	cancel_work_sync(&fb->console_eviction);

	lock_fb_info(info);
	drop_user(fb);
	unlock_fb_info(info);
	if (refcount_dec_and_test(&info->count))
		framebuffer_release(info);
}

int dp_fb_probe(struct dp_panel *panel)
{
	struct device *dev = dp_panel_parent(panel);
	struct fb_info *info;
	struct dp_fb *fb;
	int ret;

	if (!panel->controller.display.width)
		return refuse_settings(dev);

	info = framebuffer_alloc(sizeof(*fb), dev);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	fb->info = info;
	fb->ops = dp_fb_ops;
	fb->users = 1;
	fb->panel = to_dp_panel(get_device(&panel->dev));
	fb->part.group = &dp_fb_group;
	fb->part.notify = notify;
	INIT_LIST_HEAD(&fb->part.link);
	fb->source.describe = describe;
	fb->source.paint = paint;
	fb->rendering.dither = device_property_present(dev, "dotpanel,dither");
	fb->rendering.invert = device_property_present(dev, "dotpanel,invert");
	fb->console = device_property_present(dev, "dotpanel,console");
	info->fbops = &fb->ops;
	info->flags = FBINFO_VIRTFB;
	info->pseudo_palette = fb->palette;
	info->skip_vt_switch = true;
	dp_fb_console_init(fb);

	/* Before anything can wait for the worker, which a failed probe stops before it unwinds. */
	ret = devm_add_action_or_reset(dev, remove_fb, fb);
	if (ret)
		return ret;

	ret = dp_fb_init_mode(fb);
	if (ret)
		return ret;

	ret = allocate(fb);
	if (ret)
		return ret;

	ret = dp_fb_damage_init(fb);
	if (ret)
		return ret;

	list_add_tail(&fb->part.link, &panel->parts);

	return add_node(fb);
}
