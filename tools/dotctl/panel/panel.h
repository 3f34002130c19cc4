/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's panels, as sysfs shows them. These functions exit when they fail. */
#ifndef DOTCTL_PANEL_H
#define DOTCTL_PANEL_H

#include <stdbool.h>
#include <stddef.h>

#define PANEL_CLASS	"/sys/class/dotpanel"

struct panel {
	int number;
	char name[24];		/* "dotpanel0" */
	char lcd[32];		/* "/dev/lcd" */
	char fb[32];		/* "/dev/fb0", or "" if it shows no pictures */
};

/* Every panel, by rising number. The caller frees the array. */
struct panel *panel_list(size_t *count);
/* By number, name, label or device node. NULL asks for the first. */
struct panel panel_find(const char *choice);
/*
 * Waits for /dev/dotpanel/INSTANCE/, named as in a systemd unit. If interrupted, it exits with
 * success.
 */
struct panel panel_await(const char *instance);

/* The caller frees these strings. */
char *panel_path(const struct panel *panel, const char *attribute);
char *panel_light_path(const struct panel *panel, const char *attribute);
char *panel_read(const struct panel *panel, const char *attribute);

long panel_read_number(const struct panel *panel, const char *attribute);
long panel_light_number(const struct panel *panel, const char *attribute);
bool panel_has(const struct panel *panel, const char *attribute);

/* For writing. */
int panel_open_lcd(const struct panel *panel);
int panel_open_fb(const struct panel *panel, int flags);
/* Returns once the display shows what was written to @fd. */
void panel_wait(const struct panel *panel, int fd);
/* The same for all that was done to the panel. A framebuffer's own fsync() hides bus errors. */
void panel_sync(const struct panel *panel);
/*
 * For a command that keeps running. While this is on, those two outlast errors of the bus, after
 * which the driver tries again, and warn of the first. A panel that is gone still ends the program.
 */
void panel_carry_on(bool carry_on);

#endif
