// SPDX-License-Identifier: GPL-2.0-only
/* Unbinding and unloading, while programs hold on. */
#include <errno.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

#define SETTLE_MS	1000

static struct picture picture;

static void assert_gone(long result)
{
	int error = errno;

	assert_int_equal(result, -1);
	assert_int_equal(error, ENODEV);
}

static void an_open_lcd_gets_enodev_after_unbinding(struct panel *panel)
{
	const char *node = format_text("/dev/%s", panel_attribute(panel, "lcd"));
	int lcd = panel_open_lcd(panel);

	file_put(lcd, page_noise(panel, 1));
	panel_unbind(panel);
	assert_false(file_exists(node));
	assert_gone(write(lcd, "A", 1));
	assert_gone(fsync(lcd));

	panel_restart(panel);
	assert_gone(write(lcd, "A", 1));
	close(lcd);
	assert_rows(panel, "dotpanel");
}

static void an_open_framebuffer_gets_enodev_after_unbinding(struct panel *panel)
{
	int fb = panel_open_fb(panel);
	uint32_t pixel = 0;

	picture_noise(&picture, panel, 1);
	picture_write(&picture, fb);
	panel_unbind(panel);
	assert_gone(pwrite(fb, &pixel, sizeof(pixel), 0));
	assert_gone(ioctl(fb, FBIOBLANK, FB_BLANK_POWERDOWN));
	/* This one is fbdev's own, and cannot fail. It must not hang. */
	assert_return_code(fsync(fb), errno);
	close(fb);

	panel_bind(panel);
	assert_panel_works(panel);
}

static void a_mapping_outlives_its_panel_and_reaches_no_glass(struct panel *panel)
{
	int fb = panel_open_fb(panel);
	uint32_t *pixels;

	picture_blank(&picture, panel);
	pixels = picture_map(&picture, fb);
	close(fb);
	pixels[0] = 0xffffff;
	panel_restart(panel);

	/* The first page has been touched before, and the last has not. */
	pixels[1] = 0xffffff;
	pixels[picture.width * picture.height - 1] = 0xffffff;
	sleep_ms(SETTLE_MS);
	pixels[2] = 0xffffff;
	picture_unmap(&picture, pixels);
	sleep_ms(SETTLE_MS);
	assert_rows(panel, "dotpanel");
}

static void a_mapping_keeps_the_driver_loaded(struct panel *panel)
{
	int fb = panel_open_fb(panel);
	uint32_t *pixels;

	picture_blank(&picture, panel);
	pixels = picture_map(&picture, fb);
	close(fb);
	panel_restart(panel);
	assert_int_equal(driver_try_unload(), EWOULDBLOCK);
	picture_unmap(&picture, pixels);
}

static void an_open_lcd_keeps_the_driver_loaded(void)
{
	panel_open_lcd(all_panels());
	assert_int_equal(driver_try_unload(), EWOULDBLOCK);
}

/* The last close frees what is left of an unbound panel. Unloading starts the moment it may. */
static void the_driver_unloads_during_the_last_close(struct panel *panel)
{
	int fb = panel_open_fb(panel), error;
	uint32_t *pixels;
	pid_t holder;

	picture_blank(&picture, panel);
	pixels = picture_map(&picture, fb);
	close(fb);
	panel_unbind(panel);
	holder = fork();
	if (!holder) {
		sleep_ms(1);
		pixels[0] = 0xffffff;
		_exit(0);
	}
	picture_unmap(&picture, pixels);

	outrank_the_worker(true);
	for (int tries = 0; (error = driver_try_unload()) == EWOULDBLOCK && tries < 10000; tries++)
		usleep(50);
	outrank_the_worker(false);
	assert_int_equal(error, 0);
	assert_int_equal(waitpid(holder, NULL, 0), holder);

	driver_load();
	assert_panel_works(panel);
}

static void the_driver_unloads_in_mid_refresh_and_loads_again(void)
{
	for (struct panel *panel = all_panels(); panel->name; panel++)
		file_write(panel_backlight_file(panel, "bl_power"), "4");
	assert_int_equal(driver_try_unload(), 0);
	assert_false(file_exists("/dev/lcd"));
	assert_false(file_exists("/dev/fb0"));
	assert_false(file_exists("/sys/class/dotpanel"));
	assert_false(file_exists("/sys/kernel/debug/dotpanel"));

	driver_load();
	for (struct panel *panel = all_panels(); panel->name; panel++)
		assert_panel_works(panel);
}

RUN_BEHAVIOURS(EACH_PANEL(an_open_lcd_gets_enodev_after_unbinding),
	       EACH_PANEL_IF(panel_has_dots, an_open_framebuffer_gets_enodev_after_unbinding),
	       EACH_PANEL_IF(panel_has_dots, a_mapping_outlives_its_panel_and_reaches_no_glass),
	       EACH_PANEL_IF(panel_has_dots, a_mapping_keeps_the_driver_loaded),
	       ONCE(an_open_lcd_keeps_the_driver_loaded),
	       ON_PANEL("g16080", the_driver_unloads_during_the_last_close),
	       ONCE(the_driver_unloads_in_mid_refresh_and_loads_again))
