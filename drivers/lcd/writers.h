/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Who has written lately, so that only a writer's close() waits for the display. A child that
 * inherits a file shares the struct file, but has a table of descriptors of its own.
 */
#ifndef DOTPANEL_LCD_WRITERS_H
#define DOTPANEL_LCD_WRITERS_H

#include <linux/fs.h>

#include "core/worker.h"

#define DP_RECENT_WRITERS	16

/**
 * struct dp_recent_writer - a process that has not closed its file since it wrote
 * @file: the file, to compare with; NULL if the entry is free
 * @process: the table of descriptors, to compare with
 * @request: the refresh that its last write asked for
 */
struct dp_recent_writer {
	const struct file *file;
	fl_owner_t process;
	unsigned long request;
};

/**
 * struct dp_writers - the list; all zero at first, and under the panel's lock
 * @recent: the writers
 * @has_forgotten: one of them has had to make room
 * @forgotten: the request of the last to do so. Until that has been shown, everyone waits.
 */
struct dp_writers {
	struct dp_recent_writer recent[DP_RECENT_WRITERS];
	bool has_forgotten;
	unsigned long forgotten;
};

void dp_writers_add(struct dp_writers *writers, const struct file *file, fl_owner_t process,
		    unsigned long request);
/* Returns whether this close() must wait. */
bool dp_writers_remove(struct dp_writers *writers, const struct file *file, fl_owner_t process,
		       struct dp_worker *worker);

#endif
