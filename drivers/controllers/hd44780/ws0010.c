// SPDX-License-Identifier: GPL-2.0-only
/* Winstar WS0010: an HD44780 relative for OLEDs, with four font tables and a graphic mode. */

#include <linux/device.h>

#include "base/property.h"
#include "controllers/generated/charts.h"
#include "controllers/hd44780/hd44780.h"
#include "controllers/runs.h"

#define WS0010_MODE		0x13
#define   WS0010_GRAPHIC	BIT(3)
#define   WS0010_POWER		BIT(2)
#define WS0010_SET_GYA		0x40
#define WS0010_SET_GXA		0x80

#define WS0010_WAIT_MODE	HD44780_WAIT_OWN

#define MAX_WIDTH		100
#define MAX_HEIGHT		16
#define PAGE_ROWS		8
#define LEVELS			2
#define SYNC_NIBBLES		5

/* A character display has no dots between its cells, and gives pictures of this width. */
#define CHARACTER_DISPLAY_WIDTH	80

enum { ROM_FONT, DRAWN_FONT };

#define WS0010_FONTS(drawn_width) {							\
	[ROM_FONT] = { .name = "5x8", .kind = DP_FONT_CELLS, .slots = DP_GLYPH_SLOTS },	\
	[DRAWN_FONT] = {								\
		.name = "drawn", .kind = DP_FONT_DRAWN,					\
		.width = (drawn_width), .pitch = 8,					\
	},										\
	{ }										\
}

static const struct dp_font graphic_fonts[] = WS0010_FONTS(6);
static const struct dp_font character_fonts[] = WS0010_FONTS(5);

/* In the order of FT1 and FT0. */
static const struct dp_rom ws0010_roms[] = {
	{ "japanese", &dp_chart_ws0010_japanese },
	{ "western-1", &dp_chart_ws0010_western_1 },
	{ "russian", &dp_chart_ws0010_russian },
	{ "western-2", &dp_chart_ws0010_western_2 },
	{ }
};

/**
 * struct dp_ws0010 - the controller's state
 * @hd: what the family shares
 * @table: the font table of the last text, which a picture keeps
 */
struct dp_ws0010 {
	struct dp_hd44780 hd;
	u8 table;
};

/*
 * A graphic display has no gaps between its cells, so the ROM's letters touch.
 * The drawn font is its default wherever that gives the same grid.
 */
static void set_fonts(struct dp_display *display)
{
	const struct dp_font *drawn = &graphic_fonts[DRAWN_FONT];

	if (display->width == CHARACTER_DISPLAY_WIDTH) {
		display->fonts = character_fonts;
		return;
	}

	display->fonts = graphic_fonts;
	if (display->width / drawn->width == display->cols &&
	    display->height / drawn->pitch == display->rows)
		display->default_font = DRAWN_FONT;
}

static int ws0010_probe(struct dp_controller *ctl)
{
	struct dp_display *display = &ctl->display;
	struct device *dev = ctl->bus->dev;
	int ret;

	ret = dp_property_number(dev, "display-width-dots", 8, MAX_WIDTH, &display->width);
	if (ret)
		return ret;

	ret = dp_property_number(dev, "display-height-dots", 8, MAX_HEIGHT, &display->height);
	if (ret)
		return ret;
	if (!display->width != !display->height)
		return dev_err_probe(dev, -EINVAL,
				     "display-%s-dots: missing; give both sizes or neither\n",
				     display->width ? "height" : "width");

	if (display->width) {
		display->cols = 16;
		display->rows = 2;
	}

	ret = dp_hd44780_read_size(ctl);
	if (!ret && display->width)
		set_fonts(display);

	return ret;
}

/*
 * Leaving one-line mode can swap the rows, so no function set may be a bare 30.
 * A module that was left on 4 bits takes only the high nibble of these bytes:
 * the first ends a Return Home, and the other two spell @function. On 8 bits
 * the last is an address.
 */
static void select_8_bits(struct dp_bus *bus, u8 function)
{
	u8 low_nibble = function << 4;

	dp_bus_write(bus, function, HD44780_WAIT_HOME);
	dp_bus_write(bus, function, DP_WAIT_ORDINARY);
	dp_bus_write(bus, function & HD44780_TWO_LINES ? low_nibble : function, DP_WAIT_ORDINARY);
}

/* There is no reset pin, but five zeros put the nibbles in order. */
static void synchronise(struct dp_controller *ctl, u8 function)
{
	struct dp_bus *bus = ctl->bus;

	/* spi-gpio brings the clock to rest inside its first frame, so let that one be zeros. */
	if (bus->serial) {
		dp_bus_write(bus, 0, DP_WAIT_ORDINARY);
		return;
	}

	for (int i = 0; i < SYNC_NIBBLES; i++)
		dp_bus_write(bus, DP_ONE_STROBE, DP_WAIT_ORDINARY);

	/* A module that ignored the zeros reads this nibble as the end of Return Home. */
	if (bus->four_bit)
		dp_bus_write(bus, HD44780_FUNCTION_SET | DP_ONE_STROBE, HD44780_WAIT_HOME);
	else
		select_8_bits(bus, function);
}

/* With its converter off, a 5 V module glows dimly. */
static void set_mode(struct dp_controller *ctl, bool graphic, u8 brightness)
{
	dp_bus_write(ctl->bus, WS0010_MODE | (graphic ? WS0010_GRAPHIC : 0) |
		     (brightness == LEVELS ? WS0010_POWER : 0), WS0010_WAIT_MODE);
	ctl->shown->brightness = brightness;
}

static void set_interface(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	u8 function = dp_hd44780_function(ctl, wanted);
	struct dp_ws0010 *oled = ctl->state;
	struct dp_bus *bus = ctl->bus;

	if (!wanted->is_picture) {
		oled->table = wanted->style.rom - ws0010_roms;
		function |= wanted->text.tall ? HD44780_5X10 : 0;
	}
	function |= oled->table;

	if (!bus->synced)
		synchronise(ctl, function);
	bus->synced = true;
	dp_bus_write(bus, function, DP_WAIT_ORDINARY);
}

/* The font table changes only with this whole sequence. */
static void ws0010_start(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	set_interface(ctl, wanted);
	dp_hd44780_switch_off(ctl);
	set_mode(ctl, wanted->is_picture, LEVELS);
	dp_hd44780_clear(ctl);
	dp_bus_write(ctl->bus, HD44780_RETURN_HOME, HD44780_WAIT_HOME);
	dp_bus_write(ctl->bus, HD44780_ENTRY_MODE | HD44780_INCREMENT, DP_WAIT_ORDINARY);

	/* The sheet does not say that a clear reaches the dots. */
	if (wanted->is_picture)
		dp_frame_invalidate(ctl->shown, wanted);
}

static void ws0010_show_text(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (wanted->brightness != ctl->shown->brightness)
		set_mode(ctl, false, wanted->brightness);
	dp_hd44780_show_text(ctl, wanted);
}

/* A byte for each column, with the top dot in bit 0. */
static void read_page(const struct dp_bitmap *picture, unsigned int page, u8 *columns)
{
	unsigned int top = page * PAGE_ROWS, bottom = min(top + PAGE_ROWS, picture->height);

	for (unsigned int x = 0; x < picture->width; x++) {
		columns[x] = 0;
		for (unsigned int y = top; y < bottom; y++)
			columns[x] |= dp_bitmap_dot(picture, x, y) << (y - top);
	}
}

static void write_page(struct dp_controller *ctl, const struct dp_bitmap *picture,
		       unsigned int page)
{
	u8 shown[MAX_WIDTH], wanted[MAX_WIDTH];
	struct dp_runs runs = {
		.shown = shown,
		.wanted = wanted,
		.size = picture->width,
		.seek_cost = 1,
	};

	read_page(&ctl->shown->picture, page, shown);
	read_page(picture, page, wanted);

	for (bool first = true; dp_next_run(&runs); first = false) {
		dp_bus_write(ctl->bus, WS0010_SET_GXA | runs.start, DP_WAIT_ORDINARY);
		if (first)
			dp_bus_write(ctl->bus, WS0010_SET_GYA | page, DP_WAIT_ORDINARY);
		for (unsigned int x = runs.start; x < runs.end; x++)
			dp_bus_write(ctl->bus, DP_RS | wanted[x], DP_WAIT_ORDINARY);
	}
}

static void ws0010_show_picture(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (!wanted->on)
		dp_hd44780_control(ctl, wanted);
	if (wanted->brightness != ctl->shown->brightness)
		set_mode(ctl, true, wanted->brightness);
	for (unsigned int page = 0; page * PAGE_ROWS < wanted->picture.height; page++)
		write_page(ctl, &wanted->picture, page);
	dp_hd44780_control(ctl, wanted);
}

/* After a loss of power, any instruction but this would fix the first table until a clear. */
static void ws0010_before_update(struct dp_controller *ctl, const struct dp_frame *wanted)
{
	if (wanted->is_picture || wanted->style.rom == ws0010_roms)
		return;

	dp_hd44780_address_all(ctl);
	if (ctl->bus->four_bit)
		ctl->bus->synced = false;
	set_interface(ctl, wanted);
}

static bool ws0010_resend_modes(struct dp_controller *ctl, const struct dp_frame *frame,
				unsigned int step)
{
	dp_hd44780_address_all(ctl);
	switch (step) {
	case 0:
		set_interface(ctl, frame);
		return true;
	case 1:
		set_mode(ctl, frame->is_picture, frame->brightness);
		return true;
	default:
		dp_hd44780_go_home(ctl);
		return false;
	}
}

/* Positions in a picture run along one page, then the other. */
static unsigned int ws0010_verify(struct dp_controller *ctl, const struct dp_frame *frame,
				  unsigned int at, unsigned int count)
{
	const struct dp_bitmap *picture = &frame->picture;
	unsigned int page, first, end, top, rows;
	u8 wanted[MAX_WIDTH];

	if (!frame->is_picture)
		return dp_hd44780_verify(ctl, frame, at, count);

	page = at / picture->width;
	first = at % picture->width;
	end = min(first + count, picture->width);
	top = page * PAGE_ROWS;
	rows = min_t(unsigned int, picture->height - top, PAGE_ROWS);

	read_page(picture, page, wanted);
	if (ctl->bus->readable) {
		dp_bus_write(ctl->bus, WS0010_SET_GXA | first, DP_WAIT_ORDINARY);
		dp_bus_write(ctl->bus, WS0010_SET_GYA | page, DP_WAIT_ORDINARY);
	}
	for (unsigned int x = first; x < end; x++)
		if (dp_verify(ctl, DP_RS, wanted[x], GENMASK(rows - 1, 0)) != wanted[x])
			dp_bitmap_flip(&ctl->shown->picture, x, top);

	return end < picture->width || top + rows < picture->height ? at + end - first : 0;
}

static const struct dp_controller_ops ws0010_ops = {
	.state_size = sizeof(struct dp_ws0010),
	.probe = ws0010_probe,
	.start = ws0010_start,
	.show_text = ws0010_show_text,
	.show_picture = ws0010_show_picture,
	.before_update = ws0010_before_update,
	.resend_modes = ws0010_resend_modes,
	.verify = ws0010_verify,
};

const struct dp_model dp_ws0010 = {
	.name = "WS0010",
	.ops = &ws0010_ops,
	.interface = {
		.has = DP_HAS_PARALLEL | DP_HAS_4BIT | DP_HAS_4BIT_READ | DP_HAS_8080 |
		       DP_HAS_SPI | DP_HAS_BUSY_FLAG,
		.strobe = { .setup_ns = 40, .width_ns = 250, .cycle_ns = 500 },
		/* A frame is RS, R/W and the byte. */
		.serial = {
			.frame_bits = 10,
			.rs_high = BIT(9),
			.spi_mode = 3,
			.spi_max_hz = 3300000,
			.spi_select_ns = 150,
		},
		.waits = {
			[DP_WAIT_ORDINARY] = DP_WAIT("ordinary", 50),
			[HD44780_WAIT_CLEAR] = DP_WAIT("clear", 6200),
			[HD44780_WAIT_HOME] = DP_WAIT("home", 2000),
			[DP_WAIT_POWER_ON] = DP_WAIT("power-on", 500000),
			[WS0010_WAIT_MODE] = DP_WAIT("mode", 500),
		},
	},
	.display.fonts = dp_hd44780_fonts,
	.roms = ws0010_roms,
	.levels = LEVELS,
	.has_5x10 = true,
	.properties = { HD44780_LINEAR_ROW },
};
