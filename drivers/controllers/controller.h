/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller turns the frame on the display into the one that is wanted, by
 * the cheapest commands. It never touches a GPIO, and only the panel's worker
 * calls it, so it has no lock.
 */
#ifndef DOTPANEL_CONTROLLERS_CONTROLLER_H
#define DOTPANEL_CONTROLLERS_CONTROLLER_H

#include "base/frame.h"
#include "bus/transfer.h"

#define DP_MAX_PROPERTIES	2

struct dp_controller;

/**
 * struct dp_controller_ops - one kind of controller
 * @state_size: the size of its private state, which starts as zeros
 * @probe: optional; reads the display's size and its own properties
 * @start: brings the module, from any state, into the mode and style of
 *	@wanted with the display off, and says in ->shown what that left on it
 * @show_text: sends what differs between ->shown and a text frame
 * @show_picture: the same for a picture; needed if the display can have dots
 * @before_update: optional; sends ahead of an update what a module must hear first if
 *	it has just had its power back, or no repair could make it whole
 * @repair_wipes: optional; whether repair may wipe @frame until it is redrawn
 * @resend_modes: sends part @step of the modes of @frame, which is on the display for
 *	all we know, from any state and with no clear or blanking. Returns
 *	whether there is a next part. Updates may come between the parts.
 * @verify: passes about @count bytes of @frame's content, from position @at,
 *	through dp_verify() into ->shown, so that showing @frame corrects them, or
 *	sends them itself. Returns the next position, or 0 after the last.
 * @interrupted: optional; a job has sent commands between its own
 *
 * Only @probe returns an error, as the bus keeps the first failure.
 */
struct dp_controller_ops {
	size_t state_size;
	int (*probe)(struct dp_controller *ctl);
	void (*start)(struct dp_controller *ctl, const struct dp_frame *wanted);
	void (*show_text)(struct dp_controller *ctl, const struct dp_frame *wanted);
	void (*show_picture)(struct dp_controller *ctl, const struct dp_frame *wanted);
	void (*before_update)(struct dp_controller *ctl, const struct dp_frame *wanted);
	bool (*repair_wipes)(const struct dp_frame *frame);
	bool (*resend_modes)(struct dp_controller *ctl, const struct dp_frame *frame,
			     unsigned int step);
	unsigned int (*verify)(struct dp_controller *ctl, const struct dp_frame *frame,
			       unsigned int at, unsigned int count);
	void (*interrupted)(struct dp_controller *ctl);
};

/**
 * struct dp_display - what a module can show
 * @cols: cells in a row of a character display; 0 if the grid follows the font
 * @rows: rows of a character display
 * @width: dots in a row; 0 if it shows no pictures
 * @height: rows of dots
 * @two_pages: a picture can be drawn out of sight, and then shown at once
 * @fonts: the controller's own first, and one without a name last
 * @default_font: the index of the one that it starts with
 */
struct dp_display {
	u32 cols;
	u32 rows;
	u32 width;
	u32 height;
	bool two_pages;
	const struct dp_font *fonts;
	u8 default_font;
};

/**
 * struct dp_setting - a setting that only this controller has; frames carry its value
 * @name: its file in sysfs
 * @property: gives its first value
 * @most: its highest value; 1 makes it a flag
 * @initial: its value without @property
 * @restarts: raising it starts the module afresh
 */
struct dp_setting {
	const char *name;
	const char *property;
	u8 most;
	u8 initial;
	bool restarts;
};

/**
 * struct dp_model - what a compatible stands for
 * @name: as the maker writes it
 * @ops: its controller
 * @interface: its connector and its waits
 * @display: its display, before ->probe() has read the device tree
 * @roms: the default first, and one without a name last
 * @levels: the brightness levels of an emissive display; 0 on an LCD
 * @has_5x10: it has a 5x10 font in one-line mode, which halves its glyph slots
 * @redraw_wait: the wait after each byte that redraws a wiped display
 * @settings: its own settings
 * @properties: the other properties that ->probe() reads and that not every model has
 */
struct dp_model {
	const char *name;
	const struct dp_controller_ops *ops;
	struct dp_interface interface;
	struct dp_display display;
	const struct dp_rom *roms;
	u8 levels;
	bool has_5x10;
	u8 redraw_wait;
	struct dp_setting settings[DP_MAX_SETTINGS];
	const char *properties[DP_MAX_PROPERTIES];
};

/**
 * struct dp_controller - one module
 * @model: its kind
 * @bus: the way to it
 * @display: its display
 * @reserved_codes: how many of the highest character codes cannot be sent
 * @shown: what is on the display
 * @wanted: the frame to send next
 * @wiped: ->resend_modes() may have wiped the display, until all has been verified
 * @wrong_bytes: how many bytes have been read back wrong
 * @state: private to @model's ops
 */
struct dp_controller {
	const struct dp_model *model;
	struct dp_bus *bus;
	struct dp_display display;
	u8 reserved_codes;
	struct dp_frame *shown;
	struct dp_frame *wanted;
	bool wiped;
	unsigned long wrong_bytes;
	void *state;
};

int dp_controller_probe(struct dp_controller *ctl, const struct dp_model *model,
			struct dp_bus *bus);
void dp_controller_show(struct dp_controller *ctl);

/*
 * Reads the byte at the module's address, of which only the bits in @mask mean
 * anything. If the module cannot be read, gives one that differs from @wanted.
 */
static inline u8 dp_verify(struct dp_controller *ctl, unsigned int word, u8 wanted, u8 mask)
{
	u8 held;

	if (!ctl->bus->readable)
		return ~wanted;

	held = dp_bus_read(ctl->bus, word) & mask;
	ctl->wrong_bytes += held != wanted && !ctl->bus->error;

	return held;
}

#define DP_MODEL(built, vendor, name, model)	extern const struct dp_model model;
#include "controllers/model-list.h"

#endif
