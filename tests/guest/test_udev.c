// SPDX-License-Identifier: GPL-2.0-only
/* Debian's udev, with our rules: names that follow a panel, and what the video group may do. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

/* As in the /etc/group that tests/rig/udev.py gives the guest. */
#define VIDEO	44
#define USERS	100
#define SOMEONE	1000

static void run(const char *command)
{
	pid_t child = fork();
	int status;

	if (!child) {
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	assert_int_equal(waitpid(child, &status, 0), child);
	assert_int_equal(status, 0);
}

static bool has_its_label(struct panel *panel)
{
	return !strstr(panel->name, "unlabelled") && strcmp(panel->name, "odd") != 0;
}

static const char *node(const char *name, const char *kind)
{
	return format_text("/dev/dotpanel/%s/%s", name, kind);
}

static void assert_text_reaches(struct panel *panel, const char *name)
{
	file_write(node(name, "lcd"), format_text("\f%s", name));
	assert_rows(panel, name);
}

static void assert_names_reach(struct panel *panel)
{
	static struct picture picture;
	static int dot;
	int fb;

	assert_text_reaches(panel, panel->name);
	assert_int_equal(file_exists(node(panel->name, "fb")), panel_has_dots(panel));
	if (!panel_has_dots(panel))
		return;

	picture_blank(&picture, panel);
	picture.lit[0][dot++ % picture.width] = true;
	fb = file_open(node(panel->name, "fb"), O_WRONLY);
	picture_write(&picture, fb);
	assert_return_code(fsync(fb), errno);
	close(fb);
	assert_picture(panel, &picture);
}

/* The rest of the tests need this one. */
static void a_panel_bound_before_udev_starts_gets_its_names(void)
{
	run("/usr/lib/systemd/systemd-udevd --daemon");
	run("udevadm trigger --settle --action=add -s misc -s graphics -s backlight -s dotpanel "
	    "-s leds");
	for (struct panel *panel = all_panels(); panel->name; panel++)
		if (has_its_label(panel))
			assert_names_reach(panel);
}

static void names_follow_panels_bound_in_either_order(void)
{
	struct panel *pair[] = { panel_named("left"), panel_named("right") };
	char *text_node[2];
	char *picture_node[2];

	for (int first = 0; first < 2; first++) {
		panel_unbind(pair[0]);
		panel_unbind(pair[1]);
		panel_bind(pair[first]);
		panel_bind(pair[!first]);
		run("udevadm settle");

		assert_names_reach(pair[0]);
		assert_names_reach(pair[1]);
		text_node[first] = realpath(node("left", "lcd"), NULL);
		picture_node[first] = realpath(node("left", "fb"), NULL);
	}

	/* Or the order made no difference, and this has shown nothing. */
	assert_string_not_equal(text_node[0], text_node[1]);
	assert_string_not_equal(picture_node[0], picture_node[1]);
	for (int i = 0; i < 2; i++) {
		free(text_node[i]);
		free(picture_node[i]);
	}
}

static void names_go_with_the_panel(struct panel *panel)
{
	panel_unbind(panel);
	run("udevadm settle");
	assert_false(file_exists(node(panel->name, "")));

	panel_bind(panel);
	run("udevadm settle");
	assert_names_reach(panel);
}

/* Returns 0, or the errno. */
static int open_with_group(gid_t group, const char *path, int flags)
{
	int error;
	int fd;

	assert_return_code(setegid(group), errno);
	assert_return_code(seteuid(SOMEONE), errno);
	fd = open(path, flags);
	error = fd < 0 ? errno : 0;
	assert_return_code(seteuid(0), errno);
	assert_return_code(setegid(0), errno);
	if (!error)
		close(fd);
	return error;
}

static int open_as(gid_t group, const char *path)
{
	return open_with_group(group, path, O_WRONLY);
}

static void assert_only_for_video(const char *path)
{
	set_context("%s", path);
	assert_int_equal(open_as(VIDEO, path), 0);
	assert_int_equal(open_as(USERS, path), EACCES);
}

static void only_the_video_group_may_write(struct panel *panel)
{
	assert_only_for_video(node(panel->name, "lcd"));
	assert_only_for_video(panel_file(panel, "encoding"));
	assert_only_for_video(panel_backlight_file(panel, "brightness"));
	assert_only_for_video(panel_backlight_file(panel, "bl_power"));
	if (panel_has_dots(panel)) {
		assert_only_for_video(node(panel->name, "fb"));
		assert_only_for_video(panel_file(panel, "invert"));
	}
}

static void only_the_video_group_may_read_the_picture(struct panel *panel)
{
	assert_int_equal(open_with_group(VIDEO, panel_file(panel, "picture"), O_RDONLY), 0);
	assert_int_equal(open_with_group(USERS, panel_file(panel, "picture"), O_RDONLY), EACCES);
}

static void the_video_group_may_set_the_plates_colour(void)
{
	assert_only_for_video("/sys/class/leds/rgb-plate:red/brightness");
	assert_only_for_video("/sys/class/leds/rgb-plate:green/brightness");
	assert_only_for_video("/sys/class/leds/rgb-plate:blue/brightness");
}

static void what_is_no_setting_stays_roots(struct panel *panel)
{
	/* Another driver's misc device. A kernel without cpuidle lacks the first. */
	const char *other = file_exists("/dev/cpu_dma_latency") ? "/dev/cpu_dma_latency" :
								  "/dev/vga_arbiter";

	assert_int_equal(open_as(VIDEO, panel_file(panel, "uevent")), EACCES);
	assert_int_equal(open_as(VIDEO, panel_file(panel, "power/control")), EACCES);
	assert_int_equal(open_as(VIDEO, panel_file(panel, "model")), EACCES);
	assert_int_equal(open_as(VIDEO, other), EACCES);
}

static void a_change_of_brightness_runs_no_program(struct panel *panel)
{
	char *brightness = format_text("%s", panel_backlight_file(panel, "brightness"));

	assert_return_code(chown(brightness, 0, 0), errno);
	file_write(brightness, "0");
	run("udevadm settle");
	assert_int_equal(open_as(VIDEO, brightness), EACCES);
}

static void names_outlast_a_change_event(struct panel *panel)
{
	run("udevadm trigger --settle --action=change -s misc -s graphics");
	assert_names_reach(panel);
}

static void without_a_label_the_bus_device_gives_the_name(void)
{
	assert_text_reaches(panel_named("unlabelled"), "dotpanel@14");
	assert_text_reaches(panel_named("unlabelled-i2c"), "dotpanel-i2c@3e");
}

static void a_label_that_is_no_file_name_is_made_one(void)
{
	assert_text_reaches(panel_named("odd"), "up_down_2");
}

RUN_BEHAVIOURS(ONCE(a_panel_bound_before_udev_starts_gets_its_names),
	       ONCE(without_a_label_the_bus_device_gives_the_name),
	       ONCE(a_label_that_is_no_file_name_is_made_one),
	       ON_PANEL("left", what_is_no_setting_stays_roots),
	       ONCE(names_follow_panels_bound_in_either_order),
	       ON_PANEL("serial", names_go_with_the_panel),
	       EACH_PANEL_IF(has_its_label, only_the_video_group_may_write),
	       EACH_PANEL_IF(has_its_label, only_the_video_group_may_read_the_picture),
	       ONCE(the_video_group_may_set_the_plates_colour),
	       ON_PANEL("left", names_outlast_a_change_event),
	       ON_PANEL("clock", a_change_of_brightness_runs_no_program))
