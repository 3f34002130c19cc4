/* SPDX-License-Identifier: GPL-2.0-only */
/* The files that every panel has in sysfs. */
#ifndef DOTPANEL_CORE_SYSFS_H
#define DOTPANEL_CORE_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group dp_panel_group;

#endif
