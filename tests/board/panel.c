// SPDX-License-Identifier: GPL-2.0-only
/* A panel on the board: its end of the wires, and its files in debugfs. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

#define DATA_PINS	GENMASK(PIN_DB7, PIN_DB0)
#define COUNTERS_MAX	512

struct report {
	size_t length;
	char text[MODEL_REPORT_MAX + COUNTERS_MAX];
};

static LIST_HEAD(panels);
static DEFINE_MUTEX(attach_lock);

static bool host_is_reading(const struct panel *panel)
{
	if (panel->is_8080)
		return panel->driven & ~panel->levels & BIT(PIN_E);
	return panel->driven & panel->levels & BIT(PIN_RW);
}

/* Of @pins, the host now drives those in @driven, at @levels, and has let go of the rest. */
void panel_drive(struct panel *panel, u64 now, u32 pins, u32 driven, u32 levels)
{
	u32 changed = (panel->levels ^ levels) & pins & driven;

	panel->levels ^= changed;
	panel->driven = (panel->driven & ~pins) | (driven & pins);
	for (; changed; changed &= changed - 1)
		panel->changes++;

	/* A pull-up is a high level to a module that listens, and no match for one that speaks. */
	driven = panel->driven;
	if (panel->weak) {
		driven &= ~(panel->weak & BIT(PIN_BUSY));
		if (host_is_reading(panel))
			driven &= ~(panel->weak & DATA_PINS);
	}
	model_set_pins(panel->model, panel_time(panel, now), driven, panel->levels);
}

/* Returns the level that the module puts on the pin in @pins, or else @undriven. */
bool panel_sense(struct panel *panel, u32 pins, bool undriven)
{
	u32 driven, levels;

	levels = model_get_pins(panel->model, panel_time(panel, ktime_get_ns()), &driven);
	return driven & pins ? levels & pins : undriven;
}

bool panel_transfer_fails(struct panel *panel)
{
	if (!panel || !panel->fail)
		return false;
	if (panel->fail_after) {
		panel->fail_after--;
		return false;
	}
	panel->fail--;
	return true;
}

static size_t report_counters(const struct panel *panel, char *text, size_t size)
{
	size_t length;

	length = scnprintf(text, size,
			   "line-changes %lu\nlines-turned %lu\npwm-high %llu\npwm-period %llu\n",
			   panel->changes, panel->turns, panel->pwm_high_ns, panel->pwm_period_ns);
	return length + i2c_chip_report(panel, text + length, size - length);
}

/* An open file holds the glass as it was at that moment. */
static int glass_open(struct inode *inode, struct file *file)
{
	struct panel *panel = inode->i_private;
	struct report *report;

	report = kvmalloc(sizeof(*report), GFP_KERNEL);
	if (!report)
		return -ENOMEM;
	file->private_data = report;

	guard(board)();
	report->length = model_report(panel->model, panel_time(panel, ktime_get_ns()),
				      report->text, MODEL_REPORT_MAX);
	report->length += report_counters(panel, report->text + report->length, COUNTERS_MAX);
	return 0;
}

static ssize_t glass_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	struct report *report = file->private_data;

	return simple_read_from_buffer(to, count, pos, report->text, report->length);
}

static int glass_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

static const struct file_operations glass_fops = {
	.owner = THIS_MODULE,
	.open = glass_open,
	.read = glass_read,
	.release = glass_release,
};

static ssize_t control_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	struct panel *panel = file->private_data;
	char words[128] = "";
	int err;

	if (count >= sizeof(words))
		return -E2BIG;
	if (copy_from_user(words, from, count))
		return -EFAULT;

	guard(board)();
	err = model_control(panel->model, panel_time(panel, ktime_get_ns()), strim(words));
	return err ?: (ssize_t)count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static int panel_power_on(struct panel *panel, const char *spec, const struct wire *wires)
{
	unsigned int port;
	int err;

	for (port = 0; port < PORT_COUNT; port++) {
		if (wires[port].panel && board_wires[port].panel) {
			pr_err("%s: another panel has one of its lines\n", spec);
			return -EBUSY;
		}
	}

	err = model_power_on(panel->model, panel_time(panel, ktime_get_ns()), spec, panel->wired);
	if (err) {
		pr_err("%s: no such module\n", spec);
		return err;
	}
	panel->is_8080 = strstr(spec, "bus=8080");

	guard(board)();
	for (port = 0; port < PORT_COUNT; port++)
		if (wires[port].panel)
			board_wires[port] = wires[port];
	board_gpio_present(panel);
	i2c_chip_power_on(panel);
	board_spi_present(panel);
	return 0;
}

static int panel_wire_up(struct panel *panel, const char *spec, char *wiring)
{
	struct wire *wires __free(kfree) = kcalloc(PORT_COUNT, sizeof(*wires), GFP_KERNEL);

	if (!wires)
		return -ENOMEM;
	return wiring_parse(wiring, wires, panel) ?: panel_power_on(panel, spec, wires);
}

/* @line is "NAME SPEC : WIRING". */
int panel_attach(char *line, struct dentry *root)
{
	char *spec = strsep(&line, ":");
	char *name = strsep(&spec, " ");
	struct panel *panel;
	struct dentry *dir;
	int err = -ENOMEM;

	if (!line || !spec) {
		pr_err("attach takes NAME SPEC : WIRING\n");
		return -EINVAL;
	}

	guard(mutex)(&attach_lock);
	dir = debugfs_create_dir(name, root);
	if (IS_ERR(dir))
		return PTR_ERR(dir);

	panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		goto remove_dir;
	panel->model = kvzalloc(model_size(), GFP_KERNEL);
	if (!panel->model)
		goto free_panel;
	err = panel_wire_up(panel, strim(spec), line);
	if (err)
		goto free_model;

	list_add(&panel->node, &panels);
	debugfs_create_file("glass", 0444, dir, panel, &glass_fops);
	debugfs_create_file("control", 0200, dir, panel, &control_fops);
	debugfs_create_u32("fail", 0644, dir, &panel->fail);
	debugfs_create_u32("fail_after", 0644, dir, &panel->fail_after);
	debugfs_create_u32("pwm_error", 0644, dir, &panel->pwm_error);
	if (panel->i2c.address)
		i2c_chip_add_files(panel, dir);
	return 0;

free_model:
	kvfree(panel->model);
free_panel:
	kfree(panel);
remove_dir:
	debugfs_remove(dir);
	return err;
}

/* For the console, when there is no program left to read the glass. */
void panel_print_all(void)
{
	char *text = kvmalloc(MODEL_REPORT_MAX, GFP_KERNEL);
	struct panel *panel;

	if (!text)
		return;

	list_for_each_entry(panel, &panels, node) {
		char *rest = text;

		model_report(panel->model, panel_time(panel, ktime_get_ns()), text,
			     MODEL_REPORT_MAX);
		pr_crit("panel driven %x levels %x\n", panel->driven, panel->levels);
		while (rest)
			pr_crit("%s\n", strsep(&rest, "\n"));
	}
	kvfree(text);
}

void panel_detach_all(void)
{
	struct panel *panel, *next;

	list_for_each_entry_safe(panel, next, &panels, node) {
		kvfree(panel->model);
		kfree(panel);
	}
}
