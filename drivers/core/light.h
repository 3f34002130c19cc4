/* SPDX-License-Identifier: GPL-2.0-only */
/* Brightness, display power and the backlight line, behind the backlight class. */
#ifndef DOTPANEL_CORE_LIGHT_H
#define DOTPANEL_CORE_LIGHT_H

#include <linux/workqueue.h>

struct dp_frame;
struct dp_panel;

/**
 * struct dp_light - a panel's light, under its lock
 * @backlight: its entry in the class
 * @lamp: the optional backlight-gpios line
 * @lamp_on: that line's level; the worker's own
 * @glows: the glass makes its own light, so a brightness of 0 switches it off
 * @brightness: as the class has it
 * @powered: the class's bl_power says on
 * @blanked: by FBIOBLANK
 * @idle: the idle timeout has run out
 * @suspended: the system sleeps
 * @flashing: the lamp is on until @flash_end, whatever @brightness is
 * @flash_end: ends that
 * @announcement: sends the uevent for the switches that a source has made
 */
struct dp_light {
	struct backlight_device *backlight;
	struct gpio_desc *lamp;
	bool lamp_on;
	bool glows;
	unsigned int brightness;
	bool powered;
	bool blanked;
	bool idle;
	bool suspended;
	bool flashing;
	struct delayed_work flash_end;
	struct delayed_work announcement;
};

int dp_light_probe(struct dp_panel *panel);

/* For the sources, without the panel's lock. The first two do nothing unless it has a lamp. */
void dp_light_set_lamp(struct dp_panel *panel, bool on);
void dp_light_flash(struct dp_panel *panel);
void dp_light_blank(struct dp_panel *panel, bool blanked);
void dp_light_suspend(struct dp_panel *panel, bool suspended);

/* For the worker: the first two with the lock, the last without. */
void dp_light_describe(const struct dp_light *light, struct dp_frame *frame);
bool dp_light_lamp_wanted(const struct dp_light *light);
int dp_light_switch_lamp(struct dp_light *light, bool on, bool unknown);

#endif
