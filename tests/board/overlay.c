// SPDX-License-Identifier: GPL-2.0-only
/* Overlays at run time, which a Pi's kernel takes through configfs. One at a time is enough. */
#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"
#include "compat.h"

static int changeset;

static ssize_t apply_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	void *blob;
	int err;

	if (changeset)
		return -EBUSY;
	if (count > SZ_64K)
		return -E2BIG;

	blob = memdup_user(from, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	err = board_overlay_apply(blob, count, &changeset);
	if (err)
		of_overlay_remove(&changeset);
	kfree(blob);
	return err ?: (ssize_t)count;
}

static ssize_t remove_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	if (!changeset)
		return -ENOENT;
	return of_overlay_remove(&changeset) ?: (ssize_t)count;
}

static const struct file_operations apply_fops = {
	.owner = THIS_MODULE,
	.write = apply_write,
};

static const struct file_operations remove_fops = {
	.owner = THIS_MODULE,
	.write = remove_write,
};

void board_overlay_add_files(struct dentry *root)
{
	if (!IS_ENABLED(CONFIG_OF_OVERLAY))
		return;

	debugfs_create_file("apply_overlay", 0200, root, NULL, &apply_fops);
	debugfs_create_file("remove_overlay", 0200, root, NULL, &remove_fops);
}
