/* SPDX-License-Identifier: GPL-2.0-only */
/* How the layers above the core hang on a panel, and hear from it. */
#ifndef DOTPANEL_CORE_PART_H
#define DOTPANEL_CORE_PART_H

#include <linux/list.h>

struct attribute_group;

enum dp_event {
	DP_EVENT_FLUSH,		/* claim the display now for anything that is held back */
	DP_EVENT_RESTART,	/* from the worker: the module is being started afresh */
	DP_EVENT_REPAIR,	/* from the worker: a round of repair has sent the modes */
	DP_EVENT_RELEASE,	/* the panel's last reference has gone */
};

/**
 * struct dp_part - a text device, a framebuffer or the like
 * @link: in the panel's list, which changes only while nothing else can reach the panel
 * @group: optional; its files in the panel's sysfs directory
 * @notify: optional; called without the panel's lock
 */
struct dp_part {
	struct list_head link;
	const struct attribute_group *group;
	void (*notify)(struct dp_part *part, enum dp_event event);
};

static inline void dp_parts_notify(struct list_head *parts, enum dp_event event)
{
	struct dp_part *part, *next;

	list_for_each_entry_safe(part, next, parts, link)
		if (part->notify)
			part->notify(part, event);
}

#endif
