// SPDX-License-Identifier: GPL-2.0-only
/* Everything at once, with random values. LONG=1 keeps it up for longer. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "crowd.h"
#include "guest.h"
#include "mischief.h"
#include "mode.h"

#define SETTINGS_MAX	64

/* What the panel's writable attributes held. */
static struct {
	char *path;
	char *value;
} settings[SETTINGS_MAX];
static size_t setting_count;

static void save_settings(struct panel *panel)
{
	struct member member;

	member_init(&member, panel);
	setting_count = 0;
	for (char **path = member.attributes.gl_pathv; *path; path++) {
		struct stat status;

		assert_int_equal(stat(*path, &status), 0);
		if (!S_ISREG(status.st_mode) || (status.st_mode & 0600) != 0600)
			continue;
		assert_in_range(setting_count, 0, SETTINGS_MAX - 1);
		settings[setting_count].path = *path;
		/* Some kernels show nothing in a framebuffer's "blank". */
		settings[setting_count++].value = strdup(strstr(*path, "/blank") ? "0" :
							 file_read(*path));
	}
}

static void restore_settings(struct panel *panel)
{
	panel_print(panel, "\f\033[LI\033[Lc\033[Lb");
	/* The storm may have left a pan, or more rows than fit at the first depth. */
	if (panel_has_dots(panel))
		mode_set(panel_open_fb(panel), 32, 1);
	for (size_t i = 0; i < setting_count; i++)
		file_write(settings[i].path, settings[i].value);
}

/* Several processors run in real time, where the kernel may warn that the host was late. */
static void assert_no_warning(void)
{
	assert_int_equal(log_count_warnings(getenv("PROCESSORS") ? "dotpanel" : ""), 0);
}

static void works_after_a_storm_with_no_restart(struct panel *panel)
{
	save_settings(panel);
	crowd_start(panel);
	crowd_await_service(rounds(40, 500));
	assert_int_equal(crowd_stop(), 0);

	restore_settings(panel);
	assert_panel_works(panel);
	assert_no_warning();
}

static void binds_and_unbinds_in_a_storm(struct panel *panel)
{
	struct random random = random_start(0);
	unsigned int count = rounds(5, 200);

	crowd_start(panel);
	for (unsigned int round = 1; round <= count; round++) {
		set_context("in round %u", round);
		crowd_await_service(1);
		panel_unbind(panel);
		sleep_ms(random_below(&random, 50));
		panel_bind(panel);
	}
	crowd_await_service(1);
	assert_in_range(crowd_stop(), count, UINT32_MAX);

	panel_restart(panel);
	assert_panel_works(panel);
	assert_no_warning();
}

RUN_BEHAVIOURS(EACH_PANEL(works_after_a_storm_with_no_restart),
	       EACH_PANEL(binds_and_unbinds_in_a_storm))
