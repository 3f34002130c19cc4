// SPDX-License-Identifier: GPL-2.0-only
/* Brightness and power: the backlight class, FBIOBLANK and the escape codes. */
#include <errno.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "guest.h"

static struct picture picture;

static bool is_vfd(struct panel *panel)
{
	return panel_is(panel, "gu*") || panel_is(panel, "16t202");
}

static bool is_oled(struct panel *panel)
{
	return panel_is(panel, "ws0010");
}

static bool glows(struct panel *panel)
{
	return is_vfd(panel) || is_oled(panel);
}

static bool glows_and_has_dots(struct panel *panel)
{
	return glows(panel) && panel_has_dots(panel);
}

static bool has_backlight(struct panel *panel)
{
	return panel_is_wired(panel, "backlight=*");
}

static int setting(struct panel *panel, const char *name)
{
	return (int)file_number(panel_backlight_file(panel, name));
}

static void set(struct panel *panel, const char *name, int value)
{
	file_write(panel_backlight_file(panel, name), format_text("%d", value));
	panel_sync(panel);
}

static void blank(struct panel *panel, int level)
{
	assert_return_code(ioctl(panel_open_fb(panel), FBIOBLANK, level), errno);
	panel_sync(panel);
}

static void assert_off(struct panel *panel)
{
	assert_int_equal(glass_number(panel, "on"), 0);
	assert_dark(panel);
}

static void starts_at_its_brightest(struct panel *panel)
{
	int levels = is_vfd(panel) ? 4 : is_oled(panel) ? 2 : has_backlight(panel);

	panel_restart(panel);
	assert_int_equal(setting(panel, "max_brightness"), levels);
	assert_int_equal(setting(panel, "brightness"), levels);
	assert_int_equal(glass_number(panel, "brightness"), 100);
	assert_int_equal(glass_number(panel, "backlight"), 1);
}

static void has_four_levels(struct panel *panel)
{
	panel_print(panel, "\fA\nB");
	for (int level = 1; level <= 4; level++) {
		set(panel, "brightness", level);
		assert_int_equal(glass_number(panel, "brightness"), 25 * level);
		assert_rows(panel, "A\nB");
	}
}

static void has_dim_and_full(struct panel *panel)
{
	panel_print(panel, "\fA\nB");
	set(panel, "brightness", 1);
	assert_in_range(glass_number(panel, "brightness"), 1, 99);
	assert_rows(panel, "A\nB");
	set(panel, "brightness", 2);
	assert_int_equal(glass_number(panel, "brightness"), 100);
	assert_rows(panel, "A\nB");
}

/* Both codes send a function set, which on a 16T202 carries the brightness. */
static void stays_dim_through_a_function_set_and_a_restart(struct panel *panel)
{
	static const char *const codes[] = { "\033[Ln", "\033[LN", "\033[LI" };
	long long dim;

	set(panel, "brightness", 1);
	dim = glass_number(panel, "brightness");
	for (size_t i = 0; i < sizeof(codes) / sizeof(*codes); i++) {
		panel_print(panel, codes[i]);
		assert_int_equal(glass_number(panel, "brightness"), dim);
	}
	assert_panel_works(panel);
	assert_int_equal(glass_number(panel, "brightness"), dim);
	set(panel, "brightness", setting(panel, "max_brightness"));
}

static void dimming_keeps_the_picture(struct panel *panel)
{
	picture_patches(&picture, panel, 1);
	panel_show(panel, &picture);
	set(panel, "brightness", 1);
	assert_in_range(glass_number(panel, "brightness"), 1, 99);
	assert_picture(panel, &picture);
	set(panel, "brightness", setting(panel, "max_brightness"));
	assert_picture(panel, &picture);
}

static void brightness_0_is_dark(struct panel *panel)
{
	panel_print(panel, "\fA");
	set(panel, "brightness", 0);
	assert_off(panel);
	set(panel, "brightness", setting(panel, "max_brightness"));
	assert_rows(panel, "A");
}

static void brightness_moves_the_backlight_line(struct panel *panel)
{
	panel_print(panel, "\fA");
	for (int level = 0; level <= 1; level++) {
		set(panel, "brightness", level);
		assert_int_equal(glass_number(panel, "backlight"), level);
		assert_rows(panel, "A");
	}
}

static void escape_codes_move_the_backlight_line(struct panel *panel)
{
	for (int level = 0; level <= 1; level++) {
		panel_print(panel, level ? "\033[L+" : "\033[L-");
		assert_int_equal(glass_number(panel, "backlight"), level);
		assert_int_equal(setting(panel, "brightness"), level);
	}
}

/* The last switch must still be announced. */
static void a_flood_of_switches_sends_few_uevents(struct panel *panel)
{
	int lcd = panel_open_lcd(panel);
	long events;

	sleep_ms(1000);
	events = file_number("/sys/kernel/uevent_seqnum");
	for (int turn = 0; turn < 200; turn++)
		file_put(lcd, turn % 2 ? "\033[L+" : "\033[L-");
	sleep_ms(1000);
	assert_in_range(file_number("/sys/kernel/uevent_seqnum") - events, 1, 2);
	assert_int_equal(glass_number(panel, "backlight"), 1);
}

static void bl_power_switches_it_off_and_the_text_comes_back(struct panel *panel)
{
	panel_print(panel, "\fA");
	set(panel, "bl_power", FB_BLANK_POWERDOWN);
	assert_off(panel);
	assert_int_equal(glass_number(panel, "backlight"), !has_backlight(panel));
	panel_print(panel, "\nB");
	assert_off(panel);

	set(panel, "bl_power", FB_BLANK_UNBLANK);
	assert_rows(panel, "A\nB");
	assert_int_equal(glass_number(panel, "backlight"), 1);
}

static void an_escape_code_switches_it_off_and_the_text_comes_back(struct panel *panel)
{
	panel_print(panel, "\fA\033[Ld");
	assert_off(panel);
	panel_print(panel, "\nB");
	assert_off(panel);
	panel_print(panel, "\033[LD");
	assert_rows(panel, "A\nB");
}

static void fbioblank_switches_it_off_and_the_picture_comes_back(struct panel *panel)
{
	picture_patches(&picture, panel, 1);
	panel_show(panel, &picture);
	blank(panel, FB_BLANK_POWERDOWN);
	assert_off(panel);
	blank(panel, FB_BLANK_UNBLANK);
	assert_picture(panel, &picture);

	blank(panel, FB_BLANK_NORMAL);
	picture.lit[0][0] = true;
	panel_show(panel, &picture);
	assert_off(panel);
	blank(panel, FB_BLANK_UNBLANK);
	assert_picture(panel, &picture);
}

static void fbioblank_switches_text_off_too(struct panel *panel)
{
	panel_print(panel, "\fA");
	blank(panel, FB_BLANK_POWERDOWN);
	assert_off(panel);
	blank(panel, FB_BLANK_UNBLANK);
	assert_rows(panel, "A");
}

static void text_that_is_switched_off_does_not_hide_a_picture(struct panel *panel)
{
	panel_print(panel, "\fA\033[Ld");
	assert_picture_shows(panel);
	panel_print(panel, "B");
	assert_off(panel);
	panel_print(panel, "\033[LD");
	assert_rows(panel, "AB");
}

/* The backlight class follows every framebuffer's blanking unless its driver says otherwise. */
static void fbioblank_leaves_other_panels_alone(void)
{
	struct panel *blanked = all_panels();

	while (!panel_has_dots(blanked))
		blanked++;
	blank(blanked, FB_BLANK_UNBLANK);
	blank(blanked, FB_BLANK_POWERDOWN);
	for (struct panel *panel = all_panels(); panel->name; panel++) {
		panel_sync(panel);
		assert_int_equal(glass_number(panel, "on"), panel != blanked);
	}
	blank(blanked, FB_BLANK_UNBLANK);
}

RUN_BEHAVIOURS(EACH_PANEL(starts_at_its_brightest),
	       EACH_PANEL_IF(is_vfd, has_four_levels),
	       EACH_PANEL_IF(is_oled, has_dim_and_full),
	       EACH_PANEL_IF(glows, stays_dim_through_a_function_set_and_a_restart),
	       EACH_PANEL_IF(glows_and_has_dots, dimming_keeps_the_picture),
	       EACH_PANEL_IF(glows, brightness_0_is_dark),
	       EACH_PANEL_IF(has_backlight, brightness_moves_the_backlight_line),
	       EACH_PANEL_IF(has_backlight, escape_codes_move_the_backlight_line),
	       EACH_PANEL_IF(has_backlight, a_flood_of_switches_sends_few_uevents),
	       EACH_PANEL(bl_power_switches_it_off_and_the_text_comes_back),
	       EACH_PANEL(an_escape_code_switches_it_off_and_the_text_comes_back),
	       EACH_PANEL_IF(panel_has_dots, fbioblank_switches_it_off_and_the_picture_comes_back),
	       EACH_PANEL_IF(panel_has_dots, fbioblank_switches_text_off_too),
	       EACH_PANEL_IF(panel_has_dots, text_that_is_switched_off_does_not_hide_a_picture),
	       ONCE(fbioblank_leaves_other_panels_alone))
