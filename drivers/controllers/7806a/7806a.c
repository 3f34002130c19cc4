// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noritake 7806A VFDs. They are HD44780 relatives until a command from F0 up
 * starts their graphic mode, which any LCD command ends.
 */

#include <linux/ctype.h>

#include "controllers/7806a/private.h"
#include "controllers/generated/charts.h"

#define LEVELS			4
#define THIRD_ROW		0x14
#define BANK_ROWS		4

static void set_font(struct dp_bus *bus, u8 letter)
{
	dp_bus_write(bus, GU_SET_FONT, DP_WAIT_ORDINARY);
	dp_bus_write(bus, DP_RS | letter, DP_WAIT_ORDINARY);
}

/* The luminance counts down from 100%, and must follow a function set. */
static void set_luminance(struct dp_controller *ctl, u8 brightness)
{
	struct dp_bus *bus = ctl->bus;

	/* It may be the last of the function sets that woke the module. */
	dp_bus_write(bus, DP_CONTINUES | HD44780_FUNCTION_SET | (bus->four_bit ? 0 : HD44780_8BIT),
		     DP_WAIT_ORDINARY);
	dp_bus_write(bus, DP_RS | (LEVELS - brightness), DP_WAIT_ORDINARY);
	ctl->shown->brightness = brightness;
}

/*
 * Ends whatever was half sent. If that was a prefix, these bytes are a display
 * control and a character instead, so both get a long wait.
 */
static void synchronise_serial(struct dp_bus *bus)
{
	dp_bus_write(bus, DP_RS | DP_7806A_SET_RS_LOW, GU_WAIT_AREA);
	dp_bus_write(bus, DP_RS | HD44780_SET_DDRAM_ADDRESS, GU_WAIT_AREA);
	bus->synced = true;
}

static void set_typeface(struct dp_bus *bus, const struct dp_style *style)
{
	u8 lines = style->font->codes[GU_LINES_LETTER], letter = style->font->codes[GU_FONT_LETTER];
	bool international = style->rom->chart == &dp_chart_7806a_international;

	/* A line count also selects a font, so it goes first. */
	if (lines)
		set_font(bus, lines);
	set_font(bus, international ? tolower(letter) : letter);
}

static void set_spacing(struct dp_bus *bus, const struct dp_style *style)
{
	bool spaced = style->font->kind == DP_FONT_GRAPHIC;

	set_font(bus, spaced && style->proportional ? 'P' : 'M');
	set_font(bus, '0' + (spaced ? style->spacing : 1));
}

static void set_interface(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	struct dp_bus *bus = ctl->bus;

	if (!bus->synced) {
		/* For all we know; on a UART it starts that way. */
		bus->extra_wait_us = bus->wait_us[GU_WAIT_CURSOR];
		if (bus->serial)
			synchronise_serial(bus);
		else
			dp_hd44780_sync(ctl, 0);
	}
	set_luminance(ctl, wanted->brightness);
}

static void gu_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	struct dp_bus *bus = ctl->bus;

	set_interface(ctl, wanted);
	dp_hd44780_switch_off(ctl);
	if (!wanted->is_picture) {
		set_typeface(bus, &wanted->style);
		set_spacing(bus, &wanted->style);
	}

	/* A picture, too, needs DD RAM blank under it. */
	dp_hd44780_clear(ctl);
	dp_bus_write(bus, HD44780_ENTRY_MODE | HD44780_INCREMENT, DP_WAIT_ORDINARY);
}

/*
 * Power and luminance are LCD commands, and the sheet does not say what those
 * leave of a drawing. So draw afresh after them, and not at all in the dark.
 */
static bool ready_to_draw(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	bool changed = wanted->on != ctl->shown->on;

	if (wanted->brightness != ctl->shown->brightness) {
		set_luminance(ctl, wanted->brightness);
		changed = true;
	}
	dp_hd44780_control(ctl, wanted);
	if (changed && wanted->on)
		dp_7806a_erase(ctl);

	return wanted->on;
}

static void gu_show_text(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (wanted->style.font->kind == DP_FONT_GRAPHIC) {
		if (ready_to_draw(ctl, wanted))
			dp_7806a_draw_text(ctl, wanted);
		return;
	}

	if (wanted->brightness != ctl->shown->brightness)
		set_luminance(ctl, wanted->brightness);
	dp_hd44780_show_text(ctl, wanted);
}

static void gu_show_picture(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (ready_to_draw(ctl, wanted))
		dp_7806a_draw_picture(ctl, wanted);
}

static bool is_drawing(const struct dp_frame *frame)
{
	return frame->is_picture || frame->style.font->kind == DP_FONT_GRAPHIC;
}

static bool gu_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
			    unsigned int step)
{
	dp_hd44780_address_all(ctl);
	ctl->wiped = is_drawing(frame);
	switch (step) {
	case 0:
		set_interface(ctl, frame);
		return true;
	case 1:
		if (is_drawing(frame)) {
			dp_hd44780_invalidate_control(ctl);
			dp_hd44780_control(ctl, frame);
		}
		return !frame->is_picture;
	case 2:
		set_typeface(ctl->bus, &frame->style);
		return true;
	case 3:
		set_spacing(ctl->bus, &frame->style);
		return !is_drawing(frame);
	default:
		dp_hd44780_go_home(ctl);
		return false;
	}
}

static unsigned int gu_verify(struct dp_controller *ctl, const struct dp_frame *frame,
			      unsigned int at, unsigned int count)
{
	if (is_drawing(frame))
		return dp_7806a_redraw(ctl, frame, at, count);

	return dp_hd44780_verify(ctl, frame, at, count);
}

/* The sheet does not say that the port's commands leave the address counter alone. */
static void gu_interrupted(struct dp_controller *ctl)
{
	struct dp_7806a *gu = ctl->state;

	gu->hd.address = -1;
}

static int gu_probe(struct dp_controller *ctl)
{
	struct dp_7806a *gu = ctl->state;
	struct dp_bus *bus = ctl->bus;

	gu->hd.third_row = THIRD_ROW;
	gu->hd.block_cursor = true;
	gu->hd.cursor_wait_us = bus->wait_us[GU_WAIT_CURSOR];
	gu->hd.control_wait = GU_WAIT_DISPLAY_CONTROL;
	bus->nibble_gap_us = bus->wait_us[GU_WAIT_NIBBLE];
	if (bus->serial)
		ctl->reserved_codes = DP_ROM_CODES - DP_7806A_READ_DATA;
	if (ctl->display.height > BANK_ROWS * DP_GLYPH_HEIGHT)
		gu->hd.select_bank = GU_SELECT_TOP_AREA;

	return 0;
}

static const struct dp_controller_ops gu_ops = {
	.state_size = sizeof(struct dp_7806a),
	.probe = gu_probe,
	.start = gu_start,
	.show_text = gu_show_text,
	.show_picture = gu_show_picture,
	.repair_wipes = is_drawing,
	.resend_modes = gu_resend_modes,
	.verify = gu_verify,
	.interrupted = gu_interrupted,
};

#define LCD_FONT(font_name, count, lines, font, slot_count) {				\
	.name = (font_name), .kind = DP_FONT_CELLS, .width = 8, .rows = (count),	\
	.slots = (slot_count), .codes = { (font), (lines) },				\
}

#define ROM_FONT(font_name, font, dots_wide, dots_high, row_pitch, scale)		\
	.name = (font_name), .kind = DP_FONT_GRAPHIC, .codes = { (font) },		\
	.width = (dots_wide), .height = (dots_high), .pitch = (row_pitch),		\
	.spacing_scale = (scale)

#define GU_FONTS(...) {									\
	__VA_ARGS__,									\
	{ ROM_FONT("mini", GU_MINI_FONT, 5, 5, 6, 1), .chart = &dp_chart_7806a_mini },	\
	{ ROM_FONT("5x7", 'B', 5, 7, 8, 1) },						\
	{ ROM_FONT("7x7", 'D', 7, 7, 8, 1) },						\
	{ ROM_FONT("7x15", 'E', 7, 15, 16, 1) },					\
	{ ROM_FONT("10x14", 'C', 10, 14, 16, 1) },					\
	{ ROM_FONT("20x28", 'F', 20, 28, 32, 2) },					\
	{ .name = "drawn", .kind = DP_FONT_DRAWN, .width = 6, .pitch = 8 },		\
	{ }										\
}

/* User glyphs need the 5x7 font on the one module, and the 7x7 on the other. */
static const struct dp_font gu128x32_fonts[] =
	GU_FONTS(LCD_FONT("2-rows", 2, 'L', 'B', DP_GLYPH_SLOTS),
		 LCD_FONT("3-rows", 3, '3', 'B', DP_GLYPH_SLOTS),
		 LCD_FONT("4-rows", 4, '4', 'B', DP_GLYPH_SLOTS),
		 LCD_FONT("2-rows-7x7", 2, 'L', 'D', 0),
		 LCD_FONT("3-rows-7x7", 3, '3', 'D', 0),
		 LCD_FONT("4-rows-7x7", 4, '4', 'D', 0));
static const struct dp_font gu160x64_fonts[] =
	GU_FONTS(LCD_FONT("4-rows", 4, 'L', 'D', DP_GLYPH_SLOTS),
		 LCD_FONT("6-rows", 6, '6', 'D', DP_GLYPH_SLOTS),
		 LCD_FONT("7-rows", 7, '7', 'D', DP_GLYPH_SLOTS),
		 LCD_FONT("8-rows", 8, '8', 'D', DP_GLYPH_SLOTS));

static const struct dp_rom gu_roms[] = {
	{ "katakana", &dp_chart_7806a_katakana },
	{ "international", &dp_chart_7806a_international },
	{ }
};

#define GU_INTERFACE(more, clear_us) {							\
	.has = DP_HAS_PARALLEL | DP_HAS_4BIT | DP_HAS_8080 | DP_HAS_SPI | DP_HAS_UART |	\
	       DP_HAS_RESET | DP_HAS_BUSY_PIN | DP_HAS_BUSY_FLAG | (more),		\
	.strobe = { HD44780_STROBE_TIMING },						\
	.serial = {									\
		.frame_bits = 8,							\
		.rs_low_prefix = DP_7806A_SET_RS_LOW,					\
		.spi_max_hz = 4000000,							\
		.spi_select_ns = 150,							\
		.bauds = { 9600, 19200, 38400 },					\
	},										\
	.status_delay_us = 40,								\
	/* It may rise 10 us late. */							\
	.busy_pin_delay_us = 12,							\
	.waits = {									\
		[DP_WAIT_ORDINARY] = DP_WAIT("ordinary", 40),				\
		[DP_WAIT_POWER_ON] = DP_WAIT("power-on", 8000),				\
		[DP_WAIT_RESET] = DP_WAIT("reset", 3000),				\
		[HD44780_WAIT_CLEAR] = DP_WAIT("clear", clear_us),			\
		[HD44780_WAIT_HOME] = DP_WAIT("home", 500),				\
		[GU_WAIT_IMAGE] = DP_WAIT("image", 250),				\
		[GU_WAIT_AREA] = DP_WAIT("area", 500),					\
		[GU_WAIT_DISPLAY_CONTROL] = DP_WAIT("display-control", 50),		\
		[GU_WAIT_CURSOR] = DP_WAIT("cursor", 20),				\
		[GU_WAIT_NIBBLE] = DP_WAIT("nibble", 40),				\
	},										\
}

/* Whoever turns this on has a wrong picture on the display. */
#define PLAIN_BANDS \
	{ .name = "plain_bands", .property = "dotpanel,plain-bands", .most = 1, .restarts = true }

const struct dp_model dp_gu128x32 = {
	.name = "GU128x32F-7806A",
	.ops = &gu_ops,
	.interface = GU_INTERFACE(0, 150),
	.display = { .width = 128, .height = 32, .fonts = gu128x32_fonts },
	.roms = gu_roms,
	.levels = LEVELS,
	.redraw_wait = GU_WAIT_IMAGE,
	.settings[GU_PLAIN_BANDS] = PLAIN_BANDS,
};

const struct dp_model dp_gu160x64 = {
	.name = "GU160x64D-7806A",
	.ops = &gu_ops,
	.interface = GU_INTERFACE(DP_HAS_4BIT_READ, 300),
	.display = { .width = 160, .height = 64, .fonts = gu160x64_fonts },
	.roms = gu_roms,
	.levels = LEVELS,
	.redraw_wait = GU_WAIT_IMAGE,
	.settings[GU_PLAIN_BANDS] = PLAIN_BANDS,
};
