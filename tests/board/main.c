// SPDX-License-Identifier: GPL-2.0-only
/* The virtual board's module: its hosts, and the file that attaches a panel. */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "board.h"

/* spi-bcm2835 polls for a transfer shorter than this, and sleeps through a longer one. */
#define POLLING_LIMIT_NS	(30 * NSEC_PER_USEC)

struct wire board_wires[PORT_COUNT];

static DEFINE_SPINLOCK(lock);
static struct dentry *root;
static struct sys_off_handler *off_handler;
static bool print_at_power_off;

static struct platform_driver *const hosts[] = {
	&board_gpio_driver,
	&board_i2c_driver,
	&board_monitor_driver,
	&board_pwm_driver,
	&board_spi_driver,
	&board_uart_driver,
};

unsigned long board_lock(void)
	__acquires(&lock)
{
	unsigned long flags;

	spin_lock_irqsave(&lock, flags);
	return flags;
}

void board_unlock(unsigned long flags)
	__releases(&lock)
{
	spin_unlock_irqrestore(&lock, flags);
}

void board_wait_until(u64 time)
{
	/* A real host's interrupt does not wait for the tick, as a coarse timer does. */
	ktime_t expiry = ns_to_ktime(time - hrtimer_resolution + 1);

	while (ktime_get_ns() + POLLING_LIMIT_NS < expiry) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&expiry, HRTIMER_MODE_ABS);
	}
	while (ktime_get_ns() < time)
		ndelay(100);
}

static ssize_t attach_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	char *line;
	int err;

	if (count > PAGE_SIZE)
		return -E2BIG;

	line = memdup_user_nul(from, count);
	if (IS_ERR(line))
		return PTR_ERR(line);

	err = panel_attach(strim(line), root);
	kfree(line);
	return err ?: (ssize_t)count;
}

static const struct file_operations attach_fops = {
	.owner = THIS_MODULE,
	.write = attach_write,
};

/* Runs once every device has been shut down. */
static int powering_off(struct sys_off_data *data)
{
	if (print_at_power_off)
		panel_print_all();
	return NOTIFY_DONE;
}

static int __init board_init(void)
{
	int err;

	off_handler = register_sys_off_handler(SYS_OFF_MODE_POWER_OFF_PREPARE,
					       SYS_OFF_PRIO_DEFAULT, powering_off, NULL);
	if (IS_ERR(off_handler))
		return PTR_ERR(off_handler);

	err = platform_register_drivers(hosts, ARRAY_SIZE(hosts));
	if (err) {
		unregister_sys_off_handler(off_handler);
		return err;
	}

	root = debugfs_create_dir("board", NULL);
	debugfs_create_file("attach", 0200, root, NULL, &attach_fops);
	debugfs_create_bool("print_at_power_off", 0644, root, &print_at_power_off);
	board_overlay_add_files(root);
	return 0;
}
module_init(board_init);

static void __exit board_exit(void)
{
	debugfs_remove(root);
	platform_unregister_drivers(hosts, ARRAY_SIZE(hosts));
	unregister_sys_off_handler(off_handler);
	panel_detach_all();
}
module_exit(board_exit);

MODULE_DESCRIPTION("Virtual board for testing display drivers at the pins");
MODULE_AUTHOR("The dotpanel developers");
MODULE_LICENSE("GPL");
