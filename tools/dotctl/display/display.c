// SPDX-License-Identifier: GPL-2.0-only

#include "common/util.h"
#include "common/wait.h"
#include "display/display.h"
#include "panel/escapes.h"
#include "screen/charset.h"

static bool lies_within(int start, int size, int room)
{
	return start < room && start + size <= room;
}

static bool has_area(const struct module *module, struct box area)
{
	return lies_within(area.left, area.width, module->columns) &&
	       lies_within(area.top, area.height, module->rows);
}

static struct box area_of(const struct module *module, struct box area)
{
	return (struct box){ area.left, area.top, area.width ?: module->columns - area.left,
			     area.height ?: module->rows - area.top };
}

static bool has_place(const struct module *module, const struct place *place)
{
	return has_area(module, place->area) && place->row < area_of(module, place->area).height;
}

static void check_place(const struct module *module, const struct place *place)
{
	struct box area = place->area;

	if (!has_area(module, area))
		errx(EXIT_USAGE,
		     "--area=%dx%d+%d+%d is not within the display, which has %dx%d cells",
		     area.width, area.height, area.left, area.top, module->columns, module->rows);
	if (!has_place(module, place))
		errx(EXIT_USAGE, "there is no row %d%s: the rows are 0 to %d", place->row,
		     place->has_area ? " in the area" : "", area_of(module, area).height - 1);
}

static void measure_cells(struct display *display)
{
	const struct panel *panel = display->lcd.panel;
	struct module *module = &display->module;

	display->holds_dots = panel && module->cell_width;
	display->cell_width = module->cell_width ?: MAX(module->width / module->columns, 1);
	display->cell_height = module->cell_height ?: MAX(module->height / module->rows, 1);

	/* The framebuffer can stand in, but only for the whole display. */
	if (panel && !display->holds_dots &&
	    (display->reach != REACH_WHOLE || display->place.popup_us))
		module->width = module->height = 0;
}

static void fit_to(struct display *display, const struct module *module)
{
	display->module = *module;
	display->box = area_of(module, display->place.area);
	display->box.top += display->place.row;
	display->box.height -= display->place.row;
	display->replaced = display->box;
	measure_cells(display);
}

struct display display_open(const struct panel *panel, const struct place *place)
{
	struct module module = panel ? module_of_panel(panel) : place->preview;
	struct display display = {
		.place = *place,
		.lcd.last_character = UINT32_MAX,
		.charset = charset_new(module.rom, module.width),
		.reach = place->has_row ? REACH_ROWS : place->has_area ? REACH_AREA : REACH_WHOLE,
		.follows_invert = !place->has_row && !place->has_area && !place->popup_us,
		.popup_end_us = NEVER,
	};

	check_place(&module, place);
	if (panel)
		display.lcd = lcd_open(panel);
	if (panel && place->popup_us)
		lcd_need_areas(&display.lcd);
	fit_to(&display, &module);

	return display;
}

void display_close(struct display *display)
{
	if (display->lcd.panel) {
		if (display->popup_end_us != NEVER)
			wait_until(display->popup_end_us);
		display_withdraw(display);
		panel_carry_on(false);
		panel_wait(display->lcd.panel, display->lcd.fd);
	}
	free(display->charset);
}

struct display display_part(const struct display *display, int rows, struct box box)
{
	struct display part = *display;

	part.reach = REACH_AREA;
	part.box = (struct box){ display->box.left + box.left, display->box.top + box.top,
				 box.width, box.height };
	if (display->reach == REACH_ROWS)
		part.replaced.height = rows;

	return part;
}

int display_columns(const struct display *display)
{
	return display->box.width;
}

int display_rows(const struct display *display)
{
	return display->box.height;
}

/* The last cell of the grid also has the dots that are left over. */
static int span(int first, int count, int cells, int pitch, int dots)
{
	int to_edge = MAX(dots - first * pitch, 0);

	return first + count == cells ? to_edge : MIN(count * pitch, to_edge);
}

int display_width(const struct display *display)
{
	return span(display->box.left, display->box.width, display->module.columns,
		    display->cell_width, display->module.width);
}

int display_height_of(const struct display *display, int rows)
{
	return span(display->box.top, rows, display->module.rows, display->cell_height,
		    display->module.height);
}

int display_height(const struct display *display)
{
	return display_height_of(display, display_rows(display));
}

int display_rows_of(const struct display *display, int height)
{
	return clamp(howmany(height, display->cell_height), 1, display_rows(display));
}

bool display_takes_unicode(const struct display *display)
{
	return display->lcd.last_character == UINT32_MAX;
}

struct canvas display_canvas(const struct display *display, int rows)
{
	if (!display->module.width)
		return canvas_of_cells(display_columns(display), rows,
				       !display_takes_unicode(display));

	return canvas_of_dots(display_width(display), display_height_of(display, rows),
			      display->cell_width, display->cell_height);
}

/* If the place has left the grid, the driver clips what is shown until it is back. */
bool display_renew(struct display *display)
{
	struct module old = display->module, module;

	display->is_raised = false;
	if (!display->lcd.panel)
		return false;

	module = module_of_panel(display->lcd.panel);
	if (!has_place(&module, &display->place))
		return false;

	fit_to(display, &module);

	return module.columns != old.columns || module.rows != old.rows ||
	       module.cell_width != old.cell_width || module.cell_height != old.cell_height;
}

void display_withdraw(struct display *display)
{
	struct chars out = { 0 };

	if (display->lcd.panel && display->popup_end_us != NEVER) {
		escape_plain(&out);
		lcd_send(&display->lcd, &out);
		free(out.at);
	}
	display->is_raised = false;
	display->popup_end_us = NEVER;
}

bool display_wait(struct display *display, int fd, uint64_t deadline_us)
{
	bool readable = wait_for_input(fd, MIN(deadline_us, display->popup_end_us));

	if (now_us() >= display->popup_end_us)
		display_withdraw(display);

	return readable;
}

bool display_is_withdrawn(const struct display *display)
{
	return display->place.popup_us && display->popup_end_us == NEVER;
}
