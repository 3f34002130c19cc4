/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller turns the frame on the glass into the one that is wanted, by
 * the cheapest commands. It never touches a GPIO, and only the panel's worker
 * calls it, so it has no lock.
 */
#ifndef DOTPANEL_CONTROLLERS_CONTROLLER_H
#define DOTPANEL_CONTROLLERS_CONTROLLER_H

#include <linux/mod_devicetable.h>

#include "../bus/bus.h"
#include "../core/frame.h"

struct dp_controller;

/**
 * struct dp_controller_ops - one kind of controller
 * @state_size: the size of its private state, which starts as zeros
 * @probe: optional; reads the glass from the device tree
 * @start: brings the module, from any state, into the mode and style of
 *	@wanted with the display off, and says in ->shown what that left on it
 * @show_text: sends what differs between ->shown and a text frame
 * @show_picture: the same for a picture; needed if the glass can have dots
 * @precede: optional; sends ahead of an update what a module must hear first if
 *	it has just had its power back, or no repair could make it whole
 * @repair_disturbs: optional; whether repair may wipe @frame until it is redrawn
 * @restate: sends part @step of the modes of @frame, which is on the glass for
 *	all we know, from any state and with no clear or blanking. Returns
 *	whether there is a next part. Updates may come between the parts.
 * @inspect: passes about @count bytes of @frame's content, from position @at,
 *	through dp_inspect() into ->shown, so that showing @frame mends them, or
 *	sends them itself. Returns the next position, or 0 after the last.
 * @interrupted: an errand has sent commands between its own; needed with a port
 *
 * Only @probe returns an error, as the bus keeps the first failure.
 */
struct dp_controller_ops {
	size_t state_size;
	int (*probe)(struct dp_controller *ctl);
	void (*start)(struct dp_controller *ctl, const struct dp_frame *wanted);
	void (*show_text)(struct dp_controller *ctl, const struct dp_frame *wanted);
	void (*show_picture)(struct dp_controller *ctl, const struct dp_frame *wanted);
	void (*precede)(struct dp_controller *ctl, const struct dp_frame *wanted);
	bool (*repair_disturbs)(const struct dp_frame *frame);
	bool (*restate)(struct dp_controller *ctl, const struct dp_frame *frame, unsigned int step);
	unsigned int (*inspect)(struct dp_controller *ctl, const struct dp_frame *frame,
				unsigned int at, unsigned int count);
	void (*interrupted)(struct dp_controller *ctl);
};

/**
 * struct dp_glass - what a module can show
 * @cols: cells in a row of character glass; 0 if the grid follows the font
 * @rows: rows of character glass
 * @width: dots in a row; 0 if it shows no pictures
 * @height: rows of dots
 * @two_pages: a picture can be drawn out of sight, and then shown at once
 * @fonts: the default first, and one without a name last
 */
struct dp_glass {
	u32 cols;
	u32 rows;
	u32 width;
	u32 height;
	bool two_pages;
	const struct dp_font *fonts;
};

/**
 * struct dp_model - what a compatible stands for
 * @name: as the maker writes it
 * @ops: its controller
 * @interface: its connector
 * @glass: its glass, before ->probe() has its say
 * @roms: the default first, and one without a name last
 * @levels: the brightness levels of glass that glows; 0 on an LCD
 * @has_5x10: it has a 5x10 font in one-line mode, which halves its glyph slots
 * @any_text_size: it is sold with character glass of many sizes
 * @any_ram_size: its RAM is a chip of the module maker's choice
 * @plans_areas: it picks among drawing commands, and so has the plain_bands setting
 * @has_port: it has the 7806A's expansion port
 */
struct dp_model {
	const char *name;
	const struct dp_controller_ops *ops;
	struct dp_interface interface;
	struct dp_glass glass;
	const struct dp_rom *roms;
	u8 levels;
	bool has_5x10;
	bool any_text_size;
	bool any_ram_size;
	bool plans_areas;
	bool has_port;
};

/**
 * struct dp_controller - one module
 * @model: its kind
 * @bus: the way to it
 * @glass: its glass
 * @shown: what is on the glass
 * @disturbed: ->restate() may have wiped the glass, until all has been inspected
 * @wrong_bytes: how many bytes have been read back wrong
 * @state: private to @model's ops
 */
struct dp_controller {
	const struct dp_model *model;
	struct dp_bus *bus;
	struct dp_glass glass;
	struct dp_frame *shown;
	bool disturbed;
	unsigned long wrong_bytes;
	void *state;
};

/*
 * Reads the byte at the module's address, of which only the bits in @mask mean
 * anything. If the module cannot be read, gives one that differs from @wanted.
 */
static inline u8 dp_inspect(struct dp_controller *ctl, unsigned int word, u8 wanted, u8 mask)
{
	u8 held;

	if (!ctl->bus->readable)
		return ~wanted;

	held = dp_bus_read(ctl->bus, word) & mask;
	ctl->wrong_bytes += held != wanted && !ctl->bus->error;

	return held;
}

extern const struct dp_model dp_hd44780u, dp_16t202, dp_ws0010;
extern const struct dp_model dp_gu128x32, dp_gu160x64, dp_g16080, dp_lc7981;

extern const struct of_device_id dp_of_match[];

#endif
