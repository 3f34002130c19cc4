// SPDX-License-Identifier: GPL-2.0-only
/* The dotpanel package's device for luma. */

#include "lib/python.h"

static struct picture expected;

static void open_device(struct panel *panel, const char *arguments)
{
	python("from dotpanel.luma import Device; from luma.core.render import canvas\n"
	       "if 'device' in globals(): device.cleanup()\n"
	       "device = Device('%s', %s)", panel->name, arguments);
}

/* A bar of 5x2 dots at the top left. Pillow stores this white as 1, and "white" as 255. */
static void draw_bar(void)
{
	python("with canvas(device) as draw: draw.rectangle((0, 0, 4, 1), fill=1)");
}

static void expect_bar(struct panel *panel, int turns, bool inverted)
{
	int width = turns % 2 ? 2 : 5, height = turns % 2 ? 5 : 2;
	int left, top;

	picture_blank(&expected, panel);
	left = turns == 1 || turns == 2 ? expected.width - width : 0;
	top = turns >= 2 ? expected.height - height : 0;
	for (int y = 0; y < expected.height; y++)
		for (int x = 0; x < expected.width; x++)
			expected.lit[y][x] = inverted != (x >= left && x < left + width &&
							  y >= top && y < top + height);
	assert_picture(panel, &expected);
}

static bool is_lcd(struct panel *panel)
{
	return panel_is(panel, "lc7981");
}

static void a_positive_shows_at_each_turn(struct panel *panel)
{
	for (int turns = 0; turns < 4; turns++) {
		open_device(panel, format_text("rotate=%d", turns));
		assert_string_equal(python("device.mode, device.width > device.height"),
				    turns % 2 ? "('1', False)" : "('1', True)");
		draw_bar();
		expect_bar(panel, turns, is_lcd(panel));
	}
}

static void it_follows_the_depth(struct panel *panel)
{
	static const int depths[] = { 1, 8, 16, 32 };

	open_device(panel, "");
	for (size_t i = 0; i < sizeof(depths) / sizeof(*depths); i++) {
		job_run("fbset -fb /dev/%s -depth %d", panel_attribute(panel, "fb"), depths[i]);
		python("device.clear()");
		draw_bar();
		expect_bar(panel, 0, false);
	}
}

static void an_lcd_is_inverted_once_or_on_request_not_at_all(struct panel *panel)
{
	open_device(panel, "positive=False");
	draw_bar();
	expect_bar(panel, 0, false);
	file_write(panel_file(panel, "invert"), "1");
	open_device(panel, "");
	draw_bar();
	expect_bar(panel, 0, true);
	file_write(panel_file(panel, "invert"), "0");

	python("device.contrast(127)");
	assert_int_equal(file_number(panel_backlight_file(panel, "brightness")), 127);
	python("device.backlight(False)");
	assert_int_equal(file_number(panel_backlight_file(panel, "brightness")), 0);
	python("device.backlight(True)");
	assert_int_equal(file_number(panel_backlight_file(panel, "brightness")), 127);
}

static void contrast_dims_and_hide_darkens(struct panel *panel)
{
	static const int steps[][2] = { { 255, 100 }, { 128, 75 }, { 127, 50 }, { 0, 25 } };

	open_device(panel, "");
	draw_bar();
	for (size_t i = 0; i < sizeof(steps) / sizeof(*steps); i++) {
		python("device.contrast(%d)", steps[i][0]);
		assert_int_equal(glass_number(panel, "brightness"), steps[i][1]);
	}
	python("device.hide()");
	assert_dark(panel);
	python("device.show()");
	expect_bar(panel, 0, false);

	python("device.hide(); device.cleanup()");
	panel_print(panel, "\fnext");
	assert_rows(panel, "next");
	assert_int_equal(glass_number(panel, "brightness"), 100);
}

static void text_and_pictures_take_turns(struct panel *panel)
{
	python("lcd = dotpanel.CharLCD(panel='%s'); lcd.clear()", panel->name);
	open_device(panel, "");
	draw_bar();
	python("time.sleep(.3)");
	expect_bar(panel, 0, is_lcd(panel));

	/* A caption takes the picture into the grid, and a clear must drop all of that. */
	python("with lcd.area(0, 1) as area: area.write('caption')\n"
	       "lcd.clear(); lcd.write_string('text'); lcd.close()");
	assert_rows(panel, "text");
}

static void mistakes_are_named(struct panel *panel)
{
	open_device(panel, "");
	draw_bar();
	python_raises("OSError: *\"text\" shows only text*", "Device('text')");
	python_raises("ValueError: rotate must be*", "Device(rotate=90)");
	python_raises("ValueError: the image is 8x8, but the device is 128x32",
		      "from PIL import Image; device.display(Image.new('1', (8, 8)))");
	python_raises("NotImplementedError: *", "device.command(0xae)");
	expect_bar(panel, 0, false);

	panel_fail_transfers(panel, 0, 1000);
	python_raises("OSError: *does not answer*", "device.clear()");
	panel_fail_transfers(panel, 0, 0);
	draw_bar();
	expect_bar(panel, 0, false);
	panel_control(panel, "forget");
}

static void at_exit_only_what_persists_stays(void)
{
	open_device(panel_named("g16080"), "");
	python("device = Device('gu128x32'); device.persist = True");
	draw_bar();
	python_exit();
	expect_bar(panel_named("gu128x32"), 0, false);
	picture_blank(&expected, panel_named("g16080"));
	assert_picture(panel_named("g16080"), &expected);
}

RUN_IN_DEBIAN(EACH_PANEL_IF(panel_has_dots, a_positive_shows_at_each_turn),
	      ON_PANEL("ws0010", it_follows_the_depth),
	      ON_PANEL("g16080", an_lcd_is_inverted_once_or_on_request_not_at_all),
	      ON_PANEL("gu128x32", contrast_dims_and_hide_darkens),
	      EACH_PANEL_IF(panel_has_dots, text_and_pictures_take_turns),
	      ON_PANEL("gu128x32", mistakes_are_named),
	      ONCE(at_exit_only_what_persists_stays))
