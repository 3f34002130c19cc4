/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of fb/ share. */
#ifndef DOTPANEL_FB_PRIVATE_H
#define DOTPANEL_FB_PRIVATE_H

#include <linux/fb.h>
#include <linux/mm.h>

#include "core/panel.h"
#include "fb/convert.h"

#define DP_FB_DEEPEST		32
#define DP_FB_CONSOLE_COLOURS	16

/**
 * struct dp_fb - a framebuffer; it lives in its fb_info, until the last file is closed
 * @info: that fb_info
 * @ops: its operations, which fbdev reads even after it has let go of the module
 * @users: the bound driver and each open file; under the fb_info's lock
 * @panel: its panel, of which it holds a reference
 * @part: its place there, until it is unbound
 * @source: its claim on the display
 * @pixels: the picture; its depth and top are under the panel's lock
 * @panned: the top has moved since the last frame; under the panel's lock
 * @rendering: how it is shown; under the panel's lock
 * @console: the console may use it
 * @console_opens: how often fbcon has it open; under the console lock
 * @console_eviction: unbinds an fbcon that may not use it
 * @console_drew: the console has drawn since the last look
 * @palette: the console's colours
 * @deferred_io: tracks stores through mappings
 * @collection: looks for those, a little after the first
 * @fbdev_work: fbdev's own work function for deferred I/O
 * @fbdev_vm_ops: fbdev's own operations for a mapping; set at the first
 * @vm_ops: the same, but that a store also queues @collection
 */
struct dp_fb {
	struct fb_info *info;
	struct fb_ops ops;
	unsigned int users;
	struct dp_panel *panel;
	struct dp_part part;
	struct dp_source source;
	struct dp_pixels pixels;
	bool panned;
	struct dp_rendering rendering;
	bool console;
	unsigned int console_opens;
	struct work_struct console_eviction;
	atomic_t console_drew;
	u32 palette[DP_FB_CONSOLE_COLOURS];
	struct fb_deferred_io deferred_io;
	struct delayed_work collection;
	work_func_t fbdev_work;
	const struct vm_operations_struct *fbdev_vm_ops;
	struct vm_operations_struct vm_ops;
};

/* damage.c */
int dp_fb_damage_init(struct dp_fb *fb);
void dp_fb_damage_exit(struct dp_fb *fb);
void dp_fb_collect_stores(struct dp_fb *fb);
void dp_fb_mark_unsynced(struct dp_fb *fb);
void dp_fb_console_drew(struct dp_fb *fb);
int dp_fb_mmap(struct fb_info *info, struct vm_area_struct *vma);
ssize_t dp_fb_write(struct fb_info *info, const char __user *from, size_t count, loff_t *position);

/* console.c */
void dp_fb_console_init(struct dp_fb *fb);
int dp_fb_console_open(struct dp_fb *fb);
void dp_fb_console_release(struct dp_fb *fb);
bool dp_fb_console_intrudes(struct dp_fb *fb);
void dp_fb_console_evict(struct dp_fb *fb);
void dp_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void dp_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void dp_fb_imageblit(struct fb_info *info, const struct fb_image *image);

/* mode.c */
int dp_fb_init_mode(struct dp_fb *fb);
int dp_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int dp_fb_set_par(struct fb_info *info);
int dp_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);
int dp_fb_blank(int blank, struct fb_info *info);
int dp_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green, unsigned int blue,
		    unsigned int alpha, struct fb_info *info);

/* sysfs.c */
extern const struct attribute_group dp_fb_group;

#endif
