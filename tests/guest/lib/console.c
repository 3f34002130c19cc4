// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "console.h"
#include "guest.h"

#define MONITOR		"rig-monitor"
#define SAMPLE_BYTES	2048

void monitor_plug(bool plugged)
{
	if (plugged != !!monitor_fb())
		file_write(format_text("/sys/bus/platform/drivers/" MONITOR "/%s",
				       plugged ? "bind" : "unbind"), MONITOR);
}

const char *monitor_fb(void)
{
	const char *name;
	glob_t found;

	if (glob("/sys/bus/platform/devices/" MONITOR "/graphics/fb*", 0, NULL, &found))
		return NULL;
	name = format_text("%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return name;
}

void console_bind(bool bound)
{
	for (int n = 0; n < 16; n++) {
		const char *name = format_text("/sys/class/vtconsole/vtcon%d/name", n);

		if (file_exists(name) && strstr(file_read(name), "frame buffer"))
			file_write(format_text("/sys/class/vtconsole/vtcon%d/bind", n),
				   bound ? "1" : "0");
	}
}

int console_try_map(int console, const char *fb)
{
	struct fb_con2fbmap map = { console, strtoul(fb + strlen("fb"), NULL, 10) };
	int fd = file_open(format_text("/dev/%s", fb), O_RDONLY);
	int error = ioctl(fd, FBIOPUT_CON2FBMAP, &map) ? errno : 0;

	close(fd);
	return error;
}

bool console_draws_on(const char *fb)
{
	int fd = file_open(format_text("/dev/%s", fb), O_RDONLY);
	char before[SAMPLE_BYTES] = { 0 }, after[SAMPLE_BYTES] = { 0 };

	file_write("/dev/tty0", "\033[?25l\033[H\033[2J");
	assert_return_code(pread(fd, before, sizeof(before), 0), errno);
	file_write("/dev/tty0", "MMMM");
	assert_return_code(pread(fd, after, sizeof(after), 0), errno);
	close(fd);
	return memcmp(before, after, sizeof(before)) != 0;
}
