// SPDX-License-Identifier: GPL-2.0-only
/* The dotpanel package: CharLCD, the settings, areas and popups. */

#include <string.h>

#include "lib/python.h"

#define BELL	"(4, 14, 14, 14, 31, 0, 4, 0)"

static void open_lcd(struct panel *panel)
{
	python("lcd = dotpanel.CharLCD(panel='%s'); rows, cols, _ = lcd.lcd", panel->name);
}

/* The model's own text, as Python's expression gives it. */
static void assert_python_rows(struct panel *panel, const char *expression)
{
	assert_rows(panel, python("%s", expression));
}

static void rplcds_arguments_find_the_panel(void)
{
	static const char *const ways[][2] = {
		{ "backpack", "'PCF8574', 0x27, cols=20, rows=4" },
		{ "expander", "i2c_expander='PCF8574', address=0x3a, charmap='A00'" },
		{ "header", "numbering_mode=10, pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24]" },
		{ "header", "11, 22, None, 23, [9, 25, 11, 8]" },
	};

	for (size_t i = 0; i < sizeof(ways) / sizeof(*ways); i++) {
		python("dotpanel.CharLCD(%s).write_string('way %zu')", ways[i][1], i);
		assert_rows(panel_named(ways[i][0]), format_text("way %zu", i));
	}
	python_raises("ValueError: *has 20x4: put columns=16,rows=2 *",
		      "dotpanel.CharLCD('PCF8574', 0x27, cols=16, rows=2)");
	python_raises("ValueError: *put font= *4-rows*",
		      "dotpanel.CharLCD(panel='gu128x32', cols=16, rows=3)");
	python_raises("OSError: *no panel at I2C address 0x21*\"backpack\" at 0x27*",
		      "dotpanel.CharLCD('PCF8574', 0x21)");
	assert_rows(panel_named("backpack"), "way 0");
}

static void text_breaks_at_the_edge_whatever_the_overflow(struct panel *panel)
{
	static const char *const overflows[] = { "scroll", "wrap", "cut" };

	for (size_t i = 0; i < sizeof(overflows) / sizeof(*overflows); i++) {
		file_write(panel_file(panel, "overflow"), overflows[i]);
		open_lcd(panel);
		python("lcd.write_string('-' * (rows * cols - 2) + '℃!')");
		assert_python_rows(panel, "'!' + '\\n'.join(['-' * cols] * rows)[1:-2] + '°C'");
		assert_string_equal(python("lcd.cursor_pos"), "(0, 1)");
	}
}

static void unicode_and_glyphs_show(struct panel *panel)
{
	open_lcd(panel);
	python("lcd.create_char(1, " BELL "); lcd.write_string('\\x01 Zaz\\u0307 21°C\\r\\nend')");
	assert_string_equal(cell_shape(panel, 0, 0), "04 0e 0e 0e 1f 00 04 00");
	assert_non_null(strstr(panel_attribute(panel, "text"), " Zaż 21°C "));
	assert_string_equal(python("lcd.cursor_pos"), "(1, 3)");
}

static void text_runs_right_to_left_and_shifts(struct panel *panel)
{
	open_lcd(panel);
	python("with dotpanel.cursor(lcd, 0, 4):\n"
	       "    lcd.text_align_mode = 'right'; lcd.write_string('abc')");
	assert_rows(panel, "  cba");
	python("lcd.shift_display(3)");
	assert_rows(panel, "     cba");
	python("with dotpanel.cleared(lcd):\n"
	       "    lcd.text_align_mode = 'left'; lcd.write_string('new')");
	await_rows(panel, "new");
}

static void a_long_line_is_shifted_into_sight(struct panel *panel)
{
	open_lcd(panel);
	python("lcd.auto_linebreaks = False; lcd.write_string('This line is longer than a row')");
	python("lcd.shift_display(-14)");
	assert_rows(panel, "onger than a row");
}

static void rom_codes_reach_the_module(struct panel *panel)
{
	static const int codes[] = { 0x5c, 0x7e, 0xdf, 0xa4, 0xff, 0xe4 };

	open_lcd(panel);
	for (int i = 0; i < (int)(sizeof(codes) / sizeof(*codes)); i++) {
		python("lcd.write(%d)", codes[i]);
		assert_int_equal(glass_code(panel, i, 0), codes[i]);
	}
}

static void the_cursor_display_and_backlight_switch(struct panel *panel)
{
	open_lcd(panel);
	python("lcd.cursor_mode = 'line'; lcd.write_string('abc')");
	assert_string_equal(glass_line(panel, "cursor", 0), "3 0 1 0");
	python("lcd.cursor_pos = 2, 5; lcd.cursor_mode = 'blink'");
	assert_string_equal(glass_line(panel, "cursor", 0), "5 2 0 1");
	python("lcd.cursor_mode = 'hide'; lcd.display_enabled = False");
	assert_int_equal(glass_number(panel, "on"), 0);
	python("lcd.display_enabled = True; lcd.close(); lcd.backlight_enabled = False");
	assert_rows(panel, "abc");
	assert_no_cursor(panel);
	assert_int_equal(glass_number(panel, "backlight"), 0);
	open_lcd(panel);
	assert_int_equal(glass_number(panel, "backlight"), 1);
}

static void clear_and_the_same_text_sends_nothing(struct panel *panel)
{
	long long writes;

	open_lcd(panel);
	python("def draw():\n"
	       "    lcd.clear(); lcd.write_string('The same'); time.sleep(.01)\n"
	       "    lcd.cursor_pos = 1, 0; lcd.write_string('again'); time.sleep(.1)\n"
	       "draw()");
	writes = glass_number(panel, "writes");
	python("draw(); draw()");
	assert_rows(panel, "The same\nagain");
	assert_int_equal(glass_number(panel, "writes"), writes);
	python("lcd.clear()");
	await_rows(panel, "");
}

static void settings_are_listed_read_and_changed(struct panel *panel)
{
	open_lcd(panel);
	assert_non_null(strstr(python("dotpanel.panels()"), "Panel('gu128x32')"));
	python("vfd = dotpanel.Panel('/dev/%s')", panel_attribute(panel, "fb"));
	assert_string_equal(python("vfd.label, vfd.dots, vfd.max_brightness"),
			    "('gu128x32', (128, 32), 4)");
	python("font = vfd.settings['font']; vfd.settings['font'] = '3-rows'");
	python("vfd.settings['brightness'] = 2; lcd.clear(); lcd.write_string('\\n\\nthird')");
	await_rows(panel, "\n\nthird");
	assert_int_equal(glass_number(panel, "brightness"), 50);
	assert_string_equal(python("dict(vfd.settings)['brightness'], vfd.rows, vfd.text.split()"),
			    "(2, 3, ['third'])");
	python_raises("ValueError: font cannot be 'big'; choose from *4-rows*",
		      "vfd.settings['font'] = 'big'");
	python_raises("ValueError: *from 0 to 4", "vfd.settings['brightness'] = 5");
	python_raises("KeyError: *no setting*contrast*it has brightness, *",
		      "vfd.settings['contrast'] = 1");
	python("vfd.settings['font'] = font; vfd.settings['brightness'] = 4");
}

static void a_popup_covers_text_that_goes_on(struct panel *panel)
{
	open_lcd(panel);
	python("lcd.write_string('12:00'); popup = lcd.popup('Doorbell')");
	assert_rows(panel, "Doorbell");
	python("lcd.clear(); lcd.write_string('12:01'); lcd.flush()");
	assert_rows(panel, "Doorbell");
	python("popup.close()");
	assert_rows(panel, "12:01");
	python("popup = lcd.popup('abcdef', 2, 0, 3, 2, overflow='wrap')");
	assert_rows(panel, "12abc\n  def");
	python_raises("ZeroDivisionError*", "with popup: 1 / 0");
	assert_rows(panel, "12:01");
}

static void an_area_has_its_own_cursor_and_glyphs_and_outlasts_a_clear(struct panel *panel)
{
	open_lcd(panel);
	python("lcd.create_char(0, [31] * 8); lcd.clear(); lcd.write_string('\\0')\n"
	       "with lcd.area(4, 1, overflow='scroll') as log:\n"
	       "    log.create_char(0, " BELL ")\n"
	       "    for line in 'one', 'two', 'three', 'four': print(line, file=log)\n"
	       "    log.move_to(6, 0); log.write('\\0')\n"
	       "time.sleep(.3)");
	assert_string_equal(cell_shape(panel, 0, 0), FULL_CELL);
	assert_string_equal(cell_shape(panel, 10, 1), "04 0e 0e 0e 1f 00 04 00");
	await_rows(panel, "*\n    two   *\n    three\n    four");
	python_raises("ValueError: *outside the panel's 20x4", "lcd.area(20, 0)");
	python_raises("OSError: *close some", "[lcd.area() for _ in range(65)]");
}

static void threads_keep_to_their_areas(struct panel *panel)
{
	open_lcd(panel);
	python("import threading\n"
	       "def count(n):\n"
	       "    with lcd.area(n %% 2 * 8, n // 2, 8, 1) as area:\n"
	       "        for turn in range(10):\n"
	       "            area.show('abcd'[n]); area.write('='); area.write(str(turn))\n"
	       "threads = [threading.Thread(target=count, args=[n]) for n in range(4)]\n"
	       "for thread in threads: thread.start()\n"
	       "for thread in threads: thread.join()");
	assert_rows(panel, "a=9     b=9\nc=9     d=9");
}

static void errors_say_what_to_do(struct panel *panel)
{
	open_lcd(panel);
	python("os.seteuid(65534)");
	python_raises("PermissionError: */dev/lcd*video group*", "dotpanel.CharLCD()");
	python_raises("PermissionError: *video group*", "lcd.panel.settings['rom'] = 'a02'");
	python("os.seteuid(0)");

	panel_fail_transfers(panel, 0, 1000);
	python_raises("OSError: *does not answer; check its power*", "lcd.write_string('kept')");
	python_raises("OSError: *does not answer*", "dotpanel.Panel('backpack').popup('lost')");
	panel_fail_transfers(panel, 0, 0);
	python("lcd.write_string('!')");
	assert_rows(panel, "kept!");
	/* Each failure cut a command short. */
	panel_control(panel, "forget");

	panel_unbind(panel);
	python_raises("OSError: *has been removed*", "lcd.write_string('gone')");
	panel_bind(panel);
}

static void a_clear_is_finished_and_a_popup_goes_at_exit(struct panel *panel)
{
	open_lcd(panel);
	python("lcd.write_string('Old text'); popup = lcd.popup('Doorbell')");
	python("lcd.clear(); lcd.write_string('Bye')");
	python_exit();
	await_rows(panel, "Bye");
}

RUN_IN_DEBIAN(ONCE(rplcds_arguments_find_the_panel),
	      EACH_PANEL(text_breaks_at_the_edge_whatever_the_overflow),
	      EACH_PANEL(unicode_and_glyphs_show),
	      EACH_PANEL(text_runs_right_to_left_and_shifts),
	      ON_PANEL("header", a_long_line_is_shifted_into_sight),
	      ON_PANEL("header", rom_codes_reach_the_module),
	      ON_PANEL("backpack", the_cursor_display_and_backlight_switch),
	      EACH_PANEL(clear_and_the_same_text_sends_nothing),
	      ON_PANEL("gu128x32", settings_are_listed_read_and_changed),
	      EACH_PANEL(a_popup_covers_text_that_goes_on),
	      ON_PANEL("backpack", an_area_has_its_own_cursor_and_glyphs_and_outlasts_a_clear),
	      EACH_PANEL(threads_keep_to_their_areas),
	      ON_PANEL("backpack", errors_say_what_to_do),
	      ON_PANEL("header", a_clear_is_finished_and_a_popup_goes_at_exit))
