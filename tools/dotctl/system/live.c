// SPDX-License-Identifier: GPL-2.0-only

#include <unistd.h>

#include "common/util.h"
#include "common/wait.h"
#include "system/live.h"
#include "system/run.h"

/* udev may have to load the driver, and a bus's before it. */
#define LOOKS		100
#define LOOK_EVERY_US	50000

/* The overlay that is ours to take back, or NULL. */
static char *loaded;

void live_keep(void)
{
	free(loaded);
	loaded = NULL;
}

void live_unload(void)
{
	if (loaded && !run("dtoverlay -r " OVERLAY_PREFIX "%s", loaded))
		warnx("dtoverlay could not take the overlay back: it stays until the next boot");
	live_keep();
}

static bool apply(const struct entry *entry)
{
	static bool registered;
	struct words command = { 0 };

	if (!registered)
		registered = !atexit(live_unload);

	words_add(&command, "dtoverlay");
	words_add(&command, OVERLAY_PREFIX "%s", entry->overlay);
	words_add_all(&command, &entry->parameters);
	if (run_words(&command))
		loaded = format_string("%s", entry->overlay);
	words_free(&command);

	return loaded;
}

static bool find_newcomer(const struct panel *before, size_t before_count, struct panel *panel)
{
	size_t count;
	struct panel *now = panel_list(&count);
	bool found = false;

	for (size_t i = 0; i < count && !found; i++) {
		*panel = now[i];
		found = !access(panel->lcd, W_OK);
		for (size_t j = 0; j < before_count; j++)
			found &= before[j].number != panel->number;
	}
	free(now);

	return found;
}

enum loading live_load(const struct entry *entry, struct panel *panel)
{
	enum loading outcome;
	struct panel *before;
	size_t count;

	live_unload();
	before = panel_list(&count);
	outcome = apply(entry) ? NO_PANEL_CAME : NOT_APPLIED;

	for (int look = 0; look < LOOKS && outcome == NO_PANEL_CAME && wait_us(LOOK_EVERY_US); look++)
		if (find_newcomer(before, count, panel))
			outcome = LOADED;
	free(before);
	if (outcome != LOADED)
		live_unload();

	return outcome;
}
