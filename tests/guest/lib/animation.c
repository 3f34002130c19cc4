// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

#include "animation.h"
#include "guest.h"

#define PICTURE_PERIOD_MS	10
#define TEXT_PERIOD_MS		1
#define CORNER_DOTS		8

static struct picture picture;
static uint32_t pixels[PICTURE_WIDTH_MAX * PICTURE_HEIGHT_MAX];

/* The top rows or the top left corner, as a count of pixels from the first. */
static int moving_pixels(enum motion motion)
{
	if (motion == A_CORNER)
		return CORNER_DOTS;
	return picture.width * (motion == A_THIRD ? picture.height / 3 : picture.height);
}

_Noreturn static void animate_pictures(int fb, enum motion motion, enum route route)
{
	uint32_t *to = route == BY_MAPPING ? picture_map(&picture, fb) : pixels;
	int count = moving_pixels(motion);

	for (uint32_t dice = 1;; sleep_ms(PICTURE_PERIOD_MS)) {
		for (int i = 0; i < count; i++) {
			dice = dice * 1664525 + 1013904223;
			to[i] = dice >> 31 ? 0xffffff : 0;
		}
		if (route == BY_WRITE && pwrite(fb, pixels, count * sizeof(*pixels), 0) < 0)
			_exit(1);
	}
}

_Noreturn static void animate_text(struct panel *panel, int lcd, enum motion motion)
{
	int cells = panel_number(panel, "columns") * panel_number(panel, "rows");
	int count = motion == A_CORNER ? 1 : motion == A_THIRD ? cells / 3 : 2 * cells;

	for (unsigned int seed = 0;; seed++) {
		file_put(lcd, format_text("\033[H%.*s", count, page_noise(panel, seed)));
		sleep_ms(TEXT_PERIOD_MS);
	}
}

/* Returns the time that it took. */
static uint64_t show_noise(struct panel *panel, unsigned int seed)
{
	bool has_dots = panel_has_dots(panel);
	int fd = has_dots ? panel_open_fb(panel) : panel_open_lcd(panel);
	const char *page = format_text("\f%s", page_noise(panel, seed));
	size_t size = 0;
	uint64_t time;

	if (has_dots) {
		picture_noise(&picture, panel, seed);
		picture_render(&picture, pixels);
		size = sizeof(*pixels) * picture.width * picture.height;
	}

	time = now_us();
	if (has_dots)
		assert_int_equal(pwrite(fd, pixels, size, 0), size);
	else
		file_put(fd, page);
	assert_return_code(fsync(fd), errno);
	time = now_us() - time;
	close(fd);
	return time;
}

uint64_t frame_time_us(struct panel *panel)
{
	show_noise(panel, 1);
	return show_noise(panel, 2);
}

pid_t animation_start(struct panel *panel, enum motion motion, enum route route)
{
	pid_t writer;

	show_noise(panel, 3);
	writer = fork();
	assert_return_code(writer, errno);
	if (writer)
		return writer;

	if (panel_has_dots(panel))
		animate_pictures(panel_open_fb(panel), motion, route);
	animate_text(panel, panel_open_lcd(panel), motion);
}

void animation_stop(pid_t writer)
{
	int status;

	assert_return_code(kill(writer, SIGKILL), errno);
	assert_int_equal(waitpid(writer, &status, 0), writer);
	assert_true(WIFSIGNALED(status));
}

static uint64_t time_call(int (*call)(int), int fd)
{
	uint64_t start = now_us();

	assert_return_code(call(fd), errno);
	return now_us() - start;
}

uint64_t slowest_waiter_us(struct panel *panel, unsigned int ms)
{
	int fd = panel_has_dots(panel) ? panel_open_fb(panel) : panel_open_lcd(panel);
	int lcd = panel_open_lcd(panel);
	uint64_t start = now_us(), slowest = 0;

	for (unsigned int turn = 0; now_us() - start < ms * 1000ULL; turn++) {
		uint64_t time;

		/* Only a writer's close() waits. This escape changes nothing on a plain file. */
		if (turn % 2 == 0)
			file_put(lcd, "\e[La");
		time = turn % 2 ? time_call(fsync, fd) : time_call(close, dup(lcd));

		slowest = MAX(slowest, time);
		/* So that the calls meet every phase of a frame. */
		usleep(turn * 7919 % 3000);
	}
	close(lcd);
	close(fd);
	return slowest;
}
