// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd: the device node and its file operations. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "lcd/private.h"

/* This much of a write reaches the grid in one piece. */
#define WHOLE_WRITE	4096
/* This much needs no allocation: a screen of most modules. */
#define SHORT_WRITE	256

static DEFINE_IDA(lcd_numbers);

static struct dp_lcd *to_lcd(struct file *file)
{
	return container_of(file->private_data, struct dp_lcd, misc);
}

static int feed(struct dp_lcd *lcd, const struct file *file, const u8 *bytes, size_t count)
{
	struct dp_panel *panel = lcd->panel;
	unsigned int requests;
	int ret;

	/* Flush pending mmap damage first, so that it cannot overwrite this text later. */
	dp_parts_notify(&panel->parts, DP_EVENT_FLUSH);

	mutex_lock(&panel->lock);
	ret = dp_terminal_write(&lcd->terminal, file, bytes, count, &requests);
	if (!dp_window_find(&lcd->terminal, file))
		lcd->last_writer = file;
	if (requests & DP_REQUEST_WAKE)
		dp_idle_wake(&panel->idle);
	if (requests & DP_REQUEST_REINIT) {
		dp_lcd_forget_drawing(lcd);
		dp_worker_request_restart(&panel->worker);
	} else {
		dp_worker_request(&panel->worker);
	}
	dp_writers_add(&lcd->writers, file, current->files, panel->worker.requested);
	mutex_unlock(&panel->lock);

	if (requests & (DP_REQUEST_LIGHT_ON | DP_REQUEST_LIGHT_OFF))
		dp_backlight_switch(&panel->backlight, requests & DP_REQUEST_LIGHT_ON);
	if (requests & DP_REQUEST_FLASH)
		dp_backlight_flash(&panel->backlight);

	return ret;
}

static int write_piece(struct file *file, u8 *bytes, const char __user *from, size_t count)
{
	struct dp_lcd *lcd = to_lcd(file);
	int ret = -ENODEV;

	if (copy_from_user(bytes, from, count))
		return -EFAULT;

	mutex_lock(&lcd->write_lock);
	if (!lcd->gone)
		ret = feed(lcd, file, bytes, count);
	mutex_unlock(&lcd->write_lock);

	return ret;
}

static ssize_t lcd_write(struct file *file, const char __user *from, size_t count, loff_t *position)
{
	u8 few[SHORT_WRITE], *bytes = few;
	size_t done = 0;
	int ret = 0;

	if (count > sizeof(few))
		bytes = kmalloc(WHOLE_WRITE, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	while (done < count) {
		size_t piece = min_t(size_t, count - done, WHOLE_WRITE);

		ret = write_piece(file, bytes, from + done, piece);
		if (ret)
			break;

		done += piece;
		if (fatal_signal_pending(current))
			break;
		cond_resched();
	}
	if (bytes != few)
		kfree(bytes);

	return done ? done : ret;
}

static int lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return dp_worker_wait(&to_lcd(file)->panel->worker);
}

/* Only this can give close() an error. */
static int lcd_flush(struct file *file, fl_owner_t owner)
{
	struct dp_lcd *lcd = to_lcd(file);
	struct dp_panel *panel = lcd->panel;
	bool has_written;

	if (!(file->f_mode & FMODE_WRITE))
		return 0;

	mutex_lock(&panel->lock);
	has_written = dp_writers_remove(&lcd->writers, file, owner, &panel->worker);
	mutex_unlock(&panel->lock);

	return has_written ? dp_worker_wait(&panel->worker) : 0;
}

static int lcd_open(struct inode *inode, struct file *file)
{
	get_device(&to_lcd(file)->panel->dev);

	return stream_open(inode, file);
}

/* An unfinished character may be another writer's, who is about to finish it. */
static bool settle_shared(struct dp_lcd *lcd, const struct file *file)
{
	if (lcd->last_writer != file)
		return false;

	lcd->last_writer = NULL;

	return dp_terminal_settle(&lcd->terminal, &lcd->terminal.shared);
}

static int lcd_release(struct inode *inode, struct file *file)
{
	struct dp_lcd *lcd = to_lcd(file);
	struct dp_panel *panel = lcd->panel;
	bool changed, was_popup = false;
	struct dp_window *window;

	mutex_lock(&panel->lock);
	changed = settle_shared(lcd, file);
	window = dp_window_find(&lcd->terminal, file);
	if (window) {
		was_popup = window->kind == DP_WINDOW_POPUP;
		/* A cursor that it showed goes with it. */
		changed |= dp_terminal_settle(&lcd->terminal, &window->writer) ||
			   dp_writer_shows_cursor(&window->writer);
		dp_window_close(&lcd->terminal, window);
	}
	if (changed || was_popup)
		dp_worker_request(&panel->worker);
	mutex_unlock(&panel->lock);

	/* Even a killed program waits, so that whoever reaps it finds the popup gone. */
	if (was_popup)
		dp_worker_wait_quietly(&panel->worker);
	else if (changed)
		dp_worker_wait(&panel->worker);
	put_device(&panel->dev);

	return 0;
}

static const struct file_operations lcd_operations = {
	.owner = THIS_MODULE,
	.open = lcd_open,
	.write = lcd_write,
	.fsync = lcd_fsync,
	.flush = lcd_flush,
	.release = lcd_release,
};

/* Takes the lowest free number from @least up. */
static int register_misc(struct dp_lcd *lcd, unsigned int least)
{
	int ret;

	lcd->number = ida_alloc_min(&lcd_numbers, least, GFP_KERNEL);
	if (lcd->number < 0)
		return lcd->number;

	if (lcd->number)
		snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);
	else
		strscpy(lcd->name, "lcd", sizeof(lcd->name));
	lcd->misc = (struct miscdevice){
		.minor = lcd->number ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &lcd_operations,
		.parent = dp_panel_parent(lcd->panel),
	};

	ret = misc_register(&lcd->misc);
	if (ret)
		ida_free(&lcd_numbers, lcd->number);

	return ret;
}

static void remove_node(void *data)
{
	struct dp_lcd *lcd = data;

	misc_deregister(&lcd->misc);
	ida_free(&lcd_numbers, lcd->number);

	mutex_lock(&lcd->write_lock);
	lcd->gone = true;
	mutex_unlock(&lcd->write_lock);
}

int dp_lcd_add_node(struct dp_lcd *lcd)
{
	struct device *dev = dp_panel_parent(lcd->panel);
	int ret = register_misc(lcd, 0);

	/* Mainline's driver has /dev/lcd. */
	if (ret == -EBUSY && !lcd->number)
		ret = register_misc(lcd, 1);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the text device\n");

	return devm_add_action_or_reset(dev, remove_node, lcd);
}
