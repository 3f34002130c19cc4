/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel is one module with all that shows it to user space. Sources change
 * what should be on its display, and its worker makes the display match.
 */
#ifndef DOTPANEL_CORE_PANEL_H
#define DOTPANEL_CORE_PANEL_H

#include <linux/device.h>

#include "core/backlight.h"
#include "core/idle.h"
#include "core/part.h"
#include "core/repair.h"
#include "core/settings.h"
#include "core/worker.h"

/**
 * struct dp_source - something that can own the display
 * @describe: fills in a frame, all but its brightness and settings, under the panel's lock
 * @paint: for a source of nothing but pictures; makes its picture, and changes nothing else
 */
struct dp_source {
	void (*describe)(struct dp_source *source, struct dp_frame *frame);
	void (*paint)(struct dp_source *source, struct dp_bitmap *picture);
};

/**
 * struct dp_panel - one module
 * @dev: its entry in the class, whose references keep this structure; open
 *	files hold one, so it may outlive the bus and all that hangs on that
 * @id: the N of dotpanelN
 * @label: the name that the device tree gives it
 * @controller: the worker's way to the display
 * @parts: its struct dp_part
 * @lock: guards the rest, and all that a source's describe() reads. It is
 *	never held across a bus transfer.
 * @owner: the source that was written last
 * @cover: the source that may amend the frames of any other owner, with its popups
 * @upside_down: the sources turn their dots by 180 degrees
 * @settings: the controller's own settings
 * @worker: the worker
 * @repair: its rounds against noise
 * @idle: the timeout against burn-in
 * @backlight: brightness and power
 */
struct dp_panel {
	struct device dev;
	int id;
	const char *label;
	struct dp_controller controller;
	struct list_head parts;
	struct mutex lock; /* see above */
	struct dp_source *owner;
	struct dp_source *cover;
	bool upside_down;
	struct dp_settings settings;
	struct dp_worker worker;
	struct dp_repair repair;
	struct dp_idle idle;
	struct dp_backlight backlight;
};

static inline struct dp_panel *to_dp_panel(struct device *dev)
{
	return container_of(dev, struct dp_panel, dev);
}

/* The device that the device tree describes. Its unbinding takes the panel's parts down. */
static inline struct device *dp_panel_parent(struct dp_panel *panel)
{
	return panel->dev.parent;
}

/* With the lock: gives @source the display, and asks for a refresh. */
static inline void dp_panel_claim(struct dp_panel *panel, struct dp_source *source)
{
	panel->owner = source;
	dp_worker_request(&panel->worker);
}

/* For the files of a part's @group, which are handed only the panel's device. */
static inline struct dp_part *dp_part_of(struct device *dev, const struct attribute_group *group)
{
	struct dp_part *part;

	list_for_each_entry(part, &to_dp_panel(dev)->parts, link)
		if (part->group == group)
			return part;

	return NULL;
}

#endif
