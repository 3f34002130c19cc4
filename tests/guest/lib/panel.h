/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels on this board, as a program meets them. Strings are format_text()'s. */
#ifndef DOTPANEL_GUEST_PANEL_H
#define DOTPANEL_GUEST_PANEL_H

#include "file.h"

#define PANELS_MAX	128

/* A line of /rig/panels. The name is also the label of the device-tree node. */
struct panel {
	const char *name;
	const char *spec;
	const char *wiring;
	char *device;		/* for panel_device() */
};

/* An array that ends with a NULL name. */
struct panel *all_panels(void);
struct panel *panel_named(const char *name);
/* Each panel has random streams of its own, whichever others are on the board. */
unsigned short panel_seed(struct panel *panel, unsigned short stream);

/* Whether the model's spec has a word that matches a shell pattern: "ws0010", "gu*", "bus=spi". */
bool panel_is(struct panel *panel, const char *pattern);
/* The same for the wiring: "busy=*", "uart=0", "e=0x*". */
bool panel_is_wired(struct panel *panel, const char *pattern);
bool panel_has_property(struct panel *panel, const char *property);
bool panel_has_dots(struct panel *panel);
bool panel_is_7806a(struct panel *panel);
/* On SPI or a UART. */
bool panel_is_serial(struct panel *panel);
/* The driver makes the I2C transfers itself, and no GPIO expander's does. */
bool panel_is_on_i2c(struct panel *panel);
/* The driver may read the module, and its busy flag means something. */
bool panel_is_paced_by_flag(struct panel *panel);

/* The bus device's directory in sysfs, bound or not. */
const char *panel_device(struct panel *panel);
/* The bus device's name, as the kernel's log has it. */
const char *panel_device_name(struct panel *panel);
bool panel_is_bound(struct panel *panel);
/* Returns 0, or the errno of the probe. */
int panel_try_bind(struct panel *panel);
void panel_bind(struct panel *panel);
void panel_unbind(struct panel *panel);
/* Binds the driver afresh, and waits for the greeting. */
void panel_restart(struct panel *panel);

/* "dotpanelN" */
const char *panel_class_name(struct panel *panel);
/* The paths of files in the panel's own directory, its backlight's and the driver's debugfs. */
const char *panel_file(struct panel *panel, const char *name);
const char *panel_backlight_file(struct panel *panel, const char *name);
const char *panel_debug_file(struct panel *panel, const char *name);
const char *panel_attribute(struct panel *panel, const char *name);
int panel_number(struct panel *panel, const char *name);

int panel_open_lcd(struct panel *panel);
/* Opens it, writes @text and waits for the glass. The file stays open. */
int panel_open_with(struct panel *panel, const char *text);
int panel_open_fb(struct panel *panel);
/* One write to the panel's /dev/lcd, then a wait for the glass. */
void panel_write(struct panel *panel, const void *bytes, size_t count);
void panel_print(struct panel *panel, const char *text);
/* Waits for the glass. */
void panel_sync(struct panel *panel);

/* The path of a file in the board's directory for this panel. */
const char *panel_board_file(struct panel *panel, const char *name);
/* Gives the model one of its controls. */
void panel_control(struct panel *panel, const char *words);
/* After @good more transfers to the panel, @bad of them fail. */
void panel_fail_transfers(struct panel *panel, unsigned int good, unsigned int bad);

#endif
