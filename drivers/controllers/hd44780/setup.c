// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 family: the size of the display, and the steps of starting. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "base/property.h"
#include "controllers/hd44780/hd44780.h"

#define DDRAM_CELLS		80

/* "Initializing by Instruction" in the HD44780U's sheet. */
#define FIRST_WAKE_US		4100
#define SECOND_WAKE_US		100

const struct dp_font dp_hd44780_fonts[] = {
	{ .name = "5x8", .kind = DP_FONT_CELLS, .slots = DP_GLYPH_SLOTS },
	{ }
};

static int read_chars(struct device *dev, const char *name, u32 most, u32 *value)
{
	int ret = dp_property_number(dev, name, 1, most, value);

	if (!ret && !*value)
		return dev_err_probe(dev, -EINVAL, "%s: missing; give the size of the display\n",
				     name);

	return ret;
}

/* For a controller that is sold with displays of many sizes. ->display may hold a default. */
int dp_hd44780_read_size(struct dp_controller *ctl)
{
	struct dp_hd44780 *hd = ctl->state;
	struct dp_display *display = &ctl->display;
	struct device *dev = ctl->bus->dev;
	int ret;

	ret = read_chars(dev, "display-height-chars", 4, &display->rows);
	if (ret)
		return ret;
	if (display->rows == 3)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: is 3, but must be 1, 2 or 4\n");
	if (ctl->bus->enables > 1 && display->rows != 4)
		return dev_err_probe(dev, -EINVAL, "%s: only four rows take two lines\n",
				     ctl->bus->enables_property);

	ret = read_chars(dev, "display-width-chars",
			 DDRAM_CELLS * ctl->bus->enables / display->rows, &display->cols);
	if (ret)
		return ret;

	if (display->cols != 16 || display->rows != 1)
		return dp_property_refuse(dev, HD44780_LINEAR_ROW, "only a 16x1 has it");

	hd->split = !device_property_present(dev, HD44780_LINEAR_ROW);

	return 0;
}

/*
 * Addresses every controller and, unless the bus is in step, agrees on its
 * width. If a module is half way through a byte, the first nibble completes
 * some command, which may be slow; the next two then select 8 bits. @modes is
 * the function set that will follow, whose low bits a 4-bit bus has no room for.
 */
void dp_hd44780_sync(struct dp_controller *ctl, u8 modes)
{
	unsigned int function = HD44780_FUNCTION_SET | modes | DP_ONE_STROBE;
	struct dp_bus *bus = ctl->bus;
	u32 ordinary_us = bus->wait_us[DP_WAIT_ORDINARY];

	bus->selected = BIT(bus->enables) - 1;
	if (bus->synced)
		return;

	dp_bus_write_us(bus, function | HD44780_8BIT,
			max_t(u32, FIRST_WAKE_US, bus->wait_us[HD44780_WAIT_HOME]));
	dp_bus_write_us(bus, function | HD44780_8BIT, max_t(u32, SECOND_WAKE_US, ordinary_us));
	dp_bus_write_us(bus, function | HD44780_8BIT, ordinary_us);
	if (bus->four_bit)
		dp_bus_write_us(bus, function, ordinary_us);
	bus->synced = true;
}

/* The bits of the function set that all relatives agree on. */
u8 dp_hd44780_function(const struct dp_controller *ctl, const struct dp_frame *frame)
{
	const struct dp_hd44780 *hd = ctl->state;
	u8 function = HD44780_FUNCTION_SET;

	if (!ctl->bus->four_bit)
		function |= HD44780_8BIT;
	if (frame->is_picture || hd->split || (frame->text.rows > 1 && !frame->text.one_line))
		function |= HD44780_TWO_LINES;

	return function;
}

/* A cursor that slows the module does so for the commands that switch it on and off, too. */
void dp_hd44780_write_control(struct dp_controller *ctl, u8 control)
{
	const struct dp_hd44780 *hd = ctl->state;
	u32 extra_us = control & HD44780_BLINK_ON ? hd->cursor_wait_us : 0;
	struct dp_bus *bus = ctl->bus;

	bus->extra_wait_us = max(bus->extra_wait_us, extra_us);
	dp_bus_write(bus, control, hd->control_wait ? hd->control_wait : DP_WAIT_ORDINARY);
	bus->extra_wait_us = extra_us;
}

/* Hides the rest of the start, and forgets what an earlier one set. */
void dp_hd44780_switch_off(struct dp_controller *ctl)
{
	struct dp_hd44780 *hd = ctl->state;

	dp_hd44780_write_control(ctl, HD44780_DISPLAY_CONTROL);
	ctl->shown->on = false;
	memset(hd->control, HD44780_DISPLAY_CONTROL, sizeof(hd->control));
	memset(hd->cgram, DP_HD44780_UNKNOWN_ROW, sizeof(hd->cgram));
}

/* Before a command that is for every controller, and may move their addresses. */
void dp_hd44780_address_all(struct dp_controller *ctl)
{
	struct dp_hd44780 *hd = ctl->state;

	ctl->bus->selected = BIT(ctl->bus->enables) - 1;
	hd->unit = -1;
}

/* Also undoes any display shift. */
void dp_hd44780_clear(struct dp_controller *ctl)
{
	dp_hd44780_address_all(ctl);
	dp_bus_write(ctl->bus, HD44780_CLEAR_DISPLAY, HD44780_WAIT_CLEAR);
	dp_frame_clear(ctl->shown);
}

/* The steps of a start that follow the function set. */
void dp_hd44780_finish_start(struct dp_controller *ctl)
{
	dp_hd44780_switch_off(ctl);
	dp_hd44780_clear(ctl);
	dp_bus_write(ctl->bus, HD44780_ENTRY_MODE | HD44780_INCREMENT, DP_WAIT_ORDINARY);
}
