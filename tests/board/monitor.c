// SPDX-License-Identifier: GPL-2.0-only
/* A framebuffer that stands for an HDMI monitor's. Binding its driver plugs it in. */
#include <linux/fb.h>
#include <linux/mod_devicetable.h>

#include "board.h"

#define WIDTH	320
#define HEIGHT	64

/* It has no owner, as if it were built in. */
static const struct fb_ops monitor_ops = {
	.fb_read = fb_sys_read,
	.fb_write = fb_sys_write,
	.fb_fillrect = sys_fillrect,
	.fb_copyarea = sys_copyarea,
	.fb_imageblit = sys_imageblit,
	.fb_destroy = framebuffer_release,
};

static u8 dots[WIDTH * HEIGHT / BITS_PER_BYTE] __aligned(sizeof(long));

static void unplug(void *info)
{
	unregister_framebuffer(info);
}

static int board_monitor_probe(struct platform_device *pdev)
{
	struct fb_info *info = framebuffer_alloc(0, &pdev->dev);
	int err;

	if (!info)
		return -ENOMEM;

	info->fbops = &monitor_ops;
	info->flags = FBINFO_VIRTFB;
	info->screen_buffer = dots;
	info->fix = (struct fb_fix_screeninfo){
		.id = "monitor",
		.smem_len = sizeof(dots),
		.visual = FB_VISUAL_MONO10,
		.line_length = WIDTH / BITS_PER_BYTE,
	};
	info->var = (struct fb_var_screeninfo){
		.xres = WIDTH, .yres = HEIGHT, .xres_virtual = WIDTH, .yres_virtual = HEIGHT,
		.bits_per_pixel = 1, .red.length = 1, .green.length = 1, .blue.length = 1,
	};

	err = register_framebuffer(info);
	if (err) {
		framebuffer_release(info);
		return err;
	}
	return devm_add_action_or_reset(&pdev->dev, unplug, info);
}

static const struct of_device_id board_monitor_ids[] = {
	{ .compatible = "dotpanel,rig-monitor" },
	{ }
};

struct platform_driver board_monitor_driver = {
	.probe = board_monitor_probe,
	.driver = {
		.name = "rig-monitor",
		.of_match_table = board_monitor_ids,
	},
};
