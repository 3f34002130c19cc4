// SPDX-License-Identifier: GPL-2.0-only
/* Counters, in /sys/kernel/debug/dotpanel/dotpanelN/. */

#include <linux/debugfs.h>

#include "core/debugfs.h"
#include "core/panel.h"

static struct dentry *root;

static void remove_directory(void *directory)
{
	debugfs_remove_recursive(directory);
}

int dp_debugfs_add(struct dp_panel *panel)
{
	struct dentry *directory = debugfs_create_dir(dev_name(&panel->dev), root);
	struct dp_bus *bus = panel->controller.bus;

	debugfs_create_ulong("frames", 0444, directory, &panel->worker.frames);
	debugfs_create_ulong("errors", 0444, directory, &panel->worker.errors);
	debugfs_create_ulong("repairs", 0444, directory, &panel->repair.rounds);
	debugfs_create_ulong("bytes", 0444, directory, &bus->bytes);
	debugfs_create_ulong("waits", 0444, directory, &bus->waits);

	return devm_add_action_or_reset(dp_panel_parent(panel), remove_directory, directory);
}

void dp_debugfs_register(void)
{
	root = debugfs_create_dir("dotpanel", NULL);
}

void dp_debugfs_unregister(void)
{
	debugfs_remove_recursive(root);
}
