/* SPDX-License-Identifier: GPL-2.0-only */
/* Brightness, display power and an LCD's backlight, behind the backlight class. */
#ifndef DOTPANEL_CORE_BACKLIGHT_H
#define DOTPANEL_CORE_BACKLIGHT_H

#include "core/colours.h"
#include "core/idle.h"

/**
 * struct dp_backlight - a panel's light, under its lock
 * @worker: the panel's worker
 * @idle: the panel's idle timeout
 * @device: its entry in the class
 * @lines: the optional backlight-gpios
 * @line_count: how many there are
 * @colours: which of them are on while the light is
 * @pwm: the optional PWM that dims it
 * @level: what the backlight was last set to; the worker's own, as are the next two
 * @lines_on: what @lines were last set to, a bit for each
 * @failed: that setting failed
 * @emissive: the display makes its own light, so a brightness of 0 switches it off
 * @brightness: as the class has it
 * @lit_brightness: the last that was not 0
 * @powered: the class's bl_power says on
 * @blanked: by FBIOBLANK
 * @suspended: the system sleeps
 * @flashing: the backlight is on until @flash_end, whatever @brightness is
 * @flash_end: ends that
 * @retry: asks for another attempt after a failure
 * @uevent: announces the switches that a source has made
 */
struct dp_backlight {
	struct dp_worker *worker;
	struct dp_idle *idle;
	struct backlight_device *device;
	struct gpio_desc *lines[DP_MAX_COLOURS];
	int line_count;
	struct dp_colours colours;
	struct pwm_device *pwm;
	unsigned int level;
	unsigned long lines_on;
	bool failed;
	bool emissive;
	unsigned int brightness;
	unsigned int lit_brightness;
	bool powered;
	bool blanked;
	bool suspended;
	bool flashing;
	struct delayed_work flash_end;
	struct delayed_work retry;
	struct delayed_work uevent;
};

int dp_backlight_probe(struct dp_backlight *bl, struct dp_idle *idle, const char *name);

/* For the sources, without the panel's lock. The first two act only on an LCD's backlight. */
void dp_backlight_switch(struct dp_backlight *bl, bool on);
void dp_backlight_flash(struct dp_backlight *bl);
void dp_backlight_blank(struct dp_backlight *bl, bool blanked);
void dp_backlight_suspend(struct dp_backlight *bl, bool suspended);

/* For the worker: the first two with the lock, the last without. */
void dp_backlight_describe(const struct dp_backlight *bl, struct dp_frame *frame);
unsigned int dp_backlight_wanted(const struct dp_backlight *bl);
void dp_backlight_apply(struct dp_backlight *bl, unsigned int level, bool force);

#endif
