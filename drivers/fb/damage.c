// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noticing that a framebuffer has changed, and making fsync() wait for it. Where
 * it changed is of no interest: a page is larger than most panels, and the
 * worker compares every dot anyway.
 *
 * This is the one file that reaches into fbdev's deferred I/O. fbdev gives a
 * driver no fsync(): its own only flushes the deferred work. The callback that
 * this work makes cannot wait for the display, as page faults wait for its
 * lock. So the work's function is replaced by one that waits after it, and the
 * work is put off until fsync() or the last close() flushes it. Stores through
 * a mapping are collected by a work item of our own, which never waits.
 */

#include <linux/mm.h>

#include "fb/private.h"

/* Long enough for a program to finish a frame, short enough not to be seen. */
#define GATHER_MS	8

#define UNTIL_FLUSHED	(24 * 60 * 60 * HZ)

static void claim(struct dp_fb *fb)
{
	mutex_lock(&fb->panel->lock);
	dp_panel_claim(fb->panel, &fb->source);
	mutex_unlock(&fb->panel->lock);
}

static void pages_written(struct fb_info *info, struct list_head *pages)
{
	struct dp_fb *fb = info->par;

	if (atomic_xchg(&fb->console_drew, 0) || !list_empty(pages))
		claim(fb);
}

/* Claims the display for any stores through a mapping, and for what the console drew. */
void dp_fb_collect_stores(struct dp_fb *fb)
{
	fb->fbdev_work(&fb->info->deferred_work.work);
}

static void collect(struct work_struct *work)
{
	dp_fb_collect_stores(container_of(work, struct dp_fb, collection.work));
}

static void collect_soon(struct dp_fb *fb)
{
	schedule_delayed_work(&fb->collection, msecs_to_jiffies(GATHER_MS));
}

static void sync_work(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);
	struct dp_fb *fb = info->par;

	dp_fb_collect_stores(fb);
	dp_worker_wait_quietly(&fb->panel->worker);
}

/* Makes the next fsync() wait for the display. From any context. */
void dp_fb_mark_unsynced(struct dp_fb *fb)
{
	schedule_delayed_work(&fb->info->deferred_work, UNTIL_FLUSHED);
}

/* The console draws where it cannot sleep. */
void dp_fb_console_drew(struct dp_fb *fb)
{
	atomic_set(&fb->console_drew, 1);
	dp_fb_mark_unsynced(fb);
	collect_soon(fb);
}

static vm_fault_t page_mkwrite(struct vm_fault *vmf)
{
	struct dp_fb *fb = container_of(vmf->vma->vm_ops, struct dp_fb, vm_ops);
	vm_fault_t ret = fb->fbdev_vm_ops->page_mkwrite(vmf);

	collect_soon(fb);

	return ret;
}

int dp_fb_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct dp_fb *fb = info->par;
	int ret;

	ret = fb_deferred_io_mmap(info, vma);
	if (ret)
		return ret;

	if (!fb->fbdev_vm_ops) {
		fb->fbdev_vm_ops = vma->vm_ops;
		fb->vm_ops = *vma->vm_ops;
		fb->vm_ops.page_mkwrite = page_mkwrite;
	}
	vma->vm_ops = &fb->vm_ops;

	return 0;
}

ssize_t dp_fb_write(struct fb_info *info, const char __user *from, size_t count, loff_t *position)
{
	ssize_t written;

	/* Older kernels store the part that fits, but then report only an error. */
	if (*position < info->screen_size)
		count = min_t(size_t, count, info->screen_size - *position);

	written = fb_sys_write(info, from, count, position);
	if (written > 0) {
		claim(info->par);
		dp_fb_mark_unsynced(info->par);
	}

	return written;
}

int dp_fb_damage_init(struct dp_fb *fb)
{
	struct fb_info *info = fb->info;
	int ret;

	fb->deferred_io.delay = UNTIL_FLUSHED;
	fb->deferred_io.deferred_io = pages_written;
	info->fbdefio = &fb->deferred_io;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}

	fb->fbdev_work = info->deferred_work.work.func;
	INIT_DELAYED_WORK(&info->deferred_work, sync_work);
	INIT_DELAYED_WORK(&fb->collection, collect);

	return 0;
}

void dp_fb_damage_exit(struct dp_fb *fb)
{
	struct fb_info *info = fb->info;

	if (!info->fbdefio)
		return;

	cancel_delayed_work_sync(&fb->collection);
	cancel_delayed_work_sync(&info->deferred_work);
	fb_deferred_io_cleanup(info);
	info->fbdefio = NULL;
}
