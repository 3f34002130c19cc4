// SPDX-License-Identifier: GPL-2.0-only
/* Repair beside a running animation: nobody starves, and by default nothing flashes. */
#include <errno.h>
#include <sys/param.h>
#include <unistd.h>

#include "animation.h"
#include "guest.h"
#include "scene.h"

#define DEFAULT_INTERVAL_MS	10500
/* The tests count frames and rounds. How long a call takes is for the benchmark. */
#define MOST_FRAMES		4
#define POLL_MS			5

static struct picture picture;

static long frames_sent(struct panel *panel)
{
	return file_number(panel_debug_file(panel, "frames"));
}

static void stop_repair(struct panel *panel)
{
	file_write(panel_file(panel, "repair_interval"), "0");
	panel_sync(panel);
}

/* A round is far longer than a look takes, so one that wiped the display would be seen. */
static void assert_steady_for_an_interval(struct panel *panel)
{
	uint64_t start = now_us();
	long long writes;

	glass_picture(panel, &picture);
	panel_control(panel, "forget");
	for (writes = 0; now_us() - start < DEFAULT_INTERVAL_MS * 1000ULL;) {
		long bytes = file_number(panel_debug_file(panel, "bytes"));

		if (bytes != writes)
			assert_picture(panel, &picture);
		writes = bytes;
		sleep_ms(POLL_MS);
	}
	assert_int_equal(glass_number(panel, "blankings"), 0);
}

static void by_default_text_is_repaired_and_stays_in_sight(struct panel *panel)
{
	panel_restart(panel);
	panel_show_page(panel, page_noise(panel, 1));
	assert_steady_for_an_interval(panel);
	assert_int_equal(panel_repair_rounds(panel), 1);
}

static void by_default_a_picture_stays_in_sight(struct panel *panel)
{
	picture_noise(&picture, panel, 1);
	panel_show(panel, &picture);
	assert_steady_for_an_interval(panel);
}

static void by_default_a_graphic_font_stays_in_sight(struct panel *panel)
{
	long rounds = panel_repair_rounds(panel);

	file_write(panel_file(panel, "font"), "5x7");
	panel_print(panel, "\fHello");
	assert_steady_for_an_interval(panel);
	assert_int_equal(panel_repair_rounds(panel), rounds);
}

static void text_is_repaired_again_after_a_picture(struct panel *panel)
{
	panel_restart(panel);
	by_default_a_picture_stays_in_sight(panel);
	panel_print(panel, "\fHello");
	panel_control(panel, "leave scrambled");
	sleep_ms(DEFAULT_INTERVAL_MS);
	assert_rows(panel, "Hello");
}

static void an_interval_in_the_tree_has_a_picture_repaired(struct panel *panel)
{
	picture_noise(&picture, panel, 1);
	panel_show(panel, &picture);
	panel_control(panel, "leave scrambled");
	for (long rounds = panel_repair_rounds(panel); panel_repair_rounds(panel) < rounds + 2;)
		sleep_ms(100);
	stop_repair(panel);
	assert_picture(panel, &picture);
}

/* Returns how many frames went out during the call. */
static long frames_during(struct panel *panel, int (*call)(int), int fd)
{
	long frames = frames_sent(panel);

	assert_return_code(call(fd), errno);
	return frames_sent(panel) - frames;
}

static void a_waiter_lets_only_a_few_whole_frames_pass(struct panel *panel)
{
	pid_t writer = animation_start(panel, EVERYTHING, BY_WRITE);
	long rounds = panel_repair_rounds(panel), most = 0;
	int fb = panel_open_fb(panel);

	file_write(panel_file(panel, "repair_interval"), "1");
	for (int turn = 0; turn < 20 && panel_repair_rounds(panel) == rounds; turn++) {
		long syncing = frames_during(panel, fsync, fb);
		int lcd = panel_open_lcd(panel);
		long closing;

		/* This makes it a writer, and leaves the display to the animation. */
		file_put(lcd, "\e[La");
		closing = frames_during(panel, close, lcd);
		most = MAX(most, MAX(syncing, closing));
	}
	animation_stop(writer);
	stop_repair(panel);
	assert_in_range(most, 1, MOST_FRAMES);
}

static long frames_in_a_round(struct panel *panel, enum route route)
{
	pid_t writer = animation_start(panel, A_CORNER, route);
	long rounds = panel_repair_rounds(panel), frames;

	file_write(panel_file(panel, "repair_interval"), "1");
	sleep_ms(1050);
	assert_int_equal(panel_repair_rounds(panel), rounds);
	frames = frames_sent(panel);
	while (panel_repair_rounds(panel) == rounds)
		sleep_ms(POLL_MS);
	frames = frames_sent(panel) - frames;
	animation_stop(writer);
	stop_repair(panel);
	return frames;
}

/* Stores are gathered for some milliseconds, so two of the program's frames may become one. */
static void a_mapping_keeps_moving_through_a_round(struct panel *panel)
{
	long written = frames_in_a_round(panel, BY_WRITE);

	assert_true(written >= 10);
	assert_in_range(frames_in_a_round(panel, BY_MAPPING), written / 3, written * 2);
}

RUN_BEHAVIOURS(ON_PANEL("asked", an_interval_in_the_tree_has_a_picture_repaired),
	       ON_PANEL("4-*", by_default_text_is_repaired_and_stays_in_sight),
	       ON_PANEL("4-ws0010", by_default_a_picture_stays_in_sight),
	       ON_PANEL("4-gu*", by_default_a_graphic_font_stays_in_sight),
	       ON_PANEL("4-gu*", text_is_repaired_again_after_a_picture),
	       ON_PANEL("*gu128x32", a_waiter_lets_only_a_few_whole_frames_pass),
	       ON_PANEL("4-gu160x64", a_mapping_keeps_moving_through_a_round))
