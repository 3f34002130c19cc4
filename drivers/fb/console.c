// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's console: letting it draw on a panel that asks for it, and keeping
 * it off the others.
 *
 * fbcon takes whichever framebuffer is fb0, and fbdev has no flag against that.
 * While fbcon is binding to the consoles it cannot take no for an answer, and
 * would oops. So it is let in, finds that nothing it does has any effect, and
 * is unbound again as soon as it drops the console lock.
 */

#include <linux/console.h>
#include <linux/module.h>
#include <linux/vt_kern.h>

#include "fb/private.h"

/* Holds a glyph of the largest font. fbcon uses it under the console lock, so one serves all. */
static u8 glyph_scratch[2048];

/* Moving a console from one framebuffer to another is the one step that fbcon can undo. */
static bool fbcon_has_every_console(void)
{
	if (IS_ENABLED(CONFIG_VGA_CONSOLE) && con_is_bound(&vga_con))
		return false;

	return !con_is_bound(&dummy_con);
}

int dp_fb_console_open(struct dp_fb *fb)
{
	if (!IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE))
		return -ENODEV;

	if (!fb->console) {
		if (fbcon_has_every_console())
			return -ENODEV;

		schedule_work(&fb->console_eviction);
	}
	fb->console_opens++;

	return 0;
}

void dp_fb_console_release(struct dp_fb *fb)
{
	/* An unbound fbcon may release what it never opened, and drops a module reference next. */
	if (fb->console_opens)
		fb->console_opens--;
	else
		__module_get(THIS_MODULE);
}

/* Whether this call, under the console lock, is fbcon's. Only a program's ioctl locks the info. */
bool dp_fb_console_intrudes(struct dp_fb *fb)
{
	return !fb->console && fb->console_opens && !mutex_is_locked(&fb->info->lock);
}

/* If fbcon has this framebuffer, does what writing 0 to its "bind" in sysfs does. */
void dp_fb_console_evict(struct dp_fb *fb)
{
	if (!IS_ENABLED(CONFIG_FRAMEBUFFER_CONSOLE))
		return;

	console_lock();
	for (unsigned int n = 0; n < MAX_NR_CONSOLES && fb->console_opens; n++) {
		const struct vc_data *vc = vc_cons[n].d;

		if (vc && vc->vc_sw != &dummy_con)
			do_unbind_con_driver(vc->vc_sw, 0, MAX_NR_CONSOLES - 1, true);
	}
	console_unlock();
}

static void evict(struct work_struct *work)
{
	dp_fb_console_evict(container_of(work, struct dp_fb, console_eviction));
}

void dp_fb_console_init(struct dp_fb *fb)
{
	struct fb_pixmap *pixmap = &fb->info->pixmap;

	INIT_WORK(&fb->console_eviction, evict);

	/* Or fbdev would allocate 8 KiB for each panel. */
	pixmap->addr = glyph_scratch;
	pixmap->size = sizeof(glyph_scratch);
	pixmap->buf_align = 1;
	pixmap->scan_align = 1;
	pixmap->access_align = 32;
	pixmap->flags = FB_PIXMAP_SYSTEM;
}

void dp_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct dp_fb *fb = info->par;

	if (!fb->console)
		return;

	sys_fillrect(info, rect);
	dp_fb_console_drew(fb);
}

void dp_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	struct dp_fb *fb = info->par;

	if (!fb->console)
		return;

	sys_copyarea(info, area);
	dp_fb_console_drew(fb);
}

void dp_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct dp_fb *fb = info->par;

	if (!fb->console)
		return;

	sys_imageblit(info, image);
	dp_fb_console_drew(fb);
}
