// SPDX-License-Identifier: GPL-2.0-only
/* A transfer that fails is reported, and loses nothing. */
#include <errno.h>
#include <limits.h>
#include <unistd.h>

#include "guest.h"

#define RECOVERY_MS	5000
/* More than the bytes in any one command. */
#define POSITIONS	10

static struct picture picture;

/* A GPIO chip's set() cannot report a failure in this kernel, so nor can an expander's. */
static bool can_fail(struct panel *panel)
{
	return panel_is_wired(panel, "spi=*") || panel_is_wired(panel, "uart=*") ||
	       panel_is_on_i2c(panel);
}

/* Reading a backpack's busy flag makes each picture tens of thousands of transfers. */
static bool can_fail_in_a_picture(struct panel *panel)
{
	return can_fail(panel) && panel_has_dots(panel) && !panel_is_paced_by_flag(panel);
}

static void assert_bus_error(struct panel *panel, int result)
{
	int error = errno;

	assert_int_equal(result, -1);
	assert_int_equal(error, panel_is_on_i2c(panel) ? EREMOTEIO : EIO);
}

static long errors(struct panel *panel)
{
	return file_number(panel_debug_file(panel, "errors"));
}

static void mend(struct panel *panel)
{
	panel_fail_transfers(panel, 0, 0);
	sleep_ms(RECOVERY_MS);
}

static void fsync_and_close_report_it_and_the_text_comes_back(struct panel *panel)
{
	int lcd = panel_open_lcd(panel);

	panel_print(panel, "\fkept");
	panel_fail_transfers(panel, 0, INT_MAX);
	file_put(lcd, "\nadded");
	assert_bus_error(panel, fsync(lcd));
	assert_bus_error(panel, close(lcd));
	assert_int_not_equal(errors(panel), 0);

	mend(panel);
	assert_rows(panel, "kept\nadded");
	panel_sync(panel);
}

/* fbdev's own fsync() has no way to pass an error on. */
static void the_text_device_reports_it_for_a_picture_which_comes_back(struct panel *panel)
{
	int fb = panel_open_fb(panel);

	picture_patches(&picture, panel, 1);
	panel_fail_transfers(panel, 0, INT_MAX);
	picture_write(&picture, fb);
	assert_return_code(fsync(fb), errno);
	assert_bus_error(panel, fsync(panel_open_lcd(panel)));

	mend(panel);
	assert_picture(panel, &picture);
	assert_return_code(fsync(fb), errno);
}

static void a_failure_anywhere_in_a_command_is_repaired(struct panel *panel)
{
	int fb = panel_open_fb(panel);

	picture_blank(&picture, panel);
	panel_show(panel, &picture);
	for (int good = 0; good < POSITIONS; good++) {
		for (int x = 0; x < POSITIONS; x++)
			picture.lit[(x + good) % 6][x] ^= true;
		panel_fail_transfers(panel, good, 1);
		picture_write(&picture, fb);
		sleep_ms(RECOVERY_MS);
		assert_picture(panel, &picture);
	}
	panel_fail_transfers(panel, 0, 0);
}

static void a_dead_bus_is_retried_ever_more_rarely_and_logged_once(struct panel *panel)
{
	long before = errors(panel);
	int lcd = panel_open_lcd(panel);

	panel_fail_transfers(panel, 0, INT_MAX);
	file_put(lcd, "\fstill here");
	sleep_ms(20000);
	assert_int_equal(log_count_warnings(panel_device_name(panel)), 1);
	/* After 0.1, 0.2, 0.4 seconds and so on, up to 5, or on I2C 1.6. */
	if (panel_is_on_i2c(panel))
		assert_in_range(errors(panel) - before, 14, 17);
	else
		assert_in_range(errors(panel) - before, 7, 10);

	panel_fail_transfers(panel, 0, 0);
	assert_bus_error(panel, fsync(lcd));
	panel_sync(panel);
	assert_rows(panel, "still here");
}

RUN_BEHAVIOURS(EACH_PANEL_IF(can_fail, fsync_and_close_report_it_and_the_text_comes_back),
	       EACH_PANEL_IF(can_fail_in_a_picture,
			     the_text_device_reports_it_for_a_picture_which_comes_back),
	       EACH_PANEL_IF(can_fail_in_a_picture, a_failure_anywhere_in_a_command_is_repaired),
	       EACH_PANEL_IF(can_fail, a_dead_bus_is_retried_ever_more_rarely_and_logged_once))
