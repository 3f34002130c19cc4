// SPDX-License-Identifier: GPL-2.0-only

#include "lcd/writers.h"

static struct dp_recent_writer *find(struct dp_writers *writers, const struct file *file,
				     fl_owner_t process)
{
	for (unsigned int i = 0; i < DP_RECENT_WRITERS; i++)
		if (writers->recent[i].file == file && writers->recent[i].process == process)
			return &writers->recent[i];

	return NULL;
}

static struct dp_recent_writer *forget_oldest(struct dp_writers *writers)
{
	struct dp_recent_writer *oldest = writers->recent;

	for (unsigned int i = 1; i < DP_RECENT_WRITERS; i++)
		if ((long)(writers->recent[i].request - oldest->request) < 0)
			oldest = &writers->recent[i];

	writers->has_forgotten = true;
	writers->forgotten = oldest->request;

	return oldest;
}

void dp_writers_add(struct dp_writers *writers, const struct file *file, fl_owner_t process,
		    unsigned long request)
{
	struct dp_recent_writer *writer = find(writers, file, process);

	if (!writer)
		writer = find(writers, NULL, NULL) ?: forget_oldest(writers);
	*writer = (struct dp_recent_writer){ file, process, request };
}

bool dp_writers_remove(struct dp_writers *writers, const struct file *file, fl_owner_t process,
		       struct dp_worker *worker)
{
	struct dp_recent_writer *writer = find(writers, file, process);

	if (writer)
		*writer = (struct dp_recent_writer){};
	if (dp_worker_has_shown(worker, writers->forgotten))
		writers->has_forgotten = false;

	return writer || writers->has_forgotten;
}
